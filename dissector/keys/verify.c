/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/verify.h"

#include "keys/algorithms.h"

#define MIN_RES_SIZE 4
#define MIN_MAC_SIZE 8
#define SRES_SIZE 4
#define KC_SIZE 8

/* Whether one side's message was made with this subscription. Sets `sqn` if it carries one. */
typedef bool (*Test)(const SlSubscription *subscription, const SlAuthentication *seen,
                     const SlOutputs *outputs, uint64_t *sqn);

/* AUTN is SQN xor AK, AMF and MAC. AUTS leaves the AMF out, and its MAC takes it as zero. */
static bool token_fits(const SlSubscription *subscription, SlBytes rand, SlBytes token,
                       SlMacKind kind, const uint8_t *ak, uint64_t *sqn)
{
    size_t mac_start = SL_SQN_SIZE + (kind == SL_MAC_A ? SL_AMF_SIZE : 0);
    SlMacInput input = {kind, .size = token.length - mac_start};
    uint8_t mac[SL_MAX_OUTPUT_SIZE];

    memcpy(input.sqn, token.data, SL_SQN_SIZE);
    sl_xor_into(input.sqn, ak, SL_SQN_SIZE);
    memcpy(input.amf, token.data + SL_SQN_SIZE, mac_start - SL_SQN_SIZE);
    *sqn = (uint64_t)sl_big_endian(input.sqn, 2) << 32 | sl_big_endian(input.sqn + 2, 4);
    return sl_compute_mac(subscription, rand.data, &input, mac) &&
           memcmp(mac, token.data + mac_start, input.size) == 0;
}

static bool autn_fits(const SlSubscription *subscription, const SlAuthentication *seen,
                      const SlOutputs *outputs, uint64_t *sqn)
{
    return token_fits(subscription, seen->rand, seen->autn, SL_MAC_A, outputs->ak, sqn);
}

/* TS 33.102 6.8.1.2: c2 folds RES into SRES, and c3 folds CK and IK into Kc. */
static bool gsm_answer_fits(const SlAuthentication *seen, const SlOutputs *outputs)
{
    uint8_t sres[SRES_SIZE] = {0}, kc[KC_SIZE] = {0};

    for (size_t at = 0; at < (size_t)2 * KC_SIZE; at += KC_SIZE) {
        sl_xor_into(kc, outputs->ck + at, KC_SIZE);
        sl_xor_into(kc, outputs->ik + at, KC_SIZE);
    }
    /* The card may have been set up with a shorter RES, which this answer does not show. */
    for (size_t at = 0; at < outputs->res_size; at += SRES_SIZE) {
        sl_xor_into(sres, outputs->res + at, SRES_SIZE);
        if (memcmp(sres, seen->sres.data, SRES_SIZE) == 0)
            return memcmp(kc, seen->kc.data, KC_SIZE) == 0;
    }
    return false;
}

static bool answer_fits(const SlSubscription *subscription, const SlAuthentication *seen,
                        const SlOutputs *outputs, uint64_t *sqn)
{
    if (seen->auts.length > 0)
        return token_fits(subscription, seen->rand, seen->auts, SL_MAC_S, outputs->ak_star, sqn);
    *sqn = 0;
    if (seen->res.length > 0)
        return sl_bytes_start_with((SlBytes){outputs->res, outputs->res_size}, seen->res);
    return gsm_answer_fits(seen, outputs);
}

/* The judging of one side. */
typedef struct {
    const SlAuthentication *seen;
    Test test;
    uint32_t row;    /* the one that is being tried */
    bool row_has_op; /* in any of its four forms */
    SlSide side;
} Trial;

static bool passes(const Trial *trial, const SlSubscription *subscription, uint64_t *sqn)
{
    SlOutputs outputs = {.res_size = 0};

    return sl_compute_outputs(subscription, trial->seen->rand.data, &outputs) &&
           trial->test(subscription, trial->seen, &outputs, sqn);
}

/* A refused challenge does not show which sizes TUAK was set up with, so each choice is tried. */
static bool passes_in_some_size(const Trial *trial, SlSubscription s, uint64_t *sqn)
{
    if (s.algorithm != SL_TUAK)
        return passes(trial, &s, sqn);
    for (s.res_size = MIN_RES_SIZE; s.res_size <= SL_MAX_OUTPUT_SIZE; s.res_size *= 2)
        for (s.ck_size = 16; s.ck_size <= SL_MAX_OUTPUT_SIZE; s.ck_size *= 2)
            for (s.ik_size = 16; s.ik_size <= SL_MAX_OUTPUT_SIZE; s.ik_size *= 2)
                if (passes(trial, &s, sqn))
                    return true;
    return false;
}

/* Keeps the first that fits, but a row that fits as it stands wins over a confused one. */
static void try_use(Trial *trial, const SlSubscription *subscription, SlKeyUse use)
{
    SlSide *side = &trial->side;
    uint64_t sqn = 0;

    if (side->use == SL_NOT_JUDGED)
        *side = (SlSide){SL_USES_OTHER_KEY, trial->row, .algorithm = subscription->algorithm};
    if ((side->use == SL_USES_OTHER_KEY || (use == SL_USES_ROW && side->use != SL_USES_ROW)) &&
        passes_in_some_size(trial, *subscription, &sqn))
        *side = (SlSide){use, trial->row, subscription->algorithm,
                         trial->row_has_op && subscription->algorithm == SL_TEST_ALGORITHM, sqn};
}

/*
 * OPc is derived from OP, and a side may do that once too seldom or once too often. The first can
 * be told only if the row has the OP, since the derivation cannot be undone.
 */
static void try_operator_key(Trial *trial, SlSubscription subscription, SlBytes op, SlBytes opc)
{
    if (op.length > 0) {
        memcpy(subscription.opc, op.data, op.length);

        SlSubscription underived = subscription;
        if (!sl_derive_opc(&subscription))
            return;
        try_use(trial, &underived, SL_USES_OP_AS_OPC);
    }
    if (opc.length > 0)
        memcpy(subscription.opc, opc.data, opc.length);
    else if (op.length == 0)
        return;
    trial->row_has_op = true;
    try_use(trial, &subscription, SL_USES_ROW);
    if (sl_derive_opc(&subscription))
        try_use(trial, &subscription, SL_USES_OPC_AS_OP);
}

static SlSide judge(SlKeyRows rows, const SlAuthentication *seen, Test test)
{
    Trial trial = {seen, test, .side.use = SL_NOT_JUDGED};

    for (size_t i = 0; i < rows.count; i++) {
        const SlKeyRow *row = rows.rows[i];
        SlBytes k = sl_row_key(row, SL_KEY_K);

        trial.row = sl_row_number(row);
        trial.row_has_op = false;
        try_operator_key(&trial, (SlSubscription){SL_MILENAGE, .k = k}, sl_row_key(row, SL_KEY_OP),
                         sl_row_key(row, SL_KEY_OPC));
        try_operator_key(&trial, (SlSubscription){SL_TUAK, .k = k}, sl_row_key(row, SL_KEY_TOP),
                         sl_row_key(row, SL_KEY_TOPC));
        try_use(&trial, &(SlSubscription){SL_TEST_ALGORITHM, .k = k}, SL_USES_ROW);
    }
    return trial.side;
}

static bool has_answer(const SlAuthentication *seen)
{
    if (seen->auts.length > 0)
        return seen->auts.length >= SL_SQN_SIZE + MIN_MAC_SIZE;
    if (seen->res.length > 0)
        return seen->res.length >= MIN_RES_SIZE;
    return seen->sres.length == SRES_SIZE && seen->kc.length == KC_SIZE;
}

SlVerdict sl_verify_authentication(const SlCardKeys *keys, const SlAuthentication *authentication)
{
    SlKeyRows rows = sl_rows_with_key(keys, SL_KEY_K);
    SlVerdict verdict = {.has_key = rows.count > 0};

    if (authentication->rand.length != SL_RAND_SIZE)
        return verdict;
    if (authentication->autn.length >= SL_SQN_SIZE + SL_AMF_SIZE + MIN_MAC_SIZE)
        verdict.network = judge(rows, authentication, autn_fits);
    if (has_answer(authentication))
        verdict.card = judge(rows, authentication, answer_fits);

    /* Many cards run COMP128 for GSM, with the same K, so a misfit proves nothing there. */
    if (authentication->sres.length > 0 && verdict.card.use == SL_USES_OTHER_KEY)
        verdict.card.use = SL_NOT_JUDGED;
    return verdict;
}
