/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The functions that GSMA SGP.32 clause 5.9 adds for an IoT eUICC. */
#include "codecs/asn1.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

/* clang-format off */
#define NO_FALLBACK {6, "no fallback profile"}
#define NO_EMERGENCY {8, "no emergency profile"}
#define NOTHING_TO_DELETE {1, "nothing to delete"}
/* clang-format on */

RESULT_FIELD(es10_rollback, OK, {1, "rollback not allowed"}, BUSY, COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(es10_immediate, OK, {1, "immediate enabling not available"}, {4, "no session"}, BUSY,
             UNDEFINED);
RESULT_FIELD(es10_fallback, OK, NOT_DISABLED, BUSY, NO_FALLBACK, COMMAND_ERROR, ECALL_ACTIVE,
             UNDEFINED);
RESULT_FIELD(es10_enable_emergency, OK, NOT_DISABLED, BUSY, NO_EMERGENCY, UNDEFINED);
RESULT_FIELD(es10_disable_emergency, OK, NOT_ENABLED, BUSY, NO_EMERGENCY, UNDEFINED);
SL_FIELD(es10_rollback, package_result, SL_GROUP, "Result for the eIM", .summary = "{results}");

static const SlItem with_refresh[] = {{&sl_field_es10_refresh, .tag = 0x80}, SL_END};

/* One member has a tag of its own, so the result gets no automatic one. Take either. */
static const SlItem rolled_back[] = {
    {&f_es10_rollback_result, .tag = 0x02},
    {&f_es10_rollback_result, .tag = 0x80},
    {&f_es10_rollback_package_result, .tag = SL_ES10_LOAD_EUICC_PACKAGE,
     .tlvs = sl_es10_package_result},
    SL_END,
};

SL_FIELD(iot, enables_immediately, SL_BOOL, "Enable immediately");
SL_FIELD(iot, smdp_oid, SL_TEXT, "Default SM-DP+'s object identifier");
RESULT_FIELD(es10_configure_immediate, OK, NO_MEMORY, {2, "an eIM is associated already"},
             UNDEFINED);

const SlItem sl_es10_immediate_enabling[] = {
    {&f_iot_enables_immediately, .tag = 0x80, .codec = sl_read_presence},
    {&f_iot_smdp_oid, .tag = 0x81, .codec = sl_read_oid},
    {&sl_field_euicc_default_smdp, .tag = 0x82, .codec = sl_read_utf8},
    SL_END,
};

SL_FIELD(iot, reset_option, SL_NUMBERED, "To be reset", .plural = "reset_options",
         .names = SL_NAMES({0, "operational profiles"}, {1, "loaded test profiles"},
                           {2, "default SM-DP+"}, {3, "preloaded test profiles"},
                           {4, "provisioning profiles"}, {5, "eIMs"}, {6, "immediate enabling"}));
RESULT_FIELD(es10_iot_reset, OK, NOTHING_TO_DELETE, BUSY, ECALL_ACTIVE, UNDEFINED);
SL_FIELD(iot, eim_result, SL_ENUM, "Result for the eIMs",
         .names = SL_NAMES(OK, NOTHING_TO_DELETE, {2, "not supported"}, UNDEFINED));
SL_FIELD(iot, immediate_enabling_result, SL_ENUM, "Result for immediate enabling",
         .names = SL_NAMES(OK, {1, "not supported"}, UNDEFINED));

static const SlItem reset_input[] = {
    {&f_iot_reset_option, .tag = 0x82, .codec = sl_read_bit_string}, SL_END};
static const SlItem reset_output[] = {
    {&f_es10_iot_reset_result, .tag = 0x80},
    {&f_iot_eim_result, .tag = 0x81},
    {&f_iot_immediate_enabling_result, .tag = 0x82},
    SL_END,
};

SL_FIELD(iot, issuer_key, SL_BYTES, "Issuer's key to be used");
RESULT_FIELD(es10_certificates, {1, "issuer's key unknown"}, UNDEFINED);

static const SlItem certificates_input[] = {{&f_iot_issuer_key, .tag = 0x80}, SL_END};
static const SlItem certificates[] = {
    {.tag = 0xa0,
     .tlvs = SL_ITEMS({&sl_field_es10_eum_certificate, .tag = 0xa5},
                      {&sl_field_es10_euicc_certificate, .tag = 0xa6})},
    {&f_es10_certificates_result, .tag = 0x81},
    SL_END,
};

/* They may hold a login and a password for the APN. */
SL_FIELD(iot, http_parameters, SL_BYTES, "HTTP and CoAP parameters", .flags = SL_SECRET);
RESULT_FIELD(es10_connectivity, {1, "parameters not available"}, UNDEFINED);

static const SlItem connectivity[] = {
    {.tag = 0xa0, .tlvs = SL_ITEMS({&f_iot_http_parameters, .tag = 0x81})},
    {&f_es10_connectivity_result, .tag = 0x81},
    SL_END,
};

static const SlItem eims[] = {{.tag = 0xa0, .codec = sl_read_eims}, SL_END};
static const SlItem eim_search[] = {{.tag = 0xa0, .tlvs = sl_es10_eim}, SL_END};

#define SWITCH "{function}[ ({refresh})][: {result}]"

const SlEs10Layout sl_es10_iot_layouts[] = {
    {SL_ES10_LOAD_EUICC_PACKAGE, sl_es10_package, sl_es10_package_result,
     "{function}[ from {eim_id}][: {orders}][ -> {failure}| -> {results}]"},
    {0xbf55, eim_search, eims, "{function}[: {eims}]"},
    {0xbf56, certificates_input, certificates, "{function}[: {result}]"},
    {0xbf57, eims, sl_es10_eims_added, "{function}[ {eims}][: {result}|: {added}]"},
    {0xbf58, with_refresh, rolled_back, SWITCH},
    {0xbf59, sl_es10_immediate_enabling, RESULT(f_es10_configure_immediate_result),
     "{function}[ {default_smdp}][ ({enables_immediately})][: {result}]"},
    {0xbf5a, with_refresh, RESULT(f_es10_immediate_result), SWITCH},
    {0xbf5b, with_refresh, RESULT(f_es10_enable_emergency_result), SWITCH},
    {0xbf5c, with_refresh, RESULT(f_es10_disable_emergency_result), SWITCH},
    {0xbf5d, with_refresh, RESULT(f_es10_fallback_result), SWITCH},
    {0xbf5e, with_refresh, RESULT(f_es10_fallback_result), SWITCH},
    {0xbf5f, nullptr, connectivity, "{function}[: {result}]"},
    {0xbf64, reset_input, reset_output, "{function}[ {reset_options}][: {result}]"},
    {0},
};
