/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/damage.h"

#include "card/access.h"
#include "card/channel.h"
#include "card/resolve.h"
#include "card/store.h"

static void forget_all_selections(SlCard *card)
{
    for (size_t i = 0; i < SL_CHANNELS; i++)
        sl_channel_forget_selection(&card->logical->channels[i]);
}

/* `has_parameters`: P1 and P2 are there, so the header tells which file is meant. */
static void outdate_content(SlCard *card, const SlHeader *header, bool has_parameters)
{
    const SlFile *file = has_parameters ? sl_addressed_file(card, header) : nullptr;

    if (file)
        sl_store_drop(card, file);
    else
        sl_store_drop_children(card, card->logical->channels[sl_channel_of(header->cla)].directory);
}

static bool changes_content(uint8_t ins)
{
    return ins == SL_INS_UPDATE_BINARY || ins == SL_INS_UPDATE_RECORD || ins == SL_INS_INCREASE ||
           ins == SL_INS_SET_DATA;
}

/* An access by short identifier also selects that file (TS 102 221 8.4.3). */
static void track_access(SlCard *card, const SlHeader *header, bool has_parameters)
{
    SlChannel *channel = &card->logical->channels[sl_channel_of(header->cla)];

    if (changes_content(header->ins))
        outdate_content(card, header, has_parameters);
    if (!has_parameters || sl_sfi_of(header))
        sl_channel_forget_file(channel);
    channel->record_pointer = SL_POINTER_UNKNOWN;
    channel->transfer.command = nullptr;
}

void sl_track_hidden_command(SlCard *card, const SlHeader *header)
{
    if (changes_content(header->ins))
        outdate_content(card, header, true);
    sl_channel_forget_selection(&card->logical->channels[sl_channel_of(header->cla)]);
}

void sl_track_gap(SlCard *card)
{
    forget_all_selections(card);
}

void sl_track_discontinuity(SlCard *card)
{
    forget_all_selections(card);
    for (size_t i = 0; i < SL_CHANNELS; i++)
        card->logical->channels[i].application = nullptr;
    card->discontinuity_sequence = card->now + 1;
}

void sl_track_damage(SlCard *card, SlBytes payload)
{
    SlHeader header = {0};

    if (payload.length <= offsetof(SlHeader, ins))
        return;
    memcpy(&header, payload.data, MIN(payload.length, sizeof(header)));
    if (sl_class_of(header.cla) == SL_CLASS_OTHER) {
        forget_all_selections(card);
        return;
    }

    SlChannel *channel = &card->logical->channels[sl_channel_of(header.cla)];
    switch (header.ins) {
    case SL_INS_GET_RESPONSE:
    case SL_INS_STATUS:
    case SL_INS_TERMINAL_PROFILE:
    case SL_INS_FETCH:
    case SL_INS_TERMINAL_RESPONSE:
    case SL_INS_ENVELOPE:
    case SL_INS_VERIFY_PIN:
    case SL_INS_UNBLOCK_PIN:
    case SL_INS_AUTHENTICATE:
        break;
    case SL_INS_READ_BINARY:
    case SL_INS_UPDATE_BINARY:
    case SL_INS_READ_RECORD:
    case SL_INS_UPDATE_RECORD:
    case SL_INS_SEARCH_RECORD:
    case SL_INS_INCREASE:
    case SL_INS_RETRIEVE_DATA:
    case SL_INS_SET_DATA:
        track_access(card, &header, payload.length >= SL_CASE_1_SIZE);
        break;
    case SL_INS_SELECT:
        sl_channel_forget_selection(channel);
        if (header.p1 == SL_BY_NAME)
            channel->application = nullptr;
        break;
    default:
        forget_all_selections(card);
    }
}
