/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/pairing.h"

static const FileHistory empty_history;

static gint compare_keys(gconstpointer a, gconstpointer b)
{
    return strcmp(((const FileHistory *)a)->key, ((const FileHistory *)b)->key);
}

static const FileHistory *get_any_history(const FilePair *pair)
{
    return pair->histories[pair->histories[SL_SIDE_A] == &empty_history ? SL_SIDE_B : SL_SIDE_A];
}

static gint compare_pair_keys(gconstpointer a, gconstpointer b)
{
    return compare_keys(get_any_history(a), get_any_history(b));
}

/* For example, both are EF.ADN of the same record of EF.PBR. Their identifiers may differ. */
static bool have_same_purpose(const SlFile *one, const SlFile *other)
{
    return one->entry == other->entry && one->phonebook_record == other->phonebook_record;
}

/* The specification defines no FID: each card chooses one, and lists it in EF.PBR or so. */
static bool has_assigned_fid(const SlFile *file)
{
    return file->entry && !file->entry->spec->fid && !sl_file_is_application(file);
}

/* How well a history names its file: ADF.USIM/EF.IMSI, ADF.USIM/6f99, 7fff/6f99, or not at all. */
static int rank_name(const FileHistory *history)
{
    return !history->file                         ? 0
           : history->file->entry                 ? 3
           : sl_file_is_identified(history->file) ? 2
                                                  : 1;
}

static void add_pair(GArray *pairs, const FileHistory *a, const FileHistory *b)
{
    const FileHistory *naming = rank_name(a) >= rank_name(b) ? a : b;
    FilePair pair = {
        naming->file, {a, b}, .path_is_inferred = a->path_is_inferred || b->path_is_inferred};

    if (naming->application)
        pair.distinguishing_aid = naming->application->distinguishing_aid;
    if (!a->is_ignored && !b->is_ignored)
        g_array_append_val(pairs, pair);
}

static const char *get_application_key(const FileHistory *history)
{
    return history->application ? history->application->key : "";
}

/* The first of `candidates` that is not paired yet and has the purpose of `a`; or nullptr. */
static FileHistory *find_by_purpose(const FileHistory *a, const GList *candidates,
                                    GHashTable *paired)
{
    for (; candidates; candidates = candidates->next) {
        FileHistory *b = candidates->data;

        if (have_same_purpose(a->file, b->file) &&
            strcmp(get_application_key(a), get_application_key(b)) == 0 &&
            !g_hash_table_contains(paired, b))
            return b;
    }
    return nullptr;
}

GArray *sl_diff_pair_files(TraceHistory *const traces[SL_SIDES])
{
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(FilePair));
    g_autoptr(GHashTable) paired = g_hash_table_new(nullptr, nullptr);
    g_autoptr(GList) in_a =
        g_list_sort(g_hash_table_get_values(traces[SL_SIDE_A]->files), compare_keys);
    g_autoptr(GList) in_b =
        g_list_sort(g_hash_table_get_values(traces[SL_SIDE_B]->files), compare_keys);

    /* First by identifier, unless the two cards use it for different files. */
    for (const GList *link = in_a; link; link = link->next) {
        FileHistory *a = link->data, *b = g_hash_table_lookup(traces[SL_SIDE_B]->files, a->key);

        if (b && (!a->file->entry || !b->file->entry || have_same_purpose(a->file, b->file))) {
            add_pair(pairs, a, b);
            g_hash_table_add(paired, a);
            g_hash_table_add(paired, b);
        }
    }

    /* Then by purpose. What is still left, only one trace has. */
    for (const GList *link = in_a; link; link = link->next) {
        const FileHistory *a = link->data;

        if (g_hash_table_contains(paired, a))
            continue;

        FileHistory *b = has_assigned_fid(a->file) ? find_by_purpose(a, in_b, paired) : nullptr;
        if (b)
            g_hash_table_add(paired, b);
        add_pair(pairs, a, b ? b : &empty_history);
    }
    for (const GList *link = in_b; link; link = link->next)
        if (!g_hash_table_contains(paired, link->data))
            add_pair(pairs, &empty_history, link->data);
    g_array_sort(pairs, compare_pair_keys);
    return pairs;
}
