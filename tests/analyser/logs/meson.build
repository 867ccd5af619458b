# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {
  'log-forms': files('test-forms.c', 'at.c', 'hosts.c', 'recognition.c', 'restarts.c', 'sniffers.c'),
  'logs': files('test-logs.c'),
}

test('pcscd-logs', find_program('python3'),
  args: ['-B', files('test-pcscd.py'), simlens],
  protocol: 'tap',
  timeout: 120,
)
