/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/wrapping.h"

#include "base/ber.h"

#define MAC_SIZE 8
#define LONG_MAC_SIZE 16 /* of SCP03 in its S16 mode */
#define BLOCK_SIZE 8     /* of DES; AES has twice that */

/* Tables 11-11 and 11-12. On channels 4 to 19 only the instruction tells the format. */
static bool is_wrapped(const SlEvent *event)
{
    uint8_t cla = event->header.cla;

    return (cla & 0x40 ? cla & 0x20 : (cla & 0x0c) == 0x04) &&
           (event->command->scope == SL_IN_APPLET || event->header.ins == SL_INS_STORE_DATA);
}

/* A cipher gives whole blocks, and bytes that do not add up to objects. Anything else may be one.
 */
static SlWrapping infer_wrapping(const SlEvent *event)
{
    bool request_is_clear = event->request.length % BLOCK_SIZE || event->request.length <= MAC_SIZE;
    bool response_is_clear = event->response.length < MAC_SIZE || sl_are_objects(event->response);

    return (SlWrapping){
        .level =
            (uint8_t)(SL_LEVEL_COMMAND_MAC | (request_is_clear ? 0 : SL_LEVEL_COMMAND_ENCRYPTION) |
                      (response_is_clear ? 0 : SL_LEVEL_RESPONSE_ENCRYPTION)),
        .mac_size = MAC_SIZE,
        .is_inferred = true,
    };
}

SlWrapping sl_wrapping_of(const SlEvent *event, SlWrapping session)
{
    if (!is_wrapped(event))
        return (SlWrapping){0};
    /* It opens the session: a cryptogram and a MAC of the same size, never encrypted. */
    if (event->header.ins == SL_INS_EXTERNAL_AUTHENTICATE)
        return (SlWrapping){SL_LEVEL_COMMAND_MAC,
                            event->request.length / 2 == LONG_MAC_SIZE ? LONG_MAC_SIZE : MAC_SIZE,
                            false};
    return session.mac_size ? session : infer_wrapping(event);
}

static SlBytes clear_part(SlBytes bytes, bool is_encrypted, size_t mac_size)
{
    return (SlBytes){bytes.data, is_encrypted ? 0 : bytes.length - MIN(bytes.length, mac_size)};
}

SlBytes sl_clear_request(const SlEvent *event)
{
    return clear_part(event->request, event->wrapping.level & SL_LEVEL_COMMAND_ENCRYPTION,
                      event->wrapping.mac_size);
}

SlBytes sl_clear_response(const SlEvent *event)
{
    SlWrapping wrapping = event->wrapping;

    return clear_part(event->response,
                      event->is_ambiguous || wrapping.level & SL_LEVEL_RESPONSE_ENCRYPTION,
                      wrapping.level & SL_LEVEL_RESPONSE_MAC ? wrapping.mac_size : 0);
}
