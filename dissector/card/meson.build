# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'access.c',
  'administration.c',
  'card.c',
  'command.c',
  'event.c',
  'facts.c',
  'interface.c',
  'learn.c',
  'objects.c',
  'resolve.c',
  'selection.c',
  'store.c',
)
