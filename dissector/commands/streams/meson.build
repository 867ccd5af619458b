# SPDX-License-Identifier: GPL-2.0-or-later
library_sources += files(
  'dns.c',
  'framing.c',
  'http.c',
  'messages.c',
  'tls-handshake.c',
  'tls.c',
)
