/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Finds the application of a card that an AID identifies. */
#pragma once

#include "card/card.h"

/* The application that a SELECT chooses with this AID, or with its first bytes. */
const SlFile *sl_card_application_by_partial_aid(SlCard *card, SlBytes aid);

/*
 * The same for an occurrence other than the first (TS 102 221 8.5.1.2). `current` is the
 * application that the search goes on from, and may be nullptr.
 */
const SlFile *sl_card_application_by_occurrence(SlCard *card, SlBytes aid, SlOccurrence occurrence,
                                                const SlFile *current);

/* Whether the card has shown or listed another application of the same standard kind. */
bool sl_card_has_namesake(const SlCard *card, const SlFile *application);

/* The application whose whole AID the card has given, in an FCP or with a label in EF.DIR. */
const SlFile *sl_card_application_by_full_aid(SlCard *card, SlBytes aid, SlBytes label);
