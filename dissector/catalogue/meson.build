# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'catalogue.c',
  'chain.c',
  'content.c',
  'layout.c',
  'map.c',
)
