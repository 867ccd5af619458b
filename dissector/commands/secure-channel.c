/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that carry a secure channel (TS 102 221 clauses 11.1.20 and 11.1.21). */
#include "commands/blocks.h"
#include "commands/opaque.h"
#include "fields/items.h"

SL_FIELD(secure_channel, procedure, SL_ENUM, "Procedure",
         .names = SL_NAMES({0, "retrieve endpoints"}, {1, "establish master SA"},
                           {2, "establish connection SA"}, {3, "start secure channel"},
                           {4, "terminate SA"}));

static SlDirection management_direction(uint8_t, uint8_t p2)
{
    return sl_block_direction(p2);
}

static void decode_management(SlCommandReaders *readers)
{
    sl_add_uint(&readers->header, &f_secure_channel_procedure, sl_p1(readers) & 0x0f);
    sl_decode_block(readers, sl_p2(readers));
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header, "{procedure}, {block}");
}

/* Table 11.30 */
SL_FIELD(secure_channel, session, SL_UINT, "Session");
SL_FIELD(secure_channel, aborts, SL_BOOL, "Abort");
SL_FIELD(secure_channel, repeats, SL_BOOL, "Repeat the last response");
static const SlItem session_control[] = {
    {&f_secure_channel_session, .mask = 0xc0},
    {&f_secure_channel_aborts, .mask = 0x02},
    {&f_secure_channel_repeats, .mask = 0x01},
    SL_END,
};

static SlDirection transaction_direction(uint8_t p1, uint8_t)
{
    return p1 & 0x04 ? SL_DATA_TO_CARD : SL_DATA_FROM_CARD;
}

static void decode_transaction(SlCommandReaders *readers)
{
    sl_add_bits(&readers->header, session_control, sl_p1(readers));
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header, "session {session}[, {aborts}][, {repeats}]");
}

static const SlCommand commands[] = {
    {SL_INS_MANAGE_SECURE_CHANNEL, "MANAGE SECURE CHANNEL", SL_CLASS_ISO,
     .decode = decode_management, .direction_for = management_direction},
    {SL_INS_TRANSACT_DATA, "TRANSACT DATA", SL_CLASS_ISO, .decode = decode_transaction,
     .direction_for = transaction_direction},
};
SL_COMMANDS(commands);
