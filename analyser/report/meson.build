# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'html.c',
  'report.c',
  'trace-data.c',
)
