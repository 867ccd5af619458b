/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The tags are those of pySim's ARA-M module and of Android's UiccCarrierPrivilegeRules. */
#include "commands/applets/access-control.h"

#include "codecs/asn1.h"
#include "codecs/version.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10.h"

#define TAG_RULE 0xe2
#define TAG_ALL_RULES 0xff40
#define FILTERED 2 /* no byte of the card's: it sends the filters in place of one */

SL_FIELD(ara, access_rule, SL_GROUP, "Access rule", .plural = "access_rules",
         .summary =
             "[{package}|{certificate_hash}|{any_app}]"
             "[ to {aid}| to {any_applet}| to {default_applet}]"
             "[, APDUs {apdu_access}][, NFC events {nfc_access}][, permissions {permissions}]");
SL_FIELD(ara, any_applet, SL_BOOL, "Any applet");
SL_FIELD(ara, default_applet, SL_BOOL, "The default applet");
SL_FIELD(ara, any_app, SL_BOOL, "Any app");
SL_FIELD(ara, certificate_hash, SL_BYTES, "Hash of the app's certificate");
SL_FIELD(ara, package, SL_TEXT, "Package name");
SL_FIELD(ara, apdu_access, SL_ENUM, "APDUs",
         .names = SL_NAMES({0, "never"}, {1, "always"}, {FILTERED, "filtered"}));
SL_FIELD(ara, filter, SL_GROUP, "APDU filter", .plural = "filters", .summary = "{header}/{mask}");
SL_FIELD(ara, header, SL_BYTES, "Header");
SL_FIELD(ara, mask, SL_BYTES, "Mask");
SL_FIELD(ara, nfc_access, SL_ENUM, "NFC events", .names = SL_NAMES({0, "never"}, {1, "always"}));
SL_FIELD(ara, permissions, SL_BYTES, "Permissions");

/* An empty reference stands for all that no other rule names. */
static void read_applet(SlReader *r, const SlField *field)
{
    if (sl_more(r))
        sl_read(r, field, SL_REST);
    else
        sl_read_presence(r, &f_ara_any_applet);
}

static void read_app(SlReader *r, const SlField *field)
{
    if (sl_more(r))
        sl_read(r, field, SL_REST);
    else
        sl_read_presence(r, &f_ara_any_app);
}

static void read_apdu_access(SlReader *r, const SlField *field)
{
    static const SlItem header_and_mask[] = {
        {&f_ara_header, .size = 4}, {&f_ara_mask, .size = 4}, SL_END};
    static const SlItem filters = {&f_ara_filter, .size = 8, .items = header_and_mask,
                                   .repeat = SL_TO_THE_END};

    if (sl_left(r) > 1) {
        sl_mark_from(r, r->start);
        sl_add_uint(r, field, FILTERED);
        sl_read_item(r, &filters);
    } else if (sl_peek(r, 0) < FILTERED) {
        sl_read(r, field, 1);
    }
}

static const SlItem reference[] = {
    {&sl_field_aid, .tag = 0x4f, .codec = read_applet},
    {&f_ara_default_applet, .tag = 0xc0, .codec = sl_read_presence},
    {&f_ara_certificate_hash, .tag = 0xc1, .codec = read_app},
    {&f_ara_package, .tag = 0xca, .codec = sl_read_utf8},
    SL_END,
};
static const SlItem rights[] = {
    {&f_ara_apdu_access, .tag = 0xd0, .codec = read_apdu_access},
    {&f_ara_nfc_access, .tag = 0xd1},
    {&f_ara_permissions, .tag = 0xdb},
    SL_END,
};
static const SlItem rule[] = {
    {.tag = 0xe1, .tlvs = reference}, {.tag = 0xe3, .tlvs = rights}, SL_END};

void sl_read_applet_rules(SlReader *r, const SlField *)
{
    sl_add_list(r, &f_ara_access_rule);
    sl_read_tlvs(r, SL_TLV_BER, SL_ITEMS({&f_ara_access_rule, .tag = TAG_RULE, .tlvs = rule}));
}

SL_FIELD(ara, action, SL_ENUM, "Action", .flags = SL_HEX,
         .names = SL_NAMES({0xf0, "store"}, {0xf1, "delete"}, {0xf2, "update the refresh tag"},
                           {0xf3, "get"}, {0xf4, "get all"}, {0xf5, "get next"},
                           {0xf6, "get the clients"}, {0xf7, "register clients"},
                           {0xf8, "get the device's configuration"}));
SL_FIELD(ara, refresh_tag, SL_BYTES, "Refresh tag", .flags = SL_VOLATILE);
SL_FIELD(ara, interface_version, SL_TEXT, "Interface version");
SL_FIELD(ara, applet, SL_BYTES, "Applet", .plural = "applets");

static const SlItem configuration[] = {
    {&f_ara_interface_version, .tag = 0xe6, .codec = sl_read_version}, SL_END};

/* What any of the commands and responses may hold. */
static const SlItem members[] = {
    {&f_ara_access_rule, .tag = TAG_RULE, .tlvs = rule},
    {&f_ara_access_rule, .tag = 0xe1, .tlvs = reference},
    {&f_ara_access_rule, .tag = 0xe3, .tlvs = rights},
    {&f_ara_applet, .tag = 0x4f},
    {&f_ara_default_applet, .tag = 0xc0, .codec = sl_read_presence},
    {.tag = 0xe4, .tlvs = configuration},
    {.tag = 0xe5, .tlvs = configuration},
    SL_END,
};

#define MEMBERS_SUMMARY "[ {access_rules}][ {applets}][ version {interface_version}]"

void sl_read_ara_request(SlReader *r)
{
    if (!sl_holds_objects(r))
        return;

    SlReader input = sl_open_group(r, &sl_field_applet_input, SL_REST);
    sl_set_summary(&input, "[{action}]" MEMBERS_SUMMARY);
    if (sl_value_name(f_ara_action.names, sl_peek(&input, 0))) {
        sl_read(&input, &f_ara_action, 1);
        sl_read_item(&input, &(const SlItem){.size = SL_BER_LV, .tlvs = members});
    } else {
        sl_read_tlvs(&input, SL_TLV_BER, members);
    }
    sl_close(&input);
}

/* The tags have two bytes, and most begin with FF, which sl_read_tlvs() takes for padding. */
void sl_read_ara_response(SlReader *r)
{
    enum {
        TAG_REFRESH = 0xdf20
    };

    if (!sl_holds_objects(r) || (sl_peek(r, 0) != 0xff && sl_peek(r, 0) != 0xdf))
        return;

    SlReader output = sl_open_group(r, &sl_field_applet_output, SL_REST);
    uint64_t tag = sl_uint(&output, 2);
    SlReader value = sl_open(&output, SL_BER_LV);

    if (tag == TAG_ALL_RULES) {
        sl_set_summary(&output, sl_more(&value) ? "{access_rules}" : "no rules");
        sl_read_applet_rules(&value, nullptr);
    } else if (tag == TAG_REFRESH) {
        sl_set_summary(&output, "{refresh_tag}");
        sl_read(&value, &f_ara_refresh_tag, SL_REST);
    } else {
        sl_set_summary(&output, sl_more(&value) ? MEMBERS_SUMMARY : "nothing");
        sl_read_tlvs(&value, SL_TLV_BER, members);
    }
    sl_close(&value);
    sl_close(&output);
}
