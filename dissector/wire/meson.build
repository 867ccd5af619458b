# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'apdu.c',
  'atr.c',
  'exchange.c',
  'gsmtap.c',
  'historical.c',
  'parts.c',
  'run.c',
  'sniffer-errors.c',
  'status.c',
)
