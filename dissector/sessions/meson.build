# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'bip-content.c',
  'bip.c',
  'concatenation.c',
  'euicc.c',
  'message.c',
  'network.c',
  'ota-script.c',
  'ota.c',
  'pin.c',
  'proactive.c',
  'reassembly.c',
  'refresh.c',
  'result.c',
  'sessions.c',
  'terminal.c',
)
