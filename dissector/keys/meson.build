# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'algorithms.c',
  'cipher.c',
  'column-key.c',
  'csv.c',
  'keys-file.c',
  'row.c',
  'unpack.c',
  'verify.c',
)
