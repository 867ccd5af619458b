/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Splitting a packet into command, response and status word. */
#pragma once

#include "wire/apdu.h"

/* nullptr, or why the packet cannot be such a command. */
const char *sl_apdu_parse(const SlPacket *packet, const SlExpectation *expected, SlApdu *apdu);
