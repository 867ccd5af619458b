/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/selection.h"

#include "base/ber.h"
#include "card/applications.h"
#include "card/channel.h"
#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/identify.h"
#include "card/resolve.h"
#include "card/store.h"
#include "wire/status.h"

void sl_doubt_selection(SlCard *card, SlEvent *event, const char *reason)
{
    SlAccessHistory *history = &sl_card_channel(card, event)->history;

    if (!history->is_doubtful)
        sl_inferences_add(&card->inferences,
                          (SlInference){SL_SELECTION_DOUBTED, reason, .expected = event->file});
    history->is_doubtful = true;
    event->selection_is_doubtful = true;
    event->path_is_inferred = true;
}

void sl_selection_contradicted(SlCard *card, SlEvent *event, const char *why)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *expected = event->file ? event->file : channel->directory;

    if (!event->has_target)
        sl_inferences_add(&card->inferences,
                          (SlInference){SL_SELECTION_CONTRADICTED, why, .expected = expected});
    event->shows_lost_packet = true;
    event->file = nullptr;
    event->select_frame = 0;
    sl_channel_forget_selection(channel);
}

void sl_channel_select(SlCard *card, SlChannel *channel, const SlFile *file)
{
    sl_channel_forget_selection(channel);
    channel->record_pointer = SL_POINTER_UNSET;
    if (!file)
        return;

    bool is_directory = sl_counts_as_directory(file);
    channel->directory = is_directory ? file : file->parent;
    channel->file = is_directory ? nullptr : file;
    channel->file_is_known = true;
    channel->select_frame = card->frame;
    if (file->application && sl_file_is_identified(file))
        channel->application = file->application;
    sl_card_mark_present(card, file);
}

static void report_correction(SlCard *card, SlEvent *event, const SlFile *expected,
                              const SlFile *actual)
{
    event->shows_lost_packet = true;
    sl_inferences_add(&card->inferences, (SlInference){SL_SELECTION_CORRECTED, .expected = expected,
                                                       .actual = actual});
}

static void remember_info(SlCard *card, const SlFile *file, const SlFileInfo *info)
{
    if (!sl_file_is_identified(file) || !info->structure)
        return;

    SlStructure structure = info->structure;
    SlFileInfo *known = &file->state->info, before = *known;

    if (sl_file_is_application(file))
        structure = sl_file_structure(file) == SL_APPLET ? SL_APPLET : SL_ADF;
    if (before.size && info->size != before.size && structure != SL_BER_TLV)
        sl_store_drop(card, file);
    sl_card_describe_file(card, file, info);
    known->structure = structure;
    if (!info->sfi_source) {
        known->sfi_source = before.sfi_source;
        known->sfi = before.sfi;
    }
}

/* Gives the event the file that the card describes, or none if that is nullptr, and reports why. */
static void correct_event(SlCard *card, SlEvent *event, const SlFile *expected,
                          const SlFile *actual)
{
    event->file = expected;
    if (expected && !actual)
        sl_selection_contradicted(card, event, "the card describes another file");
    else if (sl_file_is_identified(expected) && actual)
        report_correction(card, event, expected, actual);
    event->file = actual;
}

static SlOccurrence occurrence_of(const SlEvent *select)
{
    return (SlOccurrence)(select->header.p2 & 0x03);
}

static const SlFile *requested_file(SlCard *card, const SlEvent *event, SlStructure structure)
{
    SlSelectResult answer = {sl_status_is_ok(&event->header, event->first_sw), structure};
    const SlChannel *channel = sl_card_channel(card, event);

    /* The card has refused the header, and so never heard which file was meant. */
    if (event->request.length == 0 && event->header.p3 > 0 && !answer.found)
        return nullptr;
    if (event->header.p1 == SL_BY_NAME)
        return sl_card_application_by_occurrence(card, event->request, occurrence_of(event),
                                                 channel->application);
    return sl_resolve(card, channel, event->header.p1, event->request, answer);
}

const SlFile *sl_file_to_select(SlCard *card, const SlEvent *event)
{
    return requested_file(card, event, SL_STRUCTURE_UNKNOWN);
}

/*
 * A USIM is missing if the card has none with a0000000871002, or not the one that EF.DIR lists. A
 * longer AID that is not found may simply be wrong.
 */
static bool asks_for_whole_kind(const SlEvent *event, const SlFile *application)
{
    return !application->entry || application->state->in_dir ||
           2 * event->request.length <= strlen(application->entry->spec->aid);
}

/* "Not found" proves nothing if the terminal asked from the wrong directory, or for the next one.
 */
static bool looked_in_right_place(const SlChannel *channel, const SlEvent *event,
                                  const SlFile *target)
{
    switch (event->header.p1) {
    case SL_BY_NAME:
        return occurrence_of(event) == SL_FIRST_OCCURRENCE &&
               !sl_select_terminates(&event->header) && asks_for_whole_kind(event, target);
    case SL_BY_IDENTIFIER:
        return !channel->may_be_at_mf && target->parent == channel->directory;
    case SL_BY_PATH_FROM_MF:
        return !channel->may_be_at_mf || !target->application;
    default:
        return !channel->may_be_at_mf;
    }
}

static void track_refused_select(SlCard *card, SlEvent *event, const SlFile *target)
{
    /* A wrong AID must not take the name of the application that the card does have. */
    if (target && event->header.p1 == SL_BY_NAME && !target->state->in_dir &&
        !target->state->exists && sl_card_has_namesake(card, target))
        target = nullptr;
    event->file = target;
    event->file_is_absent = sl_status_is_not_found(event->first_sw) &&
                            sl_file_is_identified(target) &&
                            looked_in_right_place(sl_card_channel(card, event), event, target);
}

static bool depends_on_directory(const SlEvent *event)
{
    return event->header.p1 != SL_BY_NAME && event->header.p1 != SL_BY_PATH_FROM_MF;
}

/* The file that was really selected: `target` if the response agrees, and nullptr if it cannot be
 * told. */
static const SlFile *verify_against_response(SlCard *card, SlEvent *event, const SlFile *target,
                                             const SlFileInfo *info, SlBytes aid)
{
    SlChannel *channel = sl_card_channel(card, event);

    if (target && !sl_info_describes(info, aid, target)) {
        const SlFile *beside = sl_counts_as_directory(target) ? target : target->parent;
        const SlFile *actual = sl_file_described_by(card, channel, beside, info, aid);

        correct_event(card, event, target, actual);
        return actual;
    }
    if (target && sl_info_fits_other_application(card, target, info)) {
        event->file = target;
        sl_selection_contradicted(card, event, "the card describes another application's file");
        channel->application = nullptr;
        return sl_card_child(card, card->logical->unknown_application, target->fid);
    }
    if (target && depends_on_directory(event) && sl_info_fits_elsewhere(card, target, info)) {
        event->file = target;
        sl_selection_contradicted(card, event, "the card describes a file of another structure");
        return nullptr;
    }
    if (target)
        return target;

    /* The command alone gave no file. The MF, an AID or a standard DF still tells where it is. */
    const SlFile *actual = sl_file_described_by(card, channel, nullptr, info, aid);
    if (!actual && channel->directory && event->header.p1 == SL_BY_IDENTIFIER &&
        event->request.length == 2 && !(channel->file && sl_may_be_ef_or_df(channel->file)))
        sl_selection_contradicted(card, event, "the card finds a file that has no place there");
    return actual;
}

void sl_track_select(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    bool by_name = event->header.p1 == SL_BY_NAME;
    SlBytes aid;
    SlFileInfo info = sl_parse_file_info(event->response, sl_event_has_gsm_response(event), &aid);
    bool aid_is_completed = by_name && aid.length > 0 && sl_bytes_start_with(aid, event->request);
    const SlFile *target = aid_is_completed
                               ? sl_card_application_by_full_aid(card, aid, (SlBytes){nullptr, 0})
                               : requested_file(card, event, info.structure);

    if (!sl_status_is_ok(&event->header, event->first_sw)) {
        track_refused_select(card, event, target);
        return;
    }
    channel->selects_by_path |= event->header.p1 == SL_BY_PATH_FROM_MF;
    if (by_name)
        channel->application = nullptr;
    if (sl_select_terminates(&event->header)) {
        event->file = target;
        sl_channel_select(card, channel, card->logical->mf);
        return;
    }

    /* An applet may answer its selection with any bytes, so there is nothing to verify. */
    if (!by_name)
        target = verify_against_response(card, event, target, &info, aid);
    if (target && event->header.p1 == SL_BY_CHILD_DF && !info.structure &&
        !sl_file_structure(target))
        info.structure = SL_DF;
    if (target)
        remember_info(card, target, &info);
    if (target && by_name)
        target->state->activated_at = card->now;
    sl_channel_select(card, channel, target);
    /* The file keeps no FCP if its application is unknown, so the channel does. */
    if (channel->file && !sl_file_is_identified(channel->file))
        channel->history.info = info;
    event->file = target;
    event->application = channel->application;

    /* TS 51.011 6.4.3: a cyclic file is selected with the pointer on its newest record. */
    if (target && sl_event_is_gsm(event) && sl_file_structure(target) == SL_CYCLIC)
        channel->record_pointer = 1;
}

/* For 7fff/6f07 and the USIM, ADF.USIM/EF.IMSI. */
static const SlFile *same_path_in(SlCard *card, const SlFile *application, const SlFile *file)
{
    if (sl_file_is_application(file))
        return application;
    return sl_card_child(card, same_path_in(card, application, file->parent), file->fid);
}

/* STATUS has given the AID of the active application, which a late capture has not seen selected.
 */
static void track_active_aid(SlCard *card, SlEvent *event, SlBytes aid)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *application = sl_card_application_by_full_aid(card, aid, (SlBytes){nullptr, 0});
    const SlFile *current = sl_channel_current(channel);

    if (!application)
        return;
    if (current && !sl_file_is_identified(current)) {
        uint32_t select_frame = channel->select_frame;
        bool file_is_known = channel->file_is_known;

        sl_channel_select(card, channel, same_path_in(card, application, current));
        channel->select_frame = select_frame;
        channel->file_is_known = file_is_known;
        channel->record_pointer = SL_POINTER_UNKNOWN;
    } else if (channel->application && channel->application != application) {
        report_correction(card, event, channel->application, application);
        sl_channel_forget_selection(channel);
    }
    sl_card_mark_present(card, application);
    channel->application = application;
    event->application = application;
    event->file = application;
}

void sl_track_status(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    SlBytes rest = event->response, aid;
    SlObject name;

    event->file = channel->directory;
    if (!event->ok)
        return;
    if (!sl_event_is_gsm(event) && sl_take_object(&rest, &name) && name.tag == 0x84) {
        track_active_aid(card, event, name.value);
        return;
    }

    SlFileInfo info = sl_parse_file_info(event->response, sl_event_has_gsm_response(event), &aid);
    if (!sl_is_directory(info.structure))
        return;
    if (channel->directory == card->logical->unknown_application && aid.length > 0 &&
        info.fid != SL_FID_MF)
        track_active_aid(card, event, aid);
    /* STATUS describes the current directory, so the file selected last is a DF after all. */
    if (channel->file && sl_may_be_ef_or_df(channel->file) && info.fid == channel->file->fid) {
        remember_info(card, channel->file, &info);
        sl_channel_select(card, channel, channel->file);
    }

    if (!channel->directory || !sl_info_describes(&info, aid, channel->directory)) {
        const SlFile *actual = sl_file_described_by(card, channel, nullptr, &info, aid);

        correct_event(card, event, channel->directory, actual);
        sl_channel_select(card, channel, actual);
        sl_channel_forget_file(channel);
    }
    if (channel->directory)
        remember_info(card, channel->directory, &info);
    event->file = channel->directory;
    event->application = channel->application;
}

/* A GET RESPONSE with no command before it: if it holds an FCP, its SELECT may have been lost. */
void sl_track_lone_response(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *current = sl_channel_current(channel);
    SlBytes aid;
    SlFileInfo info = sl_parse_file_info(event->response, sl_event_has_gsm_response(event), &aid);

    if (!event->ok)
        event->related_frame = card->unfetched_frame;
    if (!info.structure || sl_channel_is_in_applet(channel))
        return;

    bool is_described = current && sl_info_describes(&info, aid, current);
    /* The same identifier with another size is a file of another directory. */
    bool has_other_size = is_described && channel->selects_by_path && current == channel->file &&
                          current->state->info.size && current->state->info.size != info.size;

    if (!is_described || has_other_size) {
        if (card->unfetched_frame)
            return; /* it may be that command's response, fetched on the wrong channel */

        const SlFile *actual = sl_file_described_by(card, channel, channel->directory, &info, aid);
        if (actual && channel->selects_by_path && !sl_is_directory(info.structure) &&
            sl_info_is_ambiguous(card, channel, actual, &info))
            actual = nullptr;
        if (actual != current)
            correct_event(card, event, channel->file_is_known ? current : nullptr, actual);
        current = actual;
    }
    if (current)
        remember_info(card, current, &info);
    sl_channel_select(card, channel, current);
    event->file = current;
}

/* A channel opened from channel 0 starts at the MF, and otherwise where its opener is (table 8.3).
 */
void sl_track_manage_channel(SlCard *card, SlEvent *event)
{
    const SlChannel *origin = sl_card_channel(card, event);
    bool opens = event->header.p1 == 0x00;
    uint8_t number = event->header.p2;

    if (number == 0)
        number =
            opens ? (event->response.length > 0 ? event->response.data[0] : 0) : event->channel;
    if (!event->ok || number == 0 || number >= SL_CHANNELS)
        return;

    SlChannel *channel = &card->logical->channels[number];
    const SlFile *directory = event->channel == 0 ? card->logical->mf : origin->directory;

    channel->application = opens && event->channel != 0 ? origin->application : nullptr;
    sl_channel_select(card, channel, opens ? directory : nullptr);
}
