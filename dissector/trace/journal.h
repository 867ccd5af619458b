/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Tracking for a viewer that comes back to frames in any order.
 *
 * The journal keeps for each frame what was known when the frame arrived, so that a frame reads
 * the same whether or not the rest of the capture has been seen. Bytes that are in the frame
 * itself are not kept: the caller has them.
 */
#pragma once

#include "trace/episode-index.h"
#include "trace/prerequisites.h"
#include "wire/packet.h"

typedef struct SlJournal SlJournal;

typedef struct {
    /* The exchange up to this frame; nullptr for a part of a TPDU other than its status word. */
    const SlEvent *event;
    /* The exchange goes on. The event then has no response, and only its first and last frame. */
    bool waits;
    /* The later frame that completes the exchange, or 0. This alone depends on what follows. */
    uint32_t completed_in;
    /* Earlier exchanges that still waited, until this frame showed that no more would come. */
    const SlEvent *abandoned;
    size_t abandoned_count;
    const SlPrerequisites *prerequisites; /* for sl_journal_each_prerequisite() */
} SlFrameRecord;

/* The catalogue must outlive the journal. */
SlJournal *sl_journal_new(const SlCatalogue *catalogue);
void sl_journal_free(SlJournal *journal);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlJournal, sl_journal_free)

/* A frame number that comes again drops the packet that had it: links to that one become 0. */
void sl_journal_feed(SlJournal *journal, const SlPacket *packet);

/*
 * False if the packet was not fed. The events lie in the arena, and those of their bytes that the
 * packet holds point into its payload.
 */
bool sl_journal_recall(const SlJournal *journal, const SlPacket *packet, SlArena *arena,
                       SlFrameRecord *record);

/* At the end of the capture: ends the episodes that are still open. */
void sl_journal_end(SlJournal *journal);

/* For the frame of an SlValue, which the recalled events do not translate; see trace/labels.h. */
uint32_t sl_journal_frame_of_label(const SlJournal *journal, uint32_t label);

/* The earlier frames that an excerpt of the capture must keep with this one. */
void sl_journal_each_prerequisite(const SlJournal *journal, const SlFrameRecord *record,
                                  SlFrameHandler handler, void *user_data);

/* The number of the frame's episode at a position from 0; 0 past its last. */
uint32_t sl_journal_find_episode(const SlJournal *journal, uint32_t frame, size_t position);
SlEpisodeRecord sl_journal_episode(const SlJournal *journal, uint32_t number);

/* Whether the packet is the command itself, and not a GET RESPONSE or a part of a TPDU. */
bool sl_packet_holds_command(const SlPacket *packet, const SlEvent *event);
