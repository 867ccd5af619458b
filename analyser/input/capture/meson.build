# SPDX-License-Identifier: GPL-2.0-or-later
analyser_sources += files(
  'capture.c',
  'ccid.c',
  'fragments.c',
  'link.c',
  'mbim-uicc.c',
  'mbim.c',
  'pcap.c',
  'pcapng.c',
  'rspro-banks.c',
  'rspro.c',
  'simtrace.c',
  'slot.c',
  'splitter.c',
  't1.c',
  'tcp.c',
  'usb.c',
)
