# SPDX-License-Identifier: GPL-2.0-or-later

# Wireshark reads only its own folders, whatever the prefix is.
plugin_folder = get_option('wireshark_plugin_dir')
if plugin_folder == ''
  plugin_folder = wireshark.get_variable(pkgconfig: 'plugindir') / 'epan'
endif
wireshark_data = get_option('wireshark_data_dir')
if wireshark_data == ''
  wireshark_data = wireshark.get_variable(pkgconfig: 'prefix') / 'share' / 'wireshark'
endif

# lld applies the version script before it makes the registries' __start_ and __stop_ symbols.
export_args = ['-Wl,--version-script=' + meson.current_source_dir() / 'exports.map']
export_args += cc.get_supported_link_arguments('-Wl,-z,start-stop-visibility=hidden')

plugin = shared_module('simlens',
  files(
    'changes.c',
    'discontinuities.c',
    'display.c',
    'dissect.c',
    'episode-table.c',
    'episodes.c',
    'fields.c',
    'map.c',
    'nodes.c',
    'places.c',
    'plugin.c',
    'remote.c',
    'statistics.c',
    'streams.c',
  ),
  name_prefix: '',
  c_args: strict_warnings,
  dependencies: [libsimlens, wireshark],
  gnu_symbol_visibility: 'hidden',
  link_args: export_args,
  link_depends: 'exports.map',
  install: true,
  install_dir: plugin_folder,
)

install_subdir('profile',
  install_dir: wireshark_data / 'profiles' / 'simlens',
  strip_directory: true,
)
