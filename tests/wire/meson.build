# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'apdu-cases': files('test-apdu-cases.c'),
  'exchanges': files('test-exchanges.c'),
  'runs': files('test-runs.c'),
}
