/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A line on stderr, if that is a terminal, while work goes on for over a second in silence. */
#pragma once

#include <stdint.h>

/* To be called a few times a second. `total` is 0 if it is not known. */
void progress_show(uint64_t done, uint64_t total);
void progress_clear(void);

/* Output is about to be written: on a terminal, that is progress enough. */
void progress_yield_to_output(void);
