/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that read, update and search files (TS 102 221 clauses 11.1 and 11.3). */
#include "card/access.h"

#include "base/ber.h"
#include "card/transfer.h"
#include "fields/tlv.h"

/* Tables 11.12 and 11.13; SEEK has the same directions under other numbers. */
enum {
    FORWARDS_FROM_START,
    BACKWARDS_FROM_END,
    FORWARDS_FROM_RECORD = 4,
    BACKWARDS_FROM_RECORD,
    FORWARDS_FROM_NEXT,
    BACKWARDS_FROM_PREVIOUS,
};
#define ENHANCED_SEARCH 6
#define PROPRIETARY_SEARCH 7
#define LAST_RECORD 254
#define MOST_HITS_LISTED 10 /* in a summary */

SL_FIELD(search, type, SL_ENUM, "Type",
         .names = SL_NAMES({0, "simple"}, {ENHANCED_SEARCH, "enhanced"},
                           {PROPRIETARY_SEARCH, "proprietary"}));
SL_FIELD(search, direction, SL_ENUM, "Direction",
         .names = SL_NAMES({FORWARDS_FROM_START, "forwards from the first record"},
                           {BACKWARDS_FROM_END, "backwards from the last record"},
                           {FORWARDS_FROM_RECORD, "forwards"}, {BACKWARDS_FROM_RECORD, "backwards"},
                           {FORWARDS_FROM_NEXT, "forwards from the next record"},
                           {BACKWARDS_FROM_PREVIOUS, "backwards from the previous record"}));
SL_FIELD(search, start_record, SL_UINT, "First record searched");
SL_FIELD(search, start_offset, SL_UINT, "Offset in each record");
SL_FIELD(search, after_byte, SL_BYTES, "Begins after the byte");
SL_FIELD(search, pattern, SL_BYTES, "Pattern", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(search, hit, SL_UINT, "Record found", .plural = "hits");

static const char *search_outcome(const SlEvent *event)
{
    bool is_finished = event->sw >> 8 == 0x90 || event->sw >> 8 == 0x91;

    if (event->response.length > 0)
        return event->response.length > MOST_HITS_LISTED ? "{#hits} hits" : "hits {hits}";
    /* A SEEK that succeeds has found a record, whether or not it says which. */
    return is_finished && !sl_event_is_gsm(event) && !event->is_ambiguous ? "no hits" : "";
}

static void read_pattern_and_hits(SlCommandReaders *readers)
{
    SlBytes pattern = sl_take(&readers->request, SL_REST);

    if (pattern.length > 0)
        sl_add_bytes(&readers->request, &f_search_pattern, pattern);
    while (sl_more(&readers->response))
        sl_read(&readers->response, &f_search_hit, 1);

    /* Terminals look for a record of FF to find the free ones. */
    bool is_for_unused = pattern.length > 1 && sl_bytes_erased(pattern);
    sl_set_summary(&readers->header,
                   sl_arena_printf(readers->header.decoder->arena, "%s%s",
                                   search_outcome(readers->event),
                                   is_for_unused ? " for unused records" : "[ for {pattern}]"));
}

/* The low bits of the result are the direction, or 0 if it is not stated. */
static unsigned read_search_indication(SlReader *r)
{
    if (!sl_more(r))
        return 0;

    unsigned indication = sl_u8(r);
    if (indication & 0x04)
        sl_add_uint(r, &f_search_direction, indication & 0x07);
    sl_read(r, indication & 0x08 ? &f_search_after_byte : &f_search_start_offset, 1);
    return indication & 0x07;
}

static bool starts_at_p1(unsigned direction)
{
    return direction == FORWARDS_FROM_RECORD || direction == BACKWARDS_FROM_RECORD;
}

static void decode_search(SlCommandReaders *readers)
{
    SlReader *header = &readers->header;
    unsigned mode = sl_p2(readers) & 0x07;

    if (starts_at_p1(mode)) {
        sl_add_uint(header, &f_search_type, 0);
        sl_add_uint(header, &f_search_direction, mode);
    } else if (mode >= ENHANCED_SEARCH) {
        sl_add_uint(header, &f_search_type, mode);
    }
    if (mode == ENHANCED_SEARCH)
        mode = read_search_indication(&readers->request);
    if (starts_at_p1(mode) && sl_p1(readers)) /* 00 is the current record */
        sl_add_uint(header, &f_search_start_record, readers->event->header.p1);
    read_pattern_and_hits(readers);
}

/* TS 51.011 clause 9.2.7 */
static void decode_seek(SlCommandReaders *readers)
{
    static const uint8_t directions[] = {FORWARDS_FROM_START, BACKWARDS_FROM_END,
                                         FORWARDS_FROM_NEXT, BACKWARDS_FROM_PREVIOUS};
    unsigned mode = sl_p2(readers) & 0x0f;

    if (mode < G_N_ELEMENTS(directions))
        sl_add_uint(&readers->header, &f_search_direction, directions[mode]);
    read_pattern_and_hits(readers);
}

/* Record numbers in the order of the search. The terminal cannot know how many there will be, so
 * 01 02 is two records, and not an Le of 1. */
static bool can_find(SlCard *, const SlApdu *apdu)
{
    SlBytes hits = apdu->response;

    if (hits.length == 0)
        return apdu->le > LAST_RECORD;
    for (size_t i = 0; i < hits.length; i++)
        if (hits.data[i] == 0 || hits.data[i] > LAST_RECORD ||
            (i > 0 && (hits.data[i] > hits.data[i - 1]) != (hits.data[1] > hits.data[0])) ||
            (i > 0 && hits.data[i] == hits.data[i - 1]))
            return false;
    return apdu->le != hits.length;
}

/* Only a SEEK of type 2 returns the record's number. */
static bool can_seek(SlCard *, const SlApdu *apdu)
{
    return apdu->response.length == (apdu->header.p2 & 0x10 ? 1 : 0);
}

SL_FIELD(increase, amount, SL_UINT, "Value to be added");

/* For when the new record is not shown: otherwise that is decoded, as content. */
static void decode_increase(SlCommandReaders *readers)
{
    SlReader *request = &readers->request;

    while (sl_left(request) > sizeof(uint64_t) && sl_peek(request, 0) == 0x00)
        sl_skip(request, 1);
    if (sl_more(request) && sl_left(request) <= sizeof(uint64_t))
        sl_read(request, &f_increase_amount, SL_REST);
    sl_set_summary(&readers->header, "by {amount}");
}

SL_FIELD(object, tag, SL_BYTES, "Tag");
SL_FIELD(object, listed_tag, SL_BYTES, "Tag in the file", .plural = "tags");
SL_FIELD(object, deletes, SL_BOOL, "Delete");

static bool read_tag(SlReader *r, const SlField *field)
{
    SlBytes rest = {r->data + r->position, sl_left(r)};

    if (!sl_take_tag(&rest))
        return false;
    sl_read(r, field, sl_left(r) - rest.length);
    return true;
}

/* Clause 11.3.1.2. Every other object is content. */
static void read_tag_list(SlReader *r)
{
    SlTlv list;

    if (!sl_next_tlv(r, SL_TLV_BER, &list))
        return;
    sl_add_list(r, &f_object_listed_tag);
    while (read_tag(&list.value, &f_object_listed_tag))
        continue;
    sl_close(&list.value);
}

static void decode_retrieval(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;
    bool has_list =
        event->tag == SL_TAG_LIST && event->end == SL_END_KNOWN && event->joined.length > 0;

    read_tag(&readers->request, &f_object_tag);
    if (has_list) {
        read_tag_list(&readers->joined);
        sl_skip(&readers->response, sl_left(&readers->response));
    }
    sl_set_summary(&readers->header, has_list ? "[tags {tags}|no tags]" : "tag {tag}");
}

/* Clause 11.3.2.1: a tag alone deletes its object. */
static void decode_setting(SlCommandReaders *readers)
{
    SlReader *request = &readers->request;

    if (readers->event->tag && read_tag(request, &f_object_tag) && !sl_more(request))
        sl_add_uint(request, &f_object_deletes, true);
    sl_set_summary(&readers->header, "[{deletes} ]tag {tag}");
}

/* Only the first block asks for a tag; P3 of the others is a length to be read. */
static SlDirection retrieval_direction(uint8_t, uint8_t p2)
{
    return p2 & 0x80 ? SL_DATA_BOTH_WAYS : SL_DATA_FROM_CARD;
}

/* The first block begins with the tag that was asked for. */
static bool can_retrieve(SlCard *, const SlApdu *apdu)
{
    return apdu->request.length > 0 && sl_bytes_start_with(apdu->response, apdu->request);
}

static const SlCommand commands[] = {
    {SL_INS_READ_BINARY, "READ BINARY", SL_CLASS_ISO | SL_CLASS_GSM, SL_DATA_FROM_CARD,
     SL_CMD_READ_BINARY, SL_AMONG_FILES, .track = sl_track_access,
     .can_return = sl_can_read_binary},
    {SL_INS_UPDATE_BINARY, "UPDATE BINARY", SL_CLASS_ISO | SL_CLASS_GSM, SL_DATA_TO_CARD,
     SL_CMD_UPDATE_BINARY, SL_AMONG_FILES, .track = sl_track_access},
    {SL_INS_READ_RECORD, "READ RECORD", SL_CLASS_ISO | SL_CLASS_GSM, SL_DATA_FROM_CARD,
     SL_CMD_READ_RECORD, SL_AMONG_FILES, .track = sl_track_access,
     .can_return = sl_can_read_record},
    {SL_INS_UPDATE_RECORD, "UPDATE RECORD", SL_CLASS_ISO | SL_CLASS_GSM, SL_DATA_TO_CARD,
     SL_CMD_UPDATE_RECORD, SL_AMONG_FILES, .track = sl_track_access},
    {SL_INS_SEARCH_RECORD, "SEARCH RECORD", SL_CLASS_ISO, SL_DATA_BOTH_WAYS, SL_CMD_SEARCH_RECORD,
     SL_AMONG_FILES, .track = sl_track_access, .decode = decode_search, .can_return = can_find},
    {SL_INS_SEARCH_RECORD, "SEEK", SL_CLASS_GSM, SL_DATA_BOTH_WAYS, SL_CMD_SEARCH_RECORD,
     SL_AMONG_FILES, .track = sl_track_access, .decode = decode_seek, .can_return = can_seek},
    {SL_INS_INCREASE, "INCREASE", SL_CLASS_ISO | SL_CLASS_ETSI | SL_CLASS_GSM, SL_DATA_BOTH_WAYS,
     SL_CMD_INCREASE, SL_AMONG_FILES, .track = sl_track_access, .decode = decode_increase,
     .can_return = sl_can_increase},
    {SL_INS_RETRIEVE_DATA, "RETRIEVE DATA", SL_CLASS_ISO | SL_CLASS_ETSI, SL_DATA_BOTH_WAYS,
     SL_CMD_RETRIEVE_DATA, SL_AMONG_FILES, .track = sl_track_access, .decode = decode_retrieval,
     .direction_for = retrieval_direction, .can_return = can_retrieve},
    {SL_INS_SET_DATA, "SET DATA", SL_CLASS_ISO | SL_CLASS_ETSI, SL_DATA_TO_CARD, SL_CMD_SET_DATA,
     SL_AMONG_FILES, .track = sl_track_access, .decode = decode_setting},
};
SL_COMMANDS(commands);
