/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The protocol: its place among Wireshark's dissectors, and the state of one capture.
 *
 * The plugin decodes nothing itself. trace/journal.h tracks each packet once and keeps a compact
 * record of it. Each time Wireshark shows a frame, the library decodes that record and the plugin
 * maps the tree, so a new field or rule in the library needs no change here.
 */
#pragma once

#include "compat.h"

void dissect_register(void);
void dissect_hand_off(void);
