# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {'layers': files('test-layers.c'), 'toolchain': files('test-toolchain.c')}

# The objects that are already built, linked again in the way that discards most. Objects for
# link-time optimisation need machine code too, or another linker cannot read them.
relinked = []
linkers = []
foreach linker : get_option('b_lto') and no_lto == [] ? [] : ['bfd', 'lld']
  strictest = ['-fuse-ld=' + linker, '-fno-lto', '-Wl,--gc-sections', '-Wl,-z,start-stop-gc']
  if cc.has_multi_link_arguments(strictest)
    linkers += linker
    foreach name, program : {'simlens': simlens, 'list-library': list_library}
      relinked += executable(name + '-' + linker,
        objects: program.extract_all_objects(recursive: false),
        dependencies: [analyser, dependency('threads')],
        link_args: strictest,
        build_by_default: false,
      )
    endforeach
  endif
endforeach
test('linkers',
  executable('test-linkers', 'test-linkers.c', dependencies: support, build_by_default: false),
  args: linkers,
  depends: [simlens, list_library] + relinked,
  env: test_environment,
  protocol: 'tap',
  timeout: 300,
)
