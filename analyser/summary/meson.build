# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'fit.c',
  'outline.c',
  'page.c',
  'print-overview.c',
  'print-problems.c',
  'print-timeline.c',
  'summary.c',
  'timeline.c',
)
