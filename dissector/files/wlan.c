/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Access over WLAN: the gateway to the core network (TS 24.302), and DF.WLAN (TS 24.234). */
#include "catalogue/layout.h"
#include "codecs/host.h"
#include "codecs/plmn.h"

SL_FIELD(epdgid, epdg, SL_GROUP, "ePDG", .plural = "epdgs", .summary = "{address}");
static const SlItem epdg_objects[] = {{&f_epdgid_epdg, .tag = 0x80, .codec = sl_read_host}, SL_END};
SL_LAYOUT(epdgid, .summary = "{epdgs}", .items = SL_ITEMS({.tlvs = epdg_objects}));

SL_FIELD(epdgselection, plmn, SL_GROUP, "PLMN", .plural = "plmns",
         .summary = "{mcc-mnc} (priority {priority}, {fqdn_format})");
SL_FIELD(epdgselection, priority, SL_UINT, "Priority");
SL_FIELD(epdgselection, fqdn_format, SL_ENUM, "Form of the ePDG's name",
         .names = SL_NAMES({0, "operator identifier"}, {1, "location based"}));

static void read_selection_plmn(SlReader *r, const SlField *field)
{
    if (sl_peek(r, 0) == 0xdd && sl_peek(r, 1) == 0xdd && sl_peek(r, 2) == 0xdd)
        sl_set_summary(r, "any PLMN (priority {priority}, {fqdn_format})");
    sl_read_wild_plmn(r, field);
}

static const SlItem selection_entry[] = {
    {.codec = read_selection_plmn},
    {&f_epdgselection_priority, .size = 2},
    {&f_epdgselection_fqdn_format, .size = 1},
    SL_END,
};

/* An entry has six bytes, although clause 4.2.104 gives the object's length as 5n. */
static const SlItem selection_objects[] = {
    {&f_epdgselection_plmn, .tag = 0x80, .size = 6, .items = selection_entry, .repeat = SL_SLOTS,
     .erased = SL_WITHOUT_PLMN},
    SL_END,
};
SL_LAYOUT(epdgselection, .summary = "{plmns}", .items = SL_ITEMS({.tlvs = selection_objects}));

SL_FIELD(pseudo, pseudonym, SL_TEXT, "Pseudonym", .flags = SL_IDENTITY | SL_VOLATILE);
SL_LAYOUT(pseudo, .summary = "{pseudonym}",
          .items = SL_ITEMS({&f_pseudo_pseudonym, .size = SL_LV2, .codec = sl_read_utf8}));

SL_FIELD(plmnwlan, plmn, SL_GROUP, "Preferred PLMN", .plural = "plmns", .summary = "{mcc-mnc}");
SL_LAYOUT(plmnwlan, .summary = "{plmns}",
          .items = SL_ITEMS({&f_plmnwlan_plmn, .size = 3, .codec = sl_read_plmn,
                             .repeat = SL_SLOTS}));

/* For IEEE 802.11, the identifier is the SSID. */
SL_FIELD(wsidl, wsid, SL_TEXT, "WLAN identifier", .flags = SL_IDENTITY);
SL_LAYOUT(wsidl, .summary = "{wsid}",
          .items = SL_ITEMS({&f_wsidl_wsid, .size = SL_LV, .codec = sl_read_utf8_or_bytes}));

SL_FIELD(wri, identity, SL_TEXT, "Reauthentication identity", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(wri, master_key, SL_BYTES, "Master key", .flags = SL_SECRET | SL_VOLATILE);
SL_FIELD(wri, counter, SL_UINT, "Counter", .flags = SL_VOLATILE);
static const SlItem reauthentication_objects[] = {
    {&f_wri_identity, .tag = 0x80, .codec = sl_read_utf8, .required = true},
    {&f_wri_master_key, .tag = 0x81, .omit_erased = true, .required = true},
    {&f_wri_counter, .tag = 0x82, .omit_erased = true, .required = true},
    SL_END,
};
SL_LAYOUT(wri, .summary = "[{identity}|no identity][, counter {counter}]",
          .items = SL_ITEMS({.tlvs = reauthentication_objects, .coding = SL_TLV_SIMPLE}));

extern const SlLayout sl_layout_ehplmnpi;

SL_FIELD(whpi, first_network, SL_ENUM, "Network to try first",
         .names = SL_NAMES({0, "last RPLMN"}, {1, "home network"}));
SL_LAYOUT(whpi, .summary = "start on {first_network}",
          .items = SL_ITEMS({&f_whpi_first_network, .size = 1}));

SL_LAYOUT(wlrplmn, .summary = "{mcc-mnc}", .items = SL_ITEMS({.codec = sl_read_plmn}));

SL_FIELD(hplmndai, direct_access, SL_ENUM, "Direct access to the HPLMN",
         .names = SL_NAMES({0, "disabled"}, {1, "enabled"}));
SL_LAYOUT(hplmndai, .summary = "direct access {direct_access}",
          .items = SL_ITEMS({&f_hplmndai_direct_access, .size = 1}));

static const SlFileSpec in_usim[] = {
    /* Any of eleven services calls for the directory; each file below names its own. */
    {0x5f40, "DF.WLAN", "WLAN interworking", SL_DF, .clause = "TS 31.102 4.4.5"},
    {0x6ff3, "EF.ePDGId", "Home ePDG identifier", SL_TRANSPARENT, .clause = "TS 31.102 4.2.103",
     .layout = &sl_layout_epdgid, .services = {107}, .and_service = 106, .ota = SL_OTA_YES,
     .initial = "(ff)"},
    {0x6ff4, "EF.ePDGSelection", "ePDG selection information", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.104", .layout = &sl_layout_epdgselection, .services = {107},
     .and_service = 106, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6ff5, "EF.ePDGIdEm", "Emergency ePDG identifier", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.104a", .layout = &sl_layout_epdgid, .services = {111},
     .and_service = 110, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6ff6, "EF.ePDGSelectionEm", "ePDG selection information for emergency services",
     SL_TRANSPARENT, .clause = "TS 31.102 4.2.105", .layout = &sl_layout_epdgselection,
     .services = {111}, .and_service = 110, .ota = SL_OTA_YES, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_wlan[] = {
    {0x4f41, "EF.Pseudo", "Pseudonym", SL_TRANSPARENT, .sfi = 0x01, .clause = "TS 31.102 4.4.5.1",
     .layout = &sl_layout_pseudo, .services = {59}, .ota = SL_OTA_CAUTION, .initial = "0000(ff)"},
    {0x4f42, "EF.UPLMNWLAN", "User controlled PLMN selector for I-WLAN access", SL_TRANSPARENT,
     .sfi = 0x02, .clause = "TS 31.102 4.4.5.2", .layout = &sl_layout_plmnwlan, .services = {60},
     .ota = SL_OTA_NO, .initial = "(ff)"},
    {0x4f43, "EF.OPLMNWLAN", "Operator controlled PLMN selector for I-WLAN access", SL_TRANSPARENT,
     .sfi = 0x03, .clause = "TS 31.102 4.4.5.3", .layout = &sl_layout_plmnwlan, .services = {61},
     .ota = SL_OTA_CAUTION},
    {0x4f44, "EF.UWSIDL", "User controlled WLAN identifier list", SL_LINEAR_FIXED, .sfi = 0x04,
     .clause = "TS 31.102 4.4.5.4", .layout = &sl_layout_wsidl, .services = {62}, .ota = SL_OTA_NO,
     .initial = "00(ff)"},
    {0x4f45, "EF.OWSIDL", "Operator controlled WLAN identifier list", SL_LINEAR_FIXED, .sfi = 0x05,
     .clause = "TS 31.102 4.4.5.5", .layout = &sl_layout_wsidl, .services = {63},
     .ota = SL_OTA_CAUTION},
    {0x4f46, "EF.WRI", "WLAN reauthentication identity", SL_TRANSPARENT, .sfi = 0x06,
     .clause = "TS 31.102 4.4.5.6", .layout = &sl_layout_wri, .services = {66}, .ota = SL_OTA_NO,
     .initial = "(ff)"},
    {0x4f47, "EF.HWSIDL", "Home I-WLAN identifier list", SL_LINEAR_FIXED, .sfi = 0x07,
     .clause = "TS 31.102 4.4.5.7", .layout = &sl_layout_wsidl, .services = {81},
     .ota = SL_OTA_YES},
    {0x4f48, "EF.WEHPLMNPI", "I-WLAN equivalent HPLMN presentation indication", SL_TRANSPARENT,
     .sfi = 0x08, .clause = "TS 31.102 4.4.5.8", .layout = &sl_layout_ehplmnpi, .services = {82},
     .ota = SL_OTA_YES},
    {0x4f49, "EF.WHPI", "I-WLAN HPLMN priority indication", SL_TRANSPARENT, .sfi = 0x09,
     .clause = "TS 31.102 4.4.5.9", .layout = &sl_layout_whpi, .services = {83}, .ota = SL_OTA_YES},
    {0x4f4a, "EF.WLRPLMN", "I-WLAN last registered PLMN", SL_TRANSPARENT, .sfi = 0x0a,
     .clause = "TS 31.102 4.4.5.10", .layout = &sl_layout_wlrplmn, .services = {84},
     .ota = SL_OTA_CAUTION, .initial = "ffffff"},
    {0x4f4b, "EF.HPLMNDAI", "HPLMN direct access indicator", SL_TRANSPARENT, .sfi = 0x0b,
     .clause = "TS 31.102 4.4.5.11", .layout = &sl_layout_hplmndai, .services = {88},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM/DF.WLAN", in_wlan);
