/* SPDX-License-Identifier: GPL-2.0-or-later */
/* AUTHENTICATE (TS 31.102 and TS 31.103 clause 7.1.2), and its relatives. */
#include "commands/authentication.h"
#include "codecs/naf.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "commands/blocks.h"
#include "commands/opaque.h"
#include "commands/verification.h"
#include "fields/items.h"

#define RAND_SIZE 16
#define AUTN_SIZE 16
#define AUTS_SIZE 14
#define SQN_SIZE 6
#define SRES_SIZE 4
#define KC_SIZE 8

enum {
    TAG_PLAIN = 0x53,
    TAG_CONSTRUCTED = 0x73,
    TAG_BOOTSTRAPPING = 0xdd,
    TAG_NAF_DERIVATION = 0xde,
};

typedef enum {
    CONTEXT_UNKNOWN,
    CONTEXT_GSM,
    CONTEXT_3G, /* EPS and 5G too */
    CONTEXT_IMS,
    CONTEXT_AKA, /* one of those two, in an application that is not known to be either */
    CONTEXT_VGCS,
    CONTEXT_DIGEST,
    CONTEXT_GBA,
    CONTEXT_MBMS,
    CONTEXT_LOCAL_KEY,
} Context;

SL_EXPORTED_FIELD(auth, context, SL_ENUM, "Security context",
                  .names = SL_NAMES({CONTEXT_UNKNOWN, "unknown context"}, {CONTEXT_GSM, "GSM"},
                                    {CONTEXT_3G, "3G/EPS/5G"}, {CONTEXT_IMS, "IMS AKA"},
                                    {CONTEXT_AKA, "AKA"}, {CONTEXT_VGCS, "VGCS/VBS"},
                                    {CONTEXT_DIGEST, "HTTP digest"}, {CONTEXT_GBA, "GBA"},
                                    {CONTEXT_MBMS, "MBMS"},
                                    {CONTEXT_LOCAL_KEY, "local key establishment"}));
SL_EXPORTED_FIELD(auth, result, SL_ENUM, "Result", .flags = SL_HEX,
                  .names = SL_NAMES({SL_AUTH_SUCCESS, "success"},
                                    {SL_AUTH_SYNC_FAILURE, "synchronisation failure"}));

/* TS 33.102 clauses 6.3.2 and 6.3.3 */
SL_FIELD(auth, rand, SL_BYTES, "RAND", .flags = SL_VOLATILE);
SL_FIELD(auth, autn, SL_BYTES, "AUTN", .flags = SL_VOLATILE);
SL_FIELD(auth, sqn_xor_ak, SL_BYTES, "SQN xor AK", .flags = SL_VOLATILE);
SL_FIELD(auth, amf, SL_BYTES, "AMF", .privacy = SL_PRIVACY_KEEP_NESTED);
SL_FIELD(auth, separation_bit, SL_BOOL, "AMF separation bit");
SL_FIELD(auth, mac, SL_BYTES, "MAC", .flags = SL_VOLATILE);
SL_FIELD(auth, auts, SL_BYTES, "AUTS", .flags = SL_VOLATILE);
SL_FIELD(auth, sqn_ms_xor_ak, SL_BYTES, "SQN of the card xor AK", .flags = SL_VOLATILE);
SL_FIELD(auth, mac_s, SL_BYTES, "MAC-S", .flags = SL_VOLATILE);
SL_FIELD(auth, res, SL_BYTES, "RES", .flags = SL_SESSION_KEY);
SL_FIELD(auth, sres, SL_BYTES, "SRES", .flags = SL_SESSION_KEY);
SL_FIELD(auth, ck, SL_BYTES, "CK", .flags = SL_SESSION_KEY);
SL_FIELD(auth, ik, SL_BYTES, "IK", .flags = SL_SESSION_KEY);
SL_FIELD(auth, kc, SL_BYTES, "Kc", .flags = SL_SESSION_KEY);

/* Tokens are given whole too, since that is how other tools take them. */
static void read_autn(SlReader *r, const SlField *field)
{
    SlReader parts = *r;

    sl_read(r, field, SL_REST);
    if (sl_left(&parts) != AUTN_SIZE)
        return;
    sl_read(&parts, &f_auth_sqn_xor_ak, SQN_SIZE);

    uint8_t amf_top = sl_peek(&parts, 0);
    sl_read(&parts, &f_auth_amf, 2);
    sl_add_uint(&parts, &f_auth_separation_bit, amf_top & 0x80); /* TS 33.102 annex H */
    sl_read(&parts, &f_auth_mac, SL_REST);
}

static void read_auts(SlReader *r, const SlField *field)
{
    SlReader parts = *r;

    sl_read(r, field, SL_REST);
    if (sl_left(&parts) != AUTS_SIZE)
        return;
    sl_read(&parts, &f_auth_sqn_ms_xor_ak, SQN_SIZE);
    sl_read(&parts, &f_auth_mac_s, SL_REST);
}

/* The items of a request, and those of the response after its tag of success. */
typedef struct {
    const SlItem *request;
    const SlItem *response;
    bool is_tagged;
} Exchange;

static const SlItem aka_challenge[] = {
    {&f_auth_rand, .size = SL_LV},
    {&f_auth_autn, .size = SL_LV, .codec = read_autn},
    SL_END,
};
static const SlItem aka_keys[] = {
    {&f_auth_res, .size = SL_LV},
    {&f_auth_ck, .size = SL_LV},
    {&f_auth_ik, .size = SL_LV},
    {&f_auth_kc, .size = SL_LV, .optional = true},
    SL_END,
};
static const Exchange aka = {aka_challenge, aka_keys, true};

static const Exchange gsm = {
    .request = SL_ITEMS({&f_auth_rand, .size = SL_LV}),
    .response = SL_ITEMS({&f_auth_sres, .size = SL_LV}, {&f_auth_kc, .size = SL_LV}),
};

/* TS 51.011 clause 9.2.16 */
static const Exchange gsm_algorithm = {
    .request = SL_ITEMS({&f_auth_rand, .size = RAND_SIZE}),
    .response = SL_ITEMS({&f_auth_sres, .size = 4}, {&f_auth_kc, .size = 8}),
};

SL_FIELD(auth, call_reference, SL_UINT, "Group or broadcast call reference");
SL_FIELD(auth, call_type, SL_ENUM, "Service", .names = SL_NAMES({0, "VBS"}, {1, "VGCS"}));
SL_FIELD(auth, vk_id, SL_UINT, "Group key");
SL_FIELD(auth, vstk_rand, SL_BYTES, "VSTK_RAND", .flags = SL_VOLATILE);
SL_FIELD(auth, vstk, SL_BYTES, "VSTK", .flags = SL_SESSION_KEY);
static const SlItem vservice_id[] = {
    /* TS 24.008 clause 10.5.1.9 */
    {&f_auth_call_reference, .mask = 0xffffffe0},
    {&f_auth_call_type, .mask = 0x10},
    SL_END,
};
static const SlItem vgcs_challenge[] = {
    {.size = SL_LV, .bits = vservice_id},
    {&f_auth_vk_id, .size = SL_LV},
    {&f_auth_vstk_rand, .size = SL_LV},
    SL_END,
};
static const Exchange vgcs = {vgcs_challenge, SL_ITEMS({&f_auth_vstk, .size = SL_LV}), true};

SL_FIELD(auth, realm, SL_TEXT, "Realm", .flags = SL_HOST_NAME);
SL_FIELD(auth, nonce, SL_BYTES, "Nonce", .flags = SL_VOLATILE);
SL_FIELD(auth, cnonce, SL_BYTES, "Client nonce", .flags = SL_VOLATILE);
SL_FIELD(auth, digest, SL_BYTES, "Digest response", .flags = SL_SESSION_KEY);
SL_FIELD(auth, session_key, SL_BYTES, "Session key", .flags = SL_SESSION_KEY);
static const SlItem digest_challenge[] = {
    {&f_auth_realm, .size = SL_LV, .codec = sl_read_utf8},
    {&f_auth_nonce, .size = SL_LV},
    {&f_auth_cnonce, .size = SL_LV},
    SL_END,
};
static const SlItem digest_keys[] = {
    {&f_auth_digest, .size = SL_LV}, {&f_auth_session_key, .size = SL_LV}, SL_END};
static const Exchange digest = {digest_challenge, digest_keys, true};

SL_FIELD(auth, mode, SL_ENUM, "Mode", .flags = SL_HEX,
         .names = SL_NAMES({TAG_BOOTSTRAPPING, "bootstrapping"},
                           {TAG_NAF_DERIVATION, "NAF derivation"}));
SL_FIELD(auth, impi, SL_TEXT, "IMPI", .flags = SL_IDENTITY);
SL_FIELD(auth, ks_ext_naf, SL_BYTES, "Ks_ext_NAF", .flags = SL_SESSION_KEY);
static const SlItem naf_request[] = {
    {&f_auth_mode, .size = 1},
    {.size = SL_LV, .items = sl_naf_id},
    {&f_auth_impi, .size = SL_LV, .codec = sl_read_utf8, .optional = true}, /* an ISIM knows it */
    SL_END,
};
static const Exchange naf_derivation = {naf_request, SL_ITEMS({&f_auth_ks_ext_naf, .size = SL_LV}),
                                        true};
static const Exchange bootstrapping = {
    SL_ITEMS({&f_auth_mode, .size = 1}, {.items = aka_challenge}),
    SL_ITEMS({&f_auth_res, .size = SL_LV}),
    true,
};

static bool has_aka_shape(SlBytes request)
{
    return request.length == 2 + RAND_SIZE + AUTN_SIZE && request.data[0] == RAND_SIZE &&
           request.data[1 + RAND_SIZE] == AUTN_SIZE;
}

/* Each application numbers its contexts; without one, only those count that cannot be mistaken. */
static Context context_of(const SlEvent *event)
{
    static const Context in_usim[8] = {CONTEXT_GSM,       CONTEXT_3G,   CONTEXT_VGCS,
                                       [4] = CONTEXT_GBA, CONTEXT_MBMS, CONTEXT_LOCAL_KEY};
    static const Context in_isim[8] = {
        [1] = CONTEXT_IMS, CONTEXT_DIGEST, [4] = CONTEXT_GBA, [6] = CONTEXT_LOCAL_KEY};
    static const Context in_either[8] = {CONTEXT_GSM, [4] = CONTEXT_GBA, CONTEXT_MBMS,
                                         CONTEXT_LOCAL_KEY};
    unsigned number = event->header.p2 & 0x7f;

    if (number >= G_N_ELEMENTS(in_usim))
        return CONTEXT_UNKNOWN;
    if (sl_file_is(event->application, SL_ADF_USIM) ||
        sl_file_is(event->application, SL_ADF_USIM_NON_IMSI))
        return in_usim[number];
    if (sl_file_is(event->application, SL_ADF_ISIM))
        return in_isim[number];
    if (number == 1 && has_aka_shape(event->request))
        return CONTEXT_AKA;
    return event->application ? CONTEXT_UNKNOWN : in_either[number];
}

static Context read_context(SlCommandReaders *readers)
{
    Context context = context_of(readers->event);

    sl_p2(readers);
    sl_add_uint(&readers->header, &sl_field_auth_context, context);
    return context;
}

static const Exchange *exchange_of(Context context, uint8_t first_byte)
{
    switch (context) {
    case CONTEXT_GSM:
        return &gsm;
    case CONTEXT_3G:
    case CONTEXT_IMS:
    case CONTEXT_AKA:
        return &aka;
    case CONTEXT_VGCS:
        return &vgcs;
    case CONTEXT_DIGEST:
        return &digest;
    case CONTEXT_GBA:
        return first_byte == TAG_BOOTSTRAPPING    ? &bootstrapping
               : first_byte == TAG_NAF_DERIVATION ? &naf_derivation
                                                  : nullptr;
    default:
        return nullptr;
    }
}

static void read_answer(SlReader *r, const Exchange *exchange)
{
    static const SlItem auts = {&f_auth_auts, .size = SL_LV, .codec = read_auts};
    uint8_t tag = sl_peek(r, 0);

    if (exchange->is_tagged && tag != SL_AUTH_SUCCESS && tag != SL_AUTH_SYNC_FAILURE)
        return;
    if (exchange->is_tagged && sl_read(r, &sl_field_auth_result, 1) == SL_AUTH_SYNC_FAILURE)
        sl_read_item(r, &auts);
    else
        sl_read_items(r, exchange->response);
}

static SlBytes bytes_of(const SlNode *fields, const SlField *field)
{
    const SlNode *node = sl_node_find(fields, field);

    return node ? node->bytes : (SlBytes){nullptr, 0};
}

SlAuthentication sl_authentication_in(const SlNode *fields)
{
    /* In GBA, network and card alter the MAC and the RES (TS 33.220 5.3.2). */
    if (sl_node_find(fields, &f_auth_mode))
        return (SlAuthentication){.rand.length = 0};
    return (SlAuthentication){
        bytes_of(fields, &f_auth_rand), bytes_of(fields, &f_auth_autn),
        bytes_of(fields, &f_auth_res),  bytes_of(fields, &f_auth_auts),
        bytes_of(fields, &f_auth_sres), bytes_of(fields, &f_auth_kc),
    };
}

/* `exchange` may be nullptr. */
static void read_exchange(SlCommandReaders *readers, const Exchange *exchange)
{
    if (exchange && sl_more(&readers->request))
        sl_read_items(&readers->request, exchange->request);
    if (exchange && sl_more(&readers->response))
        read_answer(&readers->response, exchange);
    if (readers->event->keys) {
        SlAuthentication seen = sl_authentication_in(readers->header.group);

        sl_add_verification(readers, &seen);
    }
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header,
                   "[{context}][ {mode}][, {naf}|, {realm}|, RAND {rand}][, SQN {sqn}]"
                   "[, RES {res}|, SRES {sres}|, {result}][, card's SQN {sqn_ms}]");
}

static void decode_authenticate(SlCommandReaders *readers)
{
    read_exchange(readers, exchange_of(read_context(readers), sl_peek(&readers->request, 0)));
}

/* A CDMA card has other functions under this instruction, with other lengths. */
static void decode_gsm_algorithm(SlCommandReaders *readers)
{
    read_exchange(readers, readers->event->header.p3 == RAND_SIZE ? &gsm_algorithm : nullptr);
}

/* Clause 7.1.2.5 */
enum {
    MSK_UPDATE = 1,
    MTK_GENERATION,
    MSK_DELETION,
    MUK_DELETION,
};
SL_FIELD(auth_mbms, mode, SL_ENUM, "Mode",
         .names = SL_NAMES({MSK_UPDATE, "MSK update"}, {MTK_GENERATION, "MTK generation"},
                           {MSK_DELETION, "MSK deletion"}, {MUK_DELETION, "MUK deletion"}));
SL_FIELD(auth_mbms, mikey, SL_BYTES, "MIKEY message", .flags = SL_SESSION_KEY);
SL_FIELD(auth_mbms, key_group, SL_UINT, "Key group");
SL_FIELD(auth_mbms, muk_id, SL_BYTES, "MUK identifier", .flags = SL_IDENTITY);
SL_FIELD(auth_mbms, output, SL_BYTES, "MIKEY message, or MTK and salt", .flags = SL_SESSION_KEY);

static void read_mbms_request(SlReader *r, const SlField *)
{
    static const SlItem msk[] = {
        {.codec = sl_read_plmn}, {&f_auth_mbms_key_group, .size = 2}, SL_END};
    uint64_t mode = sl_read(r, &f_auth_mbms_mode, 1);

    if (mode == MSK_UPDATE || mode == MTK_GENERATION)
        sl_read(r, &f_auth_mbms_mikey, SL_REST);
    else if (mode == MSK_DELETION)
        sl_read_items(r, msk);
    else if (mode == MUK_DELETION)
        sl_read(r, &f_auth_mbms_muk_id, SL_REST);
}

static const SlItem mbms_output[] = {
    {&sl_field_auth_result, .size = 1}, {&f_auth_mbms_output, .optional = true}, SL_END};
static const Exchange mbms = {
    .request = SL_ITEMS({.tag = TAG_PLAIN, .codec = read_mbms_request}),
    .response = SL_ITEMS({.tag = TAG_PLAIN, .items = mbms_output}),
};

/* Clause 7.1.2.6 */
SL_FIELD(auth_local, mode, SL_ENUM, "Mode",
         .names = SL_NAMES({1, "key derivation"}, {2, "key availability check"}));
SL_FIELD(auth_local, counter_limit, SL_BYTES, "Counter limit");
SL_FIELD(auth_local, terminal_id, SL_BYTES, "Terminal", .flags = SL_IDENTITY);
SL_FIELD(auth_local, terminal_application, SL_BYTES, "Application of the terminal");
SL_FIELD(auth_local, uicc_application, SL_BYTES, "Application of the UICC");
SL_FIELD(auth_local, randx, SL_BYTES, "RANDx", .flags = SL_VOLATILE);
static const SlItem key_identifier[] = {
    {.tag = 0x83, .items = sl_naf_id},
    {&f_auth_local_terminal_id, .tag = 0x84},
    {&f_auth_local_terminal_application, .tag = 0x85},
    {&f_auth_local_uicc_application, .tag = 0x86},
    {&f_auth_local_randx, .tag = 0x87},
    SL_END,
};
static const SlItem local_request[] = {
    {&f_auth_local_mode, .tag = 0x80},
    {&f_auth_local_counter_limit, .tag = 0x81},
    {&f_auth_mac, .tag = 0x82},
    {.tag = 0xa0, .tlvs = key_identifier},
    SL_END,
};
static const SlItem local_response[] = {
    {&sl_field_auth_result, .tag = 0x80}, {&f_auth_mac, .tag = 0x82}, SL_END};
static const Exchange local_key = {
    .request = SL_ITEMS({.tag = TAG_CONSTRUCTED, .tlvs = local_request}),
    .response = SL_ITEMS({.tag = TAG_CONSTRUCTED, .tlvs = local_response}),
};

static SlDirection odd_direction(uint8_t p1, uint8_t)
{
    return sl_block_direction(p1);
}

static void track_odd(SlCard *card, SlEvent *event)
{
    sl_track_block(card, event, event->header.p1);
}

static void decode_odd(SlCommandReaders *readers)
{
    Context context = read_context(readers);
    const Exchange *exchange = context == CONTEXT_MBMS        ? &mbms
                               : context == CONTEXT_LOCAL_KEY ? &local_key
                                                              : nullptr;
    uint8_t control = sl_p1(readers);
    SlReader *object = sl_decode_block(readers, control);

    if (object && exchange)
        sl_read_tlvs(object, SL_TLV_BER,
                     sl_block_direction(control) == SL_DATA_TO_CARD ? exchange->request
                                                                    : exchange->response);
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header, "{context}[, {mode}|, {result}|, {block}]");
}

/* TS 102 221 clause 11.1.18 */
SL_FIELD(auth, challenge, SL_BYTES, "Challenge", .flags = SL_VOLATILE);

static void decode_challenge(SlCommandReaders *readers)
{
    if (sl_more(&readers->response))
        sl_read(&readers->response, &f_auth_challenge, SL_REST);
    sl_set_summary(&readers->header, "{challenge}");
}

/* A tag for the result in all contexts but GSM's, and then values that each have a length. */
static bool can_answer(SlCard *, const SlApdu *apdu)
{
    SlBytes answer = apdu->response;

    if (answer.length == 0)
        return false;

    bool is_tagged = answer.data[0] == SL_AUTH_SUCCESS || answer.data[0] == SL_AUTH_SYNC_FAILURE;
    size_t at = is_tagged;
    while (at < answer.length)
        at += 1U + answer.data[at];
    return at == answer.length && (is_tagged || answer.data[0] == SRES_SIZE);
}

static bool can_run_gsm_algorithm(SlCard *, const SlApdu *apdu)
{
    return apdu->response.length == SRES_SIZE + KC_SIZE;
}

static const SlCommand commands[] = {
    {SL_INS_AUTHENTICATE, "AUTHENTICATE", SL_CLASS_ISO, SL_DATA_BOTH_WAYS, SL_CMD_AUTHENTICATE,
     SL_AMONG_FILES, .decode = decode_authenticate, .can_return = can_answer},
    {SL_INS_AUTHENTICATE_ODD, "AUTHENTICATE", SL_CLASS_ISO, SL_DATA_BOTH_WAYS, SL_CMD_AUTHENTICATE,
     SL_AMONG_FILES, .track = track_odd, .decode = decode_odd, .direction_for = odd_direction},
    {SL_INS_AUTHENTICATE, "RUN GSM ALGORITHM", SL_CLASS_GSM, SL_DATA_BOTH_WAYS, SL_CMD_AUTHENTICATE,
     SL_AMONG_FILES, .decode = decode_gsm_algorithm, .can_return = can_run_gsm_algorithm},
    {SL_INS_GET_CHALLENGE, "GET CHALLENGE", SL_CLASS_ISO, SL_DATA_FROM_CARD,
     .decode = decode_challenge},
};
SL_COMMANDS(commands);
