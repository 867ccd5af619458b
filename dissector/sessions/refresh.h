/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files that a toolkit message names, and the content that a REFRESH invalidates. */
#pragma once

#include "card/card.h"
#include "sessions/facts.h"

/* Distinct lists of one card. Beyond this limit, a new list shows its files by identifier. */
#define SL_MAX_FILE_LISTS 4096

/* Handles a toolkit command, and sets `event->named_files`. */
SlRefreshFacts sl_track_refresh(SlCard *card, SlEvent *event);
