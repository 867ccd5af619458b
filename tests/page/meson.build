# SPDX-License-Identifier: GPL-2.0-or-later
node = find_program('node', version: '>= 26', required: false)
if node.found()
  test('chromium-page', node,
    args: files('test-page.mjs'),
    depends: simlens,
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
  benchmark('page', node,
    args: files('../benchmark/page.mjs'),
    depends: simlens,
    env: test_environment,
    timeout: 300,
  )
endif
