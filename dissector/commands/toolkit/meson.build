# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'calls.c',
  'channels.c',
  'commands.c',
  'devices.c',
  'dialogue.c',
  'local-information.c',
  'message.c',
  'names.c',
  'network.c',
  'objects.c',
  'refresh.c',
  'result.c',
  'secured-packet.c',
  'timers.c',
  'topic.c',
)
