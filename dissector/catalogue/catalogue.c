/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "catalogue/catalogue.h"

#include "keys/keys.h"

SL_REGISTRY(tables, SlFileTable);

#define BUCKETS 128

/* A directory's children, hashed: the tracker and the checks look them up for every packet. */
struct SlChildIndex {
    SlEntry *by_name[BUCKETS];
    SlEntry *by_fid[BUCKETS];
    SlEntry *by_sfi[SL_SFI_VALUES];
    SlEntry *by_role[SL_ROLE_COUNT];
};

struct SlCatalogue {
    SlEntry root;
    GPtrArray *owned;
    SlKeys *keys;
};

static const SlFileSpec master_file = {
    SL_FID_MF, "MF", "Master file", SL_DF, .clause = "TS 102 221 8.1", .mandatory = true};

void *sl_catalogue_own(SlCatalogue *catalogue, void *memory)
{
    g_ptr_array_add(catalogue->owned, memory);
    return memory;
}

static void name_entry(SlCatalogue *catalogue, SlEntry *entry)
{
    const SlFileSpec *spec = entry->spec;
    char fid[sizeof("xxxx")] = "xxxx";

    if (spec->fid || spec->aid)
        g_snprintf(fid, sizeof(fid), "%04x", spec->aid ? SL_FID_APPLICATION : spec->fid);
    entry->path =
        sl_catalogue_own(catalogue, g_strconcat(entry->parent->path, "/", spec->name, nullptr));
    entry->fids = sl_catalogue_own(catalogue, g_strconcat(entry->parent->fids, "/", fid, nullptr));
    for (SlEntry *child = entry->first_child; child; child = child->next)
        name_entry(catalogue, child);
}

/* Files by identifier, then those that have none by name. */
static int compare(const SlFileSpec *a, const SlFileSpec *b)
{
    if (a->fid && b->fid)
        return a->fid - b->fid;
    if (a->fid || b->fid)
        return a->fid ? -1 : 1;
    return strcmp(a->name, b->name);
}

/* The same in any letter case. */
static size_t bucket_of(const char *name)
{
    size_t hash = 0;

    for (; *name; name++)
        hash = hash * 31 + (size_t)(*name | 0x20);
    return hash % BUCKETS;
}

static void index_child(SlEntry *child)
{
    struct SlChildIndex *index = child->parent->index;
    const SlFileSpec *spec = child->spec;
    SlEntry **by_name = &index->by_name[bucket_of(spec->name)];

    child->next_by_name = *by_name;
    *by_name = child;
    if (spec->role)
        index->by_role[spec->role] = child;
    if (!spec->fid)
        return;
    child->next_by_fid = index->by_fid[spec->fid % BUCKETS];
    index->by_fid[spec->fid % BUCKETS] = child;
    if (spec->sfi)
        index->by_sfi[spec->sfi % SL_SFI_VALUES] = child;
}

const SlEntry *sl_catalogue_add(SlCatalogue *catalogue, const SlEntry *directory,
                                const SlFileSpec *spec)
{
    SlEntry *parent = (SlEntry *)directory; /* the catalogue owns it */
    SlEntry **link = &parent->first_child;

    if (!parent->index)
        parent->index = sl_catalogue_own(catalogue, g_new0(struct SlChildIndex, 1));
    while (*link && compare((*link)->spec, spec) < 0)
        link = &(*link)->next;

    SlEntry *entry = *link;

    if (entry && compare(entry->spec, spec) == 0) {
        entry->spec = spec;
        memset(parent->index, 0, sizeof(*parent->index));
        for (SlEntry *child = parent->first_child; child; child = child->next)
            index_child(child);
    } else {
        entry = sl_catalogue_own(catalogue, g_new0(SlEntry, 1));
        *entry = (SlEntry){.spec = spec, .parent = parent, .next = *link};
        *link = entry;
        index_child(entry);
    }
    name_entry(catalogue, entry);
    return entry;
}

static size_t depth_of(const char *path)
{
    size_t depth = 0;

    for (; *path; path++)
        depth += *path == '/';
    return depth;
}

static void copy_children(SlCatalogue *catalogue, const SlEntry *from, const SlEntry *to)
{
    for (const SlEntry *child = from->first_child; child; child = child->next)
        copy_children(catalogue, child, sl_catalogue_add(catalogue, to, child->spec));
}

static void fill_twins(SlCatalogue *catalogue)
{
    for (const SlEntry *entry = catalogue->root.first_child; entry; entry = entry->next)
        if (entry->spec->twin_of)
            copy_children(catalogue, sl_entry_child_with_role(entry->parent, entry->spec->twin_of),
                          entry);
}

SlCatalogue *sl_catalogue_new(void)
{
    SlCatalogue *catalogue = g_new0(SlCatalogue, 1);
    size_t waiting = ((uintptr_t)tables_end - (uintptr_t)tables_begin) / sizeof(SlFileTable);

    catalogue->owned = g_ptr_array_new_with_free_func(g_free);
    catalogue->root = (SlEntry){.spec = &master_file, .path = "MF", .fids = "3f00"};

    /* Level by level, so that a directory is there before its files. */
    for (size_t depth = 0, count = waiting; waiting > 0; depth++) {
        for (const SlFileTable *table = tables_begin; table < tables_begin + count; table++) {
            if (depth_of(table->directory) != depth)
                continue;

            const SlEntry *directory = sl_catalogue_find(catalogue, table->directory);
            if (!directory)
                g_error("no catalogue row for the directory %s", table->directory);
            for (size_t i = 0; i < table->count; i++) {
                if (sl_entry_child(directory, table->rows[i].fid))
                    g_error("two catalogue rows for %s/%04x", table->directory, table->rows[i].fid);
                sl_catalogue_add(catalogue, directory, &table->rows[i]);
            }
            waiting--;
        }
    }
    fill_twins(catalogue);
    return catalogue;
}

void sl_catalogue_free(SlCatalogue *catalogue)
{
    if (!catalogue)
        return;
    g_ptr_array_unref(catalogue->owned);
    sl_keys_free(catalogue->keys);
    g_free(catalogue);
}

void sl_catalogue_set_keys(SlCatalogue *catalogue, SlKeys *keys)
{
    sl_keys_free(catalogue->keys);
    catalogue->keys = keys;
}

const SlKeys *sl_catalogue_keys(const SlCatalogue *catalogue)
{
    return catalogue->keys;
}

const SlEntry *sl_catalogue_root(const SlCatalogue *catalogue)
{
    return &catalogue->root;
}

const SlEntry *sl_catalogue_find(const SlCatalogue *catalogue, const char *path)
{
    g_auto(GStrv) names = g_strsplit(path, "/", -1);
    const SlEntry *entry = names[0] ? &catalogue->root : nullptr;

    for (char **name = names; entry && *name; name++)
        if (name != names || g_ascii_strcasecmp(*name, "MF") != 0)
            entry = sl_entry_child_named(entry, *name);
    return entry;
}

static bool ends_with_parts(const SlEntry *entry, char **parts, size_t count)
{
    for (; entry && count > 0; entry = entry->parent, count--) {
        const char *identifier = entry->fids + strlen(entry->fids) - strlen("xxxx");

        if (g_ascii_strcasecmp(parts[count - 1], entry->spec->name) != 0 &&
            g_ascii_strcasecmp(parts[count - 1], identifier) != 0)
            return false;
    }
    return count == 0;
}

static bool is_in_usim(const SlEntry *entry)
{
    for (const SlEntry *above = entry->parent; above; above = above->parent)
        if (above->spec->role == SL_ADF_USIM)
            return true;
    return false;
}

/* Of files with one name, the nearest is meant: "EF.IMSI" is the USIM's, and not DF.GSM's. */
static size_t distance_of(const SlEntry *entry)
{
    /* A directory that has no identifier of its own, such as DF.EAP, comes last. */
    bool is_announced = strstr(entry->fids, "xxxx/") != nullptr;

    return depth_of(entry->path) + (is_in_usim(entry) ? 0 : 2) + (is_announced ? 3 : 0);
}

const SlEntry *sl_catalogue_find_file(const SlCatalogue *catalogue, const char *path)
{
    g_auto(GStrv) parts = g_strsplit(path, "/", -1);
    size_t count = g_strv_length(parts);
    const SlEntry *best = nullptr;

    for (const SlEntry *entry = &catalogue->root; entry && count; entry = sl_entry_walk(entry))
        if (ends_with_parts(entry, parts, count) &&
            (!best || distance_of(entry) < distance_of(best)))
            best = entry;
    return best;
}

const SlEntry *sl_catalogue_application(const SlCatalogue *catalogue, SlBytes aid)
{
    const SlEntry *best = nullptr;
    size_t best_length = 0;

    for (const SlEntry *entry = catalogue->root.first_child; entry; entry = entry->next) {
        size_t length = entry->spec->aid ? strlen(entry->spec->aid) / 2 : 0;

        if (length > best_length && length <= aid.length &&
            sl_bytes_match((SlBytes){aid.data, length}, entry->spec->aid)) {
            best = entry;
            best_length = length;
        }
    }
    return best;
}

const SlEntry *sl_entry_child(const SlEntry *directory, uint16_t fid)
{
    const SlEntry *child =
        directory && directory->index ? directory->index->by_fid[fid % BUCKETS] : nullptr;

    while (child && child->spec->fid != fid)
        child = child->next_by_fid;
    return child;
}

const SlEntry *sl_entry_child_named(const SlEntry *directory, const char *name)
{
    const SlEntry *child =
        directory && directory->index ? directory->index->by_name[bucket_of(name)] : nullptr;

    while (child && strcmp(child->spec->name, name) != 0 &&
           g_ascii_strcasecmp(child->spec->name, name) != 0)
        child = child->next_by_name;
    return child;
}

const SlEntry *sl_entry_child_with_sfi(const SlEntry *directory, uint8_t sfi)
{
    return directory && directory->index && sfi < SL_SFI_VALUES ? directory->index->by_sfi[sfi]
                                                                : nullptr;
}

const SlEntry *sl_entry_child_with_role(const SlEntry *directory, SlRole role)
{
    return directory && directory->index ? directory->index->by_role[role] : nullptr;
}

const SlEntry *sl_entry_beside_or_above(const SlEntry *entry, SlRole role)
{
    const SlEntry *found = nullptr;

    for (const SlEntry *directory = entry->parent; directory && !found;
         directory = directory->parent)
        found = sl_entry_child_with_role(directory, role);
    return found;
}

const SlEntry *sl_entry_walk(const SlEntry *entry)
{
    if (entry->first_child)
        return entry->first_child;
    while (entry && !entry->next)
        entry = entry->parent;
    return entry ? entry->next : nullptr;
}

const char *sl_structure_name(SlStructure structure)
{
    static const char *const names[] = {
        [SL_TRANSPARENT] = "transparent",
        [SL_LINEAR_FIXED] = "linear fixed",
        [SL_CYCLIC] = "cyclic",
        [SL_BER_TLV] = "BER-TLV",
        [SL_DF] = "directory",
        [SL_ADF] = "application",
        [SL_APPLET] = "applet",
    };

    return names[structure];
}
