/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The packets of all traces of a run, in spools: the original bytes, and those to be written. Each
 * pass goes through them in order, and can still revise the bytes of an earlier packet.
 *
 * The scrubbed bytes start as FF. An original byte is copied there only by a decision, so a byte
 * that the code overlooks is lost and not leaked.
 */
#pragma once

#include "privacy/scrub/spool.h"
#include "wire/packet.h"

/* The packets' bytes, and a StoredPacket for each. */
#define MAX_STORE_SIZE ((size_t)2048 * 1024 * 1024)

/* What has become of a byte. */
typedef enum {
    UNDECIDED,
    OVERWRITTEN, /* nothing is known of it */
    STRUCTURE,   /* it stays: a header, a status word, a tag, a length or padding */
    PUBLIC,      /* it stays: the value of a field that is neither personal nor secret */
    REPLACED,    /* by a pseudonym */
} ByteDisposition;

/* Above these bits of a disposition, the search stores the rank of the byte's pseudonym. */
constexpr unsigned DISPOSITION_MASK = 0x0f;

typedef struct {
    int64_t time;
    const char *damage;
    uint32_t position; /* of its payload; the target's AID and path follow that */
    uint32_t length;
    uint32_t command_length;
    uint32_t frame;
    SlSender sender;
    uint16_t card; /* from 0 in each trace */
    uint8_t aid_length;
    uint8_t path_length;
    uint8_t kind; /* SlPacketKind */
    bool has_target;
    bool misses_traffic;
    bool is_gap;
} StoredPacket;

typedef struct {
    Spool packets; /* StoredPacket */
    Spool original;
    Spool scrubbed;
    Spool dispositions;
    Spool card_data;  /* see search.h */
    Spool crc_fixups; /* see crc-fixup.h */
    size_t packet_count;
    size_t visited_size; /* since the last eviction */
    GError *error;       /* the first failure to append; the result is then invalid */
} PacketStore;

PacketStore *store_new(void);
void store_free(PacketStore *store);

/* Returns false if `store->error` is set. */
bool store_add(PacketStore *store, const SlPacket *packet);

/* Appends to one of the store's spools, unless `store->error` is or gets set. */
void store_append(PacketStore *store, Spool *spool, const void *data, size_t size);

/* A pass calls this for each record of `size` bytes, which bounds the resident memory. */
void store_advance(PacketStore *store, size_t size);

static inline StoredPacket *store_get_packet(const PacketStore *store, size_t index)
{
    return (StoredPacket *)store->packets.data + index;
}

/* A packet with the bytes of `version`, which is `original` or `scrubbed`. `target` receives its
 * target. */
SlPacket stored_packet_get_view(const StoredPacket *packet, const Spool *version, SlTarget *target);

/*
 * A response, a file or a script may lie in several packets, and more than once. An array of
 * extents says where: `length` of its bytes from `offset` on are at `position` in the store.
 */
typedef struct {
    uint32_t offset;
    uint32_t position;
    uint32_t length;
} Extent;

GArray *extents_new(void);

static inline Extent get_extent(const GArray *extents, size_t index)
{
    return g_array_index(extents, Extent, index);
}

/* The part of `extent` that has the `length` bytes at offset `start`. Its length can be 0. */
static inline Extent clip_extent(Extent extent, size_t start, size_t length)
{
    size_t first = MAX(extent.offset, start);
    size_t end = MIN((size_t)extent.offset + extent.length, start + length);

    if (first >= end)
        return (Extent){};
    return (Extent){(uint32_t)first, (uint32_t)(extent.position + first - extent.offset),
                    (uint32_t)(end - first)};
}

void extents_add(GArray *extents, size_t offset, size_t position, size_t length);

/* Adds where `from` has the `length` bytes at `start`, as the location of those at `offset`. */
void extents_add_part(GArray *extents, size_t offset, const GArray *from, size_t start,
                      size_t length);

/* Returns whether the extent contains what `complete` has at its offset. */
bool store_matches(const PacketStore *store, Extent extent, SlBytes complete);

/* Lets the bytes of an extent stay as they are. */
void store_keep(PacketStore *store, Extent extent, ByteDisposition disposition);
