# SPDX-License-Identifier: GPL-2.0-or-later
pcap = dependency('libpcap', version: '>= 1.9', include_type: 'system')
libusb = dependency('libusb-1.0', version: '>= 1.0.23', include_type: 'system',
  required: get_option('usb'))
threads = dependency('threads')
decompressors = [
  dependency('zlib', include_type: 'system'),
  dependency('libzstd', include_type: 'system'),
  dependency('liblz4', include_type: 'system'),
]

# Apart from the subcommands, so that tests and fuzzers can link the readers.
analyser_sources = files(
  'notice.c',
  'patterns.c',
  'settings.c',
  'trace-labels.c',
  'trace.c',
  'trouble.c',
)
subdir('input')
subdir('output')

subcommand_sources = []
subdir('catalogue')
subdir('check')
subdir('convert')
subdir('decode')
subdir('diff')
subdir('explain')
subdir('files')
subdir('live')
subdir('report')
subdir('scrub')
subdir('summary')

analyser_library = static_library('analyser', analyser_sources,
  c_args: strict_warnings,
  dependencies: [glib, pcap, decompressors, libusb, threads],
  include_directories: library_includes,
)
analyser = declare_dependency(
  link_with: analyser_library,
  dependencies: [libsimlens, pcap, decompressors, libusb, threads],
  include_directories: include_directories('.'),
)

simlens = executable('simlens', 'main.c', subcommand_sources,
  c_args: strict_warnings,
  dependencies: analyser,
  install: true,
)

install_data('completion.bash',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
  rename: 'simlens',
)
