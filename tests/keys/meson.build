# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'algorithms': files('test-algorithms.c'),
  'keys-file': files('test-keys-file.c'),
  'keys-option': files('test-keys-option.c'),
  'osmo-auc-gen': files('test-osmo-auc-gen.c'),
  'unpack': files('test-unpack.c'),
}
