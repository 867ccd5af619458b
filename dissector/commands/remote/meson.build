# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'commands.c',
  'fields.c',
  'packet.c',
  'script.c',
  'tar.c',
)
