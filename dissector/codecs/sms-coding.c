/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/sms-coding.h"

#include "codecs/text.h"
#include "codecs/timestamp.h"
#include "fields/items.h"

#define HOUR 60
#define DAY (24 * HOUR)
#define WEEK (7 * DAY)
#define ENHANCED_SIZE 7

static const SlValueName protocols[] = {
    {0x00, "default"},
    {0x20, "implicit device"},
    {0x21, "telex"},
    {0x22, "group 3 fax"},
    {0x23, "group 4 fax"},
    {0x24, "voice telephone"},
    {0x25, "ERMES"},
    {0x26, "national paging"},
    {0x27, "videotex"},
    {0x28, "teletex"},
    {0x29, "teletex in PSPDN"},
    {0x2a, "teletex in CSPDN"},
    {0x2b, "teletex in PSTN"},
    {0x2c, "teletex in ISDN"},
    {0x2d, "UCI"},
    {0x30, "message handling facility"},
    {0x31, "X.400"},
    {0x32, "e-mail"},
    {0x3f, "mobile station"},
    {0x40, "type 0"},
    {0x41, "replace type 1"},
    {0x42, "replace type 2"},
    {0x43, "replace type 3"},
    {0x44, "replace type 4"},
    {0x45, "replace type 5"},
    {0x46, "replace type 6"},
    {0x47, "replace type 7"},
    {0x48, "device triggering"},
    {0x5e, "enhanced message service"},
    {0x5f, "return call"},
    {0x7c, "ANSI-136 R-DATA"},
    {0x7d, "ME data download"},
    {0x7e, "ME de-personalisation"},
    {0x7f, "USIM data download"},
    {0, nullptr},
};
SL_EXPORTED_FIELD(sms, protocol, SL_ENUM, "Protocol identifier", .names = protocols,
                  .flags = SL_HEX);

SL_FIELD(sms, coding, SL_GROUP, "Data coding scheme",
         .summary = "{alphabet}[, class {class}][, {indication} waiting]");
SL_FIELD(sms, scheme, SL_UINT, "Scheme", .flags = SL_HEX);
SL_FIELD(sms, alphabet, SL_ENUM, "Alphabet",
         .names = SL_NAMES({SL_ALPHABET_GSM, "GSM 7-bit"}, {SL_ALPHABET_8_BIT, "8-bit data"},
                           {SL_ALPHABET_UCS2, "UCS2"}));
SL_FIELD(sms, class, SL_UINT, "Message class");
SL_FIELD(sms, compressed, SL_BOOL, "Compressed");
SL_FIELD(sms, auto_delete, SL_BOOL, "Deleted once read");
SL_FIELD(sms, indication, SL_ENUM, "Message waiting indication",
         .names = SL_NAMES({0, "voicemail"}, {1, "fax"}, {2, "e-mail"}, {3, "other"}));
SL_FIELD(sms, indication_active, SL_BOOL, "Indication active");
SL_FIELD(sms, discard, SL_BOOL, "Message may be discarded");

/* The coding groups, by the high half of the byte. */
enum {
    LAST_GENERAL_GROUP = 0x7,
    GROUP_WAITING_DISCARD = 0xc,
    GROUP_WAITING_UCS2 = 0xe,
    GROUP_CLASS = 0xf,
};

SlSmsCoding sl_sms_coding(uint8_t scheme)
{
    unsigned group = scheme >> 4;
    unsigned alphabet = scheme >> 2 & 0x03;

    if (group <= LAST_GENERAL_GROUP)
        return (SlSmsCoding){alphabet <= SL_ALPHABET_UCS2 ? (SlAlphabet)alphabet : SL_ALPHABET_GSM,
                             scheme & 0x20};
    if (group == GROUP_WAITING_UCS2)
        return (SlSmsCoding){SL_ALPHABET_UCS2, false};
    if (group == GROUP_CLASS && (scheme & 0x04))
        return (SlSmsCoding){SL_ALPHABET_8_BIT, false};
    return (SlSmsCoding){SL_ALPHABET_GSM, false};
}

SlSmsCoding sl_read_sms_coding(SlReader *r)
{
    SlReader part = sl_open_group(r, &f_sms_coding, 1);
    uint8_t scheme = (uint8_t)sl_read(&part, &f_sms_scheme, 1);
    unsigned group = scheme >> 4;
    bool general = group <= LAST_GENERAL_GROUP;
    SlSmsCoding coding = sl_sms_coding(scheme);

    sl_add_uint(&part, &f_sms_alphabet, coding.alphabet);
    if (group == GROUP_CLASS || (general && (scheme & 0x10)))
        sl_add_uint(&part, &f_sms_class, scheme & 0x03);
    if (coding.compressed)
        sl_add_uint(&part, &f_sms_compressed, true);
    if (general && (scheme & 0x40))
        sl_add_uint(&part, &f_sms_auto_delete, true);
    if (group >= GROUP_WAITING_DISCARD && group <= GROUP_WAITING_UCS2) {
        sl_add_uint(&part, &f_sms_indication, scheme & 0x03);
        sl_add_uint(&part, &f_sms_indication_active, scheme & 0x08);
        sl_add_uint(&part, &f_sms_discard, group == GROUP_WAITING_DISCARD);
    }
    sl_close(&part);
    return coding;
}

void sl_read_in_alphabet(SlReader *r, const SlField *field, SlAlphabet alphabet)
{
    if (alphabet == SL_ALPHABET_GSM)
        sl_read_septets(r, field);
    else if (alphabet == SL_ALPHABET_UCS2)
        sl_read_ucs2(r, field);
    else
        sl_read_gsm(r, field);
}

SL_FIELD(sms, validity_minutes, SL_UINT, "Validity period", .unit = "min");
SL_FIELD(sms, validity_seconds, SL_UINT, "Validity period", .unit = "s");
SL_FIELD(sms, valid_until, SL_TEXT, "Valid until", .flags = SL_VOLATILE);
SL_FIELD(sms, single_shot, SL_BOOL, "One delivery attempt only");

static unsigned relative_minutes(unsigned value)
{
    if (value <= 143)
        return (value + 1) * 5;
    if (value <= 167)
        return 12 * HOUR + (value - 143) * 30;
    return value <= 196 ? (value - 166) * DAY : (value - 192) * WEEK;
}

static void read_relative(SlReader *r)
{
    sl_add_uint(r, &f_sms_validity_minutes, relative_minutes(sl_u8(r)));
}

static void read_enhanced(SlReader *r)
{
    SlReader part = sl_open(r, ENHANCED_SIZE);
    unsigned indicator = sl_u8(&part);
    unsigned format = indicator & 0x07;

    sl_add_uint(&part, &f_sms_single_shot, indicator & 0x40);
    while (indicator & 0x80) /* more indicators, of which none is defined */
        indicator = sl_u8(&part);
    if (format == 1)
        read_relative(&part);
    else if (format == 2)
        sl_read(&part, &f_sms_validity_seconds, 1);
    else if (format == 3)
        sl_read_hours_minutes_seconds(&part, &f_sms_validity_seconds);
    sl_read_item(&part, &(const SlItem){.size = SL_REST, .reserved = true});
    sl_close(&part);
}

void sl_read_sms_validity(SlReader *r, SlValidityFormat format)
{
    if (format == SL_VALIDITY_RELATIVE)
        read_relative(r);
    else if (format == SL_VALIDITY_ENHANCED)
        read_enhanced(r);
    else if (format == SL_VALIDITY_ABSOLUTE)
        sl_read_timestamp(r, &f_sms_valid_until);
}
