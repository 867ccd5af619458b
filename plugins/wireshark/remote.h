/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a remote script's commands have in Wireshark besides their fields. */
#pragma once

#include "frame.h"

/* Into the subtree of one: what it changes, and the names by which filters find any command. */
void remote_add_command(proto_tree *tree, const Frame *frame, const SlEvent *command);

/* Appends their lines to the Info column. */
void remote_append_lines(const Frame *frame);
