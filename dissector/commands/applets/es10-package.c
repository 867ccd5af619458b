/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The orders that an eIM signs for an IoT eUICC, and their results (GSMA SGP.32 clause 2.11). */
#include "base/ber.h"
#include "codecs/asn1.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

/* The tag of each action's result, without its "constructed" bit. */
enum {
    TERMINATE = 0x02,
    ENABLE = 0x83,
    DISABLE = 0x84,
    DELETE = 0x85,
    GET_RAT = 0x86,
    CONFIGURE_IMMEDIATE = 0x87,
    ADD_EIM = 0x88,
    DELETE_EIM = 0x89,
    UPDATE_EIM = 0x8a,
    LIST_EIMS = 0x8b,
    ROLL_BACK = 0x8c,
    SET_FALLBACK = 0x8d,
    UNSET_FALLBACK = 0x8e,
    LIST_PROFILES = 0x9f2d,
    SET_ADDRESS = 0x9f65,
};

#define LAST_EIM_DELETED 2

SL_FIELD(package, action, SL_ENUM, "Action", .flags = SL_HEX,
         .names = SL_NAMES({ENABLE, "enable"}, {DISABLE, "disable"}, {DELETE, "delete"},
                           {LIST_PROFILES, "list profiles"}, {GET_RAT, "get the RAT"},
                           {CONFIGURE_IMMEDIATE, "configure immediate enabling"},
                           {SET_FALLBACK, "set the fallback"},
                           {UNSET_FALLBACK, "unset the fallback"},
                           {SET_ADDRESS, "set the default SM-DP+"}, {ADD_EIM, "add eIM"},
                           {DELETE_EIM, "delete eIM"}, {UPDATE_EIM, "update eIM"},
                           {LIST_EIMS, "list eIMs"}, {ROLL_BACK, "roll back"},
                           {TERMINATE, "processing terminated"}));

/* Clause 2.11.1.1.1 */
SL_FIELD(eim, eim_id, SL_TEXT, "eIM", .flags = SL_HOST_NAME);
SL_FIELD(eim, fqdn, SL_TEXT, "eIM's address", .flags = SL_HOST_NAME);
SL_FIELD(eim, id_type, SL_ENUM, "Type of the eIM's identifier",
         .names = SL_NAMES({1, "OID"}, {2, "FQDN"}, {3, "proprietary"}));
SL_FIELD(eim, counter, SL_UINT, "Counter", .flags = SL_VOLATILE);
SL_FIELD(eim, association_token, SL_INT, "Association token");
SL_FIELD(eim, public_key, SL_BYTES, "eIM's public key");
SL_FIELD(eim, certificate, SL_BYTES, "eIM's certificate", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(eim, tls_public_key, SL_BYTES, "Trusted public key for TLS");
SL_FIELD(eim, tls_certificate, SL_BYTES, "Trusted certificate for TLS", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(eim, protocol, SL_NUMBERED, "Protocol", .plural = "protocols",
         .names = SL_NAMES({0, "retrieval by HTTPS"}, {1, "retrieval by CoAPS"},
                           {2, "injection by HTTPS"}, {3, "injection by CoAPS"},
                           {4, "proprietary"}));
SL_FIELD(eim, issuer_key, SL_BYTES, "Issuer's key for signing");
SL_FIELD(eim, indirect_download, SL_BOOL, "Indirect profile download");
SL_FIELD(eim, eim, SL_GROUP, "eIM", .plural = "eims", .summary = "{eim_id}");

/* The eIM asks for a token with -1. */
static void read_token(SlReader *r, const SlField *field)
{
    int64_t token = sl_peek(r, 0) & 0x80 ? -1 : 0;

    if (!sl_more(r) || sl_left(r) > sizeof(int32_t) + 1)
        return;

    SlBytes bytes = sl_take(r, SL_REST);
    for (size_t i = 0; i < bytes.length; i++)
        token = token * 256 + bytes.data[i];
    sl_add_int(r, field, token);
}

/* clang-format off */
#define EIM_ID {&f_eim_eim_id, .tag = 0x80, .codec = sl_read_utf8}
#define TOKEN {&f_eim_association_token, .tag = 0x84, .codec = read_token}
/* clang-format on */

const SlItem sl_es10_eim[] = {
    EIM_ID,
    {&f_eim_fqdn, .tag = 0x81, .codec = sl_read_utf8},
    {&f_eim_id_type, .tag = 0x82},
    {&f_eim_counter, .tag = 0x83},
    TOKEN,
    {.tag = 0xa5,
     .tlvs = SL_ITEMS({&f_eim_public_key, .tag = 0xa0}, {&f_eim_certificate, .tag = 0xa1})},
    {.tag = 0xa6,
     .tlvs = SL_ITEMS({&f_eim_tls_public_key, .tag = 0xa0}, {&f_eim_tls_certificate, .tag = 0xa1})},
    {&f_eim_protocol, .tag = 0x87, .codec = sl_read_bit_string},
    {&f_eim_issuer_key, .tag = 0x88},
    {&f_eim_indirect_download, .tag = 0x89, .codec = sl_read_presence},
    {.tag = 0xaa, .tlvs = sl_es10_vendor_data},
    SL_END,
};

static void read_eim_list(SlReader *r, const SlItem *members)
{
    sl_add_list(r, &f_eim_eim);
    sl_read_tlvs(r, SL_TLV_BER, SL_ITEMS({&f_eim_eim, .tag = 0x30, .tlvs = members}));
}

void sl_read_eims(SlReader *r, const SlField *)
{
    read_eim_list(r, sl_es10_eim);
}

/* Version 1.0 gave the type under tag 84. */
static void read_eim_names(SlReader *r, const SlField *)
{
    read_eim_list(r,
                  SL_ITEMS(EIM_ID, {&f_eim_id_type, .tag = 0x82}, {&f_eim_id_type, .tag = 0x84}));
}

/* An order or its result: an object that holds `members`, or that is the number `result`. */
typedef struct {
    uint32_t tag;
    uint32_t action;
    const SlItem *members;
    const SlField *result;
} Action;

static void read_actions(SlReader *r, const SlField *field, const Action *actions)
{
    SlTlv object;

    sl_add_list(r, field);
    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        const Action *row = actions;

        while (row->tag && row->tag != object.tag)
            row++;
        if (!row->tag) {
            sl_add_unknown_tlv(&object);
        } else {
            sl_enter(&object.value, field);
            sl_mark_from(&object.value, object.value.start);
            sl_add_uint(&object.value, &f_package_action, row->action);
            if (row->result)
                sl_read(&object.value, row->result, SL_REST);
            else if (row->members)
                sl_read_tlvs(&object.value, SL_TLV_BER, row->members);
        }
        sl_close(&object.value);
    }
}

/* Clauses 2.11.1.1.2 and 2.11.1.1.3 */
SL_FIELD(package, order, SL_GROUP, "Order", .plural = "orders",
         .summary = "{action}[ {iccid}| {eim_id}| {default_smdp}][ ({may_roll_back})]");
SL_FIELD(package, may_roll_back, SL_BOOL, "Rollback allowed");
SL_FIELD(package, transaction, SL_BYTES, "Transaction", .flags = SL_VOLATILE | SL_IDENTITY);

static void read_profile_orders(SlReader *r, const SlField *field)
{
    static const SlItem profile[] = {
        SL_ES10_ICCID, {&f_package_may_roll_back, .tag = 0x05, .codec = sl_read_presence}, SL_END};
    static const Action orders[] = {
        {0xa3, ENABLE, .members = profile},
        {0xa4, DISABLE, .members = profile},
        {0xa5, DELETE, .members = profile},
        {0xbf2d, LIST_PROFILES, .members = sl_es10_list_input},
        {0xa6, GET_RAT, .members = nullptr},
        {0xa7, CONFIGURE_IMMEDIATE, .members = sl_es10_immediate_enabling},
        {0xa8, SET_FALLBACK, .members = profile},
        {0xa9, UNSET_FALLBACK, .members = nullptr},
        {0xbf65, SET_ADDRESS, .members = sl_es10_addresses},
        {0},
    };

    read_actions(r, field, orders);
}

static void read_eim_orders(SlReader *r, const SlField *field)
{
    static const Action orders[] = {
        {0xa8, ADD_EIM, .members = sl_es10_eim},
        {0xa9, DELETE_EIM, .members = sl_es10_eim},
        {0xaa, UPDATE_EIM, .members = sl_es10_eim},
        {0xab, LIST_EIMS, .members = nullptr},
        {0},
    };

    read_actions(r, field, orders);
}

static const SlItem package_signed[] = {
    EIM_ID,
    {&sl_field_es10_eid, .tag = 0x5a, .codec = sl_read_eid},
    {&f_eim_counter, .tag = 0x81},
    {&f_package_transaction, .tag = 0x82},
    {&f_package_order, .tag = 0xa0, .codec = read_profile_orders},
    {&f_package_order, .tag = 0xa1, .codec = read_eim_orders},
    SL_END,
};
const SlItem sl_es10_package[] = {
    {.tag = 0x30, .tlvs = package_signed}, {&sl_field_es10_signature, .tag = 0x5f37}, SL_END};

/* Clause 2.11.2.1 */
/* clang-format off */
#define EIM_NOT_FOUND {1, "eIM not found"}
#define KEY_UNKNOWN {3, "issuer's key unknown"}
#define FALLBACK_ENABLED {3, "fallback profile is enabled"}
#define BAD_COUNTER {6, "counter out of range"}
/* clang-format on */

SL_FIELD(package, outcome, SL_GROUP, "Result of an order", .plural = "results",
         .summary = "{action}[: {result}|: {profiles}|: {eims}|: {authorisations}"
                    "|: token {association_token}]");
SL_FIELD(package, sequence_number, SL_UINT, "Sequence number", .flags = SL_VOLATILE);
RESULT_FIELD(package_enable, OK, NOT_FOUND, NOT_DISABLED, POLICY, BUSY, NO_ROLLBACK, UNDEFINED);
RESULT_FIELD(package_disable, OK, NOT_FOUND, NOT_ENABLED, POLICY, BUSY, UNDEFINED);
RESULT_FIELD(package_delete, OK, NOT_FOUND, NOT_DISABLED, POLICY, NO_ROLLBACK,
             {21, "profile is needed to return from the fallback"}, UNDEFINED);
RESULT_FIELD(package_other, OK, COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(package_immediate, OK, NO_MEMORY, COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(package_set_fallback, OK, NOT_FOUND, {2, "fallback not allowed"}, FALLBACK_ENABLED,
             UNDEFINED);
RESULT_FIELD(package_unset_fallback, OK, {2, "no fallback is set"}, FALLBACK_ENABLED, COMMAND_ERROR,
             UNDEFINED);
RESULT_FIELD(package_add_eim, OK, NO_MEMORY, {2, "an eIM is associated already"}, KEY_UNKNOWN,
             {5, "invalid association token"}, BAD_COUNTER, COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(package_delete_eim, OK, EIM_NOT_FOUND, {LAST_EIM_DELETED, "ok, no eIM is left"},
             COMMAND_ERROR, UNDEFINED);
RESULT_FIELD(package_update_eim, OK, EIM_NOT_FOUND, KEY_UNKNOWN, BAD_COUNTER, COMMAND_ERROR,
             UNDEFINED);
RESULT_FIELD(package_terminated, {1, "result too large"}, {2, "unknown or damaged order"},
             {3, "interrupted"}, UNDEFINED);
RESULT_FIELD(package_error, {3, "invalid EID"}, {4, "replayed"}, BAD_COUNTER,
             {15, "package too large"}, ECALL_ACTIVE, UNDEFINED);

static const SlItem eim_added[] = {TOKEN, {&f_package_add_eim_result, .tag = 0x02}, SL_END};
static const SlItem eims_listed[] = {
    {.tag = 0xa0, .codec = read_eim_names}, {&f_package_other_result, .tag = 0x81}, SL_END};
static const SlItem address_set[] = {{&f_package_other_result, .tag = 0x80}, SL_END};

static void read_outcomes(SlReader *r, const SlField *field)
{
    static const Action outcomes[] = {
        {0x83, ENABLE, .result = &f_package_enable_result},
        {0x84, DISABLE, .result = &f_package_disable_result},
        {0x85, DELETE, .result = &f_package_delete_result},
        {0xbf2d, LIST_PROFILES, .members = sl_es10_list_output},
        {0xa6, GET_RAT, .members = sl_es10_authorisations},
        {0x87, CONFIGURE_IMMEDIATE, .result = &f_package_immediate_result},
        {0xa8, ADD_EIM, .members = eim_added},
        {0x89, DELETE_EIM, .result = &f_package_delete_eim_result},
        {0x8a, UPDATE_EIM, .result = &f_package_update_eim_result},
        {0xab, LIST_EIMS, .members = eims_listed},
        {0x8c, ROLL_BACK, .result = &f_package_other_result},
        {0x8d, SET_FALLBACK, .result = &f_package_set_fallback_result},
        {0x8e, UNSET_FALLBACK, .result = &f_package_unset_fallback_result},
        {0xbf65, SET_ADDRESS, .members = address_set},
        {0x02, TERMINATE, .result = &f_package_terminated_result},
        {0},
    };

    read_actions(r, field, outcomes);
}

static const SlItem result_data[] = {
    EIM_ID,
    {&f_eim_counter, .tag = 0x81},
    {&f_package_transaction, .tag = 0x82},
    {&f_package_sequence_number, .tag = 0x83},
    TOKEN,
    {&f_package_outcome, .tag = 0x30, .codec = read_outcomes},
    {&f_package_error_result, .tag = 0x02},
    {&f_package_error_result, .tag = 0x8f},
    SL_END,
};
static const SlItem result_signed[] = {
    {.tag = 0x30, .tlvs = result_data}, {&sl_field_es10_signature, .tag = 0x5f37}, SL_END};

/* The eUICC signs nothing for an eIM that it cannot verify. */
static void read_unsigned_error(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_set_summary(r, "[{result}|unknown eIM or invalid signature]");
    sl_read_tlvs(r, SL_TLV_BER, result_data);
}

const SlItem sl_es10_package_result[] = {
    {.tag = 0xa0, .tlvs = result_signed},
    {&sl_field_download_failure, .tag = 0xa1, .tlvs = result_signed},
    {&sl_field_download_failure, .tag = 0xa2, .codec = read_unsigned_error},
    SL_END,
};

/* Clause 5.9.4 */
SL_FIELD(eim, added, SL_GROUP, "eIM added", .plural = "added",
         .summary = "ok[, token {association_token}]");

const SlItem sl_es10_eims_added[] = {
    {.tag = 0xa0,
     .tlvs = SL_ITEMS({&f_eim_added, .tag = 0x84,
                       .items = SL_ITEMS({&f_eim_association_token, .codec = read_token})},
                      {&f_eim_added, .tag = 0x05, .items = (const SlItem[]){SL_END}})},
    {&f_package_add_eim_result, .tag = 0x81},
    SL_END,
};

const SlNode *sl_es10_failed_order(const SlNode *list)
{
    for (const SlNode *outcome = list->field == &f_package_outcome ? list->first : nullptr; outcome;
         outcome = outcome->next)
        for (const SlNode *node = outcome->first; node; node = node->next)
            if (node->field->flags & SL_RESULT_CODE && node->number != 0 &&
                !(node->field == &f_package_delete_eim_result && node->number == LAST_EIM_DELETED))
                return outcome;
    return nullptr;
}

/* The value at the end of a path of tags, which ends with 0. Empty if there is none. */
static SlBytes find_nested(SlBytes objects, const uint32_t *path)
{
    SlObject object;

    if (!*path)
        return objects;
    while (sl_take_object(&objects, &object))
        if (object.tag == *path)
            return find_nested(object.value, path + 1);
    return (SlBytes){nullptr, 0};
}

bool sl_es10_package_may_switch(SlBytes request, SlBytes response)
{
    static const uint32_t to_orders[] = {SL_ES10_LOAD_EUICC_PACKAGE, 0x30, 0xa0, 0};
    static const uint32_t to_results[] = {SL_ES10_LOAD_EUICC_PACKAGE, 0xa0, 0x30, 0x30, 0};
    bool is_answered = response.length > 0 && sl_are_objects(response);
    SlBytes list =
        is_answered ? find_nested(response, to_results) : find_nested(request, to_orders);
    SlObject object;

    while (sl_take_object(&list, &object)) {
        uint32_t action = object.tag & ~0x20U;

        if ((action == ENABLE || action == DISABLE || action == ROLL_BACK) &&
            (!is_answered || sl_bytes_match(object.value, "00")))
            return true;
    }
    return !is_answered && request.length == 0;
}
