/* SPDX-License-Identifier: GPL-2.0-or-later */
/* IMS settings, which an ISIM holds or, on a card without one, the USIM. */
#include "catalogue/layout.h"
#include "codecs/text.h"

SL_FIELD(uicciari, iari, SL_TEXT, "IMS application reference identifier");
SL_LAYOUT(uicciari, .summary = "{iari}", .items = SL_TEXT_OBJECT(&f_uicciari_iari));

SL_FIELD(psismsc, uri, SL_TEXT, "Service centre URI", .flags = SL_HOST_NAME);
SL_LAYOUT(psismsc, .summary = "{uri}", .items = SL_TEXT_OBJECT(&f_psismsc_uri));

SL_FIELD(frompreferred, from_header_used, SL_BOOL, "From header used");
static const SlItem from_bits[] = {{&f_frompreferred_from_header_used, .mask = 0x01}, SL_END};
SL_LAYOUT(frompreferred, .summary = "[{from_header_used}|From header not used]",
          .items = SL_ITEMS({.size = 1, .bits = from_bits}, {.size = SL_REST, .reserved = true}));

SL_FIELD(imsdci, data_channel, SL_ENUM, "Setting up an IMS data channel",
         .names = SL_NAMES({0, "not allowed"}, {1, "allowed after the session"},
                           {2, "allowed with the session"}));
SL_LAYOUT(imsdci, .summary = "data channel {data_channel}",
          .items = SL_ITEMS({&f_imsdci_data_channel, .size = 1}));

/* A management object of TS 24.167 or TS 24.175, which lists the user's identities. */
SL_FIELD(config_data, encoding, SL_ENUM, "Encoding", .names = SL_NAMES({0, "XML"}));
SL_FIELD(config_data, document, SL_TEXT, "Document", .flags = SL_IDENTITY);
static const SlItem config_objects[] = {
    {&f_config_data_encoding, .tag = 0x80, .size = 1},
    {&f_config_data_document, .tag = 0x81, .codec = sl_read_utf8},
    SL_END,
};
SL_LAYOUT(config_data, .summary = "[{document}|encoded as {encoding}]",
          .items = SL_ITEMS({.tlvs = config_objects}));

/* The tags are those of TS 31.102 annex D. The three types' coding is unconfirmed: bytes. */
SL_FIELD(xcapconfigdata, policy, SL_GROUP, "Connection policy", .plural = "policies",
         .summary = "[{parts}][, over {allowed_access}]");
SL_FIELD(xcapconfigdata, allowed_access, SL_ENUM, "Access for XCAP",
         .names = SL_NAMES({0, "any access"}, {1, "3GPP only"}, {2, "EPC via WLAN only"},
                           {3, "WLAN offload only"}, {4, "3GPP, else WLAN offload"},
                           {5, "3GPP, else EPC via WLAN"}));
SL_FIELD(xcapconfigdata, part_count, SL_UINT, "Number of parts");
SL_FIELD(xcapconfigdata, part, SL_GROUP, "Policy part", .plural = "parts", .summary = "{uri}");
SL_FIELD(xcapconfigdata, access, SL_UINT, "Access identifier");
SL_FIELD(xcapconfigdata, application, SL_TEXT, "Application name");
SL_FIELD(xcapconfigdata, provider, SL_TEXT, "Provider");
SL_FIELD(xcapconfigdata, uri, SL_TEXT, "XCAP root URI", .flags = SL_HOST_NAME);
SL_FIELD(xcapconfigdata, user_name, SL_TEXT, "User name", .flags = SL_IDENTITY);
SL_FIELD(xcapconfigdata, password, SL_TEXT, "Password", .flags = SL_SECRET);
SL_FIELD(xcapconfigdata, authentication_type, SL_BYTES, "Authentication type");
SL_FIELD(xcapconfigdata, address_type, SL_BYTES, "Address type");
SL_FIELD(xcapconfigdata, address, SL_TEXT, "Address", .flags = SL_HOST_NAME);
SL_FIELD(xcapconfigdata, pdp_authentication_type, SL_BYTES, "PDP authentication type");
SL_FIELD(xcapconfigdata, pdp_user_name, SL_TEXT, "PDP user name", .flags = SL_IDENTITY);
SL_FIELD(xcapconfigdata, pdp_password, SL_TEXT, "PDP password", .flags = SL_SECRET);
static const SlItem xcap_part[] = {
    {&f_xcapconfigdata_access, .tag = 0x81},
    {&f_xcapconfigdata_application, .tag = 0x82, .codec = sl_read_utf8},
    {&f_xcapconfigdata_provider, .tag = 0x83, .codec = sl_read_utf8},
    {&f_xcapconfigdata_uri, .tag = 0x84, .codec = sl_read_utf8},
    {&f_xcapconfigdata_user_name, .tag = 0x85, .codec = sl_read_utf8},
    {&f_xcapconfigdata_password, .tag = 0x86, .codec = sl_read_utf8},
    {&f_xcapconfigdata_authentication_type, .tag = 0x87},
    {&f_xcapconfigdata_address_type, .tag = 0x88},
    {&f_xcapconfigdata_address, .tag = 0x89, .codec = sl_read_utf8},
    {&f_xcapconfigdata_pdp_authentication_type, .tag = 0x8a},
    {&f_xcapconfigdata_pdp_user_name, .tag = 0x8b, .codec = sl_read_utf8},
    {&f_xcapconfigdata_pdp_password, .tag = 0x8c, .codec = sl_read_utf8},
    SL_END,
};
static const SlItem xcap_policy[] = {
    {&f_xcapconfigdata_allowed_access, .tag = 0x81},
    {&f_xcapconfigdata_part_count, .tag = 0x82},
    {&f_xcapconfigdata_part, .tag = 0xa1, .tlvs = xcap_part},
    SL_END,
};
static const SlItem xcap_objects[] = {
    {.tag = 0x80, .tlvs = SL_ITEMS({&f_xcapconfigdata_policy, .tag = 0xa0, .tlvs = xcap_policy})},
    SL_END,
};
SL_LAYOUT(xcapconfigdata, .summary = "{policies}", .items = SL_ITEMS({.tlvs = xcap_objects}));

static const SlFileSpec in_usim[] = {
    {0x6f0b, "EF.IMSDCI", "IMS data channel indication", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.117", .layout = &sl_layout_imsdci, .services = {150}},
    {0x6fe7, "EF.UICCIARI", "IMS applications on the UICC", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.95", .layout = &sl_layout_uicciari, .services = {95},
     .ota = SL_OTA_CAUTION},
    {0x6ff7, "EF.FromPreferred", "Use of the From header to identify a caller", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.106", .layout = &sl_layout_frompreferred, .services = {114},
     .ota = SL_OTA_YES, .initial = "00"},
    {0x6ff8, "EF.IMSConfigData", "IMS configuration data", SL_BER_TLV,
     .clause = "TS 31.102 4.2.107", .layout = &sl_layout_config_data, .services = {115},
     .ota = SL_OTA_CAUTION},
    {0x6ffc, "EF.XCAPConfigData", "XCAP configuration data", SL_BER_TLV,
     .clause = "TS 31.102 4.2.111", .layout = &sl_layout_xcapconfigdata, .services = {120},
     .ota = SL_OTA_YES},
    {0x6ffe, "EF.MuDMiDConfigData", "Multi-device and multi-identity configuration data",
     SL_BER_TLV, .clause = "TS 31.102 4.2.113", .layout = &sl_layout_config_data, .services = {134},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_isim[] = {
    {0x6f0b, "EF.IMSDCI", "IMS data channel indication", SL_TRANSPARENT,
     .clause = "TS 31.103 4.2.23", .layout = &sl_layout_imsdci, .services = {22}},
    {0x6fe7, "EF.UICCIARI", "IMS applications on the UICC", SL_LINEAR_FIXED,
     .clause = "TS 31.103 4.2.16", .layout = &sl_layout_uicciari, .services = {10}},
    {0x6ff7, "EF.FromPreferred", "Use of the From header to identify a caller", SL_TRANSPARENT,
     .clause = "TS 31.103 4.2.17", .layout = &sl_layout_frompreferred, .services = {17},
     .initial = "00"},
    {0x6ff8, "EF.IMSConfigData", "IMS configuration data", SL_BER_TLV, .clause = "TS 31.103 4.2.18",
     .layout = &sl_layout_config_data, .services = {18}},
    {0x6ffc, "EF.XCAPConfigData", "XCAP configuration data", SL_BER_TLV,
     .clause = "TS 31.103 4.2.19", .layout = &sl_layout_xcapconfigdata, .services = {19}},
    {0x6ffe, "EF.MuDMiDConfigData", "Multi-device and multi-identity configuration data",
     SL_BER_TLV, .clause = "TS 31.103 4.2.21", .layout = &sl_layout_config_data, .services = {21}},
};
SL_CATALOGUE("MF/ADF.ISIM", in_isim);

/* No service is given: either the USIM's table (12 and 91) or the ISIM's (8) may call for it. */
static const SlFileSpec in_telecom[] = {
    {0x6fe5, "EF.PSISMSC", "Public service identity of the SMS centre", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.5.9", .layout = &sl_layout_psismsc, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);
