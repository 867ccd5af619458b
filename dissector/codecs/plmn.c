/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/plmn.h"

#include "codecs/bcd.h"

SL_SHARED_FIELD(mcc, SL_TEXT, "MCC", .privacy = SL_PRIVACY_KEEP);
SL_SHARED_FIELD(mnc, SL_TEXT, "MNC", .privacy = SL_PRIVACY_KEEP);
SL_SHARED_FIELD(lac, SL_UINT, "Location area code", .flags = SL_IDENTITY);
SL_SHARED_FIELD(rac, SL_UINT, "Routing area code", .flags = SL_IDENTITY);
SL_SHARED_FIELD(tac, SL_UINT, "Tracking area code", .flags = SL_IDENTITY);
SL_SHARED_FIELD(imsi, SL_TEXT, "IMSI", .flags = SL_IDENTITY | SL_ENUMERATED,
                .privacy = SL_PRIVACY_IMSI);
SL_SHARED_FIELD(iccid, SL_TEXT, "ICCID", .flags = SL_IDENTITY | SL_ENUMERATED,
                .privacy = SL_PRIVACY_ICCID);
SL_SHARED_FIELD(imei, SL_TEXT, "IMEI", .flags = SL_IDENTITY | SL_ENUMERATED,
                .privacy = SL_PRIVACY_IMEI);
SL_SHARED_FIELD(imeisv, SL_TEXT, "IMEISV", .flags = SL_IDENTITY | SL_ENUMERATED,
                .privacy = SL_PRIVACY_IMEI);
SL_SHARED_FIELD(aid, SL_BYTES, "AID");

static void add_code(SlReader *r, const SlField *field, unsigned first, unsigned second,
                     unsigned third, const char *wild)
{
    static const char digits[] = "0123456789ABCDEF";
    char *text = sl_arena_alloc(r->decoder->arena, 4);

    text[0] = digits[first];
    text[1] = digits[second];
    text[2] = digits[third];
    text[field == &sl_field_mnc && third == 0x0f ? 2 : 3] = '\0';
    sl_expect_decimal(r, text, wild);
    sl_add_text(r, field, text);
}

void sl_read_plmn_with(SlReader *r, const SlField *field, const char *wild)
{
    SlReader part = sl_open(r, 3);
    SlBytes bytes = sl_take(&part, 3);

    if (!sl_bytes_erased(bytes) && sl_big_endian(bytes.data, 3) != 0) {
        const uint8_t *b = bytes.data;

        sl_enter(&part, field);
        add_code(&part, &sl_field_mcc, b[0] & 0x0fU, b[0] >> 4, b[1] & 0x0fU, wild);
        add_code(&part, &sl_field_mnc, b[2] & 0x0fU, b[2] >> 4, b[1] >> 4, wild);
    }
    sl_close(&part);
}

void sl_read_plmn(SlReader *r, const SlField *field)
{
    sl_read_plmn_with(r, field, "");
}

void sl_read_wild_plmn(SlReader *r, const SlField *field)
{
    sl_read_plmn_with(r, field, "D");
}
