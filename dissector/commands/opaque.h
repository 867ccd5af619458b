/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Data of a command that no specification at hand lays out. */
#pragma once

#include "card/command.h"

/* Adds what is left of the request as `request`, and of the response as `response`. */
void sl_decode_opaque(SlCommandReaders *readers);
