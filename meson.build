# SPDX-License-Identifier: GPL-2.0-or-later
project('simlens', 'c',
  version: '0.1.0',
  license: 'GPL-2.0-or-later',
  meson_version: '>= 0.61',
  default_options: ['c_std=c2x', 'warning_level=2', 'buildtype=release', 'b_lto=true'],
)

cc = meson.get_compiler('c')
# Meson before 1.4 spells C23 as c2x. Clang builds the fuzzers.
if not cc.version().version_compare(cc.get_id() == 'clang' ? '>= 22' : '>= 16')
  error('GCC 16 or later is required, but', meson.project_build_root(), 'is configured with',
    cc.get_id(), cc.version() + '. Set up a new build directory with a newer compiler in CC or PATH.',
    'scripts/install-toolchain installs one; see docs/install.md.')
endif
add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DSIMLENS_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)
if get_option('b_sanitize').contains('address')
  add_project_arguments('-DSIMLENS_ASAN', language: 'c')
endif
strict_warnings = cc.get_supported_arguments(
  '-Wpedantic',
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

# With fat objects, the test programs link without link-time optimisation, which is slow.
no_lto = []
if get_option('b_lto') and cc.get_id() == 'gcc'
  add_project_arguments('-ffat-lto-objects', language: 'c')
  no_lto = ['-fno-lto']
endif

glib = dependency('glib-2.0', version: '>= 2.72', include_type: 'system')
xxhash = dependency('libxxhash', version: '>= 0.8', include_type: 'system')
gcrypt = dependency('libgcrypt', version: '>= 1.9', include_type: 'system')
wireshark = dependency('wireshark', version: '>= 4.0', include_type: 'system',
  required: get_option('wireshark'))

subdir('dissector')
subdir('analyser')
subdir('docs')
if wireshark.found()
  subdir('plugins/extcap')
  subdir('plugins/wireshark')
endif
subdir('tests')
