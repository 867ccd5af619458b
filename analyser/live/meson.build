# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files(
  'live.c',
  'replay.c',
  'transmitter.c',
)

# Receiving is part of the library, since Wireshark's extcap program does the same.
analyser_sources += files(
  'dump.c',
  'endpoint.c',
  'packet-copy.c',
  'port-holders.c',
  'receiver.c',
  'tap-interface.c',
  'tap-socket.c',
  'tap.c',
  'udp-frame.c',
)

if libusb.found()
  analyser_sources += files('board-reader.c', 'boards.c', 'tap-usb.c')
  if host_machine.system() == 'linux'
    install_data('60-simlens.rules', install_dir: get_option('udev_rules_dir'))
  endif
else
  analyser_sources += files('no-usb.c')
endif
