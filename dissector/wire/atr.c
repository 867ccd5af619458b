/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/atr.h"

#include "codecs/supply.h"
#include "fields/items.h"
#include "wire/historical.h"

#define GLOBAL 15 /* the protocol number that announces global interface bytes */

/* Which bytes follow T0, a TDi or PPS0. */
enum {
    HAS_TA = 0x10,
    HAS_TB = 0x20,
    HAS_TC = 0x40,
    HAS_TD = 0x80,
};

static uint8_t exclusive_or(SlBytes bytes)
{
    uint8_t sum = 0;

    for (size_t i = 0; i < bytes.length; i++)
        sum ^= bytes.data[i];
    return sum;
}

bool sl_is_atr(SlBytes bytes)
{
    if (bytes.length < 2 || (bytes.data[0] != 0x3b && bytes.data[0] != 0x3f))
        return false;

    size_t at = 1;
    bool has_checksum = false;

    /* T0 and each TDi say in their top half which of the next four bytes are there. */
    for (;;) {
        unsigned present = bytes.data[at] >> 4;

        at += (size_t)__builtin_popcount(present);
        if (!(present & 0x8))
            break;
        if (at >= bytes.length)
            return false;
        has_checksum |= (bytes.data[at] & 0x0f) != 0;
    }
    return at + 1 + (bytes.data[1] & 0x0fU) + has_checksum == bytes.length;
}

bool sl_is_pps(SlBytes bytes)
{
    return bytes.length >= 3 && bytes.data[0] == 0xff &&
           bytes.length == 3 + (size_t)__builtin_popcount(bytes.data[1] & 0x70U) &&
           exclusive_or(bytes) == 0;
}

SL_FIELD(atr, checksum_ok, SL_BOOL, "Checksum correct");

static void read_checksum(SlReader *r, size_t start)
{
    sl_u8(r);
    if (r->stopped)
        return;

    bool ok = exclusive_or((SlBytes){r->data + start, r->position - start}) == 0;
    sl_add_uint(r, &f_atr_checksum_ok, ok);
    if (!ok)
        sl_flaw(r, "the checksum is wrong");
}

/* TA1 and PPS1: ISO/IEC 7816-3 tables 7 and 8 */
SL_FIELD(atr, fi, SL_UINT, "Clock rate conversion factor (Fi)");
SL_FIELD(atr, di, SL_UINT, "Baud rate adjustment factor (Di)");
SL_FIELD(atr, maximum_frequency, SL_UINT, "Maximum clock frequency", .unit = "kHz");
SL_FIELD(atr, reserved_speed, SL_UINT, "Reserved coding of Fi or Di", .flags = SL_HEX);

static void read_speed(SlReader *r, const SlField *)
{
    static const struct {
        uint16_t fi, khz;
    } rates[16] = {{372, 4000},   {372, 5000},   {558, 6000},   {744, 8000},
                   {1116, 12000}, {1488, 16000}, {1860, 20000}, [9] = {512, 5000},
                   {768, 7500},   {1024, 10000}, {1536, 15000}, {2048, 20000}};
    static const uint8_t adjustments[16] = {0, 1, 2, 4, 8, 16, 32, 64, 12, 20};
    unsigned byte = sl_u8(r), fi = rates[byte >> 4].fi, di = adjustments[byte & 0x0f];

    if (fi) {
        sl_add_uint(r, &f_atr_fi, fi);
        sl_add_uint(r, &f_atr_maximum_frequency, rates[byte >> 4].khz);
    }
    if (di)
        sl_add_uint(r, &f_atr_di, di);
    if (!fi || !di)
        sl_add_uint(r, &f_atr_reserved_speed, byte);
}

/* The first TB for T=15, and PPS2: TS 102 221 table 6.7 */
SL_FIELD(atr, feature, SL_ENUM, "Interface feature", .plural = "features",
         .names = SL_NAMES({0x01, "LSI"}, {0x02, "eUICC"}, {0x04, "secured APDUs required"},
                           {0x08, "secure channel"}, {0x10, "low impedance drivers"},
                           {0x20, "UICC-CLF interface"}, {0x40, "inter-chip USB"}));
SL_FIELD(atr, other_use, SL_UINT, "Other use of contact C6", .flags = SL_HEX);

static void read_features(SlReader *r, const SlField *field)
{
    unsigned byte = sl_u8(r);

    if (byte && !(byte & 0x80)) {
        sl_add_uint(r, &f_atr_other_use, byte);
        return;
    }
    sl_add_list(r, field);
    for (unsigned bit = 0x01; bit < 0x80; bit <<= 1)
        if (byte & bit)
            sl_add_uint(r, field, bit);
}

/* The first TA for T=15 */
SL_FIELD(atr, clock_stop, SL_ENUM, "Clock stop",
         .names = SL_NAMES({0, "not supported"}, {1, "at low level"}, {2, "at high level"},
                           {3, "at either level"}));

static void read_conditions(SlReader *r, const SlField *field)
{
    unsigned byte = sl_u8(r);

    sl_add_uint(r, field, byte >> 6);
    sl_add_supply_classes(r, byte);
}

SL_FIELD(atr, extra_guard_time, SL_UINT, "Extra guard time (N)");
SL_FIELD(atr, waiting_time, SL_UINT, "Waiting time integer (WI)");
SL_FIELD(atr, specific_mode, SL_GROUP, "Specific mode", .summary = "T={specific_protocol}");
SL_FIELD(atr, specific_protocol, SL_UINT, "Protocol");
SL_FIELD(atr, implicit_parameters, SL_BOOL, "Parameters are implicit");
SL_FIELD(atr, can_change_mode, SL_BOOL, "Can change mode");
static const SlItem specific_mode[] = {
    {&f_atr_specific_protocol, .mask = 0x0f},
    {&f_atr_implicit_parameters, .mask = 0x10},
    {&f_atr_can_change_mode, .mask = 0x80, .inverted = true},
    SL_END,
};

SL_FIELD(atr, ifsc, SL_UINT, "Information field size (IFSC)", .unit = "bytes");
SL_FIELD(atr, block_waiting_time, SL_UINT, "Block waiting time integer (BWI)");
SL_FIELD(atr, character_waiting_time, SL_UINT, "Character waiting time integer (CWI)");
SL_FIELD(atr, error_detection, SL_ENUM, "Error detection code",
         .names = SL_NAMES({0, "LRC"}, {1, "CRC"}));
static const SlItem waiting_times[] = {
    {&f_atr_block_waiting_time, .mask = 0xf0},
    {&f_atr_character_waiting_time, .mask = 0x0f},
    SL_END,
};
static const SlItem error_detection[] = {{&f_atr_error_detection, .mask = 0x01}, SL_END};

/* TA, TB and TC of a group. An item without a size has no meaning today. */
typedef SlItem Meanings[3];

static const Meanings first_group = {
    {.size = 1, .codec = read_speed},
    {0},
    {&f_atr_extra_guard_time, .size = 1},
};
static const Meanings second_group = {
    {&f_atr_specific_mode, .size = 1, .bits = specific_mode},
    {0},
    {&f_atr_waiting_time, .size = 1},
};
static const Meanings t1_group = {
    {&f_atr_ifsc, .size = 1},
    {.size = 1, .bits = waiting_times},
    {.size = 1, .bits = error_detection},
};
static const Meanings global_group = {
    {&f_atr_clock_stop, .size = 1, .codec = read_conditions},
    {&f_atr_feature, .size = 1, .codec = read_features},
    {0},
};

SL_FIELD(atr, other_byte, SL_GROUP, "Other interface byte", .plural = "other_bytes",
         .summary = "{name} {value}");
SL_FIELD(atr, name, SL_TEXT, "Name");
SL_FIELD(atr, value, SL_UINT, "Value", .flags = SL_HEX);

static const SlItem *meanings_of(unsigned group, unsigned protocol)
{
    if (group <= 2)
        return group == 1 ? first_group : second_group;
    return protocol == 1 ? t1_group : protocol == GLOBAL ? global_group : nullptr;
}

/* Only the first TA, TB and TC for a protocol have a meaning; `spent` has those that came before.
 */
static void read_group(SlReader *r, unsigned group, unsigned indicator, unsigned spent)
{
    const SlItem *meanings = meanings_of(group, indicator & 0x0f);

    for (unsigned i = 0; i < 3; i++) {
        unsigned bit = (unsigned)HAS_TA << i;

        if (!(indicator & bit))
            continue;
        if (meanings && meanings[i].size && !(spent & bit)) {
            sl_read_item(r, &meanings[i]);
            continue;
        }

        SlReader other = sl_open_group(r, &f_atr_other_byte, 1);
        unsigned value = sl_u8(&other);

        sl_add_printf(&other, &f_atr_name, "T%c%u", "ABC"[i], group);
        sl_add_uint(&other, &f_atr_value, value);
        sl_close(&other);
    }
}

SL_FIELD(atr, protocol, SL_UINT, "Protocol", .plural = "protocols");

/* Gives a bit for each protocol number that a TDi names. */
static unsigned read_interface_bytes(SlReader *r, unsigned indicator)
{
    uint8_t spent[GLOBAL + 1] = {0};
    unsigned named = 0;

    if (!(indicator & HAS_TD))
        sl_add_uint(r, &f_atr_protocol, 0);
    read_group(r, 1, indicator, 0);
    for (unsigned group = 2; indicator & HAS_TD; group++) {
        indicator = sl_u8(r);

        unsigned protocol = indicator & 0x0f;
        if (protocol != GLOBAL && !(named & 1U << protocol))
            sl_add_uint(r, &f_atr_protocol, protocol);
        named |= 1U << protocol;
        read_group(r, group, indicator, spent[protocol]);
        if (group > 2)
            spent[protocol] |= (uint8_t)indicator;
    }
    return named;
}

SL_FIELD(atr, convention, SL_ENUM, "Convention", .flags = SL_HEX,
         .names = SL_NAMES({0x3b, "direct"}, {0x3f, "inverse"}));

void sl_read_atr(SlReader *r)
{
    sl_set_summary(r,
                   "[T={protocols}][, Fi {fi}][, Di {di}][, class {supply_classes}][, {features}]");
    if (!sl_value_name(f_atr_convention.names, sl_peek(r, 0))) {
        sl_u8(r);
        sl_fault(r, "an ATR begins with 3b or 3f");
        return;
    }
    sl_read(r, &f_atr_convention, 1);

    size_t start = r->position;
    unsigned t0 = sl_u8(r);
    unsigned protocols = read_interface_bytes(r, t0);
    SlReader historical = sl_open(r, t0 & 0x0f);

    sl_read_historical_bytes(&historical);
    sl_close(&historical);
    if (protocols > 1) /* anything but T=0 alone */
        read_checksum(r, start);
}

SL_FIELD(pps, protocol, SL_UINT, "Protocol");
SL_FIELD(pps, pps3, SL_UINT, "PPS3", .flags = SL_HEX);

void sl_read_pps(SlReader *r)
{
    size_t start = r->position;

    sl_set_summary(r, "T={protocol}[, Fi {fi}][, Di {di}][, {features}]");
    if (sl_u8(r) != 0xff)
        sl_fault(r, "a PPS begins with ff");

    unsigned pps0 = sl_u8(r);
    sl_add_uint(r, &f_pps_protocol, pps0 & 0x0f);
    if (pps0 & HAS_TA)
        read_speed(r, nullptr);
    if (pps0 & HAS_TB)
        read_features(r, &f_atr_feature);
    if (pps0 & HAS_TC)
        sl_read(r, &f_pps_pps3, 1);
    read_checksum(r, start);
}
