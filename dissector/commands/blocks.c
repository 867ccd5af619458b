/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/blocks.h"

#include "base/ber.h"
#include "card/transfer.h"
#include "commands/opaque.h"

enum {
    IS_RESPONSE = 0x20,
    IS_REPEATED = 0x40,
    IS_FIRST = 0x80,
};

SL_FIELD(chain, block, SL_ENUM, "Block",
         .names = SL_NAMES({4, "first request block"}, {0, "next request block"},
                           {2, "request block again"}, {5, "first response block"},
                           {1, "next response block"}, {3, "response block again"}));

SlDirection sl_block_direction(uint8_t control)
{
    return control & IS_RESPONSE ? SL_DATA_FROM_CARD : SL_DATA_TO_CARD;
}

void sl_track_block(SlCard *card, SlEvent *event, uint8_t control)
{
    bool expects_more = event->sw == 0x63f1 || event->sw == 0x63f2;

    if (!event->ok && !expects_more)
        return;
    if (control & IS_FIRST)
        sl_transfer_begin(card, event);
    else if (control & IS_REPEATED)
        sl_transfer_repeat(card, event);
    sl_transfer_add(card, event, control & IS_RESPONSE ? event->response : event->request);
}

static bool is_whole_object(SlBytes bytes)
{
    SlObject object;

    return sl_take_object(&bytes, &object) && bytes.length == 0;
}

SlReader *sl_decode_block(SlCommandReaders *readers, uint8_t control)
{
    const SlEvent *event = readers->event;
    bool is_response = control & IS_RESPONSE;

    sl_add_uint(&readers->header, &f_chain_block, control >> 5);
    if (control & IS_FIRST && is_whole_object(is_response ? event->response : event->request))
        return is_response ? &readers->response : &readers->request;
    sl_decode_opaque(readers);
    return is_whole_object(event->joined) ? &readers->joined : nullptr;
}
