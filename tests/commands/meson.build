# SPDX-License-Identifier: GPL-2.0-or-later
command_cases = files(
  'access.c',
  'administration.c',
  'applets.c',
  'atr.c',
  'authentication.c',
  'dependent-files.c',
  'es10-details.c',
  'es10-iot.c',
  'es10.c',
  'fcp.c',
  'global-platform.c',
  'interface.c',
  'pin.c',
  'selection.c',
  'toolkit-calls.c',
  'toolkit-dialogue.c',
  'toolkit-messages.c',
  'toolkit-network.c',
  'toolkit-refresh.c',
  'unknown.c',
)
test_programs += {'commands': command_cases + files('test-commands.c')}
