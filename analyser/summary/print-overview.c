/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The head of a summary: how long the trace is, which card it shows, and how the network took it.
 */
#include "summary/print.h"

#define LABEL_WIDTH 10
#define MAX_IDENTITIES 10 /* ICCIDs, or IMSIs, on one screen: two lines hold them */
#define MAX_NETWORKS 3

void append_extent(GString *out, const SlOverview *overview)
{
    int64_t duration = sl_time_between(overview->time, overview->last_time);

    append_count(out, overview->packets, "packet");
    if (duration > 0) {
        sl_append(out, " in ");
        sl_append_duration(out, duration);
    }
    sl_append(out, ", ");
    if (overview->resets > 0)
        append_count(out, overview->resets, "reset");
    else
        sl_append(out, "no reset");
    if (overview->damaged > 0)
        g_string_append_printf(out, ", %" G_GUINT64_FORMAT " damaged", overview->damaged);
    else
        sl_append(out, ", none damaged");
}

static void append_rest(GString *out, const SlTextSet *set, size_t shown)
{
    if (set->has_more)
        g_string_append_printf(out, " and over %zu more", set->count - shown);
    else if (set->count > shown)
        g_string_append_printf(out, " and %zu more", set->count - shown);
}

static void append_set(GString *out, const SlTextSet *set, size_t most)
{
    size_t shown = MIN(set->count, most);

    for (size_t i = 0; i < shown; i++) {
        sl_append(out, i ? ", " : "");
        sl_append_escaped(out, set->items[i]);
    }
    append_rest(out, set, shown);
}

static void append_network(GString *out, const char *network, const SlTextStyle *style)
{
    g_auto(GStrv) codes = g_strsplit(network, "-", 2);
    const char *name =
        style->operator_name ? style->operator_name(codes[0], codes[1], style->user_data) : nullptr;

    sl_append(out, network);
    if (name) {
        sl_append_char(out, ' ');
        sl_append_escaped(out, name);
    }
}

static void append_networks(GString *out, const char *opening, const SlTextSet *set,
                            const SlTextStyle *style)
{
    size_t shown = MIN(set->count, MAX_NETWORKS);

    for (size_t i = 0; i < shown; i++) {
        sl_append(out, i ? ", " : opening);
        append_network(out, set->items[i], style);
    }
    append_rest(out, set, shown);
}

void append_network_state(GString *out, const SlOverview *overview, const SlTextStyle *style)
{
    static const char *const verdicts[] = {
        [SL_OUTCOME_UNKNOWN] = "the trace does not show whether the terminal registered",
        [SL_OUTCOME_OK] = "registered",
        [SL_OUTCOME_FAILED] = "never registered",
    };
    static const char *const endings[] = {
        [SL_NETWORK_REGISTERED] = "; in service",
        [SL_NETWORK_REFUSED] = "; rejected",
        [SL_NETWORK_LIMITED_SERVICE] = "; limited service",
        [SL_NETWORK_NO_SERVICE] = "; no service",
    };
    SlNetworkState state = overview->last_state;

    sl_append(out, verdicts[overview->registration]);
    append_networks(out, " on ", &overview->registered_on, style);
    append_networks(out, "; rejected by ", &overview->refused_by, style);
    /* The end is worth a word only where what has been said leaves it open. */
    if (state == SL_NETWORK_UNKNOWN ||
        (state == SL_NETWORK_REGISTERED && overview->refused_by.count == 0) ||
        (state == SL_NETWORK_REFUSED && overview->registration != SL_OUTCOME_OK &&
         overview->refused_by.count > 0))
        return;

    bool is_named =
        state == SL_NETWORK_REFUSED && overview->refused_by.count == 1 && overview->last_network[0];
    sl_append(out, is_named ? "" : endings[state]);
    if (overview->last_network[0] && !is_named) {
        sl_append(out, " on ");
        append_network(out, overview->last_network, style);
    }
    sl_append(out, " at the end");
}

static void print_row(Page *page, const char *label, GString *text)
{
    if (text->len > 0) {
        text_sink_append_column(page->sink, label, LABEL_WIDTH, COLOUR_BOLD);
        page_print(page, LABEL_WIDTH, text->str, "", 3);
    }
    g_string_truncate(text, 0);
}

static void append_identities(GString *out, const Page *page, const SlTextSet *set,
                              const SlField *field, const Settings *settings)
{
    size_t shown = MIN(set->count, page->is_endless ? SL_MAX_LISTED : MAX_IDENTITIES);

    if (!settings->redact) {
        append_set(out, set, shown);
        return;
    }
    for (size_t i = 0; i < shown; i++) {
        sl_append(out, i ? ", " : "");
        sl_append_identity_number(out, settings->style.identity_numbers, field, set->items[i]);
    }
    append_rest(out, set, shown);
}

void print_overview(Page *page, const SlOverview *overview, const Settings *settings)
{
    g_autoptr(GString) text = g_string_new(nullptr);

    append_extent(text, overview);
    print_row(page, "Trace", text);
    append_set(text, &overview->applications, page->is_endless ? SL_MAX_LISTED : MAX_NETWORKS + 1);
    print_row(page, "Uses", text);
    append_identities(text, page, &overview->iccids, &sl_field_iccid, settings);
    print_row(page, "ICCID", text);
    append_identities(text, page, &overview->imsis, &sl_field_imsi, settings);
    print_row(page, "IMSI", text);
    append_network_state(text, overview, &settings->style);
    print_row(page, "Network", text);
}
