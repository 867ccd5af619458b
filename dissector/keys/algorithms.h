/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The functions f1 to f5* of TS 33.102 6.3, in each algorithm. For this folder alone. */
#pragma once

#include "keys/row.h"

#define SL_AMF_SIZE 2
#define SL_MAX_OUTPUT_SIZE 32

/* What a card and its network must agree on. */
typedef struct {
    SlAlgorithm algorithm;
    SlBytes k;
    uint8_t opc[SL_MAX_KEY_SIZE]; /* or TOPc */
    /* In bytes. TUAK gives other values, AK too, for each choice; the others ignore them. */
    uint8_t res_size;
    uint8_t ck_size;
    uint8_t ik_size;
} SlSubscription;

typedef struct {
    uint8_t res[SL_MAX_OUTPUT_SIZE];
    uint8_t ck[SL_MAX_OUTPUT_SIZE];
    uint8_t ik[SL_MAX_OUTPUT_SIZE];
    uint8_t ak[SL_SQN_SIZE];      /* f5, which conceals the network's SQN */
    uint8_t ak_star[SL_SQN_SIZE]; /* f5*, which conceals the card's */
    size_t res_size;
} SlOutputs;

typedef enum {
    SL_MAC_A, /* f1, in AUTN */
    SL_MAC_S, /* f1*, in AUTS */
} SlMacKind;

typedef struct {
    SlMacKind kind;
    uint8_t sqn[SL_SQN_SIZE];
    uint8_t amf[SL_AMF_SIZE];
    size_t size; /* of the MAC: 8, or with TUAK also 16 or 32 */
} SlMacInput;

/* All give false if a size does not suit the algorithm. */

/* Takes `opc` for an OP or TOP, and replaces it with the OPc or TOPc that K makes of it. */
bool sl_derive_opc(SlSubscription *subscription);

bool sl_compute_outputs(const SlSubscription *subscription, const uint8_t rand[SL_RAND_SIZE],
                        SlOutputs *outputs);
bool sl_compute_mac(const SlSubscription *subscription, const uint8_t rand[SL_RAND_SIZE],
                    const SlMacInput *input, uint8_t mac[SL_MAX_OUTPUT_SIZE]);

static inline void sl_xor_into(uint8_t *bytes, const uint8_t *other, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] ^= other[i];
}
