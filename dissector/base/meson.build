# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'align.c',
  'append.c',
  'arena.c',
  'ber.c',
  'bytes.c',
  'encoding.c',
  'finding.c',
  'whole-file.c',
)
