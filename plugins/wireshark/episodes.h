/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The story in Wireshark: each frame's episodes, and their list under Statistics. */
#pragma once

#include "frame.h"

void episodes_add(proto_tree *tree, const Frame *frame);

/* In episode-table.c */
void episode_table_register(void);
void episode_table_count(const Frame *frame);

/* The next capture numbers its episodes anew. */
void episode_table_forget_capture(void);
