# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'live': files('listener.c', 'test-live.c'),
  'live-overload': files('listener.c', 'test-overload.c'),
  'live-ports': files('listener.c', 'test-ports.c'),
}
