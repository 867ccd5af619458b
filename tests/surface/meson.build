# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {'masking': files('test-masking.c')}

list_library = executable('list-library', 'list-library.c',
  dependencies: libsimlens,
  link_args: no_lto,
  build_by_default: false,
)
test('surface', find_program('python3'),
  args: ['-B', files('test-surface.py')],
  depends: [simlens, list_library],
  env: test_environment,
  protocol: 'tap',
)
