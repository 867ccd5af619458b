/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "check/tally.h"

#define CACHE_SIZE 4096

/*
 * All that the decoding of a read or update depends on. Terminals read the same bytes again and
 * again, so those that decoded without a finding are cached, and not decoded a second time.
 */
struct Access {
    const SlFile *file;
    SlSequence value_since;
    uint32_t position; /* offset, record or tag */
    uint32_t length;
    uint32_t file_size;
    SlContentEnd end;
};

static guint hash_finding(gconstpointer key)
{
    return g_str_hash(((const Counted *)key)->subject);
}

static gboolean same_finding(gconstpointer a, gconstpointer b)
{
    const Counted *one = a, *other = b;

    return one->rule == other->rule && one->source == other->source &&
           strcmp(one->subject, other->subject) == 0;
}

static void free_finding(gpointer data)
{
    g_free(((Counted *)data)->subject);
    g_free(((Counted *)data)->message);
    g_free(data);
}

Tally *tally_new(void)
{
    Tally *tally = g_new0(Tally, 1);

    tally->findings = g_ptr_array_new_with_free_func(free_finding);
    tally->rules = g_new0(RuleCount, sl_rule_count());
    tally->by_subject = g_hash_table_new(hash_finding, same_finding);
    tally->arena = sl_arena_new();
    tally->clean_events = sl_text_cache_new();
    tally->clean_accesses = g_new0(Access, CACHE_SIZE);
    return tally;
}

void tally_free(Tally *tally)
{
    g_free(tally->clean_accesses);
    sl_text_cache_free(tally->clean_events);
    sl_arena_free(tally->arena);
    g_hash_table_unref(tally->by_subject);
    g_free(tally->rules);
    g_ptr_array_unref(tally->findings);
    g_free(tally);
}

static void count(Tally *tally, const SlEvent *event, const SlFinding *finding)
{
    RuleCount *rule = &tally->rules[finding->rule - sl_rules()];
    Counted key = {finding->rule, (char *)finding->subject, .source = event->source,
                   .frame = event->frames[0]};

    if (rule->is_ignored)
        return;

    Counted *counted = g_hash_table_lookup(tally->by_subject, &key);
    if (!counted && rule->listed == MAX_FINDINGS_PER_RULE) {
        rule->unlisted++;
        return;
    }
    if (!counted) {
        counted = g_memdup2(&key, sizeof(key));
        counted->subject = g_strdup(finding->subject);
        counted->message = g_strdup(finding->message);
        counted->advice = sl_rule_get_advice(finding->rule, event->misses_traffic);
        g_ptr_array_add(tally->findings, counted);
        g_hash_table_add(tally->by_subject, counted);
        rule->listed++;
    }
    counted->last_frame = event->frames[0];
    counted->count++;
}

static bool same_access(const Access *a, const Access *b)
{
    return a->file == b->file && a->value_since == b->value_since && a->position == b->position &&
           a->length == b->length && a->file_size == b->file_size && a->end == b->end;
}

/* The cache stores only events without findings, so a hit means that there are none. */
static const SlFinding *decode_for_findings(Tally *tally, const SlEvent *event)
{
    if (sl_text_cache_lookup(tally->clean_events, event, nullptr))
        return nullptr;

    SlDecoded decoded = *sl_event_get_decoded(event);
    sl_report_faults(tally->arena, decoded.faults, &decoded.findings);
    sl_text_cache_store(tally->clean_events, &decoded, "", 0);
    return decoded.findings;
}

/* The findings that only decoding gives, of an event that has none of its own. */
static const SlFinding *findings_of(Tally *tally, const SlEvent *event)
{
    if (event->type == SL_EVENT_DAMAGED || (event->has_content && !event->file))
        return nullptr;
    if (!event->has_content || !event->value)
        return decode_for_findings(tally, event);

    Access access = {
        .file = event->file,
        .value_since = event->value->since,
        .position = event->offset != SL_NO_OFFSET ? event->offset : event->record + event->tag,
        .length = (uint32_t)sl_event_content_bytes(event).length,
        .file_size = event->file_size,
        .end = event->end,
    };
    Access *cached =
        &tally->clean_accesses[(event->file->index * 263 + access.position) % CACHE_SIZE];

    if (same_access(cached, &access))
        return nullptr;

    const SlFinding *findings = decode_for_findings(tally, event);
    if (!findings)
        *cached = access;
    return findings;
}

static void count_all(Tally *tally, const SlEvent *event, const SlFinding *finding)
{
    for (; finding; finding = finding->next)
        count(tally, event, finding);
}

void tally_take(const SlEvent *event, void *user_data)
{
    Tally *tally = user_data;

    if (event->source && event->source->index > 0)
        tally->has_many_sources = true;
    count_all(tally, event, event->findings);

    SlEvent bare = sl_event_get_bare_copy(event);
    count_all(tally, event, findings_of(tally, &bare));
    sl_arena_reset(tally->arena);
}
