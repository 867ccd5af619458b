/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The result of a proactive command (TS 102 223 and TS 31.111, clause 8.12). */
#include "commands/toolkit/fields.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/topic.h"

#define NO_CAUSE "no specific cause"
#define CHANNEL_TEMPORARY_ERROR 0x28

static const SlValueName results[] = {
    {0x00, "command performed successfully"},
    {0x01, "command performed with partial comprehension"},
    {0x02, "command performed with missing information"},
    {0x03, "REFRESH performed with additional EFs read"},
    {0x04, "command performed, but the icon could not be displayed"},
    {0x05, "command performed, but modified by call control"},
    {0x06, "command performed successfully, limited service"},
    {0x07, "command performed with modification"},
    {0x08, "REFRESH performed, but the application was not active"},
    {0x09, "command performed successfully, tone not played"},
    {0x10, "session terminated by the user"},
    {0x11, "backward move requested by the user"},
    {0x12, "no response from the user"},
    {0x13, "help required by the user"},
    {0x14, "USSD or SS transaction terminated by the user"},
    {0x20, "terminal currently unable to process the command"},
    {0x21, "network currently unable to process the command"},
    {0x22, "user did not accept the command"},
    {0x23, "user cleared down the call before connection"},
    {0x24, "action contradicts the timer state"},
    {0x25, "call control, temporary problem"},
    {0x26, "launch browser error"},
    {0x27, "MMS temporary problem"},
    {CHANNEL_TEMPORARY_ERROR, "bearer independent protocol temporary error"},
    {0x30, "command beyond the terminal's capabilities"},
    {0x31, "command type not understood by the terminal"},
    {0x32, "command data not understood by the terminal"},
    {0x33, "command number not known by the terminal"},
    {0x34, "SS return error"},
    {0x35, "SMS RP-ERROR"},
    {0x36, "required values are missing"},
    {0x37, "USSD return error"},
    {0x38, "multiple card command error"},
    {0x39, "call or short message control, permanent problem"},
    {0x3a, "bearer independent protocol error"},
    {0x3b, "access technology unable to process the command"},
    {0x3c, "frames error"},
    {0x3d, "MMS error"},
    {0, nullptr},
};

static const SlValueName terminal_problems[] = {
    {0x00, NO_CAUSE},
    {0x01, "screen is busy"},
    {0x02, "busy on a call"},
    {0x03, "busy on an SS transaction"},
    {0x04, "no service"},
    {0x05, "access control class bar"},
    {0x06, "radio resource not granted"},
    {0x07, "not in a speech call"},
    {0x08, "busy on a USSD transaction"},
    {0x09, "busy on SEND DTMF"},
    {0x0a, "no application active"},
    {0, nullptr},
};

static const SlValueName card_problems[] = {
    {0x00, NO_CAUSE},
    {0x01, "card reader not present"},
    {0x02, "card not present"},
    {0x03, "card reader busy"},
    {0x04, "card powered off"},
    {0x05, "C-APDU format error"},
    {0x06, "mute card"},
    {0x07, "transmission error"},
    {0x08, "protocol not supported"},
    {0x09, "specified reader not valid"},
    {0, nullptr},
};

static const SlValueName channel_problems[] = {
    {0x00, NO_CAUSE},
    {0x01, "no channel available"},
    {0x02, "channel closed"},
    {0x03, "channel identifier not valid"},
    {0x04, "requested buffer size not available"},
    {0x05, "security error"},
    {0x06, "requested transport level not available"},
    {0x07, "remote device not reachable"},
    {0x08, "service not available on the remote device"},
    {0x09, "service identifier unknown"},
    {0x10, "port not available"},
    {0x11, "launch parameters missing or incorrect"},
    {0x12, "application launch failed"},
    {0x13, "channel cannot be established permanently"},
    {0x14, "only IPv4 allowed"},
    {0x15, "only IPv6 allowed"},
    {0x16, "IPv6 not allowed after IP layer failures"},
    {0, nullptr},
};

SL_EXPORTED_FIELD(toolkit, result, SL_GROUP, "Result", .summary = "{general}");
SL_FIELD(toolkit, second_result, SL_GROUP, "Result of what call control asked for",
         .summary = "{general}");
SL_FIELD(toolkit_result, general, SL_ENUM, "General result", .names = results, .flags = SL_HEX);
SL_FIELD(toolkit_result, terminal_problem, SL_ENUM, "Problem", .names = terminal_problems);
SL_FIELD(toolkit_result, network_cause, SL_ENUM, "Network's cause", .names = sl_call_causes);
SL_FIELD(toolkit_result, sms_cause, SL_ENUM, "RP-Cause", .names = sl_sms_causes);
SL_FIELD(toolkit_result, ss_error, SL_UINT, "Error code of TS 24.080");
SL_FIELD(toolkit_result, card_problem, SL_ENUM, "Problem", .names = card_problems);
SL_FIELD(toolkit_result, channel_problem, SL_ENUM, "Problem", .names = channel_problems);
SL_FIELD(toolkit_result, control_problem, SL_ENUM, "Problem",
         .names = SL_NAMES({0, NO_CAUSE}, {1, "action not allowed"},
                           {2, "the type of request has changed"}));
SL_FIELD(toolkit_result, browser_problem, SL_ENUM, "Problem",
         .names = SL_NAMES({0, NO_CAUSE}, {1, "bearer unavailable"}, {2, "browser unavailable"},
                           {3, "provisioning data unreadable"}, {4, "default URL unavailable"}));
SL_FIELD(toolkit_result, frames_problem, SL_ENUM, "Problem",
         .names = SL_NAMES({0, NO_CAUSE}, {1, "frame identifier not valid"}, {2, "too many frames"},
                           {3, "no frame defined"}, {4, "requested size not supported"},
                           {5, "default active frame not valid"}));
SL_FIELD(toolkit_result, retry_seconds, SL_UINT, "Wait before a retry", .unit = "s");
/* The answer to SEND SS may hold a forwarded-to number. */
SL_FIELD(toolkit_result, additional_information, SL_BYTES, "Additional information",
         .flags = SL_IDENTITY);

/* What the first byte of the additional information is, by general result. */
static const struct {
    uint8_t general;
    uint8_t mask;
    const SlField *field;
    const char *summary;
} causes[] = {
    {0x20, 0xff, &f_toolkit_result_terminal_problem, "{general} ({terminal_problem})"},
    {0x21, 0x7f, &f_toolkit_result_network_cause, "{general} ({network_cause})"},
    {0x26, 0xff, &f_toolkit_result_browser_problem, "{general} ({browser_problem})"},
    {0x34, 0xff, &f_toolkit_result_ss_error, "{general} (error {ss_error})"},
    {0x35, 0x7f, &f_toolkit_result_sms_cause, "{general} ({sms_cause})"},
    {0x37, 0xff, &f_toolkit_result_ss_error, "{general} (error {ss_error})"},
    {0x38, 0xff, &f_toolkit_result_card_problem, "{general} ({card_problem})"},
    {0x39, 0xff, &f_toolkit_result_control_problem, "{general} ({control_problem})"},
    {0x3a, 0xff, &f_toolkit_result_channel_problem, "{general} ({channel_problem})"},
    {0x3c, 0xff, &f_toolkit_result_frames_problem, "{general} ({frames_problem})"},
};

/* TS 24.008 10.5.7.3. The last unit means that the timer is deactivated. */
static void read_retry_timer(SlReader *r)
{
    static const uint64_t unit_seconds[] = {2, 60, 360, 60, 60, 60, 60};
    size_t unit = sl_peek(r, 0) >> 5;

    if (unit >= G_N_ELEMENTS(unit_seconds))
        return;
    sl_add_uint(r, &f_toolkit_result_retry_seconds, unit_seconds[unit] * (sl_u8(r) & 0x1fU));
    sl_set_summary(r, "{general} (retry in {retry_seconds})");
}

void sl_read_toolkit_result(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    uint64_t general = sl_read(r, &f_toolkit_result_general, 1);
    for (size_t i = 0; sl_more(r) && i < G_N_ELEMENTS(causes); i++) {
        if (causes[i].general == general) {
            sl_add_uint(r, causes[i].field, sl_u8(r) & causes[i].mask);
            sl_set_summary(r, causes[i].summary);
        }
    }
    if (general == CHANNEL_TEMPORARY_ERROR && sl_more(r))
        read_retry_timer(r);
    if (sl_more(r))
        sl_read(r, &f_toolkit_result_additional_information, SL_REST);
}

static const SlItem objects[] = {
    {&sl_field_toolkit_result, .tag = SL_TAG_RESULT, .codec = sl_read_toolkit_result},
    {&f_toolkit_second_result, .tag = SL_TAG_RESULT, .codec = sl_read_toolkit_result},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);
