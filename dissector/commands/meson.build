# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'access.c',
  'administration.c',
  'authentication.c',
  'blocks.c',
  'fcp.c',
  'file-description.c',
  'gsm-response.c',
  'identity.c',
  'interface.c',
  'opaque.c',
  'pin.c',
  'secure-channel.c',
  'selection.c',
  'verification.c',
)
subdir('applets')
subdir('remote')
subdir('streams')
subdir('toolkit')
