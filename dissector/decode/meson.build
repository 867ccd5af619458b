# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'decode.c',
  'remote.c',
  'replacement.c',
  'wrapped.c',
)
