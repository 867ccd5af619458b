# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'files.c',
  'json.c',
  'listing.c',
  'tree.c',
)
