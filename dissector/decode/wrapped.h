/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The bytes that a GlobalPlatform secure channel encrypts or adds. */
#pragma once

#include "card/event.h"

/* Adds what follows the clear parts of the request and the response, which are decoded already. */
void sl_decode_wrapping(SlDecoder *decoder, const SlEvent *event, SlNode *root);
