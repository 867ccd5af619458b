/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/tls-handshake.h"

#include "commands/streams/framing.h"

#define HEADER_SIZE 4 /* the type and the length */
#define VERSION_SIZE 2
#define RANDOM_SIZE 32
#define MAX_LISTED_MESSAGES 16 /* of one record; a whole handshake has fewer */

enum {
    HELLO_REQUEST = 0,
    CLIENT_HELLO = 1,
    SERVER_HELLO = 2,
    CLIENT_KEY_EXCHANGE = 16
};

enum {
    EXTENSION_SERVER_NAME = 0,    /* RFC 6066 clause 3 */
    EXTENSION_PRE_SHARED_KEY = 41 /* RFC 8446 4.2.11 */
};
#define HOST_NAME 0

/* Those that may come in the clear. */
static const SlValueName types[] = {
    {HELLO_REQUEST, "HelloRequest"},
    {CLIENT_HELLO, "ClientHello"},
    {SERVER_HELLO, "ServerHello"},
    {4, "NewSessionTicket"},
    {11, "Certificate"},
    {12, "ServerKeyExchange"},
    {13, "CertificateRequest"},
    {14, "ServerHelloDone"},
    {15, "CertificateVerify"},
    {CLIENT_KEY_EXCHANGE, "ClientKeyExchange"},
    {21, "CertificateURL"},
    {22, "CertificateStatus"},
    {23, "SupplementalData"},
    {0, nullptr},
};

SL_FIELD(tls, handshake, SL_GROUP, "Handshake message", .plural = "handshakes",
         .summary = "{handshake_type}");
#define PSK_IDENTITY "[, PSK identity {psk_identity}|, PSK identity {binary_psk_identity}]"
SL_FIELD(tls, handshake_type, SL_ENUM, "Type", .names = types);
SL_FIELD(tls, continued, SL_BOOL, "continued");
SL_FIELD(tls, cipher_suite, SL_UINT, "Cipher suite", .flags = SL_HEX);
SL_EXPORTED_FIELD(tls, server_name, SL_TEXT, "Server name", .flags = SL_HOST_NAME);
SL_FIELD(tls, psk_identity, SL_TEXT, "PSK identity", .flags = SL_IDENTITY);
SL_FIELD(tls, binary_psk_identity, SL_BYTES, "PSK identity", .flags = SL_IDENTITY);

/* As much of a message as one record holds. */
typedef struct {
    uint8_t type;
    bool is_continued; /* it began in an earlier record, and has no header here */
    size_t size;
} Fragment;

/*
 * Strict, since ciphertext comes here if ChangeCipherSpec is lost: a known type, and under 64 KiB.
 * HelloRequest must stand alone, because AES-GCM begins its first record with the same four zeros.
 */
static bool begins_with_header(SlBytes content)
{
    return content.length >= HEADER_SIZE && sl_value_name(types, content.data[0]) &&
           content.data[1] == 0 &&
           (content.data[0] != HELLO_REQUEST || content.length == HEADER_SIZE);
}

/* False at the end of the content; also where a header is due and missing, which loses the phase.
 */
static bool take_fragment(SlTlsState *state, SlBytes *content, Fragment *fragment)
{
    bool is_continued = state->handshake_left > 0;

    if (content->length == 0)
        return false;
    if (!is_continued) {
        if (!begins_with_header(*content)) {
            state->phase = SL_TLS_PHASE_UNKNOWN;
            return false;
        }
        state->handshake_type = content->data[0];
        state->handshake_left = HEADER_SIZE + sl_big_endian(content->data + 1, HEADER_SIZE - 1);
    }
    *fragment = (Fragment){state->handshake_type, is_continued,
                           MIN(state->handshake_left, content->length)};
    state->handshake_left -= (uint32_t)fragment->size;
    *content = sl_bytes_from(*content, fragment->size);
    return true;
}

/* A type, a length under 64 KiB and a version: ciphertext begins so once in 500 million times. */
static bool begins_with_hello(SlBytes content)
{
    const uint8_t *at = content.data;

    return content.length >= HEADER_SIZE + VERSION_SIZE &&
           (at[0] == CLIENT_HELLO || at[0] == SERVER_HELLO) && at[1] == 0 && at[HEADER_SIZE] == 3 &&
           at[HEADER_SIZE + 1] <= 3;
}

static bool holds_whole_messages(SlBytes content)
{
    SlTlsState state = {.phase = SL_TLS_CLEAR};

    for (Fragment fragment; take_fragment(&state, &content, &fragment);)
        continue;
    return state.phase == SL_TLS_CLEAR && state.handshake_left == 0;
}

/* A hello may follow ChangeCipherSpec: TLS 1.3 sends that before a second ClientHello. */
static bool is_clear(SlTlsState *state, SlBytes content, bool is_whole)
{
    if (state->phase != SL_TLS_CLEAR &&
        (begins_with_hello(content) || (state->phase == SL_TLS_PHASE_UNKNOWN && is_whole &&
                                        content.length > 0 && holds_whole_messages(content))))
        state->phase = SL_TLS_CLEAR;
    return state->phase == SL_TLS_CLEAR;
}

/* Up to and with the session identifier, the two hellos are alike (clause 7.4.1). */
static void skip_to_cipher_suites(SlReader *r)
{
    sl_skip_framing(r, VERSION_SIZE);
    sl_skip(r, RANDOM_SIZE);
    sl_skip(r, sl_read_framing(r, 1));
}

static uint16_t cipher_suite_of(SlBytes server_hello)
{
    SlDecoder decoder = {0};
    SlReader r = sl_reader(&decoder, nullptr, SL_IN_JOINED, server_hello);

    sl_skip(&r, HEADER_SIZE);
    skip_to_cipher_suites(&r);
    return (uint16_t)sl_uint(&r, 2);
}

void sl_follow_tls_handshake(SlTlsState *state, SlBytes content)
{
    Fragment fragment;

    if (!is_clear(state, content, true))
        return;
    for (const uint8_t *at = content.data; take_fragment(state, &content, &fragment);
         at += fragment.size)
        if (fragment.type == SERVER_HELLO && !fragment.is_continued)
            state->cipher_suite = cipher_suite_of((SlBytes){at, fragment.size});
}

/* The suites with PSK, DHE_PSK, RSA_PSK or ECDHE_PSK in IANA's registry. */
static bool uses_psk(uint16_t suite)
{
    static const uint16_t ranges[][2] = {{0x002c, 0x002e}, {0x008a, 0x0095}, {0x00a8, 0x00b9},
                                         {0xc033, 0xc03b}, {0xc064, 0xc071}, {0xc08e, 0xc09b},
                                         {0xc0a4, 0xc0ab}, {0xccab, 0xccae}, {0xd001, 0xd005}};

    for (size_t i = 0; i < G_N_ELEMENTS(ranges); i++)
        if (suite >= ranges[i][0] && suite <= ranges[i][1])
            return true;
    return false;
}

static void add_psk_identity(SlReader *r, SlBytes identity)
{
    if (sl_is_printable(identity))
        sl_add_printable(r, &f_tls_psk_identity, identity);
    else
        sl_add_bytes(r, &f_tls_binary_psk_identity, identity);
}

/*
 * RFC 4279 clause 2. RSA and Diffie-Hellman put a number of the same form here, so without the
 * cipher suite only text is taken for an identity.
 */
static void read_key_exchange(SlReader *r, uint16_t suite)
{
    SlBytes identity = sl_take(r, sl_read_framing(r, 2));

    if (suite ? uses_psk(suite) : identity.length > 0 && sl_is_printable(identity))
        add_psk_identity(r, identity);
}

/* A vector with a length of two bytes, as far as the record has come. */
static SlReader open_vector(SlReader *r)
{
    size_t length = sl_read_framing(r, 2);

    return sl_open(r, MIN(length, sl_left(r)));
}

/* Each of the two extensions of a ClientHello is a list, of which the first entry is read. */
static void read_extensions(SlReader *r, bool is_client_hello)
{
    bool has_name = false, has_identity = false;

    for (SlReader extensions = open_vector(r); sl_more(&extensions);) {
        uint64_t type = sl_read_framing(&extensions, 2);
        SlReader extension = open_vector(&extensions);

        if (type != EXTENSION_SERVER_NAME && type != EXTENSION_PRE_SHARED_KEY)
            continue;

        SlReader list = open_vector(&extension);
        if (!is_client_hello)
            continue;
        if (type == EXTENSION_SERVER_NAME && !has_name && sl_read_framing(&list, 1) == HOST_NAME) {
            SlBytes name = sl_take(&list, sl_read_framing(&list, 2));

            if (sl_is_printable(name))
                sl_add_printable(&list, &sl_field_tls_server_name, name);
            has_name = true;
        } else if (type == EXTENSION_PRE_SHARED_KEY && !has_identity) {
            add_psk_identity(&list, sl_take(&list, sl_read_framing(&list, 2)));
            has_identity = true;
        }
    }
}

static void read_fragment(SlReader *r, Fragment fragment, uint16_t suite)
{
    if (fragment.is_continued) {
        sl_add_uint(r, &f_tls_handshake_type, fragment.type);
        sl_add_uint(r, &f_tls_continued, true);
        sl_set_summary(r, "{handshake_type} {continued}");
        return;
    }
    sl_read(r, &f_tls_handshake_type, 1);
    sl_skip_framing(r, HEADER_SIZE - 1);
    if (fragment.type == CLIENT_HELLO) {
        sl_set_summary(r, "{handshake_type}[ for {server_name}]" PSK_IDENTITY);
        skip_to_cipher_suites(r);
        sl_skip_framing(r, sl_read_framing(r, 2));
        sl_skip_framing(r, sl_read_framing(r, 1)); /* compression methods */
        read_extensions(r, true);
    } else if (fragment.type == SERVER_HELLO) {
        skip_to_cipher_suites(r);
        sl_read(r, &f_tls_cipher_suite, 2);
        sl_skip_framing(r, 1); /* compression method */
        read_extensions(r, false);
    } else if (fragment.type == CLIENT_KEY_EXCHANGE) {
        sl_set_summary(r, "{handshake_type}" PSK_IDENTITY);
        read_key_exchange(r, suite);
    }
}

bool sl_read_tls_handshake(SlReader *r, SlTlsState state, bool is_whole)
{
    SlBytes content = sl_rest(r);
    Fragment fragment;

    if (!is_clear(&state, content, is_whole))
        return false;
    for (size_t i = 0; i < MAX_LISTED_MESSAGES && take_fragment(&state, &content, &fragment); i++) {
        SlReader message = sl_open_group(r, &f_tls_handshake, fragment.size);

        read_fragment(&message, fragment, state.cipher_suite);
    }
    return true;
}
