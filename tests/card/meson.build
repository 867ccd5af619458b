# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'content': files('test-content.c'),
  'loss': files('test-loss.c'),
  'model-card': files('test-model-card.c'),
  'selection': files('test-selection.c'),
  'sessions': files('test-sessions.c'),
  'targets': files('test-targets.c'),
}
