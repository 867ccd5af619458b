/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the terminal has declared about itself since the last reset. */
#pragma once

#include "sessions/facts.h"

/* Handles a toolkit command, and sets `event->access_technology`. */
void sl_track_terminal(SlTerminal *terminal, SlEvent *event);
