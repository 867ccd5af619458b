/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/tls.h"

#include "commands/streams/tls-handshake.h"

enum {
    AT_MAJOR_VERSION = 1,
    AT_MINOR_VERSION,
    AT_LENGTH,
    HEADER_SIZE = 5
};
#define MAJOR_VERSION 3
#define LAST_MINOR_VERSION 3 /* TLS 1.3 gives that of 1.2 */

#define ALERT_SIZE 2
enum {
    WARNING = 1,
    FATAL
};

const SlValueName sl_tls_alerts[] = {
    {0, "close notify"},
    {10, "unexpected message"},
    {20, "bad record MAC"},
    {21, "decryption failed"},
    {22, "record overflow"},
    {30, "decompression failure"},
    {40, "handshake failure"},
    {41, "no certificate"},
    {42, "bad certificate"},
    {43, "unsupported certificate"},
    {44, "certificate revoked"},
    {45, "certificate expired"},
    {46, "certificate unknown"},
    {47, "illegal parameter"},
    {48, "unknown CA"},
    {49, "access denied"},
    {50, "decode error"},
    {51, "decrypt error"},
    {60, "export restriction"},
    {70, "protocol version"},
    {71, "insufficient security"},
    {80, "internal error"},
    {86, "inappropriate fallback"},
    {90, "user canceled"},
    {100, "no renegotiation"},
    {109, "missing extension"},
    {110, "unsupported extension"},
    {111, "certificate unobtainable"},
    {112, "unrecognized name"},
    {113, "bad certificate status response"},
    {114, "bad certificate hash value"},
    {115, "unknown PSK identity"},
    {116, "certificate required"},
    {120, "no application protocol"},
    {0, nullptr},
};

#define INCOMPLETE "[ ({incomplete})]"

SL_FIELD(tls, record, SL_GROUP, "TLS record", .plural = "tls_records",
         .summary = "{content_type}" INCOMPLETE);
SL_FIELD(tls, content_type, SL_ENUM, "Content type",
         .names = SL_NAMES({SL_TLS_CHANGE_CIPHER_SPEC, "ChangeCipherSpec"}, {SL_TLS_ALERT, "alert"},
                           {SL_TLS_HANDSHAKE, "handshake"},
                           {SL_TLS_APPLICATION_DATA, "application data"},
                           {SL_TLS_HEARTBEAT, "heartbeat"}));
SL_FIELD(tls, version, SL_ENUM, "Version of the record", .flags = SL_HEX,
         .names = SL_NAMES({0x0300, "SSL 3.0"}, {0x0301, "TLS 1.0"}, {0x0302, "TLS 1.1"},
                           {0x0303, "TLS 1.2"}));
SL_FIELD(tls, length, SL_UINT, "Length", .unit = "bytes", .flags = SL_VOLATILE);
SL_FIELD(tls, encrypted, SL_BOOL, "Encrypted");
SL_FIELD(tls, alert_level, SL_ENUM, "Alert level",
         .names = SL_NAMES({WARNING, "warning"}, {FATAL, "fatal"}));
SL_FIELD(tls, alert, SL_ENUM, "Alert", .names = sl_tls_alerts);

SlFraming sl_frame_tls(SlBytes bytes)
{
    const uint8_t *header = bytes.data;

    if (bytes.length > 0 && (header[0] < SL_TLS_CHANGE_CIPHER_SPEC || header[0] > SL_TLS_HEARTBEAT))
        return (SlFraming){SL_NO_MESSAGE, 0};
    if (bytes.length < HEADER_SIZE)
        return (SlFraming){SL_TOO_SHORT_TO_TELL, 0};

    size_t size = HEADER_SIZE + sl_big_endian(header + AT_LENGTH, 2);
    if (header[AT_MAJOR_VERSION] != MAJOR_VERSION ||
        header[AT_MINOR_VERSION] > LAST_MINOR_VERSION || size > SL_MAX_STREAM_MESSAGE)
        return (SlFraming){SL_NO_MESSAGE, 0};
    return (SlFraming){size <= bytes.length ? SL_WHOLE_MESSAGE : SL_PART_OF_MESSAGE, size};
}

/* Every cipher suite adds a MAC, so the size tells even if the trace lacks ChangeCipherSpec. */
static bool is_clear_alert(const SlTlsState *state, SlBytes record)
{
    return record.data[0] == SL_TLS_ALERT && state->phase != SL_TLS_ENCRYPTED &&
           record.length == HEADER_SIZE + ALERT_SIZE &&
           (record.data[HEADER_SIZE] == WARNING || record.data[HEADER_SIZE] == FATAL);
}

uint8_t sl_follow_tls_record(SlTlsState *state, SlBytes record)
{
    if (record.data[0] == SL_TLS_HANDSHAKE)
        sl_follow_tls_handshake(state, sl_bytes_from(record, HEADER_SIZE));
    else if (record.data[0] == SL_TLS_CHANGE_CIPHER_SPEC ||
             record.data[0] == SL_TLS_APPLICATION_DATA)
        *state = (SlTlsState){.phase = SL_TLS_ENCRYPTED, .cipher_suite = state->cipher_suite};
    else if (is_clear_alert(state, record) && record.data[HEADER_SIZE] == FATAL)
        return record.data[HEADER_SIZE + 1];
    return 0;
}

void sl_read_tls_record(SlReader *r, SlTlsState *state, bool is_whole)
{
    SlBytes record = sl_rest(r);

    sl_enter(r, &f_tls_record);
    if (!is_whole)
        sl_add_uint(r, &sl_field_stream_incomplete, true);

    uint64_t type = sl_read(r, &f_tls_content_type, 1);
    sl_read(r, &f_tls_version, 2);
    sl_read(r, &f_tls_length, 2);

    if (type == SL_TLS_HANDSHAKE && sl_read_tls_handshake(r, *state, is_whole)) {
        sl_set_summary(r, "[{handshakes}|{content_type}]" INCOMPLETE);
    } else if (is_whole && is_clear_alert(state, record)) {
        sl_read(r, &f_tls_alert_level, 1);
        sl_read(r, &f_tls_alert, 1);
        sl_set_summary(r, "{alert_level} alert: {alert}");
    } else if (type == SL_TLS_APPLICATION_DATA) {
        sl_add_uint(r, &f_tls_encrypted, true);
        sl_set_summary(r, "{content_type} of {length}" INCOMPLETE);
    } else if (type != SL_TLS_CHANGE_CIPHER_SPEC && state->phase == SL_TLS_ENCRYPTED) {
        sl_add_uint(r, &f_tls_encrypted, true);
        sl_set_summary(r, "encrypted {content_type}" INCOMPLETE);
    }
    if (type == SL_TLS_CHANGE_CIPHER_SPEC && sl_left(r) == 1)
        sl_skip_framing(r, 1);
    if (is_whole)
        sl_follow_tls_record(state, record);
}
