# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'comparison.c',
  'diff.c',
  'print-json.c',
  'print-text.c',
  'sequence.c',
  'summary-files.c',
  'summary-story.c',
  'summary.c',
)
