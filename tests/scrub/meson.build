# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'scrub-search': files('test-search.c'),
  'scrub-subcommand': files('test-subcommand.c'),
}

# These call the scrubber itself, to give it a seed.
foreach name, sources : {
  'scrub-values': files('test-values.c'),
  'scrub-planted': files('further-cases.c', 'test-planted.c') + layout_cases + command_cases,
}
  test(name,
    executable('test-' + name, sources, 'sample.c',
      dependencies: support,
      build_by_default: false,
    ),
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
