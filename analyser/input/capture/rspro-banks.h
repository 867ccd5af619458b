/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The messages of RSPRO (osmo-remsim's asn1/RSPRO.asn), and the cards that they speak of. */
#pragma once

#include "input/capture/slot.h"

typedef struct Banks Banks;

/* Each slot of a bank is a card, named as osmo-remsim's logs do: "B1:0". */
Banks *banks_new(Feed *feed);

/* Gives what still waits. */
void banks_free(Banks *banks);

/* Takes one RsproPDU; false if it is malformed. `slot` is the one that it was for, or nullptr. */
bool banks_take(Banks *banks, SlBytes bytes, Slot **slot);
