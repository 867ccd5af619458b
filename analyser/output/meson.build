# SPDX-License-Identifier: GPL-2.0-or-later
analyser_sources += files(
  'datagrams.c',
  'fold.c',
  'new-file.c',
  'operators.c',
  'pcapng-writer.c',
  'printer.c',
  'progress.c',
  'protected-files.c',
  'text-sink.c',
  'text.c',
  'udp-headers.c',
)
