/* SPDX-License-Identifier: GPL-2.0-or-later */
/* One frame as Wireshark shows it: columns, tree and expert info. */
#pragma once

#include "frame.h"

void display_frame(const Frame *frame, proto_tree *tree);
