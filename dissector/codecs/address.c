/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/address.h"

#include "codecs/bcd.h"
#include "codecs/text.h"

#define NO_TON_NPI 0xff
#define FILLER 0x0f
#define TON_INTERNATIONAL 1
#define TON_ALPHANUMERIC 5
#define SMS_DIGITS "0123456789*#abc" /* TS 23.040 9.1.2.3 */
#define DECIMAL_DIGITS "0123456789"

SL_SHARED_FIELD(number, SL_TEXT, "Number", .flags = SL_IDENTITY);
SL_FIELD(address, name, SL_TEXT, "Name", .flags = SL_IDENTITY);

/* TS 24.008 10.5.4.7, with the values that TS 23.040 9.1.2.5 adds. */
SL_FIELD(address, type_of_number, SL_ENUM, "Type of number",
         .names = SL_NAMES({0, "unknown"}, {TON_INTERNATIONAL, "international"}, {2, "national"},
                           {3, "network specific"}, {4, "subscriber or short code"},
                           {TON_ALPHANUMERIC, "alphanumeric"}, {6, "abbreviated"}));
SL_FIELD(address, numbering_plan, SL_ENUM, "Numbering plan",
         .names = SL_NAMES({0, "unknown"}, {1, "E.164"}, {3, "X.121"}, {4, "telex"},
                           {5, "service centre specific 1"}, {6, "service centre specific 2"},
                           {8, "national"}, {9, "private"}, {10, "ERMES"}));

/* Returns the type of number. */
static unsigned read_ton_npi(SlReader *r)
{
    unsigned byte = sl_u8(r);
    unsigned type = byte >> 4 & 0x07;

    if (byte != NO_TON_NPI) {
        sl_add_uint(r, &f_address_type_of_number, type);
        sl_add_uint(r, &f_address_numbering_plan, byte & 0x0f);
    }
    return type;
}

/* In a control string the number follows the service code: **21*+15555550100# (TS 22.030). */
static size_t length_of_service_code(const char *digits)
{
    size_t length = strspn(digits, "*#");

    if (length == 0)
        return 0;
    length += strspn(digits + length, DECIMAL_DIGITS);
    return digits[length] ? length + 1 : length;
}

static void add_number(SlReader *r, unsigned type, const char *digits, const char *more_digits)
{
    size_t length = strlen(digits);
    size_t more = strlen(more_digits);
    char *number = sl_arena_alloc(r->decoder->arena, length + more + sizeof("+"));

    g_stpcpy(g_stpcpy(number, digits), more_digits);

    char *first_digit = number + length_of_service_code(number);
    if (type == TON_INTERNATIONAL && *first_digit && !strchr("*#", *first_digit)) {
        memmove(first_digit + 1, first_digit, strlen(first_digit) + 1);
        *first_digit = '+';
    }
    if (number[0])
        sl_add_text(r, &sl_field_number, number);
}

void sl_read_address_with(SlReader *r, const char *more_digits)
{
    unsigned type = sl_more(r) ? read_ton_npi(r) : 0;

    add_number(r, type, sl_take_digits(r, SL_DIGITS_DIALLING), more_digits);
}

void sl_read_address(SlReader *r, const SlField *field)
{
    if (!sl_more_than_padding(r))
        return;
    sl_enter(r, field);
    sl_read_address_with(r, "");
}

/* A filler among the digits is passed over, and does not end them (TS 23.040 9.1.2.3). */
static const char *sms_digits(SlArena *arena, SlBytes value, size_t half_bytes)
{
    size_t count = MIN(half_bytes, 2 * value.length);
    char *digits = sl_arena_alloc(arena, count + 1);
    char *end = digits;

    for (size_t i = 0; i < count; i++) {
        unsigned code = (unsigned)value.data[i / 2] >> (i % 2 * 4) & 0x0fU;

        if (code != FILLER)
            *end++ = SMS_DIGITS[code];
    }
    *end = '\0';
    return digits;
}

void sl_read_sms_address(SlReader *r, const SlField *field)
{
    SlReader address = sl_open_group(r, field, SL_AS_NEEDED);
    size_t half_bytes = sl_u8(&address);
    unsigned type = read_ton_npi(&address);
    SlBytes value = sl_take(&address, (half_bytes + 1) / 2);
    SlArena *arena = r->decoder->arena;

    if (type == TON_ALPHANUMERIC)
        sl_add_septets(&address, &f_address_name, value, 0, half_bytes * 4 / 7, SL_NO_SHIFTS);
    else
        add_number(&address, type, sms_digits(arena, value, half_bytes), "");
    sl_close(&address);
}

#define SUBADDRESS_NSAP 0
#define AFI_IA5 0x50

SL_EXPORTED_FIELD(address, subaddress, SL_GROUP, "Subaddress", .summary = "[{text}|{value}]");
SL_FIELD(subaddress, type, SL_ENUM, "Type of subaddress",
         .names = SL_NAMES({SUBADDRESS_NSAP, "NSAP"}, {2, "user specified"}));
SL_FIELD(subaddress, odd, SL_BOOL, "Odd number of digits");
SL_FIELD(subaddress, text, SL_TEXT, "Subaddress", .flags = SL_IDENTITY);
SL_FIELD(subaddress, value, SL_BYTES, "Subaddress", .flags = SL_IDENTITY);

static bool holds_ia5_text(const SlReader *r)
{
    for (size_t i = 1; i < sl_left(r); i++)
        if (!g_ascii_isprint(sl_peek(r, i)))
            return false;
    return sl_peek(r, 0) == AFI_IA5;
}

void sl_read_subaddress(SlReader *r, const SlField *)
{
    if (!sl_more(r))
        return;
    sl_enter(r, &sl_field_address_subaddress);

    unsigned byte = sl_u8(r);
    unsigned type = byte >> 4 & 0x07;

    sl_add_uint(r, &f_subaddress_type, type);
    sl_add_uint(r, &f_subaddress_odd, byte & 0x08);
    if (type == SUBADDRESS_NSAP && holds_ia5_text(r)) {
        sl_skip(r, 1);
        sl_read_utf8(r, &f_subaddress_text);
    } else {
        sl_read(r, &f_subaddress_value, SL_REST);
    }
}
