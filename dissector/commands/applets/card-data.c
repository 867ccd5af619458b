/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/applets/card-data.h"

#include "base/ber.h"
#include "commands/applets/es10.h"

#define CPLC_SIZE 42
#define TAG_KEY 0xc0
#define EXTENDED_FORMAT 0xff
#define CURVE_REFERENCE 0xf0

/* Card production life cycle. It comes from Visa; GlobalPlatformPro and GPShell agree on it. */
SL_FIELD(cplc, fabricator, SL_UINT, "IC fabricator", .flags = SL_HEX);
SL_FIELD(cplc, ic_type, SL_UINT, "IC type", .flags = SL_HEX);
SL_FIELD(cplc, os, SL_UINT, "Operating system", .flags = SL_HEX);
SL_FIELD(cplc, os_date, SL_TEXT, "Operating system released");
SL_FIELD(cplc, os_level, SL_UINT, "Operating system's release level", .flags = SL_HEX);
SL_FIELD(cplc, fabrication_date, SL_TEXT, "IC fabricated");
SL_FIELD(cplc, serial_number, SL_BYTES, "IC serial number", .flags = SL_IDENTITY);
SL_FIELD(cplc, batch, SL_UINT, "IC batch", .flags = SL_HEX | SL_IDENTITY);
SL_FIELD(cplc, module_fabricator, SL_UINT, "Module fabricator", .flags = SL_HEX);
SL_FIELD(cplc, packaging_date, SL_TEXT, "Module packaged");
SL_FIELD(cplc, card_manufacturer, SL_UINT, "Card manufacturer", .flags = SL_HEX);
SL_FIELD(cplc, embedding_date, SL_TEXT, "IC embedded");
SL_FIELD(cplc, pre_personaliser, SL_UINT, "Pre-personaliser", .flags = SL_HEX);
SL_FIELD(cplc, pre_personalisation_date, SL_TEXT, "Pre-personalised");
SL_FIELD(cplc, pre_personalisation_equipment, SL_BYTES, "Pre-personalisation equipment",
         .flags = SL_IDENTITY);
SL_FIELD(cplc, personaliser, SL_UINT, "Personaliser", .flags = SL_HEX);
SL_FIELD(cplc, personalisation_date, SL_TEXT, "Personalised");
SL_FIELD(cplc, personalisation_equipment, SL_BYTES, "Personalisation equipment",
         .flags = SL_IDENTITY);

/* YDDD: the last digit of the year, and the day in it. Many cards put other things here. */
static void read_date(SlReader *r, const SlField *field)
{
    unsigned date = (unsigned)sl_uint(r, 2), year = date >> 12;
    unsigned tens = date >> 4 & 0x0f, ones = date & 0x0f;
    unsigned day = (date >> 8 & 0x0f) * 100 + tens * 10 + ones;

    if (year <= 9 && tens <= 9 && ones <= 9 && day >= 1 && day <= 366)
        sl_add_printf(r, field, "day %u of a year that ends in %u", day, year);
    else if (date != 0x0000 && date != 0xffff)
        sl_add_printf(r, field, "%04x (no date)", date);
}

static const SlItem life_cycle[] = {
    {&f_cplc_fabricator, .size = 2},
    {&f_cplc_ic_type, .size = 2},
    {&f_cplc_os, .size = 2},
    {&f_cplc_os_date, .codec = read_date},
    {&f_cplc_os_level, .size = 2},
    {&f_cplc_fabrication_date, .codec = read_date},
    {&f_cplc_serial_number, .size = 4},
    {&f_cplc_batch, .size = 2},
    {&f_cplc_module_fabricator, .size = 2},
    {&f_cplc_packaging_date, .codec = read_date},
    {&f_cplc_card_manufacturer, .size = 2},
    {&f_cplc_embedding_date, .codec = read_date},
    {&f_cplc_pre_personaliser, .size = 2},
    {&f_cplc_pre_personalisation_date, .codec = read_date},
    {&f_cplc_pre_personalisation_equipment, .size = 4},
    {&f_cplc_personaliser, .size = 2},
    {&f_cplc_personalisation_date, .codec = read_date},
    {&f_cplc_personalisation_equipment, .size = 4},
    SL_END,
};

/* Card Specification table 11-16 */
static const SlValueName key_types[] = {
    {0x80, "DES"},
    {0x85, "TLS pre-shared key"},
    {0x88, "AES"},
    {0x89, "SM4"},
    {0xa0, "RSA public exponent"},
    {0xa1, "RSA public modulus"},
    {0xa2, "RSA private modulus"},
    {0xa3, "RSA private exponent"},
    {0xa4, "RSA P"},
    {0xa5, "RSA Q"},
    {0xa6, "RSA PQ"},
    {0xa7, "RSA DP1"},
    {0xa8, "RSA DQ1"},
    {0xb0, "ECC public key"},
    {0xb1, "ECC private key"},
    {0xb2, "ECC parameter P"},
    {0xb3, "ECC parameter A"},
    {0xb4, "ECC parameter B"},
    {0xb5, "ECC parameter G"},
    {0xb6, "ECC parameter N"},
    {0xb7, "ECC parameter k"},
    {0xb8, "SM2 public key"},
    {0xb9, "SM2 private key"},
    {CURVE_REFERENCE, "ECC curve"},
    {0, nullptr},
};

SL_FIELD(key_information, key, SL_GROUP, "Key", .plural = "keys",
         .summary = "version {key_version} key {key_id}[ {components}]");
SL_FIELD(key_information, key_id, SL_UINT, "Key identifier");
SL_FIELD(key_information, key_version, SL_UINT, "Key version");
SL_FIELD(key_information, component, SL_GROUP, "Component", .plural = "components",
         .summary = "{type}[ of {length}| {curve}]");
SL_FIELD(key_information, type, SL_ENUM, "Type", .names = key_types, .flags = SL_HEX);
SL_FIELD(key_information, length, SL_UINT, "Length", .unit = "bytes");
SL_FIELD(key_information, curve, SL_UINT, "Reference of the curve", .flags = SL_HEX);
SL_FIELD(key_information, usage, SL_UINT, "Key usage qualifier", .flags = SL_HEX);
SL_FIELD(key_information, access, SL_UINT, "Key access condition", .flags = SL_HEX);

/* A length of 0 stands for 256 or more. A curve's reference with its top bit set has two bytes. */
static void read_component(SlReader *r, bool is_extended)
{
    SlReader component = sl_open_group(r, &f_key_information_component, SL_AS_NEEDED);

    sl_skip(&component, is_extended);
    if (sl_read(&component, &f_key_information_type, 1) == CURVE_REFERENCE) {
        sl_read(&component, &f_key_information_curve,
                is_extended || sl_peek(&component, 0) & 0x80 ? 2 : 1);
    } else {
        uint64_t length = sl_uint(&component, is_extended ? 2 : 1);

        if (length > 0)
            sl_add_uint(&component, &f_key_information_length, length);
    }
    sl_close(&component);
}

static void read_if_stated(SlReader *r, const SlField *field)
{
    size_t size = sl_more(r) ? sl_u8(r) : 0;

    if (size > 0)
        sl_read_item(r, &(const SlItem){field, .size = size});
}

/* Tables 11-28 and 11-29 */
static void read_key(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_read(r, &f_key_information_key_id, 1);
    sl_read(r, &f_key_information_key_version, 1);

    bool is_extended = sl_peek(r, 0) == EXTENDED_FORMAT;
    while (sl_more(r) && (!is_extended || sl_peek(r, 0) == EXTENDED_FORMAT))
        read_component(r, is_extended);
    read_if_stated(r, &f_key_information_usage);
    read_if_stated(r, &f_key_information_access);
}

/* Clause 11.3.3.1: asked in an ISO class, the card leaves out the tag and the length. */
void sl_read_card_data(SlReader *response, unsigned tag)
{
    static const SlItem keys[] = {{&f_key_information_key, .tag = TAG_KEY, .codec = read_key},
                                  SL_END};
    SlBytes all = {response->data + response->position, sl_left(response)}, rest = all;
    SlObject object;
    bool has_tag = sl_take_object(&rest, &object) && object.tag == tag && rest.length == 0;
    SlBytes value = has_tag ? object.value : all;

    if (tag == SL_TAG_CPLC
            ? value.length != CPLC_SIZE
            : value.length == 0 || value.data[0] != TAG_KEY || !sl_are_objects(value))
        return;

    SlReader output = sl_open_group(response, &sl_field_applet_output, SL_REST);
    sl_skip(&output, all.length - value.length);
    if (tag == SL_TAG_CPLC) {
        sl_set_summary(&output,
                       "IC {fabricator} type {ic_type}, OS {os}, serial number {serial_number}");
        sl_read_items(&output, life_cycle);
    } else {
        sl_set_summary(&output, "{keys}");
        sl_read_tlvs(&output, SL_TLV_BER, keys);
    }
    sl_close(&output);
}
