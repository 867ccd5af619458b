/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands of a remote script, within the tree of the event that carries them. */
#pragma once

#include "decode/decode.h"

/* One for each of the event's remote commands, in their order. */
extern const SlField sl_field_remote_script_command;

/* Like sl_decode_tree(), and adds the commands of a remote script, with their faults. */
SlDecoded sl_decode_tree_with_commands(SlArena *arena, const SlEvent *event);
