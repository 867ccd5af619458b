/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/episodes/overview.h"

int sl_text_set_index(const SlTextSet *set, const char *text)
{
    for (size_t i = 0; i < set->count; i++)
        if (strcmp(set->items[i], text) == 0)
            return (int)i;
    return -1;
}

bool sl_text_set_add(SlTextSet *set, const char *text)
{
    if (sl_text_set_index(set, text) >= 0)
        return false;
    if (set->count == SL_MAX_LISTED) {
        set->has_more = true;
        return false;
    }
    set->items[set->count++] = g_strdup(text);
    return true;
}

void sl_text_set_clear(SlTextSet *set)
{
    while (set->count > 0)
        g_free(set->items[--set->count]);
    set->has_more = false;
}

void sl_overview_init(SlOverview *overview, const SlSource *source)
{
    *overview = (SlOverview){.source = source, .time = SL_NO_TIME, .last_time = SL_NO_TIME};
}

void sl_overview_clear(SlOverview *overview)
{
    sl_text_set_clear(&overview->iccids);
    sl_text_set_clear(&overview->imsis);
    sl_text_set_clear(&overview->applications);
    sl_text_set_clear(&overview->networks);
    sl_text_set_clear(&overview->registered_on);
    sl_text_set_clear(&overview->refused_by);
}

static void update_registration(SlOverview *overview)
{
    if (overview->registration != SL_OUTCOME_OK)
        overview->registration =
            overview->has_failure && !overview->may_have_registered && !overview->is_authenticated
                ? SL_OUTCOME_FAILED
                : SL_OUTCOME_UNKNOWN;
}

void sl_overview_add_service_evidence(SlOverview *overview)
{
    overview->may_have_registered = true;
    update_registration(overview);
}

void sl_overview_add_authentication(SlOverview *overview)
{
    overview->may_have_registered |= overview->is_authenticated;
    overview->is_authenticated = true;
    update_registration(overview);
}

/* Returns true if a registration may be missing: in a host's log, a loss, or before the start. */
static bool indicates_incomplete_trace(const SlOverview *overview, const SlEvent *event)
{
    return event->misses_traffic || event->type == SL_EVENT_DAMAGED || event->shows_lost_packet ||
           (event->command && overview->resets == 0);
}

void sl_overview_count(SlOverview *overview, const SlEvent *event)
{
    overview->packets += event->frame_count;
    overview->last_frame = event->frames[event->frame_count - 1];
    overview->damaged += event->type == SL_EVENT_DAMAGED;
    if (event->type == SL_EVENT_RESET) {
        overview->resets++;
        overview->may_have_registered |= overview->is_authenticated;
        sl_overview_set_network_state(overview, SL_NETWORK_UNKNOWN, "");
    }
    if (indicates_incomplete_trace(overview, event)) {
        overview->may_have_registered = true;
        update_registration(overview);
    }
    if (event->time == SL_NO_TIME)
        return;
    if (overview->time == SL_NO_TIME)
        overview->time = event->time;
    overview->last_time = event->time;
}

void sl_overview_set_network_state(SlOverview *overview, SlNetworkState state, const char *network)
{
    overview->last_state = state;
    g_strlcpy(overview->last_network, network, sizeof(overview->last_network));
    if (state == SL_NETWORK_REGISTERED)
        overview->registration = SL_OUTCOME_OK;
    else if (state != SL_NETWORK_UNKNOWN)
        overview->has_failure = true;
    if (state == SL_NETWORK_REFUSED)
        overview->is_authenticated = false;
    update_registration(overview);

    if (!network[0])
        return;
    sl_text_set_add(&overview->networks, network);
    if (state == SL_NETWORK_REGISTERED)
        sl_text_set_add(&overview->registered_on, network);
    else if (state == SL_NETWORK_REFUSED)
        sl_text_set_add(&overview->refused_by, network);
}
