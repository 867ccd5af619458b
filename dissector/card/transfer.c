/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/transfer.h"

#include "base/ber.h"
#include "card/store.h"

/* The top bits of P2, table 11.35 */
enum {
    NEXT_BLOCK = 0,
    SAME_BLOCK_AGAIN = 1,
    FIRST_BLOCK = 2
};

void sl_transfer_begin(SlCard *card, const SlEvent *event)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;

    g_byte_array_set_size(transfer->bytes, 0);
    transfer->command = event->command;
    transfer->started_at = card->now;
    transfer->first_frame = card->frame;
    transfer->last_block_offset = 0;
    transfer->block_count = 0;
    transfer->repeat_count = 0;
}

void sl_transfer_repeat(SlCard *card, const SlEvent *event)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;

    if (transfer->command != event->command)
        return;
    g_byte_array_set_size(transfer->bytes, transfer->last_block_offset);
    if (++transfer->repeat_count > SL_MAX_REPEATED_BLOCKS)
        transfer->command = nullptr;
}

bool sl_transfer_add(SlCard *card, SlEvent *event, SlBytes block)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;

    if (transfer->bytes->len + block.length > SL_MAX_TRANSFER_SIZE)
        transfer->command = nullptr;
    if (transfer->command != event->command)
        return false;

    transfer->last_block_offset = transfer->bytes->len;
    transfer->block_count++;
    g_byte_array_append(transfer->bytes, block.data, (guint)block.length);
    event->joined = (SlBytes){transfer->bytes->data, transfer->bytes->len};
    if (transfer->started_at != card->now)
        event->related_frame = transfer->first_frame;
    return true;
}

void sl_track_object(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;
    SlBytes after_tag = event->request;
    unsigned block = event->header.p2 >> 6;
    bool is_stored = sl_file_is_identified(file);
    SlObject object;

    if (block == FIRST_BLOCK)
        event->tag = sl_take_tag(&after_tag);
    if (!event->ok)
        return;

    if (block == FIRST_BLOCK) {
        sl_transfer_begin(card, event);
        if (sl_event_is_update(event) && after_tag.length == 0) { /* a tag alone deletes */
            if (is_stored)
                sl_store_drop_unit(card, file, event->tag);
            return;
        }
    } else if (block == SAME_BLOCK_AGAIN) {
        sl_transfer_repeat(card, event);
    } else if (transfer->command == event->command &&
               sl_take_object(&(SlBytes){transfer->bytes->data, transfer->bytes->len}, &object)) {
        transfer->command =
            nullptr; /* that object is complete; the next one's first block was lost */
    }

    SlBytes bytes = sl_event_content_bytes(event);
    event->has_content = bytes.length > 0;
    event->end = SL_END_UNKNOWN;
    if (!event->has_content || !sl_transfer_add(card, event, bytes))
        return;

    SlBytes rest = event->joined;
    event->tag = sl_take_tag(&rest);
    event->has_content = event->tag != SL_TAG_LIST;
    rest = event->joined;
    if (sl_take_object(&rest, &object))
        event->end = SL_END_KNOWN;

    if (is_stored && event->has_content && event->end == SL_END_KNOWN)
        sl_store_whole(card, file, event->tag, event->joined, event);
    else if (is_stored && sl_event_is_update(event))
        sl_store_drop_unit(card, file, event->tag);
}
