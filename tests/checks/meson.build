# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'rules': files(
    'content.c',
    'initialisation.c',
    'keys.c',
    'networks.c',
    'refusals.c',
    'resets.c',
    'security.c',
    'services.c',
    'test-rules.c',
    'toolkit.c',
    'tracking.c',
  ),
}
