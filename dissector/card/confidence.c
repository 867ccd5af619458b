/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/confidence.h"

#include "card/file-state.h"
#include "card/plausibility.h"
#include "card/resolve.h"
#include "card/store.h"
#include "codecs/identity-shape.h"

static constexpr unsigned SEARCH_ENHANCED = 6; /* the mode in P2 of SEARCH RECORD */

static const char wrong_structure[] = "the command needs a file of another structure";
static const char malformed_update[] = "an update after a completed access is malformed";
static constexpr SlAssessment plausible = {SL_CONFIDENCE_HIGH, nullptr};

static SlAssessment doubt(const char *reason)
{
    return (SlAssessment){SL_CONFIDENCE_DOUBTFUL, reason};
}

static SlAssessment contradict(const char *reason)
{
    return (SlAssessment){SL_CONFIDENCE_CONTRADICTED, reason};
}

/* Returns the assessment with the lower confidence; `first` if they are equal. */
static SlAssessment get_weaker(SlAssessment first, SlAssessment second)
{
    return second.confidence > first.confidence ? second : first;
}

static bool has_required_structure(const SlFile *file, const SlEvent *event)
{
    SlStructure structure = sl_file_structure(file), required = sl_get_required_structure(event);

    /* Cards without BER-TLV files keep the same objects in transparent ones. */
    if (!file->state->info.structure && structure == SL_BER_TLV && required == SL_TRANSPARENT)
        return true;
    return sl_structures_are_compatible(structure, required);
}

/* Returns why the successful access `event` is impossible in a file with `info`, or nullptr. */
static const char *find_conflict(const SlFileInfo *info, const SlEvent *event)
{
    size_t length = sl_event_content_bytes(event).length;

    if (!sl_structures_are_compatible(info->structure, sl_get_required_structure(event)))
        return wrong_structure;
    if (info->structure == SL_TRANSPARENT && info->size && length > 0 &&
        event->offset + length > info->size)
        return "the access goes past its end";
    if (!sl_event_is_record_access(event))
        return nullptr;
    if (info->record_length && length > 0 && length != info->record_length)
        return "the record has another length";
    if (info->record_count && event->record > info->record_count)
        return "it has no such record";
    return nullptr;
}

/* The same for `file`, whose structure is the catalogue's if it has no FCP. */
static const char *find_file_conflict(const SlFile *file, const SlEvent *event)
{
    return has_required_structure(file, event) ? find_conflict(&file->state->info, event)
                                               : wrong_structure;
}

static SlAssessment assess_error_status(const SlEvent *event, const SlFile *file)
{
    if ((event->sw == 0x6986 || event->sw == 0x9400) && !event->sfi && !sl_may_be_ef_or_df(file))
        return contradict("the card has no current EF");
    if ((event->sw == 0x6981 || event->sw == 0x9408) && sl_event_is_read(event) &&
        file->state->info.structure && has_required_structure(file, event))
        return contradict("the card says that the command does not suit the file");
    return plausible;
}

static bool has_accessed_record(const SlAccessHistory *history, uint8_t record)
{
    return history->records[record / 8] & 1U << record % 8;
}

/* The record number or the offset of an access. */
static uint32_t get_position(const SlEvent *event)
{
    return event->offset == SL_NO_OFFSET ? event->record : event->offset;
}

/* What a read returns for positions that were accessed before, with no SELECT in between. */
typedef struct {
    SlBytes bytes; /* empty if there are no such positions */
    bool differs;
} Overlap;

static Overlap find_overlap(const SlAccessHistory *history, const SlEvent *read, const SlFile *file)
{
    SlBytes bytes = read->response;
    size_t offset = 0;

    if (!sl_file_is_identified(file)) {
        bytes.length = get_position(read) == history->sample_position
                           ? MIN(bytes.length, history->sample_length)
                           : 0;
        return (Overlap){bytes, !sl_bytes_equal(bytes, (SlBytes){history->sample, bytes.length})};
    }
    if (read->offset != SL_NO_OFFSET) {
        offset = MAX(read->offset, history->start_offset);
        bytes = sl_bytes_from(bytes, offset - read->offset);
        bytes.length = MIN(bytes.length, history->end_offset - MIN(offset, history->end_offset));
    } else if (!has_accessed_record(history, read->record)) {
        bytes.length = 0;
    }
    if (bytes.length == 0)
        return (Overlap){};

    SlPartialBytes stored = sl_value_partial(sl_file_value(file, read->record, SL_LATEST));
    return (Overlap){bytes, sl_partial_compare(stored, offset, bytes) == SL_OVERLAP_DIFFERS};
}

/* No other file has the coding of EF.IMSI or EF.ICCID, so such content proves the file. */
static bool identifies_file(const SlEvent *event, const SlFile *file)
{
    SlBytes bytes = sl_event_content_bytes(event);

    return event->offset == 0 && bytes.length == (file->entry ? file->entry->spec->size : 0) &&
           ((sl_file_is(file, SL_EF_IMSI) && sl_imsi_length_at(bytes)) ||
            (sl_file_is(file, SL_EF_ICCID) && sl_iccid_length_at(bytes)));
}

static SlAssessment assess_repeated_read(const SlAccessHistory *history, const SlEvent *read,
                                         const SlFile *file)
{
    Overlap overlap = find_overlap(history, read, file);

    if (overlap.differs && history->has_update)
        return doubt("a read returns other data than was just written");
    if (overlap.differs)
        return contradict("the same position is read again with other data");

    /* Many files start with padding, so equal padding is no evidence of the same file. */
    size_t length = read->response.length;
    size_t entry_size = file->entry ? file->entry->spec->entry_size : 0;
    bool reads_entries = entry_size && length % entry_size == 0 && length < history->end_offset;

    if (overlap.bytes.length > 0 && read->offset == 0 && history->start_offset == 0 &&
        length != history->end_offset && length != file->state->info.size && !reads_entries &&
        length < SL_SHORTEST_PIECE && sl_bytes_match(overlap.bytes, "(ff)|0000(00)"))
        return doubt("it is read again with another length");
    return plausible;
}

/* Some cards have larger files than the specification gives, which the FCP then shows. */
static SlAssessment assess_length(SlCard *card, const SlAccessHistory *history,
                                  const SlEvent *event, const SlFile *file)
{
    SlBytes bytes = sl_event_content_bytes(event);
    size_t standard_size = file->entry->spec->size;
    bool follows_short_access = history->start_offset == 0 && history->end_offset > 0 &&
                                history->end_offset < SL_SHORTEST_PIECE;

    if (standard_size && event->offset + bytes.length > standard_size) {
        const char *reason = "the content is longer than the file can be";
        bool may_be_oversized = !history->info.structure && event->offset == 0 &&
                                !sl_is_malformed_as(card, file, bytes);

        return may_be_oversized ? doubt(reason) : contradict(reason);
    }
    if (standard_size || !follows_short_access)
        return plausible;
    if (event->offset >= 2 * SL_SHORTEST_PIECE - 1)
        return doubt("the access starts far past the end of the previous one");
    if (sl_event_is_update(event) && !history->has_update && !file->entry->spec->entry_size &&
        event->offset == 0 && bytes.length > history->end_offset)
        return doubt("an update is longer than the previous access");
    return plausible;
}

static bool has_become_malformed(SlCard *card, const SlEvent *event, const SlFile *file)
{
    const SlValue *stored = sl_file_value(file, event->record, SL_LATEST);

    return stored && sl_is_malformed_as(card, file, sl_event_content_bytes(event)) &&
           !sl_is_malformed_as(card, file, sl_value_bytes(stored));
}

static bool is_service_table(const SlFile *file)
{
    return sl_file_is(file, SL_EF_UST) || sl_file_is(file, SL_EF_EST) ||
           sl_file_is(file, SL_EF_IST) || sl_file_is(file, SL_EF_SST);
}

/* Returns true if the trace gives little evidence that a read of `length` bytes suits `file`. */
static bool is_unverified_read(SlCard *card, const SlFile *file, size_t length)
{
    /* Service tables, and their prefixes, are often valid as a location or as EF.Kc. */
    static constexpr size_t KEYS_SIZE = 33;
    static constexpr size_t LOCI_SIZE = 11;
    uint32_t size = file->state->info.size;

    if (size)
        return size != length && length >= LOCI_SIZE;
    return is_service_table(file) ? length == KEYS_SIZE
                                  : length <= KEYS_SIZE && sl_accepts_any_content(card, file);
}

/* Assesses content at offset 0 of a transparent file that differs from the stored content. */
static SlAssessment assess_new_content(SlCard *card, const SlAccessHistory *history,
                                       const SlEvent *event, const SlFile *file)
{
    const SlFileSpec *spec = file->entry->spec;
    SlBytes bytes = sl_event_content_bytes(event);
    /* A host's log loses no command, so a malformed update in it is the host's mistake. */
    bool updates_again =
        sl_event_is_update(event) && history->end_offset > 0 && !card->misses_traffic;

    /* An SFI names another file in each directory, and the SELECT of that may have been lost. */
    if (event->sfi && sl_event_is_read(event) && has_become_malformed(card, event, file) &&
        sl_file_value(file, 0, SL_LATEST)->since > card->logical->reset_at)
        return contradict("its content was valid before and is now malformed");
    if (updates_again && has_become_malformed(card, event, file)) {
        size_t unit_size = spec->entry_size ? spec->entry_size : history->end_offset;

        return bytes.length % unit_size == 0 ? doubt(malformed_update)
                                             : contradict(malformed_update);
    }
    if (!file->state->info.size && !spec->size && sl_exceeds_layout(card, file, bytes))
        return doubt("the content is longer than the file's layout");
    if ((event->sfi || updates_again || is_unverified_read(card, file, bytes.length)) &&
        sl_resembles_secret_file(card, file, event->sfi, bytes))
        return doubt("the content has the size and the coding of another file");
    return plausible;
}

/* Compares the content of an access with what the catalogue defines for `file`. */
static SlAssessment assess_content(SlCard *card, const SlAccessHistory *history,
                                   const SlEvent *event, const SlFile *file)
{
    SlAssessment assessment = plausible;

    if (event->offset == SL_NO_OFFSET) {
        bool updates_again = sl_event_is(event, SL_CMD_UPDATE_RECORD) && event->record &&
                             has_accessed_record(history, event->record) && !card->misses_traffic;

        return updates_again && has_become_malformed(card, event, file) ? doubt(malformed_update)
                                                                        : plausible;
    }
    if (!file->state->info.size)
        assessment = assess_length(card, history, event, file);

    SlPartialBytes stored = sl_value_partial(sl_file_value(file, 0, SL_LATEST));
    if (event->offset == 0 &&
        sl_partial_compare(stored, 0, sl_event_content_bytes(event)) != SL_OVERLAP_REPEATS)
        assessment = get_weaker(assessment, assess_new_content(card, history, event, file));
    return assessment;
}

SlAssessment sl_assess_access(SlCard *card, const SlEvent *event, const SlFile *file)
{
    static const SlAccessHistory no_accesses;
    const SlChannel *channel = sl_card_channel(card, event);
    const SlAccessHistory *history = event->sfi ? &no_accesses : &channel->history;

    if (!file)
        return event->ok && !event->sfi && channel->file_is_known
                   ? contradict("the card has a current EF")
                   : plausible;
    if (!event->ok)
        return assess_error_status(event, file);

    /* An FCP from before the last reset may be another card's. If it disagrees, drop it. */
    SlFileInfo *info = &file->state->info;
    const char *conflict = find_file_conflict(file, event);

    if (conflict && info->seen_at < card->logical->reset_at) {
        *info = (SlFileInfo){};
        sl_store_drop(card, file);
        conflict = find_file_conflict(file, event);
    }
    if (conflict)
        return contradict(conflict);

    /* A remote script is complete, and a target names the file with each command. */
    if (event->execution || event->has_target || identifies_file(event, file))
        return plausible;
    if ((conflict = find_conflict(&history->info, event)))
        return contradict(conflict);
    if (sl_event_is_record_access(event) &&
        sl_event_content_bytes(event).length < history->min_record_length)
        return contradict("the record is shorter than a pattern that was searched for");

    SlAssessment assessment =
        history->is_doubtful ? doubt("an earlier access did not suit it") : plausible;

    if (history->sample_length > 0 && sl_event_is_read(event) &&
        (event->record || event->offset != SL_NO_OFFSET))
        assessment = get_weaker(assessment, assess_repeated_read(history, event, file));
    if (file->entry && sl_event_content_bytes(event).length > 0)
        assessment = get_weaker(assessment, assess_content(card, history, event, file));
    return assessment;
}

void sl_record_access(SlCard *card, const SlEvent *event)
{
    SlAccessHistory *history = &sl_card_channel(card, event)->history;
    SlBytes bytes = sl_event_content_bytes(event);

    /* TS 102 221 11.1.7.2: an enhanced search has two bytes before its pattern. */
    if (event->ok && sl_event_is(event, SL_CMD_SEARCH_RECORD)) {
        bool is_enhanced = !sl_event_is_gsm(event) && (event->header.p2 & 0x07) >= SEARCH_ENHANCED;

        history->info.structure = SL_LINEAR_FIXED;
        history->min_record_length =
            (uint16_t)sl_bytes_from(event->request, is_enhanced ? 2 : 0).length;
    }
    if (!event->has_content || (!sl_event_is_record_access(event) && event->offset == SL_NO_OFFSET))
        return;

    history->info.structure = sl_get_required_structure(event);
    history->has_update |= sl_event_is_update(event);
    if (event->offset == SL_NO_OFFSET) {
        history->info.record_length = (uint16_t)bytes.length;
        history->records[event->record / 8] |= (uint8_t)(1U << event->record % 8);
    } else {
        uint32_t end = event->offset + (uint32_t)bytes.length;
        bool is_adjacent = history->end_offset > 0 && event->offset <= history->end_offset &&
                           end >= history->start_offset;

        if (is_adjacent || history->end_offset == 0) {
            history->start_offset =
                is_adjacent ? MIN(history->start_offset, event->offset) : event->offset;
            history->end_offset = MAX(history->end_offset, end);
        }
    }
    if (history->sample_length == 0 || sl_event_is_update(event)) {
        history->sample_position = get_position(event);
        history->sample_length = (uint8_t)MIN(bytes.length, sizeof(history->sample));
        memcpy(history->sample, bytes.data, history->sample_length);
    }
}
