/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Deciding the bytes of one trace, event by event. */
#pragma once

#include "privacy/scrub/job.h"

/* An SlEventHandler. The event's frames are the numbers of its packets in the store, from 1. */
void job_handle_event(const SlEvent *event, void *user_data);
