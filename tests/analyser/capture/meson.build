# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'capture-gsmtap': files('frames.c', 'test-gsmtap.c'),
  'capture-network': files('frames.c', 'test-network.c'),
  'capture-pcapng': files('frames.c', 'test-pcapng.c'),
  'capture-usb': files('frames.c', 'test-usb.c'),
  'convert': files('frames.c', 'test-convert.c'),
}
