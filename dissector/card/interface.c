/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/interface.h"

#include "card/channel.h"
#include "card/file-state.h"
#include "card/lifecycle.h"

#define DURATION_SIZE 2

static void forget_all_channels(SlCard *card)
{
    for (size_t i = 0; i < SL_CHANNELS; i++) {
        sl_channel_forget_selection(&card->logical->channels[i]);
        card->logical->channels[i].application = nullptr;
    }
}

static void suspend(SlCard *card, SlBytes response)
{
    SlSuspension *suspension = &card->logical->suspension;

    if (response.length != DURATION_SIZE + sizeof(suspension->token))
        return;
    suspension->frame = card->frame;
    memcpy(suspension->token, response.data + DURATION_SIZE, sizeof(suspension->token));
    memcpy(suspension->channels, card->logical->channels, sizeof(card->logical->channels));
}

static void restore(SlChannel *channel, const SlChannel *saved)
{
    channel->directory = saved->directory;
    channel->application = saved->application;
    if (saved->file && saved->file->state->is_replaced)
        return;
    channel->file = saved->file;
    channel->file_is_known = saved->file_is_known;
    channel->select_frame = saved->select_frame;
    channel->record_pointer = saved->record_pointer;
}

/* Only the token shows that the suspension in the trace is the one that the card returns to. */
static void resume(SlCard *card, SlEvent *event)
{
    const SlSuspension *suspension = &card->logical->suspension;

    forget_all_channels(card);
    if (suspension->frame &&
        sl_bytes_equal(event->request, (SlBytes){suspension->token, sizeof(suspension->token)})) {
        for (size_t i = 0; i < SL_CHANNELS; i++)
            restore(&card->logical->channels[i], &suspension->channels[i]);
        event->related_frame = suspension->frame;
    }
    event->application = sl_card_channel(card, event)->application;
}

void sl_track_suspension(SlCard *card, SlEvent *event)
{
    bool resumes = event->header.p1 & SL_P1_RESUME;

    if (event->ok && resumes)
        resume(card, event);
    card->logical->suspension.frame = 0;
    if (event->ok && !resumes)
        suspend(card, event->response);
}

/* Each logical interface leads to a card of its own. All three operations select one. */
void sl_track_lsi(SlCard *card, SlEvent *event)
{
    if (!event->ok || event->header.p1 > SL_LSI_ASSIGN_SWP || event->header.p2 >= SL_LSIS)
        return;
    /* What a late capture has shown so far may be of any interface. */
    if (!card->lsi_is_known) {
        sl_card_forget(card);
        forget_all_channels(card);
        card->lsi_is_known = true;
    }
    sl_card_switch_interface(card, event->header.p2);
    if (event->header.p1 != SL_LSI_SELECT)
        sl_card_reset(card);
    event->lsi = card->lsi;
    event->application = nullptr;
    event->file = nullptr;
}
