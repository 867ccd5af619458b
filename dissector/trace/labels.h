/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Frame numbers that come again.
 *
 * With a read filter, Wireshark dissects each packet and gives the number of one that it drops to
 * the next. A link to "frame 5" could then mean any of several packets. So the tracker gets a label
 * that never repeats: the frame number plus the count of packets that were dropped before it.
 */
#pragma once

#include <glib.h>
#include <stdint.h>

typedef struct {
    GArray *dropped; /* the frame number of each dropped packet, in rising order; nullptr if none */
    uint32_t last_frame;
} SlLabels;

void sl_labels_clear(SlLabels *labels);

/* The label for the next packet. If its frame number is the last one's, that one was dropped. */
uint32_t sl_labels_add(SlLabels *labels, uint32_t frame);

/* Of the packet that now has this number. */
uint32_t sl_label_of_frame(const SlLabels *labels, uint32_t frame);

/* 0 for a packet that was dropped, and for the label 0. */
uint32_t sl_frame_of_label(const SlLabels *labels, uint32_t label);
