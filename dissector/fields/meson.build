# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'bits.c',
  'compare.c',
  'field.c',
  'host-name.c',
  'identity-numbers.c',
  'items.c',
  'reader.c',
  'summary.c',
  'tlv.c',
  'tree.c',
)
