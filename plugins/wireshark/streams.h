/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Hands the messages on a data channel to Wireshark's own DNS, TLS and HTTP dissectors. */
#pragma once

#include "places.h"

void streams_find_dissectors(int protocol);

/* For the messages that the frame's event completes. `tree` is the packet's own, and may be
 * nullptr.
 */
void streams_hand_over(Places *places, proto_tree *tree);
