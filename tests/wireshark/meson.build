# SPDX-License-Identifier: GPL-2.0-or-later
if wireshark.found()
  foreach name : ['plugin', 'story', 'streams', 'traces']
    test('tshark-' + name, find_program('python3'),
      args: ['-B', files('test-@0@.py'.format(name))],
      depends: [extcap, plugin, simlens],
      env: test_environment,
      protocol: 'tap',
      suite: 'plugin',
      timeout: 900,
    )
  endforeach
endif
