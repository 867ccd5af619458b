/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "catalogue/chain.h"

#define MAX_RECORDS 254

enum {
    TYPE_FREE,
    TYPE_SUBADDRESS,
    TYPE_ADDITIONAL_DATA
};

SL_SHARED_FIELD(chain, SL_ENUM, "Chain",
                .names = SL_NAMES({SL_CHAIN_COMPLETE, "complete"}, {SL_CHAIN_NOT_SEEN, "not seen"},
                                  {SL_CHAIN_LOOPS, "loops"},
                                  {SL_CHAIN_FREE_RECORD, "ends in a free record"},
                                  {SL_CHAIN_BAD_RECORD, "ends in a bad record"}));
SL_SHARED_FIELD(extension, SL_GROUP, "Extension", .summary = "extension record {records}: {chain}");
SL_EXPORTED_FIELD(extension, record, SL_UINT, "Record", .plural = "records");
SL_FIELD(extension, type, SL_ENUM, "Record type",
         .names = SL_NAMES({TYPE_FREE, "free"}, {TYPE_SUBADDRESS, "subaddress"},
                           {TYPE_ADDITIONAL_DATA, "additional data"}));
SL_FIELD(extension, subaddress_part, SL_BYTES, "Part of a subaddress", .flags = SL_IDENTITY);
SL_FIELD(extension, next_record, SL_UINT, "Next record");

typedef struct {
    unsigned type;
    SlBytes data;
    uint8_t next;
} Link;

static SlChainState parse_link(SlReader *record, Link *link)
{
    if (!sl_more(record))
        return SL_CHAIN_NOT_SEEN;

    link->type = sl_u8(record);
    if (link->type == TYPE_FREE || link->type == 0xff)
        return SL_CHAIN_FREE_RECORD;

    SlReader data = sl_open(record, SL_ALL_BUT(1));
    link->data = sl_take(&data, link->type == TYPE_ADDITIONAL_DATA ? SL_LV : SL_REST);
    link->next = sl_u8(record);
    return data.stopped || link->type > TYPE_ADDITIONAL_DATA ? SL_CHAIN_BAD_RECORD
                                                             : SL_CHAIN_COMPLETE;
}

/* With a decoder of its own: a fault in that record is not this file's. */
static SlChainState look_up_link(const SlReader *r, uint8_t number, Link *link)
{
    const SlFileSpec *spec = sl_surroundings(r)->spec;
    SlDecoder decoder = {.arena = r->decoder->arena};
    SlReader record = sl_reader(&decoder, nullptr, SL_IN_CONTENT,
                                sl_lookup(r, spec ? spec->extension : SL_NO_ROLE, number));

    return parse_link(&record, link);
}

static SlBytes join(SlArena *arena, const Link *links, size_t count, unsigned type)
{
    size_t room = 0;
    size_t length = 0;

    for (size_t i = 0; i < count; i++)
        room += links[i].data.length;

    uint8_t *joined = sl_arena_alloc(arena, room);
    for (size_t i = 0; i < count; i++) {
        if (links[i].type == type && links[i].data.length > 0) {
            memcpy(joined + length, links[i].data.data, links[i].data.length);
            length += links[i].data.length;
        }
    }
    return (SlBytes){joined, length};
}

SlChain sl_follow_chain(const SlReader *r, uint8_t first)
{
    SlChain chain = {.state = SL_CHAIN_COMPLETE};

    if (!sl_is_record_number(first))
        return chain;

    SlArena *arena = r->decoder->arena;
    uint8_t *numbers = sl_arena_alloc(arena, MAX_RECORDS + 1);
    Link links[MAX_RECORDS];
    size_t count = 0;

    for (uint8_t number = first; sl_is_record_number(number); number = links[count++].next) {
        numbers[count] = number;
        chain.records = (SlBytes){numbers, count + 1};
        chain.state = memchr(numbers, number, count) ? SL_CHAIN_LOOPS
                                                     : look_up_link(r, number, &links[count]);
        if (chain.state != SL_CHAIN_COMPLETE)
            break;
    }
    chain.additional_data = join(arena, links, count, TYPE_ADDITIONAL_DATA);
    chain.subaddress = join(arena, links, count, TYPE_SUBADDRESS);
    return chain;
}

void sl_read_chain(SlReader *r, const SlChain *chain)
{
    SlReader part = sl_open_group(r, chain->records.length ? &sl_field_extension : nullptr, 1);

    sl_u8(&part);
    for (size_t i = 0; i < chain->records.length; i++)
        sl_add_uint(&part, &sl_field_extension_record, chain->records.data[i]);
    if (chain->records.length)
        sl_add_uint(&part, &sl_field_chain, chain->state);
    sl_close(&part);
}

void sl_read_record_number(SlReader *r, const SlField *field)
{
    unsigned number = sl_u8(r);

    if (sl_is_record_number(number))
        sl_add_uint(r, field, number);
}

void sl_read_extension_record(SlReader *r, const SlItem *additional_data)
{
    uint64_t type = sl_read(r, &f_extension_type, 1);
    SlReader data = sl_open(r, SL_ALL_BUT(1));

    if (type == TYPE_ADDITIONAL_DATA) {
        SlReader used = sl_open(&data, SL_LV);

        sl_read_item(&used, additional_data);
        sl_close(&used);
    } else if (type == TYPE_SUBADDRESS) {
        /* On its own, a record does not tell whether it is the first or the second of two. */
        sl_read(&data, &f_extension_subaddress_part, SL_REST);
    }
    sl_close(&data);
    sl_read_record_number(r, &f_extension_next_record);
}

void sl_read_text_pointer(SlReader *r, const SlTextPointer *pointer, SlRole file)
{
    unsigned record = sl_u8(r);

    if (!sl_is_record_number(record))
        return;
    sl_add_uint(r, pointer->record, record);

    const SlNode *fields = sl_lookup_fields(r, file, record, pointer->layout);
    const SlNode *text = sl_node_find(fields, pointer->source);
    if (text)
        sl_add_text(r, pointer->text, text->text);
}
