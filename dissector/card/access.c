/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/access.h"

#include "card/channel.h"
#include "card/confidence.h"
#include "card/file-state.h"
#include "card/learn.h"
#include "card/resolve.h"
#include "card/selection.h"
#include "card/start-up.h"
#include "card/store.h"
#include "card/transfer.h"
#include "wire/status.h"

/* TS 102 221 table 11.11 */
enum {
    MODE_NEXT = 2,
    MODE_PREVIOUS = 3,
    MODE_ABSOLUTE = 4
};

#define MAX_RECORD 254

uint8_t sl_sfi_of(const SlHeader *header)
{
    if (sl_class_of(header->cla) == SL_CLASS_GSM)
        return 0;
    switch (header->ins) {
    case SL_INS_READ_BINARY:
    case SL_INS_UPDATE_BINARY:
    case SL_INS_INCREASE:
        return header->p1 & 0x80 ? header->p1 & 0x1f : 0;
    case SL_INS_RETRIEVE_DATA:
    case SL_INS_SET_DATA:
        return header->p2 & 0x1f;
    default:
        return header->p2 >> 3;
    }
}

uint32_t sl_offset_of(const SlHeader *header)
{
    bool has_sfi = sl_class_of(header->cla) != SL_CLASS_GSM && header->p1 & 0x80;

    return has_sfi ? header->p2 : (uint32_t)(header->p1 << 8 | header->p2);
}

const SlFile *sl_addressed_file(SlCard *card, const SlHeader *header)
{
    const SlChannel *channel = &card->logical->channels[sl_channel_of(header->cla)];
    uint8_t sfi = sl_sfi_of(header);

    if (!sfi)
        return channel->file;
    if (channel->file && sl_may_be_ef_or_df(channel->file))
        return nullptr;
    return sl_resolve_sfi(card, channel->directory, sfi);
}

void sl_read_access_parameters(SlEvent *event)
{
    const SlHeader *header = &event->header;

    event->sfi = sl_sfi_of(header);
    if (sl_get_required_structure(event) == SL_TRANSPARENT)
        event->offset = sl_offset_of(header);
    else if ((header->p2 & 0x07) == MODE_ABSOLUTE && sl_event_is_record_access(event))
        event->record = header->p1;
}

const SlFile *sl_file_to_access(SlCard *card, SlEvent *event)
{
    sl_read_access_parameters(event);
    return sl_addressed_file(card, &event->header);
}

static void track_binary(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlBytes bytes = sl_event_content_bytes(event);
    uint32_t end = event->offset + (uint32_t)bytes.length;
    bool is_read = sl_event_is_read(event);

    event->has_content = bytes.length > 0;
    event->end = SL_END_UNKNOWN;
    if (!event->has_content || !sl_file_is_identified(file))
        return;

    /* Asked for too much, a card ends with 6282, or names the rest of the file with 6CXX. */
    if (is_read && (event->sw == 0x6282 ||
                    (card->corrected_length == bytes.length && bytes.length < SL_SHORTEST_PIECE)))
        file->state->inferred_size = end;
    sl_store_part(card, file, event->offset, bytes, event);
    if (event->value && event->value->length > file->state->inferred_size)
        file->state->inferred_size = 0;

    event->file_size = file->state->info.size ? file->state->info.size : file->state->inferred_size;
    if (event->file_size)
        event->end = SL_END_KNOWN;
    else if (is_read && event->offset == 0 && end < SL_SHORTEST_PIECE &&
             sl_value_bytes(event->value).length <= end)
        event->end = SL_END_LIKELY;
}

/* NEXT and PREVIOUS (clause 11.1.5.1). From an unset pointer they go to the first and the last. */
static int move_record_pointer(int pointer, bool forwards, const SlFile *file)
{
    int count = file && file->state->info.record_count ? file->state->info.record_count
                                                       : SL_POINTER_UNKNOWN;

    if (pointer == SL_POINTER_UNKNOWN)
        return pointer;
    if (!forwards)
        return pointer > 1 ? pointer - 1 : count;
    if (pointer == count)
        return file && sl_file_structure(file) == SL_CYCLIC ? 1 : SL_POINTER_UNKNOWN;
    return pointer < MAX_RECORD ? pointer + 1 : SL_POINTER_UNKNOWN;
}

/* In a cyclic file, the new record becomes number 1 and the others move up. */
static void write_newest_record(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlBytes bytes = sl_event_content_bytes(event);

    sl_card_channel(card, event)->record_pointer = 1;
    event->record = 1;
    event->has_content = bytes.length > 0;
    if (!sl_file_is_identified(file))
        return;

    const SlValue *newest = sl_file_value(file, 1, SL_LATEST);
    bool keeps_newest = file->state->unit_count > 1 || file->state->info.record_count > 1;

    sl_store_rotate(card, file);
    if (event->has_content)
        sl_store_whole(card, file, 1, bytes, event);
    else
        sl_store_drop_unit(card, file, 1);
    if (keeps_newest)
        event->previous = newest;
    event->is_repeat = false;
}

static void track_record(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlChannel *channel = sl_card_channel(card, event);
    unsigned mode = event->header.p2 & 0x07;
    SlStructure structure = file ? sl_file_structure(file) : SL_STRUCTURE_UNKNOWN;
    bool is_update = sl_event_is_update(event);
    int record =
        mode == MODE_ABSOLUTE && event->header.p1 ? event->header.p1 : channel->record_pointer;

    if (!event->ok) {
        event->record = mode == MODE_ABSOLUTE ? (uint8_t)MAX(record, 0) : 0;
        return;
    }
    if (is_update && mode == MODE_PREVIOUS && structure == SL_CYCLIC) {
        write_newest_record(card, event, file);
        return;
    }

    if (mode == MODE_NEXT || mode == MODE_PREVIOUS) {
        bool may_be_cyclic = is_update && mode == MODE_PREVIOUS && !structure;

        record = may_be_cyclic ? SL_POINTER_UNKNOWN
                               : move_record_pointer(record, mode == MODE_NEXT, file);
        channel->record_pointer = record;
    } else if (mode != MODE_ABSOLUTE) {
        record = SL_POINTER_UNKNOWN;
    }

    SlBytes bytes = sl_event_content_bytes(event);
    event->record = (uint8_t)MAX(record, 0);
    event->has_content = bytes.length > 0;
    if (!event->has_content || !sl_file_is_identified(file))
        return;
    if (event->record)
        sl_store_whole(card, file, event->record, bytes, event);
    else if (is_update)
        sl_store_drop(card, file);
}

/* Clause 11.1.7.1: the pointer goes to the first match, which the terminal may never fetch. */
static void track_search(SlChannel *channel, const SlEvent *event)
{
    if (event->response.length > 0)
        channel->record_pointer = event->response.data[0];
    else if (event->first_sw != 0x6282)
        channel->record_pointer = SL_POINTER_UNKNOWN;
}

/* An access by short identifier also selects the file, even if it is then refused (clause 8.4.3).
 */
static void select_by_sfi(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlChannel *channel = sl_card_channel(card, event);

    if (sl_status_is_not_found(event->sw))
        return;
    if (file) {
        sl_channel_select(card, channel, file);
        return;
    }
    if (channel->file && sl_may_be_ef_or_df(channel->file))
        sl_channel_forget_selection(channel);
    sl_channel_forget_file(channel);
    channel->record_pointer = SL_POINTER_UNSET;
}

void sl_track_access(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *file = sl_file_to_access(card, event);

    if (event->sfi)
        file = sl_file_after_unseen_reset(card, event, file);
    else if (event->ok)
        channel->may_be_at_mf = false; /* a reset leaves no current EF */

    SlAssessment assessment = sl_assess_access(card, event, file);
    bool is_trusted = assessment.confidence == SL_CONFIDENCE_HIGH;

    if (!is_trusted && event->ok && sl_event_is_update(event))
        sl_store_drop_children(card, channel->directory);
    event->file = file;
    if (assessment.confidence == SL_CONFIDENCE_CONTRADICTED) {
        sl_selection_contradicted(card, event, assessment.reason);
        file = nullptr;
    } else if (event->sfi) {
        select_by_sfi(card, event, file);
    } else if (file) {
        event->select_frame = channel->select_frame;
    }
    if (assessment.confidence == SL_CONFIDENCE_DOUBTFUL) {
        sl_doubt_selection(card, event, assessment.reason);
        file = nullptr;
    }

    if (sl_event_is_record_access(event))
        track_record(card, event, file);
    else if (sl_get_required_structure(event) == SL_BER_TLV)
        sl_track_object(card, event, file);
    else if (event->ok && sl_event_is(event, SL_CMD_INCREASE))
        write_newest_record(card, event, file);
    else if (event->ok && sl_event_is(event, SL_CMD_SEARCH_RECORD))
        track_search(channel, event);
    else if (event->ok)
        track_binary(card, event, file);

    if (event->file)
        sl_record_access(card, event);
    if (file && event->value && !event->is_repeat)
        sl_learn_from_content(card, event, file);
}
