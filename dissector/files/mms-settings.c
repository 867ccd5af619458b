/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How to reach the MMS relay, and the user's defaults for new messages. */
#include "catalogue/layout.h"
#include "codecs/mms.h"
#include "codecs/wsp.h"

#define FIRST_VALUE_TOKEN 0x80
/* The quality of service of a packet bearer: each value is one byte, as in TS 31.121 8.3.1. */
#define FIRST_QOS_TOKEN 0x31
#define LAST_QOS_TOKEN 0x3c
#define GSM_UNDERSCORE 0x11

/* TS 23.140 annex F takes the tokens of parameters and values from OMA Provisioning Content 7. */
SL_FIELD(mmscp, set, SL_GROUP, "Connectivity parameters", .plural = "sets",
         .summary = "[{relay}|no relay][ over {bearers}][, gateway {gateway}]");
SL_FIELD(mmscp, relay, SL_TEXT, "MMS relay or server", .flags = SL_HOST_NAME);
SL_FIELD(mmscp, mechanism, SL_BYTES, "3GPP2 authentication mechanism");
SL_FIELD(mmscp, user_name, SL_TEXT, "3GPP2 user name", .flags = SL_IDENTITY);
SL_FIELD(mmscp, bearer, SL_GROUP, "Bearer", .plural = "bearers", .summary = "[{type}][ {address}]");
SL_FIELD(mmscp, gateway, SL_GROUP, "Gateway", .summary = "[{address}][ port {port}]");
SL_FIELD(mmscp, type, SL_ENUM, "Type of bearer",
         .names = SL_NAMES({0xa2, "GSM-USSD"}, {0xa3, "GSM-SMS"}, {0xa4, "ANSI-136-GUTS"},
                           {0xa5, "IS-95-CDMA-SMS"}, {0xa6, "IS-95-CDMA-CSD"},
                           {0xa7, "IS-95-CDMA-PACKET"}, {0xa8, "ANSI-136-CSD"},
                           {0xa9, "ANSI-136-GPRS"}, {0xaa, "GSM-CSD"}, {0xab, "GSM-GPRS"},
                           {0xac, "AMPS-CDPD"}, {0xad, "PDC-CSD"}, {0xae, "PDC-PACKET"},
                           {0xaf, "IDEN-SMS"}, {0xb0, "IDEN-CSD"}, {0xb1, "IDEN-PACKET"},
                           {0xb2, "FLEX/REFLEX"}, {0xb3, "PHS-SMS"}, {0xb4, "PHS-CSD"},
                           {0xb5, "TETRA-SDS"}, {0xb6, "TETRA-PACKET"}, {0xb7, "ANSI-136-GHOST"},
                           {0xb8, "MOBITEX-MPAK"}, {0xb9, "CDMA2000-1X-SIMPLE-IP"},
                           {0xba, "CDMA2000-1X-MOBILE-IP"}));
SL_FIELD(mmscp, address, SL_TEXT, "Address", .flags = SL_HOST_NAME);
SL_FIELD(mmscp, address_type, SL_ENUM, "Type of address",
         .names = SL_NAMES({0x85, "IPv4"}, {0x86, "IPv6"}, {0x87, "E.164"}, {0x88, "alphanumeric"},
                           {0x89, "APN"}, {0x8a, "service code"}, {0x8b, "TETRA ITSI"},
                           {0x8c, "Mobitex access number"}));
SL_FIELD(mmscp, speed, SL_TEXT, "Speed");
SL_FIELD(mmscp, call_type, SL_ENUM, "Call type",
         .names = SL_NAMES({0x90, "analogue modem"}, {0x91, "V.120"}, {0x92, "V.110"},
                           {0x93, "X.31"}, {0x94, "bit transparent"},
                           {0x95, "direct asynchronous data"}));
SL_FIELD(mmscp, authentication, SL_ENUM, "Authentication",
         .names = SL_NAMES({0x9a, "PAP"}, {0x9b, "CHAP"}, {0x9c, "HTTP basic"},
                           {0x9d, "HTTP digest"}, {0x9e, "WTLS shared secret"}, {0x9f, "MD5"}));
SL_FIELD(mmscp, user, SL_TEXT, "Authentication identity", .flags = SL_IDENTITY);
SL_FIELD(mmscp, password, SL_TEXT, "Password", .flags = SL_SECRET);
SL_FIELD(mmscp, port, SL_TEXT, "Port");
SL_FIELD(mmscp, service, SL_ENUM, "Service",
         .names = SL_NAMES({0xca, "CL-WSP"}, {0xcb, "CO-WSP"}, {0xcc, "CL-SEC-WSP"},
                           {0xcd, "CO-SEC-WSP"}, {0xce, "CL-SEC-WTA"}, {0xcf, "CO-SEC-WTA"},
                           {0xd0, "OTA-HTTP-TO"}, {0xd1, "OTA-HTTP-TLS-TO"}, {0xd2, "OTA-HTTP-PO"},
                           {0xd3, "OTA-HTTP-TLS-PO"}));
SL_FIELD(mmscp, other_parameter, SL_GROUP, "Other parameter", .plural = "other_parameters",
         .summary = "{token}[: {text}|: {value}]");
SL_FIELD(mmscp, token, SL_UINT, "Token", .flags = SL_HEX);
SL_FIELD(mmscp, text, SL_TEXT, "Value", .flags = SL_SECRET);
SL_FIELD(mmscp, value, SL_UINT, "Value", .flags = SL_HEX);

static const SlValueName speeds[] = {{0xc5, "autobauding"}, {0, nullptr}};

static const SlItem parameters[] = {
    {&f_mmscp_type, .tag = 0x10},
    {&f_mmscp_address, .tag = 0x08},
    {&f_mmscp_address_type, .tag = 0x09},
    {&f_mmscp_speed, .tag = 0x25},
    {&f_mmscp_call_type, .tag = 0x0a},
    {&f_mmscp_authentication, .tag = 0x0c},
    {&f_mmscp_user, .tag = 0x0d},
    {&f_mmscp_password, .tag = 0x0e},

    /* of a gateway */
    {&f_mmscp_address, .tag = 0x20},
    {&f_mmscp_address_type, .tag = 0x21},
    {&f_mmscp_port, .tag = 0x23},
    {&f_mmscp_service, .tag = 0x24},
    {&f_mmscp_authentication, .tag = 0x19},
    {&f_mmscp_user, .tag = 0x1a},
    {&f_mmscp_password, .tag = 0x1b},
    SL_END,
};

/* Annex J.2 writes `_` as in the GSM alphabet, and cards write ASCII, which has no use for 11. */
static void read_string(SlReader *r, const SlField *field)
{
    const SlNode *before = r->group->last;

    sl_read_wsp_text(r, field);

    SlNode *node = r->group->last;
    if (node != before && node->field == field)
        node->text = g_strdelimit(sl_arena_printf(r->decoder->arena, "%s", node->text),
                                  (const char[]){GSM_UNDERSCORE, '\0'}, '_');
}

/* TS 31.121 writes an APN as labels, each after its length; other addresses are plain text. */
static void read_address(SlReader *r, const SlField *field)
{
    size_t size = 0;

    while (sl_peek(r, size) != '\0' && sl_peek(r, size) < ' ')
        size += 1U + sl_peek(r, size);
    if (size == 0 || sl_peek(r, size) != '\0') {
        read_string(r, field);
        return;
    }
    sl_read_item(r, &(SlItem){field, .size = size, .codec = sl_read_labels});
    sl_skip(r, 1);
}

/* A token and its value, which is another token or text up to a NUL. */
static void read_parameter(SlReader *r)
{
    if (!sl_has(r, 2)) {
        sl_take(r, 2);
        return;
    }

    bool is_qos = sl_peek(r, 0) >= FIRST_QOS_TOKEN && sl_peek(r, 0) <= LAST_QOS_TOKEN;
    bool has_text = !is_qos && sl_peek(r, 1) < FIRST_VALUE_TOKEN;
    const char *speed = sl_value_name(speeds, sl_peek(r, 1));
    const SlItem *known = parameters;

    while (!known->end_of_items && known->tag != sl_peek(r, 0))
        known++;

    const SlField *field = known->field;
    if (field && sl_node_find(r->group, field))
        field = nullptr;

    if (field == &f_mmscp_speed && speed) {
        sl_take(r, 2);
        sl_add_text(r, field, speed);
    } else if (field && has_text == (field->type == SL_TEXT)) {
        sl_skip(r, 1);
        if (field == &f_mmscp_address)
            read_address(r, field);
        else if (has_text)
            read_string(r, field);
        else
            sl_read(r, field, 1);
    } else {
        SlReader other = sl_open_group(r, &f_mmscp_other_parameter, SL_AS_NEEDED);

        sl_read(&other, &f_mmscp_token, 1);
        if (has_text)
            read_string(&other, &f_mmscp_text);
        else
            sl_read(&other, &f_mmscp_value, 1);
        sl_close(&other);
    }
}

static void read_parameters(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    while (sl_more_than_padding(r))
        read_parameter(r);
}

static const SlItem connectivity_objects[] = {
    {&sl_field_mms_implementation, .tag = 0x80, .codec = sl_read_bit_table, .required = true},
    {&f_mmscp_relay, .tag = 0x81, .codec = sl_read_utf8, .required = true},
    {&f_mmscp_bearer, .tag = 0x82, .codec = read_parameters},
    {&f_mmscp_gateway, .tag = 0x83, .codec = read_parameters},
    {&f_mmscp_mechanism, .tag = 0x84},
    {&f_mmscp_user_name, .tag = 0x85, .codec = sl_read_utf8},
    SL_END,
};
static const SlItem sets[] = {{&f_mmscp_set, .tag = 0xab, .tlvs = connectivity_objects}, SL_END};
SL_LAYOUT(mmscp, .summary = "{sets}", .items = SL_ITEMS({.tlvs = sets}));

SL_FIELD(mmsup, name, SL_TEXT, "Profile name", .flags = SL_IDENTITY);
SL_FIELD(mmsup, preferences, SL_GROUP, "Preferences",
         .summary = "[{sender_visibility} sender][, {delivery_report}][, {read_reply}]"
                    "[, {priority} priority][, delivery {delivery_time}][, expiry {expiry}]");

/* Those of another implementation than WAP stay undecoded. */
static void read_preferences(SlReader *r, const SlField *field)
{
    const SlNode *implementations = sl_node_find(r->group, &sl_field_mms_implementation);

    if (!implementations || !implementations->first || implementations->first->number == 1)
        sl_read_mms(r, field);
}

static const SlItem preference_objects[] = {
    {&sl_field_mms_implementation, .tag = 0x80, .codec = sl_read_bit_table, .required = true},
    {&f_mmsup_name, .tag = 0x81, .codec = sl_read_alpha, .required = true},
    {&f_mmsup_preferences, .tag = 0x82, .codec = read_preferences, .required = true},
    SL_END,
};
SL_LAYOUT(mmsup, .summary = "[{name}: {preferences}|{name}|{preferences}]",
          .items = SL_ITEMS({.tlvs = preference_objects}));

static const SlFileSpec in_usim[] = {
    {0x6fd0, "EF.MMSICP", "MMS issuer connectivity parameters", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.69", .layout = &sl_layout_mmscp, .services = {52}, .ota = SL_OTA_YES,
     .initial = "(ff)"},
    {0x6fd1, "EF.MMSUP", "MMS user preferences", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.70",
     .layout = &sl_layout_mmsup, .services = {52}, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6fd2, "EF.MMSUCP", "MMS user connectivity parameters", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.71", .layout = &sl_layout_mmscp, .services = {55}, .and_service = 52,
     .ota = SL_OTA_YES, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6fd0, "EF.MMSICP", "MMS issuer connectivity parameters", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.53", .layout = &sl_layout_mmscp, .services = {57}, .ota = SL_OTA_YES,
     .initial = "(ff)", .of_sim = true},
    {0x6fd1, "EF.MMSUP", "MMS user preferences", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.54",
     .layout = &sl_layout_mmsup, .services = {57}, .ota = SL_OTA_YES, .initial = "(ff)",
     .of_sim = true},
    {0x6fd2, "EF.MMSUCP", "MMS user connectivity parameters", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.55", .layout = &sl_layout_mmscp, .services = {59}, .and_service = 57,
     .ota = SL_OTA_YES, .initial = "(ff)", .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
