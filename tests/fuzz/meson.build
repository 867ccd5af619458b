# SPDX-License-Identifier: GPL-2.0-or-later
# With -Dfuzzing=true these are libFuzzer programs. Otherwise they replay cases/NAME, as tests.
foreach name : ['input', 'keys', 'layouts', 'map', 'scrub', 'subcommands', 'traffic']
  program = executable('fuzz-' + name, name + '.c', 'target.c',
    get_option('fuzzing') ? [] : 'replay.c',
    objects: name == 'subcommands' ? simlens.extract_objects(subcommand_sources) : [],
    dependencies: [support, analyser, dependency('threads')],
    link_args: get_option('fuzzing') ? '-fsanitize=fuzzer' : [],
    build_by_default: false,
  )
  if not get_option('fuzzing')
    test('fuzz-' + name, program,
      args: meson.current_source_dir() / 'cases' / name,
      env: test_environment,
    )
  endif
endforeach
