# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'episode-index.c',
  'journal.c',
  'labels.c',
  'packed-event.c',
  'prerequisites.c',
  'scrubber.c',
  'senders.c',
  'tracker.c',
)
