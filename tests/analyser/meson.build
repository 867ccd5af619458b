# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'captures': files('test-captures.c'),
  'catalogue': files('test-catalogue.c'),
  'check': files('test-check.c'),
  'decode': files('test-decode.c'),
  'explain': files('test-explain.c'),
  'files-subcommand': files('test-files-subcommand.c'),
  'fold': files('test-fold.c'),
  'lost-packets': files('test-lost-packets.c'),
  'protected-files': files('test-protected-files.c'),
  'redact': files('test-redact.c'),
  'report': files('test-report.c'),
  'summary': files('test-summary.c'),
}

subdir('capture')
subdir('diff')
subdir('live')
subdir('logs')
