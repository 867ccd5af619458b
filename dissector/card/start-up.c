/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/start-up.h"

#include "card/channel.h"
#include "card/resolve.h"
#include "codecs/identity-shape.h"

/* The steps that come once in a start-up. */
enum {
    SENT_PROFILE = 1 << 0,
    SENT_CAPABILITY = 1 << 1,
    READ_ICCID = 1 << 2,
    ACTIVATED_USIM = 1 << 3,
    READ_ICCID_AGAIN = 1 << 4, /* after both of the two above */
};

static void suspect_reset(SlCard *card, SlEvent *event, const char *sign)
{
    sl_inferences_add(&card->inferences, (SlInference){SL_RESET_SUSPECTED, .reason = sign});
    event->shows_lost_packet = true;
    card->logical->start_up_steps = 0;
}

static void take_step(SlCard *card, SlEvent *event, unsigned step, const char *sign)
{
    SlChannel *basic = &card->logical->channels[0];

    if (card->logical->start_up_steps & step) {
        suspect_reset(card, event, sign);
        basic->may_be_at_mf = basic->directory != card->logical->mf;
    }
    card->logical->start_up_steps |= step;
}

/* Modems select the USIM again all the time, and some poll the ICCID. Only both are a sign. */
static void track_activation(SlCard *card, SlEvent *event)
{
    if (card->logical->start_up_steps & READ_ICCID_AGAIN) {
        suspect_reset(card, event, "the terminal reads the ICCID and selects the USIM again");
        card->logical->start_up_steps = READ_ICCID;
    }
    card->logical->start_up_steps |= ACTIVATED_USIM;
}

void sl_watch_for_start_up(SlCard *card, SlEvent *event)
{
    const unsigned both = READ_ICCID | ACTIVATED_USIM;

    if (!event->ok || event->channel != 0 || card->misses_traffic)
        return;
    if (sl_event_is(event, SL_CMD_TERMINAL_PROFILE))
        take_step(card, event, SENT_PROFILE, "the terminal sends its profile again");
    else if (sl_event_is(event, SL_CMD_TERMINAL_CAPABILITY))
        take_step(card, event, SENT_CAPABILITY, "the terminal sends its capabilities again");
    else if (sl_event_is_read(event) && sl_file_is(event->file, SL_EF_ICCID))
        card->logical->start_up_steps |=
            (card->logical->start_up_steps & both) == both ? READ_ICCID_AGAIN : READ_ICCID;
    else if (sl_event_is(event, SL_CMD_SELECT) && event->header.p1 == SL_BY_NAME &&
             sl_file_is(event->file, SL_ADF_USIM))
        track_activation(card, event);
}

static bool holds(const SlFile *file, const SlEvent *read)
{
    const SlValue *value = file ? sl_file_value(file, read->record, SL_LATEST) : nullptr;

    return value && !value->has_gaps && sl_bytes_equal(sl_value_bytes(value), read->response);
}

static bool shows_content_of(const SlEvent *event, const SlFile *in_mf, const SlFile *file)
{
    if (!sl_event_is_read(event) || sl_bytes_erased(event->response) || holds(file, event))
        return false;
    /* The file in the USIM holds languages, which are letters. */
    if (sl_file_is(in_mf, SL_EF_ICCID) && sl_file_is(file, SL_EF_LI))
        return sl_iccid_length_at(event->response) > 0;
    return file && sl_file_value(file, event->record, SL_LATEST) && holds(in_mf, event);
}

const SlFile *sl_file_after_unseen_reset(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlChannel *channel = sl_card_channel(card, event);

    if (event->channel != 0 || event->has_target || channel->directory == card->logical->mf ||
        !channel->directory)
        return file;

    const SlFile *in_mf = sl_resolve_sfi(card, card->logical->mf, event->sfi);
    if (in_mf && shows_content_of(event, in_mf, file)) {
        if (!channel->may_be_at_mf)
            suspect_reset(card, event, "a short identifier gives the content of a file in the MF");
        event->path_is_inferred = true;
        return in_mf;
    }
    if (!channel->may_be_at_mf || holds(file, event) || (!in_mf && event->ok))
        return file;
    sl_channel_forget_selection(channel);
    return nullptr;
}
