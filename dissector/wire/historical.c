/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/historical.h"

#include "codecs/plmn.h"
#include "fields/items.h"

#define CATEGORY_WITH_STATUS 0x00 /* objects, then a status indicator without a tag */
#define CATEGORY_OBJECTS 0x80
#define STATUS_SIZE 3

SL_FIELD(atr, historical_bytes, SL_BYTES, "Historical bytes");

SL_FIELD(atr, services, SL_GROUP, "Card services");
SL_FIELD(atr, full_aid, SL_BOOL, "Selection by full AID");
SL_FIELD(atr, partial_aid, SL_BOOL, "Selection by partial AID");
SL_FIELD(atr, objects_in_dir, SL_BOOL, "Objects in EF.DIR");
SL_FIELD(atr, objects_in_atr, SL_BOOL, "Objects in EF.ATR");
SL_FIELD(atr, read_by, SL_ENUM, "Read by",
         .names = SL_NAMES({0, "READ RECORD"}, {2, "GET DATA"}, {4, "READ BINARY"}));
SL_FIELD(atr, has_mf, SL_BOOL, "Has an MF");
static const SlItem services[] = {
    {&f_atr_full_aid, .mask = 0x80},
    {&f_atr_partial_aid, .mask = 0x40},
    {&f_atr_objects_in_dir, .mask = 0x20},
    {&f_atr_objects_in_atr, .mask = 0x10},
    {&f_atr_read_by, .mask = 0x0e},
    {&f_atr_has_mf, .mask = 0x01, .inverted = true},
    SL_END,
};

SL_FIELD(atr, capabilities, SL_GROUP, "Card capabilities",
         .summary = "[selection by {selection_methods}][; channels: {channels}]");
SL_FIELD(atr, selection_method, SL_ENUM, "Selection by", .plural = "selection_methods",
         .names = SL_NAMES({1, "record identifier"}, {2, "record number"}, {3, "SFI"},
                           {4, "default"}, {5, "identifier"}, {6, "path"}, {7, "partial AID"},
                           {8, "full AID"}));
SL_FIELD(atr, data_coding, SL_UINT, "Data coding byte", .flags = SL_HEX);
SL_FIELD(atr, chaining, SL_BOOL, "Command chaining");
SL_FIELD(atr, extended_lengths, SL_BOOL, "Extended Lc and Le");
SL_FIELD(atr, channel_assignment, SL_ENUM, "Channels are assigned by",
         .names = SL_NAMES({0, "nobody"}, {1, "terminal"}, {2, "card"}, {3, "card or terminal"}));
SL_FIELD(atr, channels, SL_UINT, "Logical channels"); /* 8 stands for eight or more */

static void read_third_table(SlReader *r, const SlField *field)
{
    static const SlItem bits[] = {
        {&f_atr_chaining, .mask = 0x80},
        {&f_atr_extended_lengths, .mask = 0x40},
        {&f_atr_channel_assignment, .mask = 0x18},
        SL_END,
    };
    unsigned byte = sl_u8(r);

    sl_add_bits(r, bits, byte);
    sl_add_uint(r, field, (byte & 0x07) + 1);
}

static const SlItem capabilities[] = {
    {&f_atr_selection_method, .size = 1, .codec = sl_read_bit_table},
    {&f_atr_data_coding, .size = 1, .optional = true},
    {&f_atr_channels, .size = 1, .codec = read_third_table, .optional = true},
    SL_END,
};

SL_FIELD(atr, life_cycle, SL_UINT, "Life cycle status", .flags = SL_HEX);
SL_FIELD(atr, status_word, SL_BYTES, "Status word");

static void read_status(SlReader *r, const SlField *)
{
    if (sl_left(r) != 2)
        sl_read(r, &f_atr_life_cycle, 1);
    if (sl_left(r) == 2)
        sl_read(r, &f_atr_status_word, 2);
}

SL_FIELD(atr, country, SL_BYTES, "Country code and national data");
SL_FIELD(atr, issuer, SL_BYTES, "Issuer identification number");
SL_FIELD(atr, initial_access, SL_BYTES, "Initial access data");
SL_FIELD(atr, issuer_data, SL_BYTES, "Card issuer's data");
SL_FIELD(atr, pre_issuing_data, SL_BYTES, "Pre-issuing data");

#define TAG_STATUS 0x8

static const SlItem by_tag[16] = {
    [0x1] = {&f_atr_country, .size = SL_REST},
    [0x2] = {&f_atr_issuer, .size = SL_REST},
    [0x3] = {&f_atr_services, .size = 1, .bits = services},
    [0x4] = {&f_atr_initial_access, .size = SL_REST},
    [0x5] = {&f_atr_issuer_data, .size = SL_REST},
    [0x6] = {&f_atr_pre_issuing_data, .size = SL_REST},
    [0x7] = {&f_atr_capabilities, .size = SL_REST, .items = capabilities},
    [TAG_STATUS] = {.size = SL_REST, .codec = read_status},
    [0xf] = {&sl_field_aid, .size = SL_REST},
};

/* A tag and a length share a byte. Many classic SIMs only seem to begin that way. */
static bool is_compact_tlv(const SlReader *r, size_t size)
{
    size_t at = 0;

    while (at < size)
        at += 1 + (sl_peek(r, at) & 0x0fU);
    return at == size;
}

/* Other tags, and a second object with the same one, show in `historical_bytes` alone. */
static void read_objects(SlReader *r, size_t trailer_size)
{
    unsigned spent = trailer_size ? 1U << TAG_STATUS : 0;

    while (sl_left(r) > trailer_size) {
        unsigned header = sl_u8(r), tag = header >> 4;
        SlReader value = sl_open(r, header & 0x0f);

        if (by_tag[tag].size && sl_more(&value) && !(spent & 1U << tag))
            sl_read_item(&value, &by_tag[tag]);
        spent |= 1U << tag;
    }
    if (trailer_size)
        read_status(r, nullptr);
}

void sl_read_historical_bytes(SlReader *r)
{
    if (!sl_more(r))
        return;

    SlReader objects = *r;
    unsigned category = sl_u8(&objects);
    size_t trailer_size = category == CATEGORY_WITH_STATUS ? STATUS_SIZE : 0;

    sl_read(r, &f_atr_historical_bytes, SL_REST);
    if ((category == CATEGORY_OBJECTS || category == CATEGORY_WITH_STATUS) &&
        sl_left(&objects) >= trailer_size &&
        is_compact_tlv(&objects, sl_left(&objects) - trailer_size))
        read_objects(&objects, trailer_size);
}
