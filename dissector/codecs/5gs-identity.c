/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/5gs-identity.h"

#include "codecs/bcd.h"
#include "codecs/imei.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "fields/items.h"

#define TYPE_MASK 0x07U
#define TEMPORARY (SL_IDENTITY | SL_VOLATILE)

enum {
    TYPE_NONE,
    TYPE_SUCI,
    TYPE_GUTI,
    TYPE_IMEI,
    TYPE_S_TMSI,
    TYPE_IMEISV,
    TYPE_MAC_ADDRESS,
    TYPE_EUI_64,
};

enum {
    SCHEME_NULL,
    SCHEME_PROFILE_A,
    SCHEME_PROFILE_B,
};

SL_SHARED_FIELD(routing_indicator, SL_TEXT, "Routing indicator");
SL_SHARED_FIELD(protection_scheme, SL_ENUM, "Protection scheme",
                .names = SL_NAMES({SCHEME_NULL, "null scheme"}, {SCHEME_PROFILE_A, "profile A"},
                                  {SCHEME_PROFILE_B, "profile B"}));

static void expect_type(SlReader *r, unsigned first_byte, unsigned type)
{
    if ((first_byte & TYPE_MASK) != type)
        sl_fault(r, "the identity is of another type");
}

SL_FIELD(5g_guti, amf_region, SL_UINT, "AMF region", .flags = TEMPORARY);
SL_FIELD(5g_guti, amf_set, SL_UINT, "AMF set", .flags = TEMPORARY);
SL_FIELD(5g_guti, amf_pointer, SL_UINT, "AMF pointer", .flags = TEMPORARY);
SL_FIELD(5g_guti, tmsi, SL_BYTES, "5G-TMSI", .flags = TEMPORARY);

static const SlItem s_tmsi[] = {
    {.size = 2,
     .bits =
         SL_ITEMS({&f_5g_guti_amf_set, .mask = 0xffc0}, {&f_5g_guti_amf_pointer, .mask = 0x003f})},
    {&f_5g_guti_tmsi, .size = 4},
    SL_END,
};

void sl_read_5g_guti(SlReader *r, const SlField *field)
{
    SlReader guti = sl_open_group(r, field, 11);

    expect_type(&guti, sl_u8(&guti), TYPE_GUTI);
    sl_read_plmn(&guti, nullptr);
    sl_read(&guti, &f_5g_guti_amf_region, 1);
    sl_read_items(&guti, s_tmsi);
    sl_close(&guti);
}

SL_FIELD(suci, supi_format, SL_ENUM, "SUPI format",
         .names = SL_NAMES({0, "IMSI"}, {1, "network specific identifier"}, {2, "GCI"},
                           {3, "GLI"}));
SL_EXPORTED_FIELD(suci, nai, SL_TEXT, "Network access identifier", .flags = TEMPORARY);
SL_FIELD(suci, key_id, SL_UINT, "Home network public key identifier");
SL_FIELD(suci, msin, SL_TEXT, "MSIN", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_MSIN);
SL_FIELD(suci, ephemeral_key, SL_BYTES, "Ephemeral public key", .flags = TEMPORARY);
SL_FIELD(suci, ciphertext, SL_BYTES, "Ciphertext", .flags = TEMPORARY);
SL_FIELD(suci, mac, SL_BYTES, "MAC tag", .flags = TEMPORARY);
SL_FIELD(suci, scheme_output, SL_BYTES, "Scheme output", .flags = TEMPORARY);

/* TS 23.003 clause 2.2B */
static void read_scheme_output(SlReader *r, unsigned scheme)
{
    if (scheme == SCHEME_NULL) {
        sl_read_bcd(r, &f_suci_msin);
    } else if (scheme == SCHEME_PROFILE_A || scheme == SCHEME_PROFILE_B) {
        sl_read(r, &f_suci_ephemeral_key, scheme == SCHEME_PROFILE_A ? 32 : 33);
        sl_read(r, &f_suci_ciphertext, SL_ALL_BUT(8));
        sl_read(r, &f_suci_mac, 8);
    } else {
        sl_read(r, &f_suci_scheme_output, SL_REST);
    }
}

void sl_read_suci(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    unsigned first_byte = sl_u8(r);
    unsigned format = first_byte >> 4 & 0x07;

    expect_type(r, first_byte, TYPE_SUCI);
    sl_add_uint(r, &f_suci_supi_format, format);
    /* A format that is not assigned counts as an IMSI. */
    if (format >= 1 && format <= 3) {
        sl_read_utf8(r, &sl_field_suci_nai);
        return;
    }
    sl_read_plmn(r, nullptr);
    sl_read_item(r, &(SlItem){&sl_field_routing_indicator, .size = 2, .codec = sl_read_bcd});

    unsigned scheme = sl_u8(r) & 0x0fU;
    sl_add_uint(r, &sl_field_protection_scheme, scheme);
    sl_read(r, &f_suci_key_id, 1);
    read_scheme_output(r, scheme);
}

SL_FIELD(5gs_identity, identity_type, SL_ENUM, "Type of identity",
         .names = SL_NAMES({TYPE_NONE, "no identity"}, {TYPE_SUCI, "SUCI"}, {TYPE_GUTI, "5G-GUTI"},
                           {TYPE_IMEI, "IMEI"}, {TYPE_S_TMSI, "5G-S-TMSI"}, {TYPE_IMEISV, "IMEISV"},
                           {TYPE_MAC_ADDRESS, "MAC address"}, {TYPE_EUI_64, "EUI-64"}));
SL_FIELD(5gs_identity, address, SL_BYTES, "Hardware address", .flags = SL_IDENTITY);

void sl_read_5gs_identity(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    /* The codec of each type reads the first byte again. */
    SlReader first_byte = *r;
    unsigned type = sl_u8(&first_byte) & TYPE_MASK;

    sl_add_uint(&first_byte, &f_5gs_identity_identity_type, type);
    sl_set_summary(r, "{identity_type}[ {imei}| {imeisv}| {address}]");
    switch (type) {
    case TYPE_SUCI:
        sl_set_summary(r, SL_SUCI_SUMMARY);
        sl_read_suci(r, nullptr);
        break;
    case TYPE_GUTI:
        sl_set_summary(r, SL_5G_GUTI_SUMMARY);
        sl_read_5g_guti(r, nullptr);
        break;
    case TYPE_IMEI:
        sl_read_equipment_identity(r, &sl_field_imei, TYPE_IMEI, SL_IMEI_DIGITS);
        break;
    case TYPE_IMEISV:
        sl_read_equipment_identity(r, &sl_field_imeisv, TYPE_IMEISV, SL_IMEISV_DIGITS);
        break;
    case TYPE_S_TMSI:
        sl_set_summary(r, "AMF set {amf_set}/{amf_pointer} 5G-TMSI {tmsi}");
        sl_skip(r, 1);
        sl_read_items(r, s_tmsi);
        break;
    case TYPE_MAC_ADDRESS:
    case TYPE_EUI_64:
        sl_skip(r, 1);
        sl_read(r, &f_5gs_identity_address, type == TYPE_EUI_64 ? 8 : 6);
        break;
    default:
        sl_u8(r);
        break;
    }
}
