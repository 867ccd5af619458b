/* SPDX-License-Identifier: GPL-2.0-or-later */
/* USAT application pairing: the devices that a USIM may work in, and the ones that it has met. */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/imei.h"
#include "codecs/plmn.h"

#define PLAIN_SIZE 8

/*
 * The clauses ask for the coding of TS 24.008, but their least sizes and their "unused nibble" fit
 * plain digits. The two cannot be confused: with its type in front, an IMEI begins with the
 * half-byte A and an IMEISV takes nine bytes.
 */
static void read_plain_digits(SlReader *r, const SlField *field, size_t digit_count)
{
    const char *digits = sl_bcd_digits(r->decoder->arena, sl_take(r, PLAIN_SIZE), 0, SL_DIGITS_HEX);

    if (strlen(digits) != digit_count)
        sl_fault(r, "the identity has the wrong number of digits");
    sl_expect_decimal(r, digits, "");
    sl_add_text(r, field, digits);
}

static void read_imei(SlReader *r, const SlField *field)
{
    if ((sl_peek(r, 0) & 0x0f) == 0x0a)
        sl_read_imei(r, field);
    else
        read_plain_digits(r, field, SL_IMEI_DIGITS);
}

/* Reads one IMEISV of a value that holds one or two. */
static void read_imeisv(SlReader *r, const SlField *field)
{
    if (sl_left(r) % PLAIN_SIZE != 0)
        sl_read_imeisv(r, field);
    else
        read_plain_digits(r, field, SL_IMEISV_DIGITS);
}

SL_FIELD(ial, imei_range, SL_GROUP, "IMEI range", .summary = "IMEI {first} to {last}");
SL_FIELD(ial, imeisv_range, SL_GROUP, "IMEISV range", .summary = "IMEISV {first} to {last}");
SL_FIELD(ial, first, SL_TEXT, "First", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_IMEI);
SL_FIELD(ial, last, SL_TEXT, "Last", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_IMEI);

static const SlItem imei_range[] = {
    {&f_ial_first, .codec = read_imei},
    {&f_ial_last, .codec = read_imei},
    SL_END,
};
static const SlItem imeisv_range[] = {
    {&f_ial_first, .codec = read_imeisv},
    {&f_ial_last, .codec = read_imeisv},
    SL_END,
};
static const SlItem ranges[] = {
    {&f_ial_imei_range, .tag = 0x80, .items = imei_range},
    {&f_ial_imeisv_range, .tag = 0x81, .items = imeisv_range},
    SL_END,
};
SL_LAYOUT(ial, .summary = "[{imei_range}][, {imeisv_range}]", .items = SL_ITEMS({.tlvs = ranges}));

static const SlItem device[] = {
    {&sl_field_imei, .tag = 0x80, .codec = read_imei},
    {&sl_field_imeisv, .tag = 0x81, .codec = read_imeisv},
    SL_END,
};
SL_LAYOUT(ipd, .summary = "[IMEI {imei}][, IMEISV {imeisv}]", .items = SL_ITEMS({.tlvs = device}));

SL_FIELD(ips, status, SL_ENUM, "Pairing status", .flags = SL_HEX,
         .names = SL_NAMES({0x4f4b, "OK"}, {0x4b4f, "KO"}));
SL_FIELD(ips, device_record, SL_UINT, "Record in EF.IPD");

static void read_device_link(SlReader *r, const SlField *field)
{
    unsigned record = (unsigned)sl_read(r, field, 1);

    if (record == 0)
        return;

    const SlNode *fields = sl_lookup_fields(r, SL_EF_IPD, record, &sl_layout_ipd);
    for (const SlNode *node = fields->first; node; node = node->next)
        if (node->field == &sl_field_imei || node->field == &sl_field_imeisv)
            sl_add_text(r, node->field, node->text);
}

static const SlItem pairing_status[] = {
    {&f_ips_status, .size = 2, .omit_erased = true},
    {&f_ips_device_record, .size = 1, .codec = read_device_link, .omit_erased = true},
    {.size = 1, .reserved = true},
    SL_END,
};
SL_LAYOUT(ips, .erased = SL_ZERO_FILLED, .items = pairing_status,
          .summary = "pairing {status}[, IMEI {imei}|, IMEISV {imeisv}|, device {device_record}]");

static const SlFileSpec in_usim[] = {
    {0x6ff0, "EF.IAL", "IMEI(SV) allowed lists", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.100",
     .layout = &sl_layout_ial, .services = {102}, .ota = SL_OTA_YES},
    {0x6ff1, "EF.IPS", "IMEI(SV) pairing status", SL_CYCLIC, .clause = "TS 31.102 4.2.101",
     .layout = &sl_layout_ips, .services = {102}, .ota = SL_OTA_CAUTION, .initial = "(ff)",
     .role = SL_EF_IPS},
    {0x6ff2, "EF.IPD", "IMEI(SV) of pairing device", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.102",
     .layout = &sl_layout_ipd, .services = {102}, .ota = SL_OTA_CAUTION, .initial = "(ff)",
     .role = SL_EF_IPD},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);
