/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields of a script and its answer. Those of its commands come from decode/remote.c. */
#pragma once

#include "card/command.h"

extern const SlField sl_field_remote_failure;

/* The command or response packet in an event's tree: the joined one, if there is one. Or nullptr.
 */
const SlNode *sl_find_whole_packet(const SlNode *fields, const SlField *packet);

/* Adds to the tree of an ENVELOPE or a FETCH what its SlRemote holds, if it has one. */
void sl_read_remote(SlCommandReaders *readers);
