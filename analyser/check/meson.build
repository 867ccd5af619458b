# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'check.c',
  'json.c',
  'tally.c',
)
