/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "decode/wrapped.h"

#include "card/wrapping.h"

SL_FIELD(wrapping, level_inferred, SL_BOOL, "Security level inferred");
SL_FIELD(wrapping, encrypted_request, SL_BYTES, "Encrypted request", .flags = SL_SESSION_KEY);
SL_FIELD(wrapping, encrypted_response, SL_BYTES, "Encrypted response", .flags = SL_SESSION_KEY);
SL_FIELD(wrapping, command_mac, SL_BYTES, "C-MAC", .flags = SL_SESSION_KEY);
SL_FIELD(wrapping, response_mac, SL_BYTES, "R-MAC", .flags = SL_SESSION_KEY);

/* True if there were encrypted bytes. */
static bool read_rest(SlReader r, size_t clear_size, const SlField *encrypted, const SlField *mac,
                      size_t mac_size)
{
    sl_skip(&r, clear_size);

    bool has_encrypted = sl_left(&r) > mac_size;
    if (has_encrypted)
        sl_read(&r, encrypted, sl_left(&r) - mac_size);
    if (sl_more(&r))
        sl_read(&r, mac, mac_size);
    sl_close(&r);
    return has_encrypted;
}

void sl_decode_wrapping(SlDecoder *decoder, const SlEvent *event, SlNode *root)
{
    SlWrapping wrapping = event->wrapping;
    SlReader request = sl_reader(decoder, root, SL_IN_REQUEST, event->request);
    SlReader response = sl_reader(decoder, root, SL_IN_RESPONSE, event->response);

    if (wrapping.is_inferred)
        sl_add_uint(&request, &f_wrapping_level_inferred, true);

    bool is_encrypted =
        read_rest(request, sl_clear_request(event).length, &f_wrapping_encrypted_request,
                  &f_wrapping_command_mac, wrapping.mac_size);
    if (!event->is_ambiguous)
        is_encrypted |= read_rest(response, sl_clear_response(event).length,
                                  &f_wrapping_encrypted_response, &f_wrapping_response_mac,
                                  wrapping.level & SL_LEVEL_RESPONSE_MAC ? wrapping.mac_size : 0);
    if (is_encrypted && root->summary)
        root->summary = sl_arena_printf(decoder->arena, "%s (%sencrypted)", root->summary,
                                        wrapping.is_inferred ? "perhaps " : "");
}
