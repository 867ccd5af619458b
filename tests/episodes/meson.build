# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'episodes': files(
    'card.c',
    'network.c',
    'test-episodes.c',
    'toolkit.c',
  ),
}
