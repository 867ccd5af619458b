# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'journal': files('test-journal.c'),
  'senders': files('test-senders.c'),
  'two-passes': files('test-two-passes.c'),
}
