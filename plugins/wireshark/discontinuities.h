/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The frames that invalidate a sender's selection without an event. A filtered export needs the
 * last one before each of its frames, or it would show a selection that the capture does not.
 */
#pragma once

#include "compat.h"

/* Call it in the first pass only. */
void discontinuities_add_frame(packet_info *pinfo);

/* Makes the current frame depend on the last earlier discontinuity of its UDP conversation. */
void discontinuities_mark_dependency(packet_info *pinfo);
