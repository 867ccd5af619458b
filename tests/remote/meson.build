# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'remote-faces': files('test-faces.c'),
  'remote-scripts': files('test-scripts.c'),
}
