/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Downloading a profile: authenticating the server, and preparing or cancelling the session. */
#include "codecs/asn1.h"
#include "codecs/version.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

/* Signatures and one-time keys; the eUICC's certificate holds its EID. */
SL_EXPORTED_FIELD(es10, signature, SL_BYTES, "Signature", .flags = SL_VOLATILE);
SL_EXPORTED_FIELD(es10, euicc_certificate, SL_BYTES, "eUICC's certificate", .flags = SL_IDENTITY);
SL_EXPORTED_FIELD(es10, eum_certificate, SL_BYTES, "Manufacturer's certificate",
                  .flags = SL_IDENTITY, .privacy = SL_PRIVACY_OPAQUE);
SL_EXPORTED_FIELD(download, transaction, SL_BYTES, "Transaction",
                  .flags = SL_VOLATILE | SL_IDENTITY);
SL_FIELD(download, euicc_challenge, SL_BYTES, "eUICC's challenge", .flags = SL_VOLATILE);
SL_FIELD(download, server_challenge, SL_BYTES, "Server's challenge", .flags = SL_VOLATILE);
SL_EXPORTED_FIELD(download, server, SL_TEXT, "Server", .flags = SL_HOST_NAME);
SL_FIELD(download, server_certificate, SL_BYTES, "Server's certificate", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(download, server_oid, SL_BYTES, "Server's object identifier");
SL_FIELD(download, server_oid_text, SL_TEXT, "Server's object identifier, as text");
SL_FIELD(download, issuer_key, SL_BYTES, "Issuer's key to be used");
SL_FIELD(download, matching_id, SL_TEXT, "Matching identifier", .flags = SL_SECRET);
SL_FIELD(download, type_allocation_code, SL_BYTES, "Type allocation code");
SL_FIELD(download, device_capabilities, SL_BYTES, "Device capabilities");
SL_FIELD(download, device_identity, SL_BYTES, "Device's IMEI", .flags = SL_IDENTITY);
SL_FIELD(download, euicc, SL_GROUP, "eUICC", .summary = "SGP.22 {sgp22_version}");
SL_FIELD(download, needs_confirmation_code, SL_BOOL, "Needs a confirmation code");
SL_FIELD(download, confirmation_code_hash, SL_BYTES, "Hash of the confirmation code",
         .flags = SL_SECRET);
SL_EXPORTED_FIELD(download, one_time_key, SL_BYTES, "One-time public key", .flags = SL_VOLATILE);
SL_EXPORTED_FIELD(download, failure, SL_GROUP, "Failure",
                  .summary = "{result}[ in {step}][: {element_errors}][, \"{message}\"]");

/* Clauses 5.7.7 and 5.7.13 */
RESULT_FIELD(es10_authenticate, {1, "invalid certificate"}, {2, "invalid signature"},
             {3, "unsupported curve"}, {4, "no session"}, {5, "invalid OID"},
             {6, "challenge mismatch"}, {7, "issuer's key unknown"}, {8, "invalid transaction"},
             {9, "CRL missing"}, {10, "invalid CRL signature"}, {11, "certificate revoked"},
             {12, "invalid time of a certificate or CRL"},
             {13, "invalid configuration of a certificate or CRL"}, {14, "invalid ICCID"},
             UNDEFINED);

static const SlItem challenge[] = {{&f_download_euicc_challenge, .tag = 0x80}, SL_END};

void sl_read_server_oid(SlReader *r, const SlField *)
{
    sl_add_rest_as_bytes(r, &f_download_server_oid);
    sl_read_oid(r, &f_download_server_oid_text);
    sl_skip(r, sl_left(r));
}

/* Clause 4.2: the highest release of each that the device has. */
SL_FIELD(device, gsm, SL_TEXT, "GSM");
SL_FIELD(device, utran, SL_TEXT, "UTRAN");
SL_FIELD(device, cdma2000_1x, SL_TEXT, "cdma2000 1x");
SL_FIELD(device, cdma2000_hrpd, SL_TEXT, "cdma2000 HRPD");
SL_FIELD(device, cdma2000_ehrpd, SL_TEXT, "cdma2000 eHRPD");
SL_FIELD(device, e_utran_epc, SL_TEXT, "E-UTRAN with EPC");
SL_FIELD(device, contactless, SL_TEXT, "Contactless");
SL_FIELD(device, crl, SL_TEXT, "Revocation lists");
SL_FIELD(device, nr_epc, SL_TEXT, "NR with EPC");
SL_FIELD(device, nr_5gc, SL_TEXT, "NR with 5GC");
SL_FIELD(device, e_utran_5gc, SL_TEXT, "E-UTRAN with 5GC");
SL_FIELD(device, lpa, SL_TEXT, "SGP.22 version of the LPA");
SL_FIELD(device, toolkit_class, SL_UINT, "Toolkit class", .plural = "toolkit_classes");
SL_FIELD(device, form_factor, SL_UINT, "eUICC's form factor");
SL_FIELD(device, nai, SL_TEXT, "Network access identifiers");
SL_FIELD(download, releases, SL_GROUP, "Device's releases");

static void read_capabilities(SlReader *r, const SlField *field)
{
    static const SlItem features[] = {{&f_device_nai, .tag = 0x80, .codec = sl_read_version},
                                      SL_END};
    static const SlItem releases[] = {
        {&f_device_gsm, .tag = 0x80, .codec = sl_read_version},
        {&f_device_utran, .tag = 0x81, .codec = sl_read_version},
        {&f_device_cdma2000_1x, .tag = 0x82, .codec = sl_read_version},
        {&f_device_cdma2000_hrpd, .tag = 0x83, .codec = sl_read_version},
        {&f_device_cdma2000_ehrpd, .tag = 0x84, .codec = sl_read_version},
        {&f_device_e_utran_epc, .tag = 0x85, .codec = sl_read_version},
        {&f_device_contactless, .tag = 0x86, .codec = sl_read_version},
        {&f_device_crl, .tag = 0x87, .codec = sl_read_version},
        {&f_device_nr_epc, .tag = 0x88, .codec = sl_read_version},
        {&f_device_nr_5gc, .tag = 0x89, .codec = sl_read_version},
        {&f_device_e_utran_5gc, .tag = 0x8a, .codec = sl_read_version},
        {&f_device_lpa, .tag = 0x8b, .codec = sl_read_version},
        {&f_device_toolkit_class, .tag = 0x8c, .codec = sl_read_bit_string},
        {&f_device_form_factor, .tag = 0x8d},
        {.tag = 0xae, .tlvs = features},
        SL_END,
    };

    sl_add_rest_as_bytes(r, field);
    sl_read_item(
        r, &(const SlItem){&f_download_releases, SL_REST, .tlvs = releases, .optional = true});
}

static const SlItem device[] = {
    {&f_download_type_allocation_code, .tag = 0x80},
    {&f_download_device_capabilities, .tag = 0xa1, .codec = read_capabilities},
    {&f_download_device_identity, .tag = 0x82},
    SL_END,
};
static const SlItem context[] = {
    {&f_download_matching_id, .tag = 0x80, .codec = sl_read_utf8},
    {.tag = 0xa1, .tlvs = device},
    SL_END,
};

static const SlItem server_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {&f_download_euicc_challenge, .tag = 0x81},
    {&sl_field_download_server, .tag = 0x83, .codec = sl_read_utf8},
    {&f_download_server_challenge, .tag = 0x84},
    SL_END,
};
static const SlItem authenticate_input[] = {
    {.tag = 0x30, .tlvs = server_signed},  {&sl_field_es10_signature, .tag = 0x5f37},
    {&f_download_issuer_key, .tag = 0x04}, {&f_download_server_certificate, .tag = 0x30},
    {.tag = 0xa0, .tlvs = context},        SL_END,
};

static const SlItem euicc_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {&sl_field_download_server, .tag = 0x83, .codec = sl_read_utf8},
    {&f_download_server_challenge, .tag = 0x84},
    {&f_download_euicc, .tag = 0xbf22, .tlvs = sl_es10_info2},
    {.tag = 0xa0, .tlvs = context},
    SL_END,
};
static const SlItem authenticated[] = {
    {.tag = 0x30, .tlvs = euicc_signed},
    {&sl_field_es10_signature, .tag = 0x5f37},
    {&sl_field_es10_euicc_certificate, .tag = 0x30},
    {&sl_field_es10_eum_certificate, .tag = 0x30},
    SL_END,
};

#define OK_OR_FAILURE(members, result)                                        \
    SL_ITEMS({.tag = 0xa0, .tlvs = (members)},                                \
             {&sl_field_download_failure, .tag = 0xa1,                        \
              .tlvs = SL_ITEMS({&sl_field_download_transaction, .tag = 0x80}, \
                               {&(result), .tag = 0x02})})

/* Clause 5.7.5 */
RESULT_FIELD(es10_prepare, {1, "invalid certificate"}, {2, "invalid signature"},
             {3, "unsupported curve"}, {4, "no session"}, {5, "invalid transaction"}, UNDEFINED);

static const SlItem prepare_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {&f_download_needs_confirmation_code, .tag = 0x01},
    {&sl_field_download_one_time_key, .tag = 0x5f49},
    SL_END,
};
static const SlItem prepare_input[] = {
    {.tag = 0x30, .tlvs = prepare_signed},
    {&sl_field_es10_signature, .tag = 0x5f37},
    {&f_download_confirmation_code_hash, .tag = 0x04},
    {&f_download_server_certificate, .tag = 0x30},
    SL_END,
};

static const SlItem prepared_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {&sl_field_download_one_time_key, .tag = 0x5f49},
    {&f_download_confirmation_code_hash, .tag = 0x04},
    SL_END,
};
static const SlItem prepared[] = {
    {.tag = 0x30, .tlvs = prepared_signed},
    {&sl_field_es10_signature, .tag = 0x5f37},
    SL_END,
};

/* Clause 5.7.14 */
SL_FIELD(download, reason, SL_ENUM, "Reason",
         .names = SL_NAMES({0, "rejected by the user"}, {1, "postponed"}, {2, "time-out"},
                           {3, "policy rule not allowed"}, {4, "metadata mismatch"},
                           {5, "the package failed to load"}, {16, "session aborted"},
                           METADATA_ERRORS, {24, "network data not allowed for the LPA proxy"},
                           {25, "empty profile or provider name"},
                           {27, "remote management disabled"},
                           {28, "invalid remote management package"},
                           {29, "the remote management package failed to load"},
                           {30, "operation abandoned"}, {127, "undefined reason"}));
RESULT_FIELD(es10_cancel, {5, "invalid transaction"}, UNDEFINED);

static const SlItem cancel_input[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {&f_download_reason, .tag = 0x81},
    SL_END,
};
static const SlItem cancelled_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {.tag = 0x81, .codec = sl_read_server_oid},
    {&f_download_reason, .tag = 0x82},
    SL_END,
};
static const SlItem cancel_output[] = {
    {.tag = 0xa0,
     .tlvs = SL_ITEMS({.tag = 0x30, .tlvs = cancelled_signed},
                      {&sl_field_es10_signature, .tag = 0x5f37})},
    {&f_es10_cancel_result, .tag = 0x81},
    SL_END,
};

const SlEs10Layout sl_es10_download_layouts[] = {
    {0xbf2e, nullptr, challenge, "{function}[: {euicc_challenge}]"},
    {0xbf38, authenticate_input, OK_OR_FAILURE(authenticated, f_es10_authenticate_result),
     "{function}[ {server}][: {failure}]"},
    {0xbf21, prepare_input, OK_OR_FAILURE(prepared, f_es10_prepare_result),
     "{function}[: {failure}]"},
    {0xbf41, cancel_input, cancel_output, "{function}[, {reason}][: {result}]"},
    {SL_ES10_LOAD_PACKAGE, nullptr, sl_es10_installation,
     "{function}[, {segment}][ {metadata}][: installed as {installed}|: {failure}]"},
    {0},
};
