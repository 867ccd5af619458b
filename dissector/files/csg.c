/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/csg.h"

#include "catalogue/chain.h"
#include "codecs/icon.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

#define CSG_ID_PADDING_BITS 5 /* 27 bits in four bytes: TS 23.003 clause 4.7 */

SL_FIELD(csgt, text, SL_TEXT, "CSG type", .flags = SL_IDENTITY);
static const SlItem type_objects[] = {
    {&f_csgt_text, .tag = 0x89, .codec = sl_read_alpha},
    SL_ICON_OBJECTS,
    SL_END,
};
SL_LAYOUT(csgt, .summary = "[{text}][, icon {icons}]", .items = SL_ITEMS({.tlvs = type_objects}));

SL_FIELD(hnbn, name, SL_TEXT, "Home NodeB name", .flags = SL_IDENTITY);
static const SlItem name_objects[] = {
    {&f_hnbn_name, .tag = 0x80, .codec = sl_read_alpha, .required = true},
    SL_END,
};
SL_LAYOUT(hnbn, .summary = "{name}", .items = SL_ITEMS({.tlvs = name_objects}));

SL_EXPORTED_FIELD(csg, list, SL_GROUP, "CSG list", .plural = "lists",
                  .summary = "[{mcc-mnc}|no PLMN]: [{csgs}|no CSG][ (show {display})]");
SL_EXPORTED_FIELD(csg, plmn, SL_GROUP, "PLMN", .summary = "{mcc-mnc}");
SL_EXPORTED_FIELD(csg, extra_plmn, SL_GROUP, "Extra PLMN", .plural = "extra_plmns",
                  .summary = "{mcc-mnc}");
SL_EXPORTED_FIELD(csg, csg, SL_GROUP, "CSG", .plural = "csgs",
                  .summary = "CSG {id}[ {name}][ ({type})]");
SL_FIELD(csg, type_record, SL_UINT, "Record of the type");
SL_FIELD(csg, type, SL_TEXT, "CSG type", .flags = SL_IDENTITY);
SL_FIELD(csg, name_record, SL_UINT, "Record of the name");
SL_FIELD(csg, name, SL_TEXT, "Home NodeB name", .flags = SL_IDENTITY);
SL_FIELD(csg, id, SL_UINT, "CSG identity", .flags = SL_IDENTITY);
SL_FIELD(csg, display, SL_ENUM, "Shown in manual selection",
         .names = SL_NAMES({0, "all CSGs"}, {1, "operator CSGs only"}));

static const SlTextPointer type = {&f_csg_type_record, &f_csg_type, &sl_layout_csgt, &f_csgt_text};
static const SlTextPointer name = {&f_csg_name_record, &f_csg_name, &sl_layout_hnbn, &f_hnbn_name};

static void read_csg(SlReader *r, SlRole type_file, SlRole name_file)
{
    sl_read_text_pointer(r, &type, type_file);
    sl_read_text_pointer(r, &name, name_file);
    sl_add_uint(r, &f_csg_id, sl_uint(r, 4) >> CSG_ID_PADDING_BITS);
}

static void read_allowed_csg(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    read_csg(r, SL_EF_CSGT, SL_EF_HNBN);
}

/* Clause 4.4.6.5 names EF.CSGT and EF.HNBN here, against 4.4.6.6, 4.4.6.7 and 5.8. */
static void read_operator_csg(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    read_csg(r, SL_EF_OCSGT, SL_EF_OHNBN);
}

/*
 * A list needs exactly one PLMN and at least one CSG. One that breaks this rule is still decoded:
 * it lacks `plmn` or `csgs`, or has `extra_plmns`.
 */
static const SlItem allowed_list[] = {
    {&sl_field_csg_plmn, .tag = 0x80, .codec = sl_read_plmn},
    {&sl_field_csg_extra_plmn, .tag = 0x80, .codec = sl_read_plmn},
    {&sl_field_csg_csg, .tag = 0x81, .codec = read_allowed_csg},
    SL_END,
};
static const SlItem allowed_lists[] = {{&sl_field_csg_list, .tag = 0xa0, .tlvs = allowed_list},
                                       SL_END};
SL_LAYOUT(acsgl, .summary = "{lists}", .items = SL_ITEMS({.tlvs = allowed_lists}));

static const SlItem operator_list[] = {
    {&sl_field_csg_plmn, .tag = 0x80, .codec = sl_read_plmn},
    {&sl_field_csg_extra_plmn, .tag = 0x80, .codec = sl_read_plmn},
    {&sl_field_csg_csg, .tag = 0x81, .codec = read_operator_csg},
    {&f_csg_display, .tag = 0x82},
    SL_END,
};
static const SlItem operator_lists[] = {{&sl_field_csg_list, .tag = 0xa0, .tlvs = operator_list},
                                        SL_END};
SL_LAYOUT(ocsgl, .summary = "{lists}", .items = SL_ITEMS({.tlvs = operator_lists}));

static const SlFileSpec in_usim[] = {
    {0x5f50, "DF.HNB", "Home NodeB", SL_DF, .clause = "TS 31.102 4.4.6", .services = {86, 90}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_hnb[] = {
    {0x4f81, "EF.ACSGL", "Allowed CSG lists", SL_LINEAR_FIXED, .sfi = 0x01,
     .clause = "TS 31.102 4.4.6.2", .layout = &sl_layout_acsgl, .services = {86}, .ota = SL_OTA_YES,
     .role = SL_EF_ACSGL},
    {0x4f82, "EF.CSGT", "CSG type", SL_LINEAR_FIXED, .sfi = 0x02, .clause = "TS 31.102 4.4.6.3",
     .layout = &sl_layout_csgt, .services = {86}, .ota = SL_OTA_YES, .role = SL_EF_CSGT},
    {0x4f83, "EF.HNBN", "Home NodeB name", SL_LINEAR_FIXED, .sfi = 0x03,
     .clause = "TS 31.102 4.4.6.4", .layout = &sl_layout_hnbn, .services = {86}, .ota = SL_OTA_YES,
     .role = SL_EF_HNBN},
    {0x4f84, "EF.OCSGL", "Operator CSG lists", SL_LINEAR_FIXED, .sfi = 0x04,
     .clause = "TS 31.102 4.4.6.5", .layout = &sl_layout_ocsgl, .services = {90}, .ota = SL_OTA_YES,
     .role = SL_EF_OCSGL},
    {0x4f85, "EF.OCSGT", "Operator CSG type", SL_LINEAR_FIXED, .sfi = 0x05,
     .clause = "TS 31.102 4.4.6.6", .layout = &sl_layout_csgt, .services = {90}, .ota = SL_OTA_YES,
     .role = SL_EF_OCSGT},
    {0x4f86, "EF.OHNBN", "Operator home NodeB name", SL_LINEAR_FIXED, .sfi = 0x06,
     .clause = "TS 31.102 4.4.6.7", .layout = &sl_layout_hnbn, .services = {90}, .ota = SL_OTA_YES,
     .role = SL_EF_OHNBN},
};
SL_CATALOGUE("MF/ADF.USIM/DF.HNB", in_hnb);
