/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Applies the privacy policy of each decoded field to a buffer. */
#pragma once

#include "privacy/scrub/buffer.h"

/* Decides the bytes that the tree's nodes of this origin cover. */
void buffer_apply_fields(ScrubBuffer *buffer, const SlTree *tree, SlOrigin origin);
