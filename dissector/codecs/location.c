/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/location.h"

#include "codecs/plmn.h"
#include "fields/items.h"

#define IDENTITY_TYPE_MASK 0x07
#define IDENTITY_TYPE_GUTI 6
#define PLMN_SIZE 3

SL_EXPORTED_FIELD(area, deleted, SL_BOOL, "Deleted area");

SL_FIELD(guti, mme_group, SL_UINT, "MME group", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(guti, mme_code, SL_UINT, "MME code", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(guti, m_tmsi, SL_BYTES, "M-TMSI", .flags = SL_IDENTITY | SL_VOLATILE);

void sl_read_area_code(SlReader *r, const SlField *field, size_t size)
{
    uint64_t code = sl_read(r, field, size);

    if (code == 0 || code == (UINT64_C(1) << 8 * size) - 2)
        sl_add_uint(r, &sl_field_area_deleted, true);
}

bool sl_is_no_area(const SlReader *r, size_t code_size)
{
    if (!sl_has(r, PLMN_SIZE + code_size))
        return false;

    SlBytes plmn = {r->data + r->position, PLMN_SIZE};
    SlBytes code = {plmn.data + PLMN_SIZE, code_size};
    return sl_bytes_match(plmn, "ffxfxx|000000") && sl_bytes_match(code, "(00)|(ff)fe|(ff)");
}

static void read_area(SlReader *r, const SlField *group, const SlField *code, bool with_rac)
{
    SlReader area = sl_open(r, with_rac ? 6 : 5);

    if (sl_is_no_area(&area, 2)) {
        sl_skip(&area, sl_left(&area));
    } else {
        sl_enter(&area, group);
        sl_read_plmn(&area, nullptr);
        sl_read_area_code(&area, code, 2);
        if (with_rac)
            sl_read(&area, &sl_field_rac, 1);
    }
    sl_close(&area);
}

void sl_read_lai(SlReader *r, const SlField *field)
{
    read_area(r, field, &sl_field_lac, false);
}

void sl_read_rai(SlReader *r, const SlField *field)
{
    read_area(r, field, &sl_field_lac, true);
}

void sl_read_tai(SlReader *r, const SlField *field)
{
    read_area(r, field, &sl_field_tac, false);
}

static const SlItem guti_parts[] = {
    {.size = 3, .codec = sl_read_plmn},
    {&f_guti_mme_group, .size = 2},
    {&f_guti_mme_code, .size = 1},
    {&f_guti_m_tmsi, .size = 4},
    SL_END,
};

void sl_read_eps_guti(SlReader *r, const SlField *field)
{
    SlReader guti = sl_open_group(r, field, 11);

    if ((sl_u8(&guti) & IDENTITY_TYPE_MASK) != IDENTITY_TYPE_GUTI)
        sl_fault(&guti, "the identity is not a GUTI");
    sl_read_items(&guti, guti_parts);
    sl_close(&guti);
}

void sl_read_update_status(SlReader *r, const SlField *field)
{
    enum {
        STATUS_MASK = 0x07
    };
    unsigned status = sl_u8(r) & STATUS_MASK;

    sl_add_uint(r, field, status);
    if (status == STATUS_MASK || !sl_value_name(field->names, status))
        sl_set_summary(r, "reserved update status {=status}[, {lai}|, {rai}|, {tai}]");
}
