/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files of the master file, which belong to no application (TS 102 221 clause 13). */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

SL_LAYOUT(iccid, .summary = "{iccid}",
          .items = SL_ITEMS({&sl_field_iccid, .size = 10, .codec = sl_read_iccid}));

/* EF.DIR. The objects after the label are those of ISO/IEC 7816-4 and, for EAP, TS 102 310. */

SL_FIELD(dir, label, SL_TEXT, "Label");
SL_FIELD(dir, path, SL_BYTES, "Path");
SL_FIELD(dir, command, SL_BYTES, "Command to perform", .plural = "commands");
SL_FIELD(dir, discretionary_data, SL_BYTES, "Discretionary data", .flags = SL_IDENTITY);
SL_FIELD(dir, url, SL_TEXT, "URL", .flags = SL_HOST_NAME);
SL_FIELD(dir, eap, SL_GROUP, "EAP", .summary = "[{eap_label}: ]{eap_types}");
SL_FIELD(dir, eap_type, SL_ENUM, "EAP type", .plural = "eap_types",
         .names = SL_NAMES({4, "EAP-MD5"}, {13, "EAP-TLS"}, {18, "EAP-SIM"}, {21, "EAP-TTLS"},
                           {23, "EAP-AKA"}, {25, "PEAP"}, {50, "EAP-AKA'"}));
SL_FIELD(dir, eap_directory, SL_BYTES, "EAP directory", .plural = "eap_directories");
SL_FIELD(dir, eap_label, SL_TEXT, "EAP label");

static const SlItem eap_objects[] = {
    {&f_dir_eap_type, .tag = 0x80, .size = 1, .repeat = SL_TO_THE_END},
    {&f_dir_eap_directory, .tag = 0x81, .size = 2, .repeat = SL_TO_THE_END},
    {&f_dir_eap_label, .tag = 0x82, .codec = sl_read_alpha},
    SL_END,
};

static const SlItem application_template[] = {
    {&sl_field_aid, .tag = 0x4f, .required = true},
    {&f_dir_label, .tag = 0x50, .codec = sl_read_alpha},
    {&f_dir_path, .tag = 0x51},
    {&f_dir_command, .tag = 0x52},
    {&f_dir_discretionary_data, .tag = 0x53},
    {.tag = 0x73, .tlvs = SL_ITEMS({&f_dir_eap, .tag = 0xa0, .tlvs = eap_objects})},
    {&f_dir_url, .tag = 0x5f50, .codec = sl_read_utf8},
    SL_END,
};

SL_LAYOUT(dir, .summary = "[{label} ({aid})|{aid}]",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0x61, .tlvs = application_template})}));

SL_FIELD(umpc, maximum_current, SL_UINT, "Maximum power consumption", .unit = "mA");
SL_FIELD(umpc, timeout, SL_UINT, "Operator's time-out", .unit = "s");
SL_FIELD(umpc, increased_idle_current, SL_BOOL, "Needs increased idle current");
SL_FIELD(umpc, suspension, SL_BOOL, "Can be suspended");

static const SlItem umpc[] = {
    {.size = 1, .bits = SL_ITEMS({&f_umpc_maximum_current, .mask = 0x7f})},
    {&f_umpc_timeout, .size = 1},
    {.size = 1,
     .bits = SL_ITEMS({&f_umpc_increased_idle_current, .mask = 0x01},
                      {&f_umpc_suspension, .mask = 0x02})},
    {.size = SL_REST, .reserved = true, .optional = true},
    SL_END,
};

SL_LAYOUT(umpc, .items = umpc,
          .summary = "{maximum_current}, time-out {timeout}[, {increased_idle_current}]"
                     "[, {suspension}]");

static const SlFileSpec in_mf[] = {
    {0x2f00, "EF.DIR", "Application directory", SL_LINEAR_FIXED, .sfi = 0x1e,
     .clause = "TS 102 221 13.1", .layout = &sl_layout_dir, .mandatory = true,
     .ota = SL_OTA_CAUTION, .role = SL_EF_DIR},
    /* Mandatory only from Release 12 on, and a card does not tell its release. */
    {0x2f08, "EF.UMPC", "UICC maximum power consumption", SL_TRANSPARENT, .sfi = 0x08,
     .clause = "TS 102 221 13.6", .layout = &sl_layout_umpc, .ota = SL_OTA_NO},
    {0x2fe2, "EF.ICCID", "ICC identification", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 102 221 13.2", .layout = &sl_layout_iccid, .mandatory = true, .ota = SL_OTA_NO,
     .role = SL_EF_ICCID, .size = 10},
};
SL_CATALOGUE("MF", in_mf);
