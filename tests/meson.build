# SPDX-License-Identifier: GPL-2.0-or-later
support_includes = include_directories('.', '../analyser')
support_library = static_library('support',
  files(
    'support/lengths.c',
    'support/run.c',
    'support/seeds.c',
    'support/session.c',
    'support/tree-checks.c',
  ),
  dependencies: glib,
  include_directories: [library_includes, support_includes],
  build_by_default: false,
)
support = declare_dependency(
  link_with: support_library,
  link_args: no_lto,
  dependencies: libsimlens,
  include_directories: support_includes,
)

test_environment = environment({
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_SLICE': 'always-malloc',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

# Each folder adds its programs here, as name: sources.
test_programs = {}
subdir('codecs')
subdir('analyser')
subdir('card')
subdir('checks')
subdir('commands')
subdir('docs')
subdir('episodes')
subdir('fields')
subdir('files')
subdir('fuzz')
subdir('keys')
subdir('limits')
subdir('page')
subdir('remote')
subdir('scrub')
subdir('sessions')
subdir('streams')
subdir('surface')
subdir('tooling')
subdir('trace')
subdir('usb')
subdir('wire')
subdir('wireshark')

foreach name, sources : test_programs
  test(name, executable('test-' + name, sources, dependencies: support, build_by_default: false),
    depends: simlens,
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

benchmark('speed', find_program('python3'),
  args: ['-B', files('benchmark/speed.py'), meson.project_build_root()],
  depends: wireshark.found() ? [simlens, plugin, extcap] : [simlens],
  timeout: 1800,
)
benchmark('live', find_program('python3'),
  args: [files('benchmark/live.py'), simlens, files('../traces/usim-start-up.pcapng')],
  timeout: 120,
)
benchmark('logs', find_program('python3'),
  args: [files('benchmark/logs.py'), simlens],
  timeout: 600,
)
benchmark('diff', find_program('python3'),
  args: [files('benchmark/diff.py'), simlens],
  timeout: 120,
)
