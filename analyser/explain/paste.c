/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "explain/paste.h"

#include "explain/print.h"
#include "explain/traffic.h"
#include "input/text/scan.h"

struct PasteKind {
    const char *name;
    bool (*matches)(SlBytes bytes);
    bool (*explain)(const Settings *settings, SlBytes bytes, GError **error);
};

/* The size of the BER-TLV object with a tag of one byte that the bytes begin with, or 0. */
static size_t object_size(SlBytes bytes)
{
    size_t extra = bytes.length >= 2 && bytes.data[1] > 0x80 ? bytes.data[1] & 0x7fU : 0;

    if (bytes.length < 2 + extra || extra > 2)
        return 0;
    return 2 + extra + (extra ? sl_big_endian(bytes.data + 2, extra) : bytes.data[1]);
}

/* An answer is often copied together with its status word. */
static SlBytes without_status(SlBytes bytes)
{
    if (ends_in_status_word(bytes) && object_size(bytes) == bytes.length - SL_STATUS_SIZE)
        bytes.length -= SL_STATUS_SIZE;
    return bytes;
}

static bool is_object(SlBytes bytes, uint8_t first_tag, uint8_t last_tag)
{
    bytes = without_status(bytes);
    return bytes.length > SL_STATUS_SIZE && bytes.data[0] >= first_tag &&
           bytes.data[0] <= last_tag && object_size(bytes) == bytes.length;
}

/* TS 51.011 9.2.1: two spare bytes, a size, the identifier, the type, and at 12 the rest's length.
 */
static bool is_gsm_response(SlBytes bytes)
{
    return bytes.length >= 15 && sl_big_endian(bytes.data, 2) == 0 &&
           (bytes.data[4] & 0x8f) == 0x0f && bytes.data[6] >= 1 && bytes.data[6] <= 4 &&
           bytes.length <= 13U + bytes.data[12] + SL_STATUS_SIZE;
}

bool is_file_description(SlBytes bytes)
{
    return is_object(bytes, SL_TAG_FCP, SL_TAG_FCP) || is_gsm_response(bytes);
}

static bool is_fcp(SlBytes bytes)
{
    return is_file_description(bytes) || is_object(bytes, SL_TAG_FCI, SL_TAG_FCI);
}

static bool explain_fcp(const Settings *settings, SlBytes bytes, GError **error)
{
    bool is_gsm = bytes.data[0] == 0;

    if (!is_gsm && bytes.data[0] != SL_TAG_FCP && bytes.data[0] != SL_TAG_FCI)
        return trouble(error, "an FCP begins with 62, an FCI with 6f and a classic SIM's with 00");
    if (is_gsm_response(bytes) && bytes.length == 13U + bytes.data[12] + SL_STATUS_SIZE)
        bytes.length -= SL_STATUS_SIZE;
    print_content(settings, &(Subject){is_gsm ? "GSM response" : "FCP", "fcp",
                                       .layout = &sl_file_description_layout,
                                       .bytes = is_gsm ? bytes : without_status(bytes)});
    return true;
}

static bool explain_atr(const Settings *settings, SlBytes bytes, GError **error)
{
    return explain_packet(settings, SL_PACKET_ATR, bytes, error);
}

static bool explain_pps(const Settings *settings, SlBytes bytes, GError **error)
{
    return explain_packet(settings, SL_PACKET_PPS, bytes, error);
}

/* The tags of TS 101 220 table 7.17. */
static bool is_proactive(SlBytes bytes)
{
    return is_object(bytes, 0xd0, 0xd0);
}

static bool explain_proactive(const Settings *settings, SlBytes bytes, GError **error)
{
    return explain_toolkit(settings, SL_INS_FETCH, without_status(bytes), error);
}

static bool is_envelope(SlBytes bytes)
{
    return is_object(bytes, 0xd1, 0xdf);
}

static bool explain_envelope(const Settings *settings, SlBytes bytes, GError **error)
{
    return explain_toolkit(settings, SL_INS_ENVELOPE, without_status(bytes), error);
}

/* Command details, and then the device identities of terminal and card (TS 102 223 6.8). */
static bool is_terminal_response(SlBytes bytes)
{
    return bytes.length > 9 && sl_bytes_match((SlBytes){bytes.data, 9}, "x103xxxxxxx2028281");
}

static bool explain_terminal_response(const Settings *settings, SlBytes bytes, GError **error)
{
    return explain_toolkit(settings, SL_INS_TERMINAL_RESPONSE, bytes, error);
}

static bool is_status_word(SlBytes bytes)
{
    return bytes.length == SL_STATUS_SIZE && ends_in_status_word(bytes);
}

static bool explain_status_word(const Settings *settings, SlBytes bytes, GError **error)
{
    if (!is_status_word(bytes))
        return trouble(error, "a status word is two bytes, of which the first is 6X or 9X");
    print_status_word(settings, (uint16_t)sl_big_endian(bytes.data, SL_STATUS_SIZE));
    return true;
}

static bool is_command(SlBytes bytes)
{
    return !is_whole_exchange(bytes) && sl_apdu_parse_command(bytes, &(SlApdu){0});
}

/* Almost any bytes make some command, so it must be one that the standards have. */
static bool is_apdu(SlBytes bytes)
{
    SlCommandIndex commands;
    SlHeader header = {0};

    if (!is_command(bytes) && !(bytes.length > SL_HEADER_SIZE && ends_in_status_word(bytes)))
        return false;
    memcpy(&header, bytes.data, MIN(bytes.length, sizeof(header)));
    sl_command_index_init(&commands);
    return sl_command_find(&commands, &header, nullptr)->id != SL_CMD_UNKNOWN ||
           is_whole_exchange(bytes);
}

static bool explain_apdu(const Settings *settings, SlBytes bytes, GError **error)
{
    return is_command(bytes) ? explain_command(settings, bytes, error)
                             : explain_packet(settings, SL_PACKET_APDU, bytes, error);
}

static const PasteKind kinds[] = {
    {"atr", sl_is_atr, explain_atr},
    {"pps", sl_is_pps, explain_pps},
    {"sw", is_status_word, explain_status_word},
    {"fcp", is_fcp, explain_fcp},
    {"proactive", is_proactive, explain_proactive},
    {"envelope", is_envelope, explain_envelope},
    {"response", is_terminal_response, explain_terminal_response},
    {"apdu", is_apdu, explain_apdu},
};

const PasteKind *paste_kind_named(const char *word)
{
    /* Tools print `ATR: 3b 9f ...`. */
    g_autofree char *name = g_strndup(word, strlen(word) - (g_str_has_suffix(word, ":") ? 1 : 0));

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (g_ascii_strcasecmp(kinds[i].name, name) == 0)
            return &kinds[i];
    return nullptr;
}

const PasteKind *paste_kind_of(SlBytes bytes)
{
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (kinds[i].matches(bytes))
            return &kinds[i];
    return nullptr;
}

bool paste_explain(const Settings *settings, const PasteKind *kind, SlBytes bytes, GError **error)
{
    return kind->explain(settings, bytes, error);
}
