/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Verifying an authentication with the user's keys (TS 33.102 6.3). Each side is judged alone: the
 * network by the MAC in its AUTN, and the card by its RES or by the MAC in its AUTS.
 */
#pragma once

#include "keys/keys.h"

/* What the trace shows of one authentication. What it does not show has no bytes. */
typedef struct {
    SlBytes rand;
    SlBytes autn;
    SlBytes res;
    SlBytes auts;
    SlBytes sres; /* these two in place of the three above, for GSM */
    SlBytes kc;
} SlAuthentication;

typedef enum {
    SL_NOT_JUDGED, /* this side has sent nothing to verify, or no row has a K */
    SL_USES_ROW,
    SL_USES_OP_AS_OPC, /* it has the row's K, but takes the OP for the OPc */
    SL_USES_OPC_AS_OP, /* or the reverse, and so derives an OPc once too often */
    SL_USES_OTHER_KEY, /* or another algorithm */
} SlKeyUse;

typedef struct {
    SlKeyUse use;
    /* What fits; with SL_USES_OTHER_KEY, the first that was tried. */
    uint32_t row;
    SlAlgorithm algorithm;
    bool row_has_other_algorithm; /* the test algorithm fits, although the row has an OP or OPc */
    uint64_t sqn; /* with SL_USES_ROW: the network's from AUTN, or the card's from AUTS */
} SlSide;

typedef struct {
    bool has_key; /* a row with a K fits the card */
    SlSide network;
    SlSide card;
} SlVerdict;

/* A pure function. `keys` may be nullptr. */
SlVerdict sl_verify_authentication(const SlCardKeys *keys, const SlAuthentication *authentication);
