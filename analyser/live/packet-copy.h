/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A packet and all that it points at, in one piece of memory, to hand to another thread. */
#pragma once

#include "simlens.h"

/* A multiple of a packet's alignment, so that copies can follow each other. */
size_t packet_copy_size(const SlPacket *packet);

/* `copy` has room for packet_copy_size() bytes. */
void packet_copy(SlPacket *copy, const SlPacket *packet);
