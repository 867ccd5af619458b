/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What an eUICC tells of itself: its identifier, abilities, servers and policy. */
#include "codecs/asn1.h"
#include "codecs/version.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

/* Clause 5.7.20 */
SL_EXPORTED_FIELD(es10, eid, SL_TEXT, "EID", .flags = SL_IDENTITY | SL_ENUMERATED,
                  .privacy = SL_PRIVACY_EID);
SL_FIELD(euicc, wanted_tags, SL_BYTES, "Tags asked for");

void sl_read_eid(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_REST);
    char *digits = sl_arena_alloc(r->decoder->arena, 2 * bytes.length + 1);

    for (size_t i = 0; i < 2 * bytes.length; i++)
        digits[i] = "0123456789ABCDEF"[bytes.data[i / 2] >> (i % 2 ? 0 : 4) & 0x0f];
    digits[2 * bytes.length] = '\0';
    sl_add_text(r, field, digits);
}

static const SlItem eid_input[] = {{&f_euicc_wanted_tags, .tag = 0x5c}, SL_END};
static const SlItem eid_output[] = {
    {&sl_field_es10_eid, .tag = 0x5a, .codec = sl_read_eid},
    SL_END,
};

/* Clause 5.7.8 */
SL_FIELD(euicc, profile_version, SL_TEXT, "Profile package version");
SL_FIELD(euicc, sgp22_version, SL_TEXT, "SGP.22 version");
SL_FIELD(euicc, firmware_version, SL_TEXT, "Firmware version");
SL_FIELD(euicc, installed_applications, SL_UINT, "Installed applications");
SL_FIELD(euicc, free_memory, SL_UINT, "Free non-volatile memory", .unit = "bytes");
SL_FIELD(euicc, free_volatile_memory, SL_UINT, "Free volatile memory", .unit = "bytes",
         .flags = SL_VOLATILE);
SL_FIELD(euicc, uicc_capability, SL_NUMBERED, "UICC capability", .plural = "uicc_capabilities",
         .names = SL_NAMES({0, "contactless"}, {1, "USIM"}, {2, "ISIM"}, {3, "CSIM"},
                           {4, "Milenage"}, {5, "CAVE"}, {6, "TUAK 128"}, {7, "TUAK 256"},
                           {8, "test algorithm"}, {10, "GBA in the USIM"}, {11, "GBA in the ISIM"},
                           {12, "MBMS"}, {13, "EAP client"}, {14, "Java Card"}, {15, "MULTOS"},
                           {16, "several USIMs"}, {17, "several ISIMs"}, {18, "several CSIMs"},
                           {19, "BER-TLV files"}, {20, "linked DFs"}, {21, "CAT-TP"},
                           {22, "GET IDENTITY"}, {23, "SUCI profile A"}, {24, "SUCI profile B"},
                           {25, "SUCI calculator API"}, {26, "DNS resolution"},
                           {27, "SCP11a and SCP11c"}, {28, "SCP11c authorisation"},
                           {29, "S16 mode"}, {30, "EAKA"}, {31, "IoT minimal profile"}));
SL_FIELD(euicc, ts102241_version, SL_TEXT, "TS 102 241 version");
SL_FIELD(euicc, globalplatform_version, SL_TEXT, "GlobalPlatform version");
SL_FIELD(euicc, rsp_capability, SL_NUMBERED, "RSP capability", .plural = "rsp_capabilities",
         .names = SL_NAMES({0, "additional profile"}, {1, "CRL"}, {2, "remote profile management"},
                           {3, "test profiles"}, {4, "extensible device information"},
                           {5, "service-specific data"}, {6, "HRI server address"},
                           {7, "service provider message"}, {8, "LPA proxy"},
                           {9, "enterprise profiles"}, {10, "service description"},
                           {11, "device change"}, {12, "encrypted device change data"},
                           {13, "estimated profile size"}, {14, "profile size in GetProfilesInfo"},
                           {15, "CRL stapling"}, {16, "version 3 certificate chains"},
                           {17, "signed SM-DS response"}, {18, "RSP capabilities in EUICCInfo1"},
                           {19, "OS update"}, {20, "cancellation for empty names"},
                           {21, "update of the notification configuration"},
                           {22, "version 3 metadata update"}, {23, "version 3 context parameters"},
                           {24, "push service registration"}));
SL_FIELD(euicc, verification_key, SL_BYTES, "Issuer's key for verification",
         .plural = "verification_keys");
SL_FIELD(euicc, signing_key, SL_BYTES, "Issuer's key for signing", .plural = "signing_keys");
SL_FIELD(euicc, category, SL_ENUM, "Category",
         .names = SL_NAMES({0, "other"}, {1, "basic"}, {2, "medium"}, {3, "contactless"}));
SL_FIELD(euicc, forbidden_rule, SL_NUMBERED, "Forbidden policy rule", .plural = "forbidden_rules",
         .names = sl_es10_policy_rules);
SL_FIELD(euicc, protection_profile_version, SL_TEXT, "Protection profile version");
SL_FIELD(euicc, accreditation, SL_TEXT, "SAS accreditation number");
SL_FIELD(euicc, platform_label, SL_TEXT, "Platform label");
SL_FIELD(euicc, discovery_url, SL_TEXT, "Discovery base URL", .flags = SL_HOST_NAME);

SL_FIELD(euicc, tre_property, SL_NUMBERED, "Tamper-resistant element", .plural = "tre_properties",
         .names = SL_NAMES({0, "discrete"}, {1, "integrated"}, {2, "uses remote memory"}));
SL_FIELD(euicc, tre_product, SL_TEXT, "Product of the tamper-resistant element");
SL_FIELD(euicc, other_profile_version, SL_TEXT, "Further profile package version",
         .plural = "other_profile_versions");

/* SGP.32 clause 5.9.2 */
SL_FIELD(euicc, assistant, SL_ENUM, "Active profile assistant",
         .names = SL_NAMES({0, "in the device"}, {1, "in the eUICC"}));
SL_FIELD(euicc, highest_sgp22_version, SL_TEXT, "Highest SGP.22 version");
SL_FIELD(euicc, sgp32_version, SL_TEXT, "SGP.32 version", .plural = "sgp32_versions");
SL_FIELD(euicc, has_emergency, SL_BOOL, "Emergency mechanism");
SL_FIELD(euicc, has_fallback, SL_BOOL, "Fallback mechanism");
SL_FIELD(euicc, updates_fallback, SL_BOOL, "Remote update of \"fallback allowed\"");

static const SlItem iot[] = {
    {.tag = 0xa0,
     .tlvs = SL_ITEMS({&f_euicc_sgp32_version, .tag = 0x04, .codec = sl_read_version})},
    {&f_euicc_has_emergency, .tag = 0x81, .codec = sl_read_presence},
    {&f_euicc_has_fallback, .tag = 0x82, .codec = sl_read_presence},
    {&f_euicc_updates_fallback, .tag = 0x83, .codec = sl_read_presence},
    SL_END,
};

/* TS 102 226 clause 8.2.1.7.2 */
static const SlItem resources[] = {
    {&f_euicc_installed_applications, .tag = 0x81},
    {&f_euicc_free_memory, .tag = 0x82},
    {&f_euicc_free_volatile_memory, .tag = 0x83},
    SL_END,
};

static const SlItem certification[] = {
    {&f_euicc_platform_label, .tag = 0x80, .codec = sl_read_utf8},
    {&f_euicc_discovery_url, .tag = 0x81, .codec = sl_read_utf8},
    SL_END,
};

/* EUICCInfo1 has three of these, under the same tags. */
const SlItem sl_es10_info2[] = {
    {&f_euicc_profile_version, .tag = 0x81, .codec = sl_read_version},
    {&f_euicc_sgp22_version, .tag = 0x82, .codec = sl_read_version},
    {&f_euicc_firmware_version, .tag = 0x83, .codec = sl_read_version},
    {.tag = 0x84, .tlvs = resources},
    {&f_euicc_uicc_capability, .tag = 0x85, .codec = sl_read_bit_string},
    {&f_euicc_ts102241_version, .tag = 0x86, .codec = sl_read_version},
    {&f_euicc_globalplatform_version, .tag = 0x87, .codec = sl_read_version},
    {&f_euicc_rsp_capability, .tag = 0x88, .codec = sl_read_bit_string},
    {.tag = 0xa9, .tlvs = SL_ITEMS({&f_euicc_verification_key, .tag = 0x04})},
    {.tag = 0xaa, .tlvs = SL_ITEMS({&f_euicc_signing_key, .tag = 0x04})},
    {&f_euicc_category, .tag = 0x8b},
    {&f_euicc_forbidden_rule, .tag = 0x99, .codec = sl_read_bit_string},
    {&f_euicc_protection_profile_version, .tag = 0x04, .codec = sl_read_version},
    {&f_euicc_accreditation, .tag = 0x0c, .codec = sl_read_utf8},
    {.tag = 0xac, .tlvs = certification},
    {&f_euicc_tre_property, .tag = 0x8d, .codec = sl_read_bit_string},
    {&f_euicc_tre_product, .tag = 0x8e, .codec = sl_read_utf8},
    {.tag = 0xaf,
     .tlvs = SL_ITEMS({&f_euicc_other_profile_version, .tag = 0x04, .codec = sl_read_version})},
    {&f_euicc_assistant, .tag = 0x90},
    {&f_euicc_highest_sgp22_version, .tag = 0x93, .codec = sl_read_version},
    {.tag = 0xb4, .tlvs = iot},
    SL_END,
};

/* Clauses 5.7.3 and 5.7.4 */
SL_EXPORTED_FIELD(euicc, default_smdp, SL_TEXT, "Default SM-DP+", .flags = SL_HOST_NAME);
SL_FIELD(euicc, root_smds, SL_TEXT, "Root SM-DS", .flags = SL_HOST_NAME);
RESULT_FIELD(es10_address, OK, {8, "issuer's key not supported"}, UNDEFINED);

const SlItem sl_es10_addresses[] = {
    {&sl_field_euicc_default_smdp, .tag = 0x80, .codec = sl_read_utf8},
    {&f_euicc_root_smds, .tag = 0x81, .codec = sl_read_utf8},
    SL_END,
};
static const SlItem address_result[] = {{&f_es10_address_result, .tag = 0x80}, SL_END};

/* Clause 5.7.22 */
SL_FIELD(euicc, authorisation, SL_GROUP, "Authorisation", .plural = "authorisations",
         .summary = "{policy_rules}[ for {operators}][, {conditions}]");
SL_FIELD(euicc, allowed_operator, SL_GROUP, "Operator", .plural = "operators",
         .summary = "{mcc-mnc}");
SL_FIELD(euicc, condition, SL_NUMBERED, "Condition", .plural = "conditions",
         .names = SL_NAMES({0, "consent required"}));

static const SlItem authorisation[] = {
    {&sl_field_es10_policy_rule, .tag = 0x80, .codec = sl_read_bit_string},
    {.tag = 0xa1,
     .tlvs = SL_ITEMS({&f_euicc_allowed_operator, .tag = 0x30, .tlvs = sl_es10_operator})},
    {&f_euicc_condition, .tag = 0x82, .codec = sl_read_bit_string},
    SL_END,
};
const SlItem sl_es10_authorisations[] = {
    {&f_euicc_authorisation, .tag = 0x30, .tlvs = authorisation}, SL_END};
static const SlItem authorisations[] = {{.tag = 0xa0, .tlvs = sl_es10_authorisations}, SL_END};

/* Clause 5.7.12 */
SL_FIELD(euicc, revocation_list, SL_BYTES, "Certificate revocation list");
SL_FIELD(euicc, missing_part, SL_UINT, "Missing part", .plural = "missing_parts");
RESULT_FIELD(es10_crl, {1, "invalid signature"}, {2, "invalid format"}, {3, "not enough memory"},
             {4, "verification key not found"}, {5, "a fresher list is loaded already"},
             {6, "base list missing"}, UNDEFINED);

static const SlItem crl_input[] = {{&f_euicc_revocation_list, .tag = 0xa0}, SL_END};
static const SlItem missing_parts[] = {
    {.tag = 0xa0, .tlvs = SL_ITEMS({&f_euicc_missing_part, .tag = 0x02})}, SL_END};
static const SlItem crl_output[] = {
    {.tag = 0xa0, .tlvs = missing_parts}, {&f_es10_crl_result, .tag = 0x81}, SL_END};

/* Clause 5.7.1. On an IoT eUICC the first bit activates the IPAe. */
SL_FIELD(euicc, activation, SL_NUMBERED, "To be activated", .plural = "activations",
         .names = SL_NAMES({0, "LPAe with the toolkit, or IPAe"}, {1, "LPAe with the web server"}));
RESULT_FIELD(es10_activation, OK, {1, "not supported"});

static const SlItem activation_input[] = {
    {&f_euicc_activation, .tag = 0x80, .codec = sl_read_bit_string}, SL_END};

#define SET_ADDRESS "{function}[ {default_smdp}][: {result}]"

const SlEs10Layout sl_es10_info_layouts[] = {
    {0xbf3e, eid_input, eid_output, "{function}[: {eid}]"},
    {0xbf20, nullptr, sl_es10_info2, "{function}[: SGP.22 {sgp22_version}]"},
    {0xbf22, nullptr, sl_es10_info2,
     "{function}[: SGP.22 {sgp22_version}][, SGP.32 {sgp32_versions}][, firmware {firmware_version}][, {free_memory} free]"},
    {0xbf3c, nullptr, sl_es10_addresses,
     "{function}[: SM-DS {root_smds}][, SM-DP+ {default_smdp}]"},
    {0xbf3f, sl_es10_addresses, address_result, SET_ADDRESS},
    {0xbf65, sl_es10_addresses, address_result, SET_ADDRESS},
    {0xbf43, nullptr, authorisations, "{function}[: {authorisations}]"},
    {0xbf35, crl_input, crl_output, "{function}[: {result}|: parts {missing_parts} are missing]"},
    {0xbf42, activation_input, RESULT(f_es10_activation_result),
     "{function}[: {activations}][: {result}]"},
    {0},
};
