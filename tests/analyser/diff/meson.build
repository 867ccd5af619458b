# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'align': files('test-align.c'),
  'diff-applications': files('test-applications.c'),
  'diff-meaning': files('test-meaning.c'),
  'diff-options': files('test-options.c'),
  'diff-routes': files('test-routes.c'),
  'value-history': files('test-value-history.c'),
  'diff-summary': files('test-summary.c'),
}
