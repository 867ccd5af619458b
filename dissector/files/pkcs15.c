/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The access rule files of GlobalPlatform's Secure Element Access Control, which say which apps may
 * reach which applets. Each file gives the path of the next: ODF, DODF, ACMF, ACRF, ACCF.
 */
#include "catalogue/layout.h"
#include "codecs/asn1.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

enum {
    TAG_INTEGER = 0x02,
    TAG_BITS = 0x03,
    TAG_OCTETS = 0x04,
    TAG_OID = 0x06,
    TAG_UTF8 = 0x0c,
    TAG_SEQUENCE = 0x30
};

/* The first leads to the next file of the rules, and the second to a file of another kind. */
SL_FIELD(pkcs15, path, SL_BYTES, "Path", .flags = SL_FILE_ID);
SL_FIELD(pkcs15_other, path, SL_BYTES, "Path");
SL_FIELD(pkcs15, offset, SL_UINT, "Offset in that file");
SL_FIELD(pkcs15, length, SL_UINT, "Length in that file");

#define PATH(field)                                          \
    SL_ITEMS({(field), .tag = TAG_OCTETS, .required = true}, \
             {&f_pkcs15_offset, .tag = TAG_INTEGER}, {&f_pkcs15_length, .tag = 0x80})

static const SlItem *const next_path = PATH(&f_pkcs15_path);
static const SlItem *const other_path = PATH(&f_pkcs15_other_path);

static void read_next_path(SlReader *r, const SlField *)
{
    sl_read_tlvs(r, SL_TLV_BER, next_path);
}

static void read_other_path(SlReader *r, const SlField *)
{
    sl_read_tlvs(r, SL_TLV_BER, other_path);
}

/* EF.ODF */

#define TAG_DATA_OBJECTS 0xa7

SL_FIELD(odf, directory, SL_GROUP, "Directory file", .plural = "directories",
         .summary = "{kind}[ in {path}]");
SL_FIELD(odf, kind, SL_ENUM, "Kind of objects", .flags = SL_HEX,
         .names = SL_NAMES({0xa0, "private keys"}, {0xa1, "public keys"},
                           {0xa2, "trusted public keys"}, {0xa3, "secret keys"},
                           {0xa4, "certificates"}, {0xa5, "trusted certificates"},
                           {0xa6, "useful certificates"}, {TAG_DATA_OBJECTS, "data objects"},
                           {0xa8, "authentication objects"}));

static void read_object_directory(SlReader *r)
{
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        SlReader *value = &object.value;
        SlCodec path = object.tag == TAG_DATA_OBJECTS ? read_next_path : read_other_path;

        if (sl_value_name(f_odf_kind.names, object.tag)) {
            sl_enter(value, &f_odf_directory);
            sl_mark_from(value, value->start);
            sl_add_uint(value, &f_odf_kind, object.tag);
            sl_read_tlvs(value, SL_TLV_BER, SL_ITEMS({.tag = TAG_SEQUENCE, .codec = path}));
        } else {
            sl_add_unknown_tlv(&object);
        }
        sl_close(value);
    }
}
SL_LAYOUT(odf, .summary = "{directories}", .read = read_object_directory);

/* EF.DODF */

#define ACCESS_CONTROL_OID "1.2.840.114283.200.1.1"

SL_FIELD(dodf, object, SL_GROUP, "Data object", .plural = "objects",
         .summary = "[{label}|{application}|{oid}|{application_oid}][ in {path}]");
SL_FIELD(dodf, label, SL_TEXT, "Label");
SL_FIELD(dodf, flags, SL_BYTES, "Flags");
SL_FIELD(dodf, authentication_id, SL_BYTES, "Authentication object");
SL_FIELD(dodf, application, SL_TEXT, "Application");
SL_FIELD(dodf, application_oid, SL_TEXT, "Object identifier of the application");
SL_FIELD(dodf, oid, SL_TEXT, "Object identifier");

static void read_path_of_oid(SlReader *r, const SlField *unused)
{
    const SlNode *oid = sl_node_find(r->group, &f_dodf_oid);

    if (oid && strcmp(oid->text, ACCESS_CONTROL_OID) == 0) {
        sl_set_summary(r, "access control in {path}");
        read_next_path(r, unused);
    } else {
        read_other_path(r, unused);
    }
}

static const SlItem common_attributes[] = {
    {&f_dodf_label, .tag = TAG_UTF8, .codec = sl_read_utf8},
    {&f_dodf_flags, .tag = TAG_BITS},
    {&f_dodf_authentication_id, .tag = TAG_OCTETS},
    SL_END,
};
static const SlItem data_attributes[] = {
    {&f_dodf_application, .tag = TAG_UTF8, .codec = sl_read_utf8},
    {&f_dodf_application_oid, .tag = TAG_OID, .codec = sl_read_oid},
    SL_END,
};
static const SlItem oid_and_path[] = {
    {&f_dodf_oid, .tag = TAG_OID, .codec = sl_read_oid},
    {.tag = TAG_SEQUENCE, .codec = read_path_of_oid},
    SL_END,
};
static const SlItem identified_object[] = {
    {.tag = TAG_SEQUENCE, .tlvs = common_attributes},
    {.tag = TAG_SEQUENCE, .tlvs = data_attributes},
    {.tag = 0xa1, .tlvs = SL_ITEMS({.tag = TAG_SEQUENCE, .tlvs = oid_and_path})},
    SL_END,
};
static const SlItem data_objects[] = {{&f_dodf_object, .tag = 0xa1, .tlvs = identified_object},
                                      SL_END};
SL_LAYOUT(dodf, .summary = "{objects}", .items = SL_ITEMS({.tlvs = data_objects}));

/* EF.ACMF */

SL_FIELD(acmf, refresh_tag, SL_BYTES, "Refresh tag");

static const SlItem main_objects[] = {
    {&f_acmf_refresh_tag, .tag = TAG_OCTETS, .required = true},
    {.tag = TAG_SEQUENCE, .codec = read_next_path, .required = true},
    SL_END,
};
SL_LAYOUT(acmf, .summary = "rules in {path}, refresh tag {refresh_tag}",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = TAG_SEQUENCE, .tlvs = main_objects})}));

/* EF.ACRF */

enum {
    TARGET_APPLET,
    TARGET_DEFAULT,
    TARGET_OTHERS,
    TARGET_CARRIER_PRIVILEGES
};

SL_FIELD(acrf, rule, SL_GROUP, "Rule", .plural = "rules", .summary = "{target}: {path}");
SL_FIELD(acrf, target, SL_ENUM, "Target",
         .names = SL_NAMES({TARGET_APPLET, "one applet"}, {TARGET_DEFAULT, "default applet"},
                           {TARGET_OTHERS, "all other applets"},
                           {TARGET_CARRIER_PRIVILEGES, "carrier privileges"}));

static void add_target(SlReader *r, unsigned target)
{
    if (sl_node_find(r->group, &f_acrf_target))
        sl_fault(r, "a rule has two targets");
    sl_add_uint(r, &f_acrf_target, target);
}

/* Android gives the apps of this made-up applet the carrier's privileges. */
static void read_applet(SlReader *r, const SlField *field)
{
    SlBytes aid = sl_take(r, SL_REST);
    bool is_carrier_rule = sl_bytes_match(aid, "ffffffffffff");

    add_target(r, is_carrier_rule ? TARGET_CARRIER_PRIVILEGES : TARGET_APPLET);
    sl_add_bytes(r, field, aid);
    if (!is_carrier_rule)
        sl_set_summary(r, "{aid}: {path}");
}

static void read_default_target(SlReader *r, const SlField *)
{
    add_target(r, TARGET_DEFAULT);
}

static void read_other_targets(SlReader *r, const SlField *)
{
    add_target(r, TARGET_OTHERS);
}

/* Without a target this is no rule, and its path leads to no conditions. */
static void read_path_of_conditions(SlReader *r, const SlField *unused)
{
    if (!sl_node_find(r->group, &f_acrf_target))
        sl_fault(r, "a rule has no target");
    read_next_path(r, unused);
}

static const SlItem rule[] = {
    {.tag = 0xa0,
     .tlvs = SL_ITEMS({&sl_field_aid, .tag = TAG_OCTETS, .codec = read_applet, .required = true})},
    {.tag = 0x81, .codec = read_default_target},
    {.tag = 0x82, .codec = read_other_targets},
    {.tag = TAG_SEQUENCE, .codec = read_path_of_conditions, .required = true},
    SL_END,
};
SL_LAYOUT(acrf, .summary = "{rules}",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({&f_acrf_rule, .tag = TAG_SEQUENCE, .tlvs = rule})}));

/* EF.ACCF */

static const SlValueName permissions[] = {{0, "never"}, {1, "always"}, {0, nullptr}};

SL_FIELD(
    accf, condition, SL_GROUP, "Condition", .plural = "conditions",
    .summary =
        "[{every_app}|certificate {certificate_hash}][, APDUs {apdus}|, APDUs {apdu_filters}][, NFC events {nfc_events}]");
SL_FIELD(accf, certificate_hash, SL_BYTES, "Hash of the app's certificate");
SL_FIELD(accf, every_app, SL_BOOL, "Every app");
SL_FIELD(accf, apdus, SL_ENUM, "APDUs allowed", .names = permissions);
SL_FIELD(accf, apdu_filter, SL_GROUP, "APDU filter", .plural = "apdu_filters",
         .summary = "{header}/{mask}");
SL_FIELD(accf, header, SL_BYTES, "Header");
SL_FIELD(accf, mask, SL_BYTES, "Mask");
SL_FIELD(accf, nfc_events, SL_ENUM, "NFC events allowed", .names = permissions);

static const SlItem filter[] = {{&f_accf_header, .size = 4}, {&f_accf_mask, .size = 4}, SL_END};
static const SlItem apdu_rule[] = {
    {&f_accf_apdus, .tag = 0x80},
    {.tag = 0xa1, .tlvs = SL_ITEMS({&f_accf_apdu_filter, .tag = TAG_OCTETS, .items = filter})},
    SL_END,
};
static const SlItem access_rules[] = {
    {.tag = 0xa0, .tlvs = apdu_rule},
    {.tag = 0xa1, .tlvs = SL_ITEMS({&f_accf_nfc_events, .tag = 0x80})},
    SL_END,
};
static const SlItem condition[] = {
    {&f_accf_certificate_hash, .tag = TAG_OCTETS, .optional = true},
    {.tag = 0xa0, .tlvs = access_rules},
    SL_END,
};

/* A condition with no hash, or an empty one, holds for every app. */
static void read_condition(SlReader *r, const SlField *field)
{
    bool has_no_hash =
        !sl_more(r) || sl_peek(r, 0) == 0xa0 || (sl_peek(r, 0) == TAG_OCTETS && sl_peek(r, 1) == 0);

    sl_enter(r, field);
    sl_read_tlvs(r, SL_TLV_BER, condition);
    if (has_no_hash && !sl_node_find(r->group, &f_accf_certificate_hash))
        sl_add_uint(r, &f_accf_every_app, true);
}
SL_LAYOUT(accf, .summary = "{conditions}",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({&f_accf_condition, .tag = TAG_SEQUENCE,
                                               .codec = read_condition})}));

static const SlFileSpec in_mf[] = {
    {0, "ADF.PKCS15", "Cryptographic token information", SL_ADF, .clause = "PKCS #15 5.7",
     .aid = "a000000063504b43532d3135", .role = SL_ADF_PKCS15},
    {0, "DF.PKCS15", "Cryptographic token information, at a path that EF.DIR gives", SL_DF,
     .clause = "PKCS #15 5.7", .twin_of = SL_ADF_PKCS15, .role = SL_DF_PKCS15},
};
SL_CATALOGUE("MF", in_mf);

#define ACCESS_CONTROL .clause = "GlobalPlatform Secure Element Access Control 7.1"

static const SlFileSpec in_pkcs15[] = {
    /* Android reads this identifier if it finds no other. EF.ACMF may give another one. */
    {0x4300, "EF.ACRF", "Access control rules", SL_TRANSPARENT, ACCESS_CONTROL,
     .layout = &sl_layout_acrf, .role = SL_EF_ACRF, .points_at = SL_EF_ACCF},
    {0x5031, "EF.ODF", "Object directory", SL_TRANSPARENT, .clause = "PKCS #15",
     .layout = &sl_layout_odf, .points_at = SL_EF_DODF},
    {0x5032, "EF.TokenInfo", "Token information", SL_TRANSPARENT, .clause = "PKCS #15",
     .layout_unconfirmed = true},
    {0, "EF.DODF", "Data object directory", SL_TRANSPARENT, .clause = "PKCS #15",
     .layout = &sl_layout_dodf, .role = SL_EF_DODF, .points_at = SL_EF_ACMF},
    {0, "EF.ACMF", "Access control main file", SL_TRANSPARENT, ACCESS_CONTROL,
     .layout = &sl_layout_acmf, .role = SL_EF_ACMF, .points_at = SL_EF_ACRF},
    {0, "EF.ACCF", "Access control conditions", SL_TRANSPARENT, ACCESS_CONTROL,
     .layout = &sl_layout_accf, .role = SL_EF_ACCF},
};
SL_CATALOGUE("MF/ADF.PKCS15", in_pkcs15);
