/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "keys/algorithms.h"

#include "keys/cipher.h"

#define BLOCK_SIZE 16
#define MAC_SIZE 8

static void rotate_left(uint8_t to[BLOCK_SIZE], const uint8_t from[BLOCK_SIZE], size_t bytes)
{
    for (size_t i = 0; i < BLOCK_SIZE; i++)
        to[i] = from[(i + bytes) % BLOCK_SIZE];
}

/* Milenage: TS 35.206 clause 4.1, with its default constants. */

static bool encrypt_block(const SlSubscription *s, uint8_t block[BLOCK_SIZE])
{
    return s->k.length == BLOCK_SIZE && sl_encrypt(SL_CIPHER_AES, s->k, block, BLOCK_SIZE);
}

static bool milenage_opc(SlSubscription *s)
{
    uint8_t block[BLOCK_SIZE];

    memcpy(block, s->opc, BLOCK_SIZE);
    if (!encrypt_block(s, block))
        return false;
    sl_xor_into(s->opc, block, BLOCK_SIZE);
    return true;
}

/* OUT1 to OUT5. Only OUT1 has an IN1; for the others, `in1` is nullptr. */
static bool milenage_out(const SlSubscription *s, const uint8_t *rand, size_t number,
                         const uint8_t *in1, uint8_t out[BLOCK_SIZE])
{
    static const uint8_t r[] = {64, 0, 32, 64, 96}, last_byte_of_c[] = {0, 1, 2, 4, 8};
    uint8_t temp[BLOCK_SIZE], input[BLOCK_SIZE];

    memcpy(temp, rand, BLOCK_SIZE);
    sl_xor_into(temp, s->opc, BLOCK_SIZE);
    if (!encrypt_block(s, temp))
        return false;

    memcpy(input, in1 ? in1 : temp, BLOCK_SIZE);
    sl_xor_into(input, s->opc, BLOCK_SIZE);
    rotate_left(out, input, r[number - 1] / 8);
    out[BLOCK_SIZE - 1] ^= last_byte_of_c[number - 1];
    if (in1)
        sl_xor_into(out, temp, BLOCK_SIZE);
    if (!encrypt_block(s, out))
        return false;
    sl_xor_into(out, s->opc, BLOCK_SIZE);
    return true;
}

static bool milenage_outputs(const SlSubscription *s, const uint8_t *rand, SlOutputs *outputs)
{
    uint8_t out2[BLOCK_SIZE], out5[BLOCK_SIZE];

    if (!milenage_out(s, rand, 2, nullptr, out2) ||
        !milenage_out(s, rand, 3, nullptr, outputs->ck) ||
        !milenage_out(s, rand, 4, nullptr, outputs->ik) || !milenage_out(s, rand, 5, nullptr, out5))
        return false;
    outputs->res_size = BLOCK_SIZE / 2;
    memcpy(outputs->res, out2 + BLOCK_SIZE / 2, outputs->res_size);
    memcpy(outputs->ak, out2, SL_SQN_SIZE);
    memcpy(outputs->ak_star, out5, SL_SQN_SIZE);
    return true;
}

static void join_sqn_and_amf(uint8_t to[MAC_SIZE], const SlMacInput *input)
{
    memcpy(to, input->sqn, SL_SQN_SIZE);
    memcpy(to + SL_SQN_SIZE, input->amf, SL_AMF_SIZE);
}

static bool milenage_mac(const SlSubscription *s, const uint8_t *rand, const SlMacInput *input,
                         uint8_t *mac)
{
    uint8_t in1[BLOCK_SIZE], out1[BLOCK_SIZE];

    join_sqn_and_amf(in1, input);
    join_sqn_and_amf(in1 + MAC_SIZE, input);
    if (input->size != MAC_SIZE || !milenage_out(s, rand, 1, in1, out1))
        return false;
    memcpy(mac, input->kind == SL_MAC_A ? out1 : out1 + MAC_SIZE, MAC_SIZE);
    return true;
}

/*
 * TUAK: TS 35.231. It fills 96 bytes of Keccak's state, pads them with 1F 00 ... 80 to 136, and
 * runs the permutation once. That is exactly SHAKE256 of the 96 bytes. (An operator may choose to
 * run it several times, which SHAKE256 cannot do.) Each value goes in and out last byte first.
 */

/* Where the values lie. */
enum {
    IN_TOPC = 0,
    IN_INSTANCE = 32,
    IN_NAME = 33,
    IN_RAND = 40,
    IN_AMF = 56,
    IN_SQN = 58,
    IN_K = 64,
    IN_SIZE = 96,

    OUT_CK = 32,
    OUT_IK = 64,
    OUT_AK = 96,
    OUT_SIZE = OUT_AK + SL_SQN_SIZE,
};

/* The byte INSTANCE, which tells the functions and their sizes apart. */
enum {
    INSTANCE_TOPC = 0x00,
    INSTANCE_F1 = 0x00,
    INSTANCE_F1_STAR = 0x80,
    INSTANCE_F2_TO_F5 = 0x40,
    INSTANCE_F5_STAR = 0xc0,
    INSTANCE_LONG_CK = 0x04,
    INSTANCE_LONG_IK = 0x02,
    INSTANCE_LONG_K = 0x01,
};

/* For a MAC or a RES: 4 bytes set no bit, and 8, 16 and 32 bytes set 08, 10 and 20. */
static unsigned instance_of_size(size_t size)
{
    return size & 0x38;
}

static void reverse(uint8_t *to, const uint8_t *from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        to[i] = from[size - 1 - i];
}

/* `rand` and `input` are nullptr for the functions that do not take them. */
static bool tuak_run(const SlSubscription *s, unsigned instance, const uint8_t *rand,
                     const SlMacInput *input, uint8_t out[OUT_SIZE])
{
    uint8_t in[IN_SIZE] = {0};

    reverse(in + IN_TOPC, s->opc, IN_INSTANCE - IN_TOPC);
    in[IN_INSTANCE] = (uint8_t)(instance | (s->k.length > BLOCK_SIZE ? INSTANCE_LONG_K : 0));
    reverse(in + IN_NAME, (const uint8_t *)"TUAK1.0", IN_RAND - IN_NAME);
    if (rand)
        reverse(in + IN_RAND, rand, SL_RAND_SIZE);
    if (input) {
        reverse(in + IN_AMF, input->amf, SL_AMF_SIZE);
        reverse(in + IN_SQN, input->sqn, SL_SQN_SIZE);
    }
    reverse(in + IN_K, s->k.data, s->k.length);
    return sl_shake256((SlBytes){in, sizeof(in)}, out, OUT_SIZE);
}

static bool tuak_opc(SlSubscription *s)
{
    uint8_t out[OUT_SIZE];

    if (!tuak_run(s, INSTANCE_TOPC, nullptr, nullptr, out))
        return false;
    reverse(s->opc, out, sizeof(s->opc));
    return true;
}

static bool tuak_outputs(const SlSubscription *s, const uint8_t *rand, SlOutputs *outputs)
{
    unsigned instance = INSTANCE_F2_TO_F5 | instance_of_size(s->res_size) |
                        (s->ck_size > BLOCK_SIZE ? INSTANCE_LONG_CK : 0) |
                        (s->ik_size > BLOCK_SIZE ? INSTANCE_LONG_IK : 0);
    uint8_t out[OUT_SIZE], out_star[OUT_SIZE];

    if (!tuak_run(s, instance, rand, nullptr, out) ||
        !tuak_run(s, INSTANCE_F5_STAR, rand, nullptr, out_star))
        return false;
    outputs->res_size = s->res_size;
    reverse(outputs->res, out, s->res_size);
    reverse(outputs->ck, out + OUT_CK, s->ck_size);
    reverse(outputs->ik, out + OUT_IK, s->ik_size);
    reverse(outputs->ak, out + OUT_AK, SL_SQN_SIZE);
    reverse(outputs->ak_star, out_star + OUT_AK, SL_SQN_SIZE);
    return true;
}

static bool tuak_mac(const SlSubscription *s, const uint8_t *rand, const SlMacInput *input,
                     uint8_t *mac)
{
    unsigned function = input->kind == SL_MAC_A ? INSTANCE_F1 : INSTANCE_F1_STAR;
    uint8_t out[OUT_SIZE];

    if ((input->size != 8 && input->size != 16 && input->size != 32) ||
        !tuak_run(s, function | instance_of_size(input->size), rand, input, out))
        return false;
    reverse(mac, out, input->size);
    return true;
}

/* The test algorithm: TS 34.108 clause 8.1.2. Every output is a part of XDOUT, K xor RAND. */

static bool test_outputs(const SlSubscription *s, const uint8_t *rand, SlOutputs *outputs)
{
    const uint8_t *xdout = outputs->res;

    if (s->k.length != BLOCK_SIZE)
        return false;
    outputs->res_size = BLOCK_SIZE;
    memcpy(outputs->res, rand, BLOCK_SIZE);
    sl_xor_into(outputs->res, s->k.data, BLOCK_SIZE);
    rotate_left(outputs->ck, xdout, 1);
    rotate_left(outputs->ik, xdout, 2);
    memcpy(outputs->ak, xdout + 3, SL_SQN_SIZE);
    memcpy(outputs->ak_star, outputs->ak, SL_SQN_SIZE);
    return true;
}

static bool test_mac(const SlSubscription *s, const uint8_t *rand, const SlMacInput *input,
                     uint8_t *mac)
{
    join_sqn_and_amf(mac, input);
    sl_xor_into(mac, rand, MAC_SIZE);
    sl_xor_into(mac, s->k.data, MAC_SIZE);
    return input->size == MAC_SIZE;
}

bool sl_derive_opc(SlSubscription *subscription)
{
    return subscription->algorithm == SL_TUAK ? tuak_opc(subscription) : milenage_opc(subscription);
}

bool sl_compute_outputs(const SlSubscription *subscription, const uint8_t rand[SL_RAND_SIZE],
                        SlOutputs *outputs)
{
    switch (subscription->algorithm) {
    case SL_MILENAGE:
        return milenage_outputs(subscription, rand, outputs);
    case SL_TUAK:
        return tuak_outputs(subscription, rand, outputs);
    default:
        return test_outputs(subscription, rand, outputs);
    }
}

bool sl_compute_mac(const SlSubscription *subscription, const uint8_t rand[SL_RAND_SIZE],
                    const SlMacInput *input, uint8_t mac[SL_MAX_OUTPUT_SIZE])
{
    switch (subscription->algorithm) {
    case SL_MILENAGE:
        return milenage_mac(subscription, rand, input, mac);
    case SL_TUAK:
        return tuak_mac(subscription, rand, input, mac);
    default:
        return test_mac(subscription, rand, input, mac);
    }
}
