/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The ISIM's own files. Those that the USIM has too are in ims.c and gba.c. */
#include "catalogue/layout.h"
#include "codecs/host.h"

SL_FIELD(impi, identity, SL_TEXT, "Private user identity", .flags = SL_IDENTITY);
SL_LAYOUT(impi, .summary = "{identity}", .items = SL_TEXT_OBJECT(&f_impi_identity));

SL_FIELD(domain, name, SL_TEXT, "Home network domain", .flags = SL_HOST_NAME);
SL_LAYOUT(domain, .summary = "{name}", .items = SL_TEXT_OBJECT(&f_domain_name));

SL_FIELD(impu, identity, SL_TEXT, "Public user identity", .flags = SL_IDENTITY);
SL_LAYOUT(impu, .summary = "{identity}", .items = SL_TEXT_OBJECT(&f_impu_identity));

/* Unlike the USIM's, it has no cell test mode, no facility bits and no MNC length. */
SL_FIELD(isim_ad, operation_mode, SL_ENUM, "Operation mode",
         .names = SL_NAMES({0x00, "normal"}, {0x01, "normal with specific facilities"},
                           {0x02, "maintenance"}, {0x80, "type approval"},
                           {0x81, "type approval with specific facilities"}));
SL_LAYOUT(isim_ad, .summary = "{operation_mode}",
          .items = SL_ITEMS({&f_isim_ad_operation_mode, .size = 1}, {.size = 2, .reserved = true},
                            {.size = SL_REST, .reserved = true}));

static const SlValueName services[] = {
    {1, "P-CSCF address"},
    {2, "GBA"},
    {3, "HTTP digest"},
    {4, "GBA-based local key establishment"},
    {5, "P-CSCF discovery for IMS local breakout"},
    {6, "short message storage"},
    {7, "short message status reports"},
    {8, "SMS over IP, with data download"},
    {9, "IMS communication control"},
    {10, "UICC access to IMS"},
    {11, "URI support"},
    {12, "media type support"},
    {13, "IMS call disconnection cause"},
    {14, "URI support for MO short message control"},
    {15, "mission critical services"},
    {16, "URI support for SMS-PP download"},
    {17, "From preferred"},
    {18, "IMS configuration data"},
    {19, "XCAP configuration data"},
    {20, "WebRTC URI"},
    {21, "MuD and MiD configuration data"},
    {22, "IMS data channel indication"},
    {0, nullptr},
};
SL_FIELD(ist, service, SL_NUMBERED, "Service", .names = services, .plural = "services");
SL_LAYOUT(ist, .summary = "[services {=services}|no services]", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_ist_service, .codec = sl_read_bit_table}));

/* Cards leave the factory with the tag written and the length still erased. */
static const SlItem pcscf_objects[] = {
    {.tag = 0x80, .codec = sl_read_host, .required = true},
    SL_END,
};
SL_LAYOUT(pcscf, .summary = "{address}", .erased = "80(ff)|800100(ff)",
          .items = SL_ITEMS({.tlvs = pcscf_objects}));

SL_FIELD(webrtcuri, uri, SL_TEXT, "WebRTC URI", .flags = SL_HOST_NAME);
SL_LAYOUT(webrtcuri, .summary = "{uri}", .items = SL_TEXT_OBJECT(&f_webrtcuri_uri));

static const SlFileSpec in_isim[] = {
    {0x6f02, "EF.IMPI", "IMS private user identity", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 31.103 4.2.2", .layout = &sl_layout_impi, .mandatory = true,
     .initial = "8000(ff)"},
    {0x6f03, "EF.DOMAIN", "Home network domain name", SL_TRANSPARENT, .sfi = 0x05,
     .clause = "TS 31.103 4.2.3", .layout = &sl_layout_domain, .mandatory = true,
     .initial = "8000(ff)"},
    {0x6f04, "EF.IMPU", "IMS public user identity", SL_LINEAR_FIXED, .sfi = 0x04,
     .clause = "TS 31.103 4.2.4", .layout = &sl_layout_impu, .mandatory = true,
     .initial = "8000(ff)"},
    {0x6fad, "EF.AD", "Administrative data", SL_TRANSPARENT, .sfi = 0x03,
     .clause = "TS 31.103 4.2.5", .layout = &sl_layout_isim_ad, .mandatory = true,
     .role = SL_EF_AD},
    {0x6f07, "EF.IST", "ISIM service table", SL_TRANSPARENT, .sfi = 0x07,
     .clause = "TS 31.103 4.2.7", .layout = &sl_layout_ist, .role = SL_EF_IST},
    {0x6f09, "EF.P-CSCF", "P-CSCF address", SL_LINEAR_FIXED, .clause = "TS 31.103 4.2.8",
     .layout = &sl_layout_pcscf, .services = {1, 5}},
    {0x6ffa, "EF.WebRTCURI", "WebRTC URI", SL_LINEAR_FIXED, .clause = "TS 31.103 4.2.20",
     .layout = &sl_layout_webrtcuri, .services = {20}},
};
SL_CATALOGUE("MF/ADF.ISIM", in_isim);
