# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'decode.c',
  'observer.c',
)
subdir('rules')
subdir('episodes')
subdir('diff')
subdir('inventory')
library_sources += files('patterns.c')
