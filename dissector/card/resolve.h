/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which file a reference means (TS 102 221 clause 8.4). nullptr means that it cannot be told. */
#pragma once

#include "card/card.h"

/* P1 of SELECT, table 11.1 */
enum {
    SL_BY_IDENTIFIER = 0x00,
    SL_BY_CHILD_DF = 0x01,
    SL_BY_CHILD_EF = 0x02, /* ISO/IEC 7816-4 */
    SL_BY_PARENT = 0x03,
    SL_BY_NAME = 0x04,
    SL_BY_PATH_FROM_MF = 0x08,
    SL_BY_PATH_FROM_DF = 0x09,
};

/* A SELECT that ends an application's session (TS 102 221 8.5.3). */
static inline bool sl_select_terminates(const SlHeader *header)
{
    return header->p1 == SL_BY_NAME && (header->p2 & 0x60) == 0x40;
}

/* What the card's answer says of the file that was asked for. */
typedef struct {
    bool found;
    SlStructure structure;
} SlSelectResult;

const SlFile *sl_resolve(SlCard *card, const SlChannel *channel, uint8_t p1, SlBytes reference,
                         SlSelectResult result);

/* Follows identifiers down from a directory; 3F00 and 7FFF start afresh. */
const SlFile *sl_resolve_path(SlCard *card, const SlChannel *channel, const SlFile *start,
                              SlBytes path);

const SlFile *sl_resolve_sfi(SlCard *card, const SlFile *directory, uint8_t sfi);

/* The one standard directory with this identifier, wherever it is. */
const SlFile *sl_resolve_directory(SlCard *card, const SlChannel *channel, uint16_t fid);

/* A child that the card has shown or announced, or that the catalogue has. */
const SlFile *sl_resolve_known_child(SlCard *card, const SlFile *directory, uint16_t fid);

/* As the card, the catalogue or else the convention of TS 51.011 clause 6.2 says. */
bool sl_counts_as_directory(const SlFile *file);

/* Whether nothing tells an EF from a DF, as for a private 1234 that was selected without its FCP.
 */
bool sl_may_be_ef_or_df(const SlFile *file);
