/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/5gs-network.h"

#include "codecs/location.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "fields/items.h"

#define MAX_TAC 0xffffff

SL_SHARED_FIELD(dnn, SL_TEXT, "Data network name", .privacy = SL_PRIVACY_APN);

/* TS 23.501 clause 5.15.2.2 */
static const SlValueName slice_types[] = {
    {1, "eMBB"}, {2, "URLLC"}, {3, "MIoT"},  {4, "V2X"},
    {5, "HMTC"}, {6, "HDLLC"}, {7, "GBRSS"}, {0, nullptr},
};
SL_SHARED_FIELD(sst, SL_NUMBERED, "Slice/service type", .names = slice_types);
SL_SHARED_FIELD(sd, SL_BYTES, "Slice differentiator");
SL_FIELD(s_nssai, mapped_sst, SL_NUMBERED, "Slice/service type in the HPLMN", .names = slice_types);
SL_FIELD(s_nssai, mapped_sd, SL_BYTES, "Slice differentiator in the HPLMN");

void sl_read_s_nssai(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_read(r, &sl_field_sst, 1);
    if (sl_left(r) > 1)
        sl_read(r, &sl_field_sd, 3);
    if (sl_more(r))
        sl_read(r, &f_s_nssai_mapped_sst, 1);
    if (sl_more(r))
        sl_read(r, &f_s_nssai_mapped_sd, 3);
}

void sl_read_5gs_tai(SlReader *r, const SlField *field)
{
    if (sl_is_no_area(r, 3)) {
        sl_skip(r, 6);
        return;
    }

    SlReader area = sl_open_group(r, field, 6);
    sl_read_plmn(&area, nullptr);
    sl_read_area_code(&area, &sl_field_tac, 3);
    sl_close(&area);
}

/* An area of a partial list that states its PLMN once, at the head. */
static void add_area(SlReader *r, const SlField *field, SlBytes plmn, uint64_t code)
{
    SlReader area = sl_reader_over(r, plmn);

    sl_enter(&area, field);
    sl_read_plmn(&area, nullptr);
    sl_add_uint(&area, &sl_field_tac, code & MAX_TAC);
    sl_close(&area);
}

static void read_partial_tai_list(SlReader *r, const SlField *field)
{
    enum {
        LISTED_CODES,
        CONSECUTIVE_CODES,
        WHOLE_IDENTITIES,
    };
    unsigned head = sl_u8(r);
    unsigned type = head >> 5 & 0x03;
    unsigned count = MIN((head & 0x1f) + 1, 16);

    if (type > WHOLE_IDENTITIES)
        sl_fault(r, "the type of a tracking area list is reserved");

    SlBytes plmn = type == WHOLE_IDENTITIES ? (SlBytes){nullptr, 0} : sl_take(r, 3);
    uint64_t first = type == CONSECUTIVE_CODES ? sl_uint(r, 3) : 0;

    for (unsigned i = 0; i < count; i++) {
        if (type == WHOLE_IDENTITIES)
            sl_read_5gs_tai(r, field);
        else
            add_area(r, field, plmn, type == LISTED_CODES ? sl_uint(r, 3) : first + i);
    }
}

void sl_read_5gs_tai_list(SlReader *r, const SlField *field)
{
    while (sl_more(r))
        read_partial_tai_list(r, field);
}

void sl_read_dotted_name(SlReader *r, const SlField *field)
{
    /* Text begins with a character, which as a length would reach past the end. */
    if (sl_peek(r, 0) >= sl_left(r) && g_ascii_isgraph(sl_peek(r, 0)))
        sl_read_utf8(r, field);
    else
        sl_read_labels(r, field);
}

SL_FIELD(cag, cag_only, SL_BOOL, "CAG cells only");
SL_FIELD(cag, cag_id, SL_UINT, "CAG identifier", .plural = "cag_ids", .flags = SL_IDENTITY);
SL_FIELD(cag, first_cag_id, SL_UINT, "First CAG identifier", .flags = SL_IDENTITY);
SL_FIELD(cag, last_cag_id, SL_UINT, "Last CAG identifier", .flags = SL_IDENTITY);

void sl_read_cag_entry(SlReader *r, const SlField *field)
{
    enum {
        CAG_ONLY = 0x01,
        IS_RANGE = 0x02,
        CAG_ONLY_IS_UNKNOWN = 0x04, /* TS 31.111 clause 8.148 */
    };
    SlReader entry = sl_open_group(r, field, SL_LV);

    sl_read_plmn(&entry, nullptr);

    unsigned flags = sl_u8(&entry);
    if (!(flags & CAG_ONLY_IS_UNKNOWN))
        sl_add_uint(&entry, &f_cag_cag_only, flags & CAG_ONLY);
    if (flags & IS_RANGE) {
        sl_read(&entry, &f_cag_first_cag_id, 4);
        sl_read(&entry, &f_cag_last_cag_id, 4);
    } else {
        sl_read_item(&entry, &(SlItem){&f_cag_cag_id, .size = 4, .repeat = SL_TO_THE_END});
    }
    sl_close(&entry);
}
