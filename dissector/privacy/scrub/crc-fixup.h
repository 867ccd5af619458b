/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The CRC of a secured packet needs no key, so one that was valid is computed again. */
#pragma once

#include "card/remote.h"
#include "privacy/scrub/packet-store.h"

typedef struct {
    size_t length; /* of the secured packet */
    size_t extent_count;
    bool is_response;
    SlPacketSecurity security; /* of the command that a response belongs to */
} CrcFixup;

/* Records a secured packet with a valid CRC. `extents` has `fixup->extent_count` elements. */
void crc_fixups_add(PacketStore *store, const CrcFixup *fixup, const GArray *extents);

/* Call it when all other scrubbed bytes are final. */
void crc_fixups_apply(PacketStore *store);
