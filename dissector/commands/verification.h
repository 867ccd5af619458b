/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields that AUTHENTICATE gains from the user's keys. */
#pragma once

#include "card/command.h"
#include "keys/verify.h"

/* Call once the command and its answer have been read into `seen`. */
void sl_add_verification(SlCommandReaders *readers, const SlAuthentication *seen);
