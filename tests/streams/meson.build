# SPDX-License-Identifier: GPL-2.0-or-later
test_programs += {'streams': files('test-streams.c')}
