/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A terminal that wears the card's memory by writing what is there already. */
#include "analysis/rules/family.h"

/* Memory that is good for 100,000 writes lasts under three months at this rate. */
#define MAX_REWRITES 50
#define SECONDS_COUNTED 3600

SL_RULE(file_rewritten, SL_SEVERITY_WARNING, "TS 31.102 4",
        "A file is rewritten with the same value again and again",
        "Each write wears the card's memory, which may fail after 100,000 of them. Find what "
        "makes the terminal write, often a loop of failed registrations, or use a card made for "
        "frequent updates.");

/* Updates of one place in a file that did not change it. */
typedef struct {
    uint32_t place; /* the record, or else the offset */
    unsigned count;
    int64_t first_time;
} Rewrites;

typedef struct {
    GHashTable *by_file; /* Rewrites; may be nullptr */
} Wear;

static Rewrites *rewrites_of(Wear *wear, const SlFile *file)
{
    if (!wear->by_file)
        wear->by_file = g_hash_table_new_full(nullptr, nullptr, nullptr, g_free);

    Rewrites *rewrites = g_hash_table_lookup(wear->by_file, file);
    if (!rewrites) {
        rewrites = g_new0(Rewrites, 1);
        g_hash_table_insert(wear->by_file, (gpointer)file, rewrites);
    }
    return rewrites;
}

static void check_update(void *context, const SlEvent *event, void *state)
{
    SlChecks *checks = context;

    if (!sl_event_is_update(event) || !event->is_repeat)
        return;

    Rewrites *rewrites = rewrites_of(state, event->file);
    uint32_t place = event->record ? event->record : event->offset;

    /* Clearing each record of an empty file, for example, writes each place only once. */
    if (rewrites->count == 0 || rewrites->place != place ||
        sl_is_later_by(event, rewrites->first_time, SECONDS_COUNTED))
        *rewrites = (Rewrites){.place = place, .first_time = event->time};
    if (++rewrites->count >= MAX_REWRITES)
        SL_REPORT_ON(checks, event, file_rewritten, sl_file_short_path(event->file),
                     "The terminal rewrites %s unchanged, %d times or more%s.",
                     sl_file_short_path(event->file), MAX_REWRITES,
                     event->time == SL_NO_TIME ? "" : " in an hour");
}

static void clear_wear(void *state)
{
    g_clear_pointer(&((Wear *)state)->by_file, g_hash_table_unref);
}

static void forget_wear(void *, const SlEvent *, void *state)
{
    clear_wear(state);
}

const SlObserver sl_wear_rules = {
    .state_size = sizeof(Wear),
    .clear_state = clear_wear,
    .on = {[SL_ON_NEW_CARD] = forget_wear, [SL_ON_CONTENT] = check_update},
};
