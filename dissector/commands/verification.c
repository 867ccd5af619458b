/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/verification.h"

#include "card/event.h"

SL_FIELD(auth, algorithm, SL_ENUM, "Algorithm",
         .names = SL_NAMES({SL_MILENAGE, "Milenage"}, {SL_TUAK, "TUAK"},
                           {SL_TEST_ALGORITHM, "XOR"}));
SL_FIELD(auth, mac_valid, SL_BOOL, "MAC is valid");
SL_FIELD(auth, res_valid, SL_BOOL, "RES is valid");
SL_FIELD(auth, mac_s_valid, SL_BOOL, "MAC-S is valid");
/* The radio conceals a sequence number, because a subscriber could be followed by it. */
SL_FIELD(auth, sqn, SL_UINT, "SQN", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(auth, sqn_ms, SL_UINT, "SQN of the card", .flags = SL_IDENTITY | SL_VOLATILE);

/* A reader whose fields get the range of `part`, which lies among the bytes of `r`. */
static SlReader marked_at(const SlReader *r, SlBytes part)
{
    SlReader marked = *r;

    marked.mark = (size_t)(part.data - r->data);
    marked.mark_length = part.length;
    return marked;
}

/* `sqn` is nullptr for a message that has none. */
static void add_side(SlReader at, SlSide side, const SlField *valid, const SlField *sqn)
{
    sl_add_uint(&at, valid, side.use == SL_USES_ROW);
    if (side.use != SL_USES_ROW)
        return;
    if (sqn)
        sl_add_uint(&at, sqn, side.sqn);
    if (!sl_node_find(at.group, &f_auth_algorithm))
        sl_add_uint(&at, &f_auth_algorithm, side.algorithm);
}

void sl_add_verification(SlCommandReaders *readers, const SlAuthentication *seen)
{
    SlVerdict verdict = sl_verify_authentication(readers->event->keys, seen);

    if (verdict.network.use != SL_NOT_JUDGED)
        add_side(marked_at(&readers->request, seen->autn), verdict.network, &f_auth_mac_valid,
                 &f_auth_sqn);
    if (verdict.card.use == SL_NOT_JUDGED)
        return;
    if (seen->auts.length > 0)
        add_side(marked_at(&readers->response, seen->auts), verdict.card, &f_auth_mac_s_valid,
                 &f_auth_sqn_ms);
    else
        add_side(marked_at(&readers->response, seen->res.length > 0 ? seen->res : seen->sres),
                 verdict.card, &f_auth_res_valid, nullptr);
}
