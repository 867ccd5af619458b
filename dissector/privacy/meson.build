# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'policy.c',
  'redact.c',
)
subdir('scrub')
