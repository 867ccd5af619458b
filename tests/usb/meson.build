# SPDX-License-Identifier: GPL-2.0-or-later
usb_environment = test_environment
usb_environment.set('PYTHONPATH', meson.project_source_root() / 'tests' / 'wireshark')
usb_environment.set('HAS_LIBUSB', libusb.found().to_string())

if libusb.found()
  test('umockdev-live', find_program('python3'),
    args: ['-B', files('test-live.py')],
    depends: simlens,
    env: usb_environment,
    protocol: 'tap',
    timeout: 300,
  )
endif

if wireshark.found()
  usb_environment.set('EXTCAP_FOLDER',
    get_option('wireshark_extcap_dir') == '' ? extcap_folder : '')
  test('tshark-extcap', find_program('python3'),
    args: ['-B', files('test-extcap.py')],
    depends: [extcap, plugin, simlens],
    env: usb_environment,
    protocol: 'tap',
    suite: 'plugin',
    timeout: 300,
  )
endif
