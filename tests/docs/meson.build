# SPDX-License-Identifier: GPL-2.0-or-later
foreach name : ['examples', 'links', 'usage']
  test(name, find_program('python3'),
    args: files('test-@0@.py'.format(name)),
    depends: simlens,
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
