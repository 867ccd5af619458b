/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Listing, switching, naming and deleting an eUICC's profiles, and the notifications of that. */
#include "codecs/asn1.h"
#include "commands/applets/access-control.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

/* Clause 5.7.15 */
const SlValueName sl_es10_policy_rules[] = {{0, "update control"},
                                            {1, "no disabling"},
                                            {2, "no deletion"},
                                            {3, "deletion after disabling"},
                                            {0, nullptr}};

SL_EXPORTED_FIELD(es10, policy_rule, SL_NUMBERED, "Policy rule", .plural = "policy_rules",
                  .names = sl_es10_policy_rules);
SL_FIELD(es10, profile, SL_GROUP, "Profile", .plural = "profiles",
         .summary = "[{nickname} |{name} ][{iccid}|{aid}][ {state}]");
SL_FIELD(es10, state, SL_ENUM, "State", .names = SL_NAMES({0, "disabled"}, {1, "enabled"}));
SL_FIELD(es10, nickname, SL_TEXT, "Nickname", .flags = SL_IDENTITY);
SL_FIELD(es10, provider, SL_TEXT, "Service provider", .flags = SL_IDENTITY);
SL_FIELD(es10, name, SL_TEXT, "Profile name", .flags = SL_IDENTITY);
SL_FIELD(es10, icon_type, SL_ENUM, "Icon type", .names = SL_NAMES({0, "JPEG"}, {1, "PNG"}));
SL_FIELD(es10, icon, SL_BYTES, "Icon", .flags = SL_IDENTITY);
SL_FIELD(es10, class, SL_ENUM, "Profile class",
         .names = SL_NAMES({0, "test"}, {1, "provisioning"}, {2, "operational"}));
SL_FIELD(es10, receiver, SL_GROUP, "Receiver of notifications", .plural = "receivers",
         .summary = "{operations} to {address}");
SL_FIELD(es10, operation, SL_NUMBERED, "Operation", .plural = "operations",
         .names = SL_NAMES({0, "install"}, {1, "enable"}, {2, "disable"}, {3, "delete"},
                           {4, "remote enable"}, {5, "remote disable"}, {6, "remote delete"},
                           {7, "result of a remote management package"}));
SL_FIELD(es10, address, SL_TEXT, "Address", .flags = SL_HOST_NAME);
SL_FIELD(es10, owner, SL_GROUP, "Owner", .summary = "{mcc-mnc}");
SL_FIELD(es10, gid1, SL_BYTES, "Group identifier level 1");
SL_FIELD(es10, gid2, SL_BYTES, "Group identifier level 2");
SL_FIELD(es10, proprietary, SL_BYTES, "Data of the SM-DP+", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(es10, smdp_oid, SL_TEXT, "SM-DP+'s object identifier");
SL_FIELD(es10, vendor_data, SL_GROUP, "Vendor's data", .plural = "vendor_data",
         .summary = "{vendor}");
SL_FIELD(es10, vendor, SL_TEXT, "Vendor's object identifier");
SL_FIELD(es10, vendor_value, SL_BYTES, "Value", .flags = SL_IDENTITY);
SL_FIELD(es10, is_emergency, SL_BOOL, "For emergency calls");
SL_FIELD(es10, is_fallback, SL_BOOL, "Fallback profile");
SL_FIELD(es10, fallback_allowed, SL_BOOL, "Fallback allowed");
SL_FIELD(es10, wanted_tags, SL_BYTES, "Tags asked for");
RESULT_FIELD(es10_list, {1, "incorrect input values"}, {11, "a change of profile is going on"},
             UNDEFINED);

/* clang-format off */
#define ISD_P {&sl_field_aid, .tag = 0x4f}
/* clang-format on */

/* In the rules authorisation table, E stands for any digit. */
static void read_operator_plmn(SlReader *r, const SlField *field)
{
    sl_read_plmn_with(r, field, "E");
}

const SlItem sl_es10_operator[] = {
    {.tag = 0x80, .codec = read_operator_plmn},
    {&f_es10_gid1, .tag = 0x81},
    {&f_es10_gid2, .tag = 0x82},
    SL_END,
};

static const SlItem receiver[] = {
    {&f_es10_operation, .tag = 0x80, .codec = sl_read_bit_string},
    {&f_es10_address, .tag = 0x81, .codec = sl_read_utf8},
    SL_END,
};

const SlItem sl_es10_vendor_data[] = {
    {&f_es10_vendor_data, .tag = 0x30,
     .tlvs = SL_ITEMS({&f_es10_vendor, .tag = 0x80, .codec = sl_read_oid},
                      {&f_es10_vendor_value, .tag = 0xa1})},
    SL_END,
};

/* What follows the identifier is the SM-DP+'s own affair. */
static void read_proprietary(SlReader *r, const SlField *field)
{
    SlTlv oid;

    sl_add_rest_as_bytes(r, field);
    if (sl_holds_objects(r) && sl_next_tlv(r, SL_TLV_BER, &oid) && oid.tag == 0x80)
        sl_read_oid(&oid.value, &f_es10_smdp_oid);
    sl_skip(r, sl_left(r));
}

const SlItem sl_es10_profile[] = {
    SL_ES10_ICCID,
    ISD_P,
    {&f_es10_state, .tag = 0x9f70},
    {&f_es10_nickname, .tag = 0x90, .codec = sl_read_utf8},
    {&f_es10_provider, .tag = 0x91, .codec = sl_read_utf8},
    {&f_es10_name, .tag = 0x92, .codec = sl_read_utf8},
    {&f_es10_icon_type, .tag = 0x93},
    {&f_es10_icon, .tag = 0x94},
    {&f_es10_class, .tag = 0x95},
    {.tag = 0xb6, .tlvs = SL_ITEMS({&f_es10_receiver, .tag = 0x30, .tlvs = receiver})},
    {&f_es10_owner, .tag = 0xb7, .tlvs = sl_es10_operator},
    {&f_es10_proprietary, .tag = 0xb8, .codec = read_proprietary},
    {&sl_field_es10_policy_rule, .tag = 0x99, .codec = sl_read_bit_string},
    {.tag = 0xbf22, .tlvs = sl_es10_vendor_data},
    {.tag = 0xbf23, .tlvs = sl_es10_vendor_data},
    {.tag = 0xbf76, .codec = sl_read_applet_rules}, /* Android's carrier privileges */
    {&f_es10_is_emergency, .tag = 0x9f7b},          /* this and the next two are of SGP.32 */
    {&f_es10_is_fallback, .tag = 0x9f26},
    {&f_es10_fallback_allowed, .tag = 0x9f67},
    SL_END,
};

const SlItem sl_es10_list_input[] = {
    {.tag = 0xa0, .tlvs = sl_es10_profile},
    {&f_es10_wanted_tags, .tag = 0x5c},
    SL_END,
};

/* An eUICC with no profile gives an empty list. */
static void read_profiles(SlReader *r, const SlField *)
{
    sl_add_list(r, &f_es10_profile);
    sl_read_tlvs(r, SL_TLV_BER, SL_ITEMS({&f_es10_profile, .tag = 0xe3, .tlvs = sl_es10_profile}));
}

const SlItem sl_es10_list_output[] = {
    {.tag = 0xa0, .codec = read_profiles},
    {&f_es10_list_result, .tag = 0x81},
    SL_END,
};

/* Clauses 5.7.16 to 5.7.19 and 5.7.21 */
SL_EXPORTED_FIELD(es10, refresh, SL_BOOL, "With REFRESH");
SL_FIELD(es10, reset_option, SL_NUMBERED, "To be reset", .plural = "reset_options",
         .names = SL_NAMES({0, "operational profiles"}, {1, "loaded test profiles"},
                           {2, "default SM-DP+"}, {3, "preloaded test profiles"},
                           {4, "provisioning profiles"}));
RESULT_FIELD(es10_enable, OK, NOT_FOUND, NOT_DISABLED, POLICY, {4, "wrong profile re-enabling"},
             BUSY, ENTERPRISE, COMMAND_ERROR, NOT_FOR_RPM, {10, "no eSIM port available"},
             UNDEFINED);
RESULT_FIELD(es10_disable, OK, NOT_FOUND, NOT_ENABLED, POLICY, BUSY, ENTERPRISE, COMMAND_ERROR,
             NOT_FOR_RPM, UNDEFINED);
RESULT_FIELD(es10_delete, OK, NOT_FOUND, NOT_DISABLED, POLICY, {4, "disallowed in test mode"},
             COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(es10_reset, OK, {1, "nothing to delete"}, BUSY, UNDEFINED);
RESULT_FIELD(es10_nickname, OK, {1, "ICCID not found"}, UNDEFINED);

static const SlItem identifier[] = {SL_ES10_ICCID, ISD_P, SL_END};
static const SlItem switch_input[] = {
    {.tag = 0xa0, .tlvs = identifier},
    {&sl_field_es10_refresh, .tag = 0x81},
    SL_END,
};
static const SlItem reset_input[] = {
    {&f_es10_reset_option, .tag = 0x82, .codec = sl_read_bit_string},
    SL_END,
};

/* Clauses 5.7.9 to 5.7.11 */
SL_FIELD(es10, notification, SL_GROUP, "Notification", .plural = "notifications",
         .summary = "{sequence_number} {operations}[ {iccid}] to {address}");
SL_FIELD(es10, sequence_number, SL_UINT, "Sequence number", .flags = SL_VOLATILE);
RESULT_FIELD(es10_notifications, {1, "no result available"}, UNDEFINED);
RESULT_FIELD(es10_remove, OK, {1, "nothing to delete"}, UNDEFINED);

const SlItem sl_es10_notification[] = {
    {&f_es10_sequence_number, .tag = 0x80},
    {&f_es10_operation, .tag = 0x81, .codec = sl_read_bit_string},
    {&f_es10_address, .tag = 0x0c, .codec = sl_read_utf8},
    SL_ES10_ICCID,
    SL_END,
};

static const SlItem signed_notification[] = {
    {.tag = 0xbf2f, .tlvs = sl_es10_notification},
    {&sl_field_es10_signature, .tag = 0x5f37},
    {&sl_field_es10_euicc_certificate, .tag = 0x30},
    {&sl_field_es10_eum_certificate, .tag = 0x30},
    SL_END,
};

static void read_notifications(SlReader *r, const SlField *)
{
    static const SlItem kinds[] = {
        {&f_es10_notification, .tag = 0xbf2f, .tlvs = sl_es10_notification},
        {&f_es10_notification, .tag = 0xbf37, .tlvs = sl_es10_installation},
        {&f_es10_notification, .tag = 0x30, .tlvs = signed_notification},
        SL_END,
    };

    sl_add_list(r, &f_es10_notification);
    sl_read_tlvs(r, SL_TLV_BER, kinds);
}

/* An IoT eUICC also keeps the results of its eIM's packages, until they are removed. */
SL_FIELD(es10, wants_package_results, SL_BOOL, "Results of eUICC packages");
SL_FIELD(es10, package_result, SL_GROUP, "Result of an eUICC package", .plural = "package_results",
         .summary = "[{sequence_number} ][{failure}|{results}][ to {eim_id}]");

static const SlItem criteria[] = {
    {&f_es10_sequence_number, .tag = 0x80},
    {&f_es10_operation, .tag = 0x81, .codec = sl_read_bit_string},
    {&f_es10_wants_package_results, .tag = 0x82, .codec = sl_read_presence},
    SL_END,
};
static const SlItem package_results[] = {
    {&f_es10_package_result, .tag = SL_ES10_LOAD_EUICC_PACKAGE, .tlvs = sl_es10_package_result},
    SL_END,
};
static const SlItem search[] = {{.tag = 0xa0, .tlvs = criteria}, SL_END};
static const SlItem notifications[] = {
    {.tag = 0xa0, .codec = read_notifications},
    {&f_es10_notifications_result, .tag = 0x81},
    {.tag = 0xa2, .tlvs = package_results},
    {.tag = 0xa3, /* both lists, in SGP.32 version 1.0 */
     .tlvs = SL_ITEMS({.tag = 0xa0, .codec = read_notifications},
                      {.tag = 0xa1, .tlvs = package_results})},
    SL_END,
};

#define ON_PROFILE "{function}[ {iccid}| {aid}][ ({refresh})][: {result}]"
#define NOTIFICATIONS "{function}[: {notifications}|: {package_results}|: {result}]"

const SlEs10Layout sl_es10_profile_layouts[] = {
    {0xbf2d, sl_es10_list_input, sl_es10_list_output, "{function}[: {profiles}|: {result}]"},
    {0xbf31, switch_input, RESULT(f_es10_enable_result), ON_PROFILE},
    {0xbf32, switch_input, RESULT(f_es10_disable_result), ON_PROFILE},
    {0xbf33, identifier, RESULT(f_es10_delete_result), ON_PROFILE},
    {0xbf34, reset_input, RESULT(f_es10_reset_result), "{function}[ {reset_options}][: {result}]"},
    {0xbf29, sl_es10_profile, RESULT(f_es10_nickname_result),
     "{function}[ {iccid}][ \"{nickname}\"][: {result}]"},
    {0xbf28, sl_es10_notification, notifications, NOTIFICATIONS},
    {0xbf2b, search, notifications, NOTIFICATIONS},
    {0xbf30, sl_es10_notification, RESULT(f_es10_remove_result),
     "{function}[ {sequence_number}][: {result}]"},
    {0},
};
