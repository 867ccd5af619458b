/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Which rows of the user's keys file fit the card. The choice rests on the ICCID and the IMSI that
 * the trace has shown so far, and each event carries it, so decoding an event later gives the same.
 */
#pragma once

#include "card/card.h"
#include "keys/keys.h"

typedef struct {
    const SlKeys *file; /* nullptr if the user gave none */
    const SlCardKeys *rows;
    uint32_t change_count; /* the card's, when these two were seen */
    char iccid[24];
    char imsi[24];
} SlKeyChoice;

/* `file` may be nullptr. */
SlKeyChoice sl_key_choice(const SlKeys *file);

/* Call after each event has been tracked, if there is a file. */
void sl_key_choice_follow(SlKeyChoice *choice, const SlCard *card, const SlEvent *event);
