/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The value that an access replaces, and the fields that differ. */
#pragma once

#include "frame.h"

void changes_add(proto_tree *tree, const Frame *frame, const SlEvent *event);
