# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'compare': files('test-compare.c'),
  'privacy': files('test-privacy.c'),
  'text': files('test-text.c'),
}
