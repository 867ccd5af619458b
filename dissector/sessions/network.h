/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a toolkit message shows of the terminal's network service. */
#pragma once

#include "sessions/facts.h"

/* `event` is a toolkit command, whose message and result are already among its facts. */
SlNetworkFacts sl_get_network_facts(const SlEvent *event);
