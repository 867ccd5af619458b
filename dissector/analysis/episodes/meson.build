# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'data-channels.c',
  'episode.c',
  'esim.c',
  'identity.c',
  'messages.c',
  'network.c',
  'overview.c',
  'proactive.c',
  'remote.c',
  'security.c',
  'start-up.c',
  'story.c',
  'toolkit.c',
  'topic.c',
)
