/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The bulk messages of a USB card reader (USB CCID 1.1 clause 6), at the level of TPDUs or APDUs.
 */
#pragma once

#include "input/capture/slot.h"

typedef struct Ccid Ccid;

Ccid *ccid_new(Feed *feed, unsigned bus, unsigned device);

/* Gives what still waits. */
void ccid_free(Ccid *ccid);

/* The bytes of a bulk transfer of any device. `endpoint` is its address. */
void ccid_feed(Ccid *ccid, uint8_t endpoint, SlBytes bytes);

/* Bytes of that endpoint were lost. `why` is a constant. */
void ccid_report_gap(Ccid *ccid, uint8_t endpoint, const char *why);

/* Whether a command and its answer have shown that the device is a reader. */
bool ccid_is_recognised(const Ccid *ccid);
