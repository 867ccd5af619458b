/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/toolkit/topic.h"

constexpr uint32_t SHORT_TAG_COUNT = 0x80; /* the tags that have one byte */

SL_REGISTRY(toolkit_messages, SlToolkitTable);
SL_REGISTRY(toolkit_objects, SlToolkitObjects);

#define TABLE_COUNT(registry) \
    (((uintptr_t)registry##_end - (uintptr_t)registry##_begin) / sizeof(registry##_begin[0]))

static const SlItem *first_with_tag(const SlItem *rows, uint32_t tag)
{
    for (; rows && !rows->end_of_items; rows++)
        if (rows->tag == tag)
            return rows;
    return nullptr;
}

static const SlItem *search_topics(uint32_t tag)
{
    const SlItem *row = nullptr;

    for (size_t i = 0; !row && i < TABLE_COUNT(toolkit_objects); i++)
        row = first_with_tag(toolkit_objects_begin[i].rows, tag);
    return row;
}

/* Finds the topics' rows in one step. They are constant, so one index serves all trackers. */
typedef struct {
    const SlToolkitMessage *messages[SL_TOOLKIT_KINDS][UINT8_MAX + 1];
    const SlItem *objects[SHORT_TAG_COUNT];
} Index;

static void fill_index(Index *index)
{
    for (size_t i = 0; i < TABLE_COUNT(toolkit_messages); i++) {
        const SlToolkitTable *table = &toolkit_messages_begin[i];

        for (const SlToolkitMessage *row = table->rows; row < table->rows + table->count; row++) {
            g_assert(!index->messages[row->kind][row->code]);
            index->messages[row->kind][row->code] = row;
        }
    }
    for (uint32_t tag = 0; tag < G_N_ELEMENTS(index->objects); tag++)
        index->objects[tag] = search_topics(tag);
}

static const Index *the_index(void)
{
    static Index index;
    static gsize is_filled;

    if (g_once_init_enter(&is_filled)) {
        fill_index(&index);
        g_once_init_leave(&is_filled, true);
    }
    return &index;
}

const SlToolkitMessage *sl_toolkit_message(SlToolkitKind kind, uint8_t code)
{
    static const SlToolkitMessage none = {0};
    const SlToolkitMessage *row = the_index()->messages[kind][code];

    return row ? row : &none;
}

/* The first row of an object that means the same in all messages, or nullptr. */
static const SlItem *common_row(uint32_t tag)
{
    return tag < SHORT_TAG_COUNT ? the_index()->objects[tag] : search_topics(tag);
}

/* nullptr if the tag is not known, or has come more often than it may. */
static const SlItem *find_row(const SlReader *r, const SlItem *own, uint32_t tag)
{
    const SlItem *row = first_with_tag(own, tag);

    if (!row)
        row = common_row(tag);
    while (row && row->field && !row->field->plural && sl_node_find_child(r->group, row->field))
        row = first_with_tag(row + 1, tag);
    return row;
}

static void add_empty(SlReader *value, const SlField *field)
{
    sl_mark_from(value, value->start);
    if (field->plural)
        sl_add_list(value, field);
    else if (field->type == SL_GROUP)
        sl_enter(value, field);
    else if (field->type == SL_BOOL)
        sl_add_uint(value, field, true);
    else
        sl_add_text(value, field, "");
}

static void read_value(SlTlv *object, const SlItem *row)
{
    if (row->optional && !sl_more(&object->value))
        add_empty(&object->value, row->field);
    else
        sl_read_tlv_value(object, row);
}

void sl_read_toolkit_value(const SlReader *value, uint8_t short_tag)
{
    read_value(&(SlTlv){.tag = short_tag, .value = *value}, common_row(short_tag));
}

bool sl_read_toolkit_object(SlReader *r, const SlItem *own)
{
    SlTlv object;

    if (!sl_next_tlv(r, SL_TLV_COMPREHENSION, &object))
        return false;

    const SlItem *row = find_row(r, own, object.tag);
    if (row)
        read_value(&object, row);
    else
        sl_add_unknown_tlv(&object);
    sl_close(&object.value);
    return true;
}

void sl_read_toolkit_objects(SlReader *r, const SlItem *own)
{
    while (sl_read_toolkit_object(r, own))
        continue;
}
