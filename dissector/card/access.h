/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Following reads, updates and searches: which file, where in it, and what it holds now. */
#pragma once

#include "card/card.h"

/* Of a command that accesses a file: its short identifier, or 0. */
uint8_t sl_sfi_of(const SlHeader *header);

/* Of READ BINARY or UPDATE BINARY. */
uint32_t sl_offset_of(const SlHeader *header);

/* The file that such a command addresses, or nullptr if it is not known. */
const SlFile *sl_addressed_file(SlCard *card, const SlHeader *header);

/* Sets the event's SFI, offset and record, as far as P1 and P2 give them. */
void sl_read_access_parameters(SlEvent *event);

/* The same, and gives the file that the access addresses, with no change to the selection. */
const SlFile *sl_file_to_access(SlCard *card, SlEvent *event);

void sl_track_access(SlCard *card, SlEvent *event);

/* What these commands can return, by the file's FCP: see SlResponseTest. */
bool sl_can_read_binary(SlCard *card, const SlApdu *apdu);
bool sl_can_read_record(SlCard *card, const SlApdu *apdu);
bool sl_can_increase(SlCard *card, const SlApdu *apdu);
