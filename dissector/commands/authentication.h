/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields of AUTHENTICATE that other code looks for in a tree. */
#pragma once

#include "fields/tree.h"
#include "keys/verify.h"

/* The status word with which a card rejects the MAC of a challenge. */
#define SL_SW_WRONG_MAC 0x9862

/* The values of sl_field_auth_result: the tag that the response begins with (TS 31.102 7.1.2.1). */
enum {
    SL_AUTH_SUCCESS = 0xdb,
    SL_AUTH_SYNC_FAILURE = 0xdc,
};

extern const SlField sl_field_auth_context, sl_field_auth_result;

/* What a decoded AUTHENTICATE or RUN GSM ALGORITHM holds that the user's keys can verify. */
SlAuthentication sl_authentication_in(const SlNode *fields);
