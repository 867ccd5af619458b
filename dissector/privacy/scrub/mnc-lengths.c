/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/mnc-lengths.h"

#include "codecs/plmn.h"
#include "decode/remote.h"
#include "files/subscription.h"
#include "privacy/redact.h"
#include "privacy/scrub/identities.h"

static constexpr size_t MAX_IMSI_DIGITS = 15;
static constexpr size_t MAX_DECODED_SIZE = 256; /* EF.IMSI and EF.AD are much smaller */

/* What a card has shown since its last reset or its last complete pair. */
typedef struct {
    const SlFile *directory;
    char imsi[MAX_IMSI_DIGITS + 1];
    unsigned mnc_length;
} PendingPair;

struct MncLengths {
    GHashTable *lengths; /* by IMSI; the value has bit n set for an MNC length of n */
    SlArena *arena;
    GArray *pairs; /* PendingPair, by card */
};

MncLengths *mnc_lengths_new(void)
{
    MncLengths *collector = g_new(MncLengths, 1);

    *collector = (MncLengths){g_hash_table_new_full(g_str_hash, g_str_equal, g_free, nullptr),
                              sl_arena_new(), g_array_new(FALSE, TRUE, sizeof(PendingPair))};
    return collector;
}

void mnc_lengths_free(MncLengths *collector)
{
    g_array_unref(collector->pairs);
    sl_arena_free(collector->arena);
    g_hash_table_unref(collector->lengths);
    g_free(collector);
}

void mnc_lengths_start_trace(MncLengths *collector)
{
    g_array_set_size(collector->pairs, 0);
}

static void update_pair(PendingPair *pair, const SlEvent *event, SlArena *arena)
{
    SlTree tree = sl_decode_tree_with_commands(arena, event).tree;
    const SlNode *imsi = sl_node_find(tree.fields, &sl_field_imsi);
    const SlNode *mnc_length = sl_node_find(tree.fields, &sl_field_ad_mnc_length);

    if (sl_is_untrusted_content(event, &tree))
        return;
    if (pair->directory != event->file->parent)
        *pair = (PendingPair){.directory = event->file->parent};
    if (imsi)
        g_strlcpy(pair->imsi, imsi->text, sizeof(pair->imsi));
    if (mnc_length)
        pair->mnc_length = (unsigned)mnc_length->number;
}

void mnc_lengths_handle_event(const SlEvent *event, void *user_data)
{
    MncLengths *collector = user_data;
    guint index = event->source ? event->source->index + 1 : 0;

    if (index >= collector->pairs->len)
        g_array_set_size(collector->pairs, index + 1);

    PendingPair *pair = &g_array_index(collector->pairs, PendingPair, index);
    if (event->type == SL_EVENT_RESET)
        *pair = (PendingPair){};
    if (!event->has_content ||
        !(sl_file_is(event->file, SL_EF_IMSI) || sl_file_is(event->file, SL_EF_AD)) ||
        MAX(event->file_size, sl_value_bytes(event->value).length) > MAX_DECODED_SIZE)
        return;

    update_pair(pair, event, collector->arena);
    sl_arena_reset(collector->arena);
    if (pair->imsi[0] && pair->mnc_length) {
        unsigned observed = GPOINTER_TO_UINT(g_hash_table_lookup(collector->lengths, pair->imsi));

        g_hash_table_insert(collector->lengths, g_strdup(pair->imsi),
                            GUINT_TO_POINTER(observed | 1U << pair->mnc_length));
        *pair = (PendingPair){};
    }
}

static void apply_length(gpointer imsi, gpointer observed, gpointer pseudonyms)
{
    if (GPOINTER_TO_UINT(observed) == 1U << 3)
        preserve_third_mnc_digit(pseudonyms, (SlBytes){imsi, strlen(imsi)});
}

void mnc_lengths_apply(const MncLengths *collector, PseudonymMap *pseudonyms)
{
    g_hash_table_foreach(collector->lengths, apply_length, pseudonyms);
}
