/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reassembling IP datagrams from their fragments. */
#pragma once

#include "input/capture/link.h"

#define MAX_FRAGMENTED_DATAGRAMS 64

typedef struct Fragments Fragments;

/* Gets the beginning of a UDP datagram that will never be whole. */
typedef void (*IncompleteHandler)(const Datagram *datagram, uint32_t frame, int64_t time,
                                  void *user_data);

Fragments *fragments_new(IncompleteHandler handler, void *user_data);

/* Gives up on all that are incomplete. */
void fragments_free(Fragments *fragments);

/*
 * TRAFFIC_FRAGMENT until the last one that was missing. That one becomes the whole datagram, which
 * lasts until the next call.
 */
Traffic fragments_add(Fragments *fragments, Datagram *datagram, uint32_t frame, int64_t time);

/* Gives up on those of a sender that has gone on to its next datagram. */
void fragments_give_up(Fragments *fragments, const SlSender *sender);
