/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands about the interface itself: what the terminal offers, suspension, logical cards. */
#include "card/interface.h"

#include "codecs/asn1.h"
#include "codecs/supply.h"
#include "commands/opaque.h"
#include "fields/items.h"
#include "wire/atr.h"

/* TS 102 221 clause 11.1.19.2 */
SL_FIELD(capability, maximum_current, SL_UINT, "Maximum current", .unit = "mA");
SL_FIELD(capability, clock_frequency, SL_UINT, "Clock frequency", .unit = "kHz");
SL_FIELD(capability, extended_channels, SL_BOOL, "Extended logical channels");
SL_FIELD(capability, clf_interface, SL_BOOL, "UICC-CLF interface");
SL_FIELD(capability, euicc_function, SL_NUMBERED, "eUICC function", .plural = "euicc_functions",
         .names = SL_NAMES({1, "LUId"}, {2, "LPDd"}, {3, "LDSd"}, {4, "LUIe with SCWS"},
                           {5, "metadata update alerting"}, {6, "enterprise capable"},
                           {7, "LUIe with E4E"}, {8, "LPR"})); /* SGP.22 3.4.2 */
SL_FIELD(capability, iot_euicc, SL_BYTES, "eUICC capabilities of SGP.32");

static const SlItem power_supply[] = {
    {.codec = sl_read_supply_classes},
    {&f_capability_maximum_current, .size = 1},
    {&f_capability_clock_frequency, .codec = sl_read_clock_frequency},
    SL_END,
};
static const SlItem capabilities[] = {
    {.tag = 0x80, .items = power_supply},
    {&f_capability_extended_channels, .tag = 0x81, .codec = sl_read_presence},
    {.tag = 0x82, .size = 1, .bits = SL_ITEMS({&f_capability_clf_interface, .mask = 0x01})},
    {&f_capability_euicc_function, .tag = 0x83, .codec = sl_read_bit_table},
    {&f_capability_iot_euicc, .tag = 0x84},
    SL_END,
};

static void decode_capability(SlCommandReaders *readers)
{
    static const SlItem template[] = {{.tag = 0xa9, .tlvs = capabilities}, SL_END};

    sl_read_tlvs(&readers->request, SL_TLV_BER, template);
    sl_set_summary(&readers->header,
                   "[class {supply_classes}][, {maximum_current}][, {clock_frequency}]"
                   "[, {extended_channels}][, {clf_interface}][, eUICC: {euicc_functions}]");
}

/* Clause 11.1.22 */
SL_FIELD(suspend, operation, SL_ENUM, "Operation",
         .names = SL_NAMES({0, "suspend"}, {SL_P1_RESUME, "resume"}));
SL_FIELD(suspend, minimum_duration, SL_UINT, "Shortest duration proposed", .unit = "s");
SL_FIELD(suspend, maximum_duration, SL_UINT, "Longest duration proposed", .unit = "s");
SL_FIELD(suspend, granted_duration, SL_UINT, "Longest duration granted", .unit = "s");
SL_FIELD(suspend, token, SL_BYTES, "Resume token", .flags = SL_SECRET | SL_VOLATILE);

static void read_duration(SlReader *r, const SlField *field)
{
    static const uint32_t seconds[] = {1, 60, 3600, 86400, 864000};
    uint64_t coded = sl_uint(r, 2), unit = coded >> 8;

    if (unit < G_N_ELEMENTS(seconds))
        sl_add_uint(r, field, seconds[unit] * (coded & 0xff));
    else
        sl_flaw(r, "a duration has an unknown unit");
}

static void decode_suspension(SlCommandReaders *readers)
{
    SlReader *request = &readers->request, *response = &readers->response;
    unsigned resumes = sl_p1(readers) & SL_P1_RESUME;

    sl_add_uint(&readers->header, &f_suspend_operation, resumes);
    if (resumes && sl_more(request)) {
        sl_read(request, &f_suspend_token, SL_REST);
    } else if (sl_more(request)) {
        read_duration(request, &f_suspend_minimum_duration);
        read_duration(request, &f_suspend_maximum_duration);
    }
    if (!resumes && sl_more(response)) {
        read_duration(response, &f_suspend_granted_duration);
        sl_read(response, &f_suspend_token, SL_REST);
    }
    sl_set_summary(
        &readers->header,
        "{operation}[ for up to {granted_duration}| for {minimum_duration} to {maximum_duration}]");
}

static bool can_grant_suspension(SlCard *card, const SlApdu *apdu)
{
    return apdu->response.length ==
           (apdu->header.p1 & SL_P1_RESUME ? 0 : 2 + sizeof(card->logical->suspension.token));
}

/* Clause 11.1.25.2 */
SL_FIELD(lsi, operation, SL_ENUM, "Operation",
         .names = SL_NAMES({SL_LSI_SELECT, "select"}, {SL_LSI_RESET, "reset"},
                           {SL_LSI_ASSIGN_SWP, "assign SWP"}, {SL_LSI_RETRIEVE_SWP, "retrieve SWP"},
                           {SL_LSI_CONFIGURE, "configure"}));
SL_FIELD(lsi, number, SL_UINT, "LSI");
SL_FIELD(lsi, atr, SL_GROUP, "ATR");
SL_FIELD(lsi, proposed, SL_GROUP, "Proposed", .summary = "up to LSI {highest}");
SL_FIELD(lsi, agreed, SL_GROUP, "Agreed", .summary = "up to LSI {highest}");
SL_FIELD(lsi, highest, SL_UINT, "Highest LSI");
SL_FIELD(lsi, by_nad, SL_BOOL, "Indicated by the NAD byte");

static void read_atr(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_read_atr(r);
}

static void read_configuration(SlReader *r, const SlField *field)
{
    static const SlItem options[] = {{&f_lsi_by_nad, .mask = 0x01}, SL_END};
    static const SlItem objects[] = {
        {&f_lsi_highest, .tag = 0x80}, {.tag = 0x81, .size = 1, .bits = options}, SL_END};

    sl_read_item(r, &(SlItem){field, .size = SL_REST, .tlvs = objects, .optional = true});
}

static SlDirection lsi_direction(uint8_t p1, uint8_t)
{
    return p1 == SL_LSI_CONFIGURE ? SL_DATA_BOTH_WAYS : SL_DATA_FROM_CARD;
}

static void decode_lsi(SlCommandReaders *readers)
{
    static const SlItem answer[] = {{&f_lsi_atr, .tag = 0x80, .codec = read_atr}, SL_END};
    static const SlItem holder[] = {{&f_lsi_number, .tag = 0x80, .omit_erased = true}, SL_END};
    uint8_t operation = sl_p1(readers);

    sl_add_uint(&readers->header, &f_lsi_operation, operation);
    if (operation <= SL_LSI_ASSIGN_SWP) {
        sl_add_uint(&readers->header, &f_lsi_number, sl_p2(readers));
        sl_read_tlvs(&readers->response, SL_TLV_BER, answer);
    } else if (operation == SL_LSI_RETRIEVE_SWP) {
        sl_read_tlvs(&readers->response, SL_TLV_BER, holder);
    } else if (operation == SL_LSI_CONFIGURE) {
        read_configuration(&readers->request, &f_lsi_proposed);
        read_configuration(&readers->response, &f_lsi_agreed);
    }
    sl_set_summary(&readers->header, "{operation}[ LSI {number}| {agreed}| {proposed}]");
}

static const SlCommand commands[] = {
    {SL_INS_TERMINAL_CAPABILITY, "TERMINAL CAPABILITY", SL_CLASS_ETSI, SL_DATA_TO_CARD,
     SL_CMD_TERMINAL_CAPABILITY, .decode = decode_capability},
    {SL_INS_SUSPEND_UICC, "SUSPEND UICC", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS,
     .track = sl_track_suspension, .decode = decode_suspension, .can_return = can_grant_suspension},
    {SL_INS_EXCHANGE_CAPABILITIES, "EXCHANGE CAPABILITIES", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS,
     .scope = SL_AMONG_FILES, .decode = sl_decode_opaque},
    {SL_INS_MANAGE_LSI, "MANAGE LSI", SL_CLASS_ETSI, .track = sl_track_lsi, .decode = decode_lsi,
     .direction_for = lsi_direction, .can_return = sl_returns_objects},
    {0xfa, "SLEEP", SL_CLASS_GSM, SL_DATA_TO_CARD, .scope = SL_AMONG_FILES},
};
SL_COMMANDS(commands);
