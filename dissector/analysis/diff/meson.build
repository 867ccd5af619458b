# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'accesses.c',
  'applications.c',
  'commands.c',
  'content.c',
  'diff.c',
  'files.c',
  'filter.c',
  'history.c',
  'outcomes.c',
  'pairing.c',
  'report.c',
  'value-history.c',
  'values.c',
)
