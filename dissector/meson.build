# SPDX-License-Identifier: GPL-2.0-or-later
library_sources = []
subdir('base')
subdir('fields')
subdir('codecs')
subdir('keys')
subdir('wire')
subdir('catalogue')
subdir('files')
subdir('card')
subdir('commands')
subdir('decode')
subdir('sessions')
subdir('analysis')
subdir('privacy')
subdir('render')
subdir('trace')

library_includes = include_directories('.')
library = static_library('simlens', library_sources,
  c_args: strict_warnings,
  dependencies: [glib, gcrypt, xxhash],
  include_directories: library_includes,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

# Linked whole: nothing refers to a topic's file by name (see base/registry.h).
libsimlens = declare_dependency(
  link_whole: library,
  dependencies: [glib, gcrypt, xxhash],
  include_directories: library_includes,
)
