# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {'facts': files('test-facts.c')}
test_programs += {'consistency': files('test-consistency.c')}
