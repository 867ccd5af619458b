/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The response of a classic SIM to SELECT and STATUS (TS 51.011 clauses 9.2.1 and 9.3). */
#include "codecs/supply.h"
#include "commands/fcp.h"
#include "fields/items.h"

#define AT_TYPE 6
#define AT_STRUCTURE 13
#define TYPE_MF 0x01
#define TYPE_DF 0x02
#define TYPE_EF 0x04
#define STRUCTURE_CYCLIC 0x03

SL_SHARED_FIELD(gsm_response, SL_GROUP, "GSM response",
                .summary = SL_FILE_SUMMARY "[, {invalidated}]");
SL_FIELD(gsm_response, type, SL_ENUM, "Type of file",
         .names = SL_NAMES({TYPE_MF, "MF"}, {TYPE_DF, "DF"}, {TYPE_EF, "EF"}));

/* The terminal fetches as many bytes as it likes, so any item may be the last. */
static void read_while_whole(SlReader *r, const SlItem *items)
{
    for (; !items->end_of_items && sl_left(r) >= items->size; items++)
        sl_read_item(r, items);
    if (!items->end_of_items)
        sl_close(r);
}

static void skip(SlReader *r, const SlField *)
{
    sl_skip(r, sl_left(r));
}

SL_FIELD(gsm_response, minimum_frequency, SL_UINT, "Clock needed for authentication",
         .unit = "kHz");
SL_FIELD(gsm_response, technology, SL_ENUM, "Supply voltage",
         .names = SL_NAMES({0, "5 V"}, {1, "3 V"}, {3, "1.8 V"}));
SL_FIELD(gsm_response, chv1_enabled, SL_BOOL, "CHV1 enabled");
SL_FIELD(gsm_response, df_count, SL_UINT, "Number of DFs");
SL_FIELD(gsm_response, ef_count, SL_UINT, "Number of EFs");
SL_FIELD(gsm_response, code_count, SL_UINT, "Number of secret codes");
SL_FIELD(gsm_response, administrative_data, SL_BYTES, "Administrative data", .flags = SL_IDENTITY);

#define CODE_FIELD(key, label)                   \
    SL_FIELD(gsm_response, key, SL_GROUP, label, \
             .summary = "[{initialised}|Not initialised], tries left: {tries_left}")
CODE_FIELD(chv1, "CHV1");
CODE_FIELD(unblock_chv1, "UNBLOCK CHV1");
CODE_FIELD(chv2, "CHV2");
CODE_FIELD(unblock_chv2, "UNBLOCK CHV2");
SL_FIELD(gsm_response, initialised, SL_BOOL, "Initialised");
SL_FIELD(gsm_response, tries_left, SL_UINT, "Tries left");

static void read_characteristics(SlReader *r, const SlField *)
{
    unsigned byte = sl_u8(r);

    sl_add_uint(r, &sl_field_supply_clock_stop, byte & SL_CLOCK_STOP_MASK);
    sl_add_uint(r, &f_gsm_response_minimum_frequency, byte & 0x02 ? 13000 / 4 : 13000 / 8);
    sl_add_uint(r, &f_gsm_response_technology, byte >> 4 & 0x07);
    sl_add_uint(r, &f_gsm_response_chv1_enabled, !(byte & 0x80));
}

static const SlItem code_status[] = {
    {&f_gsm_response_initialised, .mask = 0x80},
    {&f_gsm_response_tries_left, .mask = 0x0f},
    SL_END,
};
static const SlItem directory[] = {
    {.size = 2, .reserved = true},
    {&sl_field_fcp_available_memory, .size = 2},
    {&sl_field_fcp_fid, .size = 2},
    {&f_gsm_response_type, .size = 1},
    {.size = 5, .reserved = true},
    {.size = 1, .codec = skip}, /* the length of the rest */
    {.size = 1, .codec = read_characteristics},
    {&f_gsm_response_df_count, .size = 1},
    {&f_gsm_response_ef_count, .size = 1},
    {&f_gsm_response_code_count, .size = 1},
    {.size = 1, .reserved = true},
    {&f_gsm_response_chv1, .size = 1, .bits = code_status},
    {&f_gsm_response_unblock_chv1, .size = 1, .bits = code_status},
    {&f_gsm_response_chv2, .size = 1, .bits = code_status},
    {&f_gsm_response_unblock_chv2, .size = 1, .bits = code_status},
    {.size = 1, .reserved = true},
    SL_END,
};

static void read_directory(SlReader *r)
{
    sl_set_summary(r, "{type}[, DFs: {df_count}][, EFs: {ef_count}][, {chv1_enabled}]");
    read_while_whole(r, directory);
    if (sl_more(r))
        sl_read(r, &f_gsm_response_administrative_data, SL_REST);
}

/* Table 10 */
static const SlValueName levels[] = {
    {0x0, "always"}, {0x1, "CHV1"},  {0x2, "CHV2"},  {0x4, "ADM 4"}, {0x5, "ADM 5"}, {0x6, "ADM 6"},
    {0x7, "ADM 7"},  {0x8, "ADM 8"}, {0x9, "ADM 9"}, {0xa, "ADM A"}, {0xb, "ADM B"}, {0xc, "ADM C"},
    {0xd, "ADM D"},  {0xe, "ADM E"}, {0xf, "never"}, {0, nullptr},
};
SL_FIELD(gsm_response, access, SL_GROUP, "Access conditions",
         .summary = "read: {read}, update: {update}");
SL_FIELD(gsm_response, read, SL_ENUM, "READ and SEEK", .names = levels);
SL_FIELD(gsm_response, update, SL_ENUM, "UPDATE", .names = levels);
SL_FIELD(gsm_response, increase, SL_ENUM, "INCREASE", .names = levels);
SL_FIELD(gsm_response, rehabilitate, SL_ENUM, "REHABILITATE", .names = levels);
SL_FIELD(gsm_response, invalidate, SL_ENUM, "INVALIDATE", .names = levels);
SL_FIELD(gsm_response, increase_allowed, SL_BOOL, "INCREASE allowed");
SL_FIELD(gsm_response, invalidated, SL_BOOL, "Invalidated");
SL_FIELD(gsm_response, usable_when_invalidated, SL_BOOL, "Readable and updatable when invalidated");

static const SlItem conditions[] = {
    {&f_gsm_response_read, .mask = 0xf00000},
    {&f_gsm_response_update, .mask = 0x0f0000},
    {&f_gsm_response_increase, .mask = 0x00f000},
    {&f_gsm_response_rehabilitate, .mask = 0x0000f0},
    {&f_gsm_response_invalidate, .mask = 0x00000f},
    SL_END,
};
static const SlItem file_status[] = {
    {&f_gsm_response_invalidated, .mask = 0x01, .inverted = true},
    {&f_gsm_response_usable_when_invalidated, .mask = 0x04},
    SL_END,
};
static const SlItem ef_identity[] = {
    {.size = 2, .reserved = true},
    {&sl_field_fcp_size, .size = 2},
    {&sl_field_fcp_fid, .size = 2},
    {&f_gsm_response_type, .size = 1},
    SL_END,
};
static const SlItem ef_status[] = {
    {&f_gsm_response_access, .size = 3, .bits = conditions},
    {.size = 1, .bits = file_status},
    {.size = 1, .codec = skip}, /* the length of the rest */
    SL_END,
};

static void read_structure(SlReader *r, unsigned size)
{
    static const uint8_t structures[] = {SL_FCP_TRANSPARENT, SL_FCP_LINEAR_FIXED, 0, SL_FCP_CYCLIC};
    static const SlItem rest = {.size = SL_REST, .reserved = true, .optional = true};
    unsigned byte = sl_u8(r);
    unsigned structure = byte < G_N_ELEMENTS(structures) ? structures[byte] : 0;

    if (!structure) {
        sl_fault(r, "the structure is not one of the three");
        return;
    }
    sl_add_uint(r, &sl_field_fcp_structure, structure);
    if (structure != SL_FCP_TRANSPARENT && sl_more(r)) {
        uint64_t length = sl_read(r, &sl_field_fcp_record_length, 1);

        if (length > 0)
            sl_add_uint(r, &sl_field_fcp_record_count, size / length);
    }
    sl_read_item(r, &rest);
}

static void read_ef(SlReader *r)
{
    static const SlItem reserved = {.size = 1, .reserved = true, .optional = true};
    unsigned size = (unsigned)sl_peek(r, 2) << 8 | sl_peek(r, 3);
    bool is_cyclic = sl_peek(r, AT_STRUCTURE) == STRUCTURE_CYCLIC;

    sl_read_items(r, ef_identity);
    if (is_cyclic)
        sl_add_uint(r, &f_gsm_response_increase_allowed, sl_u8(r) & 0x40);
    else
        sl_read_item(r, &reserved);
    read_while_whole(r, ef_status);
    if (sl_more(r))
        read_structure(r, size);
}

void sl_read_gsm_response(SlReader *r)
{
    uint8_t type = sl_peek(r, AT_TYPE);

    if (type != TYPE_MF && type != TYPE_DF && type != TYPE_EF)
        return;

    SlReader response = sl_open_group(r, &sl_field_gsm_response, SL_REST);
    if (type == TYPE_EF)
        read_ef(&response);
    else
        read_directory(&response);
    sl_close(&response);
}
