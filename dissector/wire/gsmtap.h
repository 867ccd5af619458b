/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The GSMTAP header, version 2.
 *
 * GSMTAP cannot say much that an SlPacket knows, such as that the input misses traffic. For such a
 * packet simlens writes notes into fields that only radio traffic uses, and a target into further
 * words of the header. Other readers pass over both. docs/convert.md has the layout.
 */
#pragma once

#include "wire/packet.h"

#define SL_GSMTAP_PORT 4729
#define SL_GSMTAP_HEADER_SIZE 16
#define SL_GSMTAP_MAX_HEADER_SIZE (SL_GSMTAP_HEADER_SIZE + 2 * 256)

typedef enum {
    SL_GSMTAP_SIM,
    SL_GSMTAP_DISCONTINUITY, /* RST asserted, VCC removed, or the note; the packet is to be tracked
                              */
    SL_GSMTAP_ACTIVATION,    /* RST released or VCC applied, which changes no state */
    SL_GSMTAP_MADE_UP,       /* a SELECT for readers that do not know the next packet's target */
    SL_GSMTAP_OTHER_TYPE,    /* radio traffic */
    SL_GSMTAP_OTHER_VERSION,
    SL_GSMTAP_OTHER_SUB_TYPE, /* of type SIM */
} SlGsmtapResult;

/*
 * For SIM traffic, sets the packet's kind and payload, its damage if the header is bad, and what
 * the notes say. `target` is room for the packet's.
 */
SlGsmtapResult sl_gsmtap_parse(SlBytes datagram, SlPacket *packet, SlTarget *target);

/*
 * For a datagram that is SL_GSMTAP_DISCONTINUITY or SL_GSMTAP_ACTIVATION. Returns a name such as
 * "VCC removed", or nullptr if it reports no edge of RST or VCC.
 */
const char *sl_gsmtap_get_line_event_name(SlBytes datagram);

/* Returns its size. A damaged packet or a discontinuity gets a sub-type that no other reader
 * trusts. */
size_t sl_gsmtap_make_header(uint8_t header[SL_GSMTAP_MAX_HEADER_SIZE], const SlPacket *packet,
                             bool is_made_up);
