# SPDX-License-Identifier: GPL-2.0-or-later

# Wireshark's pkg-config file does not name this folder. scripts/install-plugin has the same rule.
extcap_folder = get_option('wireshark_extcap_dir')
if extcap_folder == '' and wireshark.version().version_compare('>= 4.6')
  extcap_folder = wireshark.get_variable(pkgconfig: 'prefix') / 'libexec' / 'wireshark' / 'extcap'
elif extcap_folder == ''
  extcap_folder = wireshark.get_variable(pkgconfig: 'libdir') / 'wireshark' / 'extcap'
endif

extcap = executable('simlens-extcap', 'extcap.c',
  c_args: strict_warnings + (libusb.found() ? ['-DSIMLENS_HAS_LIBUSB'] : []),
  dependencies: analyser,
  link_args: no_lto,
  install: true,
  install_dir: extcap_folder,
)
