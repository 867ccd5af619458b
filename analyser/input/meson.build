# SPDX-License-Identifier: GPL-2.0-or-later
analyser_sources += files(
  'decompress.c',
  'hex.c',
  'input.c',
  'stream.c',
)
subdir('capture')
subdir('text')
