# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'event-json.c',
  'json-writer.c',
  'json.c',
  'labelled-json.c',
  'line.c',
  'story.c',
  'text-cache.c',
)
