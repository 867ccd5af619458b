# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'access-control.c',
  'ber-tree.c',
  'card-data.c',
  'data.c',
  'es10-download.c',
  'es10-info.c',
  'es10-install.c',
  'es10-iot.c',
  'es10-package.c',
  'es10-profiles.c',
  'es10.c',
  'management.c',
  'session.c',
)
