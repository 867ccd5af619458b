/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.5GS and DF.SAIP: the subscriber's identities, registration and keys in a 5G system. */
#include "catalogue/layout.h"
#include "codecs/5gs-identity.h"
#include "codecs/5gs-network.h"
#include "codecs/bcd.h"
#include "codecs/key-set.h"
#include "codecs/location.h"
#include "codecs/plmn.h"

#define GUTI_LENGTH 11
#define KEY_LENGTH 32

SL_FIELD(5gsloci, guti, SL_GROUP, "5G-GUTI", .flags = SL_IDENTITY | SL_VOLATILE,
         .summary = SL_5G_GUTI_SUMMARY);
SL_FIELD(5gsloci, tai, SL_GROUP, "Last visited tracking area", .summary = SL_TAI_SUMMARY);
SL_FIELD(5gsloci, status, SL_ENUM, "Update status",
         .names = SL_NAMES({0, "updated"}, {1, "not updated"}, {2, "roaming not allowed"}));

static void read_stored_guti(SlReader *r, const SlField *field)
{
    uint64_t length = sl_uint(r, 2);

    if (length != 0 && length != GUTI_LENGTH)
        sl_flaw(r, "the length of a 5G-GUTI is 11");
    if (length == 0)
        sl_read_item(r, &(SlItem){.size = GUTI_LENGTH, .reserved = true});
    else
        sl_read_5g_guti(r, field);
}

static const SlItem location[] = {
    /* A terminal may leave the length and the type in place when it deletes the identity. */
    {&f_5gsloci_guti, .size = 2 + GUTI_LENGTH, .codec = read_stored_guti, .erased = "xxxxxx(ff)"},
    {&f_5gsloci_tai, .codec = sl_read_5gs_tai},
    {&f_5gsloci_status, .codec = sl_read_update_status},
    SL_END,
};
SL_LAYOUT(5gsloci, .erased = SL_ZERO_FILLED, .summary = "{status}[, {tai}][, 5G-TMSI {tmsi}]",
          .items = location);

/* No file holds just this; it is for identities pasted from a NAS message. */
SL_LAYOUT(5gs_identity, .items = SL_ITEMS({.codec = sl_read_5gs_identity}));

/* The algorithms are those of TS 24.501 clause 9.11.3.34 and TS 24.301 clause 9.9.3.23. */
SL_FIELD(5gsnsc, ksi, SL_UINT, "Key set identifier", .flags = SL_VOLATILE);
SL_FIELD(5gsnsc, kamf, SL_BYTES, "KAMF", .flags = SL_SESSION_KEY);
SL_FIELD(5gsnsc, uplink_count, SL_UINT, "Uplink NAS count", .flags = SL_VOLATILE);
SL_FIELD(5gsnsc, downlink_count, SL_UINT, "Downlink NAS count", .flags = SL_VOLATILE);
SL_FIELD(5gsnsc, ciphering, SL_ENUM, "Ciphering algorithm",
         .names = SL_NAMES({0, "5G-EA0"}, {1, "128-5G-EA1"}, {2, "128-5G-EA2"}, {3, "128-5G-EA3"},
                           {4, "5G-EA4"}, {5, "5G-EA5"}, {6, "5G-EA6"}, {7, "5G-EA7"}));
SL_FIELD(5gsnsc, integrity, SL_ENUM, "Integrity algorithm",
         .names = SL_NAMES({0, "5G-IA0"}, {1, "128-5G-IA1"}, {2, "128-5G-IA2"}, {3, "128-5G-IA3"},
                           {4, "5G-IA4"}, {5, "5G-IA5"}, {6, "5G-IA6"}, {7, "5G-IA7"}));
SL_FIELD(5gsnsc, eps_ciphering, SL_ENUM, "Ciphering algorithm in EPS",
         .names = sl_eps_ciphering_names);
SL_FIELD(5gsnsc, eps_integrity, SL_ENUM, "Integrity algorithm in EPS",
         .names = sl_eps_integrity_names);
SL_FIELD(5gsnsc, plmn, SL_GROUP, "PLMN", .summary = "{mcc-mnc}");

/* A key of no length, or one that is erased, is none. */
#define KEY(field) (field), .size = KEY_LENGTH, .optional = true, .omit_erased = true

static const SlItem algorithms[] = {
    {&f_5gsnsc_ciphering, .mask = 0xf0},
    {&f_5gsnsc_integrity, .mask = 0x0f},
    SL_END,
};
static const SlItem eps_algorithms[] = {
    {&f_5gsnsc_eps_ciphering, .mask = 0x70},
    {&f_5gsnsc_eps_integrity, .mask = 0x07},
    SL_END,
};
static const SlItem security_context[] = {
    {&f_5gsnsc_ksi, .tag = 0x80, .codec = sl_read_key_set, .required = true},
    {KEY(&f_5gsnsc_kamf), .tag = 0x81, .required = true},
    {&f_5gsnsc_uplink_count, .tag = 0x82, .omit_erased = true, .required = true},
    {&f_5gsnsc_downlink_count, .tag = 0x83, .omit_erased = true, .required = true},
    {.tag = 0x84, .bits = algorithms, .omit_erased = true, .required = true},
    {.tag = 0x85, .bits = eps_algorithms, .omit_erased = true}, /* early Release 15 lacks it */
    {&f_5gsnsc_plmn, .tag = 0x86, .codec = sl_read_plmn},
    SL_END,
};
static void read_context(SlReader *r, const SlField *)
{
    sl_read_security_context(r, security_context);
}

SL_LAYOUT(5gsnsc,
          .summary = "key set {ksi}[, {ciphering}, {integrity}]"
                     "[, NAS counts {uplink_count} up, {downlink_count} down][, for {plmn}]",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa0, .codec = read_context})}));

SL_FIELD(5gauthkeys, kausf, SL_BYTES, "KAUSF", .flags = SL_SESSION_KEY);
SL_FIELD(5gauthkeys, kseaf, SL_BYTES, "KSEAF for 3GPP access", .flags = SL_SESSION_KEY);
SL_FIELD(5gauthkeys, kseaf_non_3gpp, SL_BYTES, "KSEAF for non-3GPP access",
         .flags = SL_SESSION_KEY);
SL_FIELD(5gauthkeys, sor_counter, SL_UINT, "Steering of roaming counter", .flags = SL_VOLATILE);
SL_FIELD(5gauthkeys, upu_counter, SL_UINT, "UE parameter update counter", .flags = SL_VOLATILE);

#define COUNTERS_SUMMARY "[, SOR counter {sor_counter}][, UPU counter {upu_counter}]"

/* The summary says that there is a key, without showing it. */
static void read_kausf(SlReader *r, const SlField *field)
{
    sl_read(r, field, SL_REST);
    sl_set_summary(r, "KAUSF stored" COUNTERS_SUMMARY);
}

static const SlItem authentication_keys[] = {
    {KEY(&f_5gauthkeys_kausf), .tag = 0x80, .codec = read_kausf},
    {KEY(&f_5gauthkeys_kseaf), .tag = 0x81},
    {KEY(&f_5gauthkeys_kseaf_non_3gpp), .tag = 0x82},
    {&f_5gauthkeys_sor_counter, .tag = 0x83, .omit_erased = true},
    {&f_5gauthkeys_upu_counter, .tag = 0x84, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(5gauthkeys, .summary = "no KAUSF" COUNTERS_SUMMARY,
          .items = SL_ITEMS({.tlvs = authentication_keys}));

SL_FIELD(suci_calc_info, scheme, SL_GROUP, "Protection scheme", .plural = "schemes",
         .summary = "{protection_scheme}[ with key {key_index}]");
SL_FIELD(suci_calc_info, key_index, SL_UINT, "Position of the key in the list");
SL_FIELD(suci_calc_info, key, SL_GROUP, "Home network public key", .plural = "keys",
         .summary = "identifier {id}");
SL_FIELD(suci_calc_info, id, SL_UINT, "Identifier");
SL_FIELD(suci_calc_info, public_key, SL_BYTES, "Public key");

static const SlItem scheme[] = {
    {.size = 1, .bits = SL_ITEMS({&sl_field_protection_scheme, .mask = 0x0f})},
    {&f_suci_calc_info_key_index, .size = 1, .erased = "00"},
    SL_END,
};

/* Nothing but their order ties an identifier to its key. */
static void read_public_key(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    if (sl_u8(r) != 0x80)
        sl_fault(r, "a key identifier with tag 80 is expected");
    sl_read(r, &f_suci_calc_info_id, SL_BER_LV);
    if (sl_u8(r) != 0x81)
        sl_fault(r, "a public key with tag 81 is expected");
    sl_read(r, &f_suci_calc_info_public_key, SL_BER_LV);
}

static const SlItem calculation_information[] = {
    {&f_suci_calc_info_scheme, .tag = 0xa0, .size = 2, .items = scheme, .repeat = SL_UNTIL_PADDING,
     .required = true},
    {&f_suci_calc_info_key, .tag = 0xa1, .codec = read_public_key, .repeat = SL_UNTIL_PADDING},
    SL_END,
};
SL_LAYOUT(suci_calc_info, .summary = "[{schemes}|no scheme]",
          .items = SL_ITEMS({.tlvs = calculation_information}));

SL_FIELD(supi_nai, nsi, SL_TEXT, "Network specific identifier", .flags = SL_IDENTITY);
SL_FIELD(supi_nai, gli, SL_TEXT, "Global line identifier", .flags = SL_IDENTITY);
SL_FIELD(supi_nai, gci, SL_TEXT, "Global cable identifier", .flags = SL_IDENTITY);

static const SlItem access_identifiers[] = {
    {&f_supi_nai_nsi, .tag = 0x80, .codec = sl_read_utf8},
    {&f_supi_nai_gli, .tag = 0x81, .codec = sl_read_utf8},
    {&f_supi_nai_gci, .tag = 0x82, .codec = sl_read_utf8},
    SL_END,
};
SL_LAYOUT(supi_nai, .summary = "[{nsi}|GLI {gli}|GCI {gci}]",
          .items = SL_ITEMS({.tlvs = access_identifiers}));

SL_LAYOUT(routing_indicator, .summary = "{routing_indicator}",
          .items = SL_ITEMS({&sl_field_routing_indicator, .size = 2, .codec = sl_read_bcd},
                            {.size = SL_REST, .reserved = true}));

SL_FIELD(kausf_derivation, source, SL_ENUM, "Source of KAUSF in an SNPN",
         .names = SL_NAMES({0, "EMSK"}, {1, "MSK"}));
SL_LAYOUT(kausf_derivation, .summary = "KAUSF from {source}",
          .items = SL_ITEMS({.size = 1,
                             .bits = SL_ITEMS({&f_kausf_derivation_source, .mask = 0x01})},
                            {.size = SL_REST, .reserved = true}));

/* Clause 4.4.11.1 also asks for DF.5GS with most services up to 145. */
static const SlFileSpec in_usim[] = {
    {0x5fc0, "DF.5GS", "5G system", SL_DF, .clause = "TS 31.102 4.4.11",
     .services = {122, 123, 124, 126}, .role = SL_DF_5GS},
    {0x5fd0, "DF.SAIP", "Interoperable eUICC profile", SL_DF, .clause = "TS 31.102 4.3"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

#define INITIAL_LOCATION "ffffffffffffffffffffffffffxxxxxx00000001"

static const SlFileSpec in_5gs[] = {
    {0x4f01, "EF.5GS3GPPLOCI", "5GS 3GPP location information", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.4.11.2", .layout = &sl_layout_5gsloci, .services = {122},
     .ota = SL_OTA_CAUTION, .initial = INITIAL_LOCATION, .role = SL_EF_5GS3GPPLOCI, .size = 20},
    {0x4f02, "EF.5GSN3GPPLOCI", "5GS non-3GPP location information", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 31.102 4.4.11.3", .layout = &sl_layout_5gsloci, .services = {122},
     .role = SL_EF_5GSN3GPPLOCI, .ota = SL_OTA_CAUTION, .initial = INITIAL_LOCATION, .size = 20},
    {0x4f03, "EF.5GS3GPPNSC", "5GS 3GPP access NAS security context", SL_LINEAR_FIXED, .sfi = 0x03,
     .clause = "TS 31.102 4.4.11.4", .layout = &sl_layout_5gsnsc, .services = {122},
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .role = SL_EF_5GS3GPPNSC},
    {0x4f04, "EF.5GSN3GPPNSC", "5GS non-3GPP access NAS security context", SL_LINEAR_FIXED,
     .sfi = 0x04, .clause = "TS 31.102 4.4.11.5", .layout = &sl_layout_5gsnsc, .services = {122},
     .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x4f05, "EF.5GAUTHKEYS", "5G authentication keys", SL_TRANSPARENT, .sfi = 0x05,
     .clause = "TS 31.102 4.4.11.6", .layout = &sl_layout_5gauthkeys, .services = {123},
     .ota = SL_OTA_NO, .initial = "(ff)"},
    /* With service 125 the card calculates the SUCI itself, and hides this file. */
    {0x4f07, "EF.SUCI_Calc_Info", "SUCI calculation information", SL_TRANSPARENT, .sfi = 0x07,
     .clause = "TS 31.102 4.4.11.8", .layout = &sl_layout_suci_calc_info, .services = {124},
     .optional = true, .ota = SL_OTA_YES, .role = SL_EF_SUCI_CALC_INFO},
    {0x4f09, "EF.SUPI_NAI", "SUPI as network access identifier", SL_TRANSPARENT, .sfi = 0x09,
     .clause = "TS 31.102 4.4.11.10", .layout = &sl_layout_supi_nai, .services = {130},
     .ota = SL_OTA_CAUTION, .role = SL_EF_SUPI_NAI},
    {0x4f0a, "EF.Routing_Indicator", "Routing indicator", SL_TRANSPARENT, .sfi = 0x0a,
     .clause = "TS 31.102 4.4.11.11", .layout = &sl_layout_routing_indicator, .services = {124},
     .ota = SL_OTA_YES, .initial = "f0ff0000", .size = 4},
    {0x4f16, "EF.KAUSF_DERIVATION", "KAUSF derivation configuration", SL_TRANSPARENT, .sfi = 0x16,
     .clause = "TS 31.102 4.4.11.21", .layout = &sl_layout_kausf_derivation, .services = {145},
     .ota = SL_OTA_CAUTION},
};
SL_CATALOGUE("MF/ADF.USIM/DF.5GS", in_5gs);

static const SlFileSpec in_saip[] = {
    {0x4f01, "EF.SUCI_Calc_Info", "SUCI calculation information for the card", SL_TRANSPARENT,
     .clause = "TCA eUICC Profile Package", .layout = &sl_layout_suci_calc_info,
     .role = SL_EF_SUCI_CALC_INFO},
};
SL_CATALOGUE("MF/ADF.USIM/DF.SAIP", in_saip);
