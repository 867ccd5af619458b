/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the page shows of one trace, as JSON Lines. page/data.js has the type of each line. */
#pragma once

#include "settings.h"

/* Past these, further exchanges are only counted, and the story goes on. */
#define MAX_EXCHANGES 250000
#define MAX_DETAILS_MIB 64

/* Episodes that are not routine. Routine ones end with the exchanges. */
#define MAX_EPISODES 50000

typedef struct TraceData TraceData;

/* `index` is that of its operand. */
TraceData *trace_data_new(const Settings *settings, unsigned index);
void trace_data_free(TraceData *data);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TraceData, trace_data_free)

/* An SlEventHandler. */
void trace_data_take(const SlEvent *event, void *user_data);

void trace_data_end(TraceData *data);

bool trace_data_has_events(const TraceData *data);
