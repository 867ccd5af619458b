/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/applications.h"

#include "base/append.h"
#include "card/file-state.h"

static void free_application(gpointer data)
{
    Application *application = data;

    g_hash_table_unref(application->found);
    g_free(application->key);
    g_free(application);
}

Applications *sl_applications_new(void)
{
    Applications *applications = g_new0(Applications, 1);

    applications->all = g_ptr_array_new_with_free_func(free_application);
    return applications;
}

void sl_applications_free(Applications *applications)
{
    g_ptr_array_unref(applications->all);
    g_free(applications);
}

static bool have_equal_aids(const SlFile *one, const SlFile *other)
{
    return sl_bytes_equal(sl_file_aid(one), sl_file_aid(other));
}

/* One is the beginning of the other, as a0000000871002 is of any USIM's. */
static bool have_compatible_aids(const SlFile *one, const SlFile *other)
{
    return one->entry == other->entry &&
           (sl_bytes_start_with(sl_file_aid(one), sl_file_aid(other)) ||
            sl_bytes_start_with(sl_file_aid(other), sl_file_aid(one)));
}

/* For example, both are USIMs. */
static bool have_same_type(const SlFile *one, const SlFile *other)
{
    return one->entry && one->entry == other->entry;
}

static bool is_used_by(const Application *application, const SlEvent *event, bool is_late)
{
    const SlFile *file = event->file->application;

    if (is_late || application->is_late)
        return is_late && application->is_late && application->channels == 1U << event->channel;

    /* --source may choose several senders of one host, and each has its own tree of files. */
    return application->file == file ||
           (application->source != event->source && have_equal_aids(application->file, file));
}

static Application *get_application(Applications *applications, const SlEvent *event, bool is_late)
{
    for (guint i = 0; i < applications->all->len; i++)
        if (is_used_by(applications->all->pdata[i], event, is_late))
            return applications->all->pdata[i];

    Application *application = g_new0(Application, 1);
    application->file = event->file->application;
    application->source = event->source;
    application->found = g_hash_table_new_full(g_str_hash, g_str_equal, nullptr, g_free);
    application->is_late = is_late;
    application->key = g_strdup_printf("%u", applications->all->len);
    g_ptr_array_add(applications->all, application);
    return application;
}

typedef struct {
    const SlFile *file;
    bool has_records;    /* a record command has worked on it */
    bool is_transparent; /* a binary command has */
} FoundFile;

/* Records that the application contains the file of an event that succeeded. */
static void add_found_file(Application *application, const SlEvent *event)
{
    FoundFile *found = g_hash_table_lookup(application->found, event->file->fids);

    if (!found) {
        found = g_new0(FoundFile, 1);
        found->file = event->file;
        g_hash_table_insert(application->found, (gpointer)event->file->fids, found);
    }
    found->has_records |= event->record != 0;
    found->is_transparent |= event->offset != SL_NO_OFFSET;
}

const Application *sl_applications_add_event(Applications *applications, const SlEvent *event)
{
    /* A script uses no channel, and shows nothing unless it has been executed. */
    uint32_t channel = event->execution ? 0 : 1U << event->channel;
    bool has_succeeded = event->ok && (!event->execution || event->execution == SL_EXECUTED);

    if (event->type == SL_EVENT_RESET)
        applications->known_channels = UINT32_MAX;
    if (!event->file || !event->file->application)
        return nullptr;

    /* An application that the card rejects does not change the channel's selection. */
    bool is_identified = sl_file_is_identified(event->file);
    if (is_identified && event->ok)
        applications->known_channels |= channel;

    Application *application = get_application(
        applications, event, !is_identified && (channel & ~applications->known_channels));
    application->channels |= channel;
    application->exists |= has_succeeded;
    if (has_succeeded && !sl_file_is_application(event->file))
        add_found_file(application, event);
    return application;
}

static void set_key(Application *application, const char *key)
{
    g_free(application->key);
    application->key = g_strdup(key);
}

/* The name or the AID comes first, since files are listed in the order of their keys. */
static void assign_new_key(Application *application, guint number)
{
    g_autoptr(GString) key = g_string_new(nullptr);

    if (application->file->entry)
        sl_append(key, application->file->name);
    else
        sl_append_hex(key, sl_file_aid(application->file));
    g_string_append_printf(key, ":%04u", number);
    set_key(application, key->str);
}

/* Those whose AID is known. The keys of the others are emptied, so that 7FFF matches 7FFF. */
static GPtrArray *list_identified(const Applications *applications)
{
    GPtrArray *identified = g_ptr_array_new();

    for (guint i = 0; i < applications->all->len; i++) {
        Application *application = applications->all->pdata[i];

        if (sl_file_is_identified(application->file))
            g_ptr_array_add(identified, application);
        else
            set_key(application, "");
    }
    return identified;
}

typedef bool (*PairTest)(const SlFile *one, const SlFile *other);

/* Pairs those that pass the test, in the order of first use, and removes them from the lists. */
static void pair_by(GPtrArray *in_a, GPtrArray *in_b, PairTest test, bool must_exist)
{
    for (guint i = 0; i < in_a->len;) {
        const Application *a = in_a->pdata[i];
        guint j = 0;

        for (; j < in_b->len; j++) {
            const Application *b = in_b->pdata[j];

            if (test(a->file, b->file) && (!must_exist || (a->exists && b->exists)))
                break;
        }
        if (j < in_b->len) {
            set_key(g_ptr_array_steal_index(in_b, j), a->key);
            g_ptr_array_remove_index(in_a, i);
        } else {
            i++;
        }
    }
}

/* The best evidence first. */
static void pair_applications(GPtrArray *in_a, GPtrArray *in_b, bool must_exist)
{
    pair_by(in_a, in_b, have_equal_aids, must_exist);
    pair_by(in_a, in_b, have_compatible_aids, must_exist);
    pair_by(in_a, in_b, have_same_type, must_exist);
}

static void set_distinguishing_aid(Application *application, const GPtrArray *identified)
{
    for (guint i = 0; i < identified->len; i++) {
        const Application *other = identified->pdata[i];

        if (have_same_type(application->file, other->file) &&
            strcmp(application->key, other->key) != 0)
            application->distinguishing_aid = sl_file_aid(application->file);
    }
}

/* What the catalogue has at the file's path, were it in this kind of application; or nullptr. */
static const SlEntry *find_catalogue_entry(const SlEntry *kind, const SlFile *file)
{
    return sl_file_is_application(file)
               ? kind
               : sl_entry_child(find_catalogue_entry(kind, file->parent), file->fid);
}

static bool is_standard_in(const SlEntry *kind, const FoundFile *found)
{
    const SlEntry *entry = find_catalogue_entry(kind, found->file);

    return entry && !(found->has_records && entry->spec->structure == SL_TRANSPARENT) &&
           !(found->is_transparent && sl_has_records(entry->spec->structure));
}

static bool is_standard_elsewhere(const SlFile *application, const FoundFile *found)
{
    for (const SlEntry *kind = application->parent->entry->first_child; kind; kind = kind->next)
        if (kind->spec->structure == SL_ADF && kind != application->entry &&
            is_standard_in(kind, found))
            return true;
    return false;
}

/* Returns true if a trace has found the same file in the candidate, or its specification has it. */
static bool contains_file(const Application *candidate, const FoundFile *found)
{
    const FoundFile *own = g_hash_table_lookup(candidate->found, found->file->fids);

    if (!own)
        return is_standard_in(candidate->file->entry, found);
    return !(own->has_records && found->is_transparent) &&
           !(own->is_transparent && found->has_records);
}

/*
 * A candidate must contain one of the files, and must not lack one that another kind of application
 * has. It then gets a point if a file is of its kind alone, and one if it was used on the same
 * channel. EF.UST is enough for a USIM, but 6F07 and EF.AD, which an ISIM has too, are not.
 */
static unsigned compute_score(const Application *late, const Application *candidate)
{
    bool contains_any = false, has_distinguishing_file = false;
    GHashTableIter files;
    gpointer found;

    g_hash_table_iter_init(&files, late->found);
    while (g_hash_table_iter_next(&files, nullptr, &found)) {
        bool is_contained = contains_file(candidate, found);
        bool is_elsewhere = is_standard_elsewhere(candidate->file, found);

        if (!is_contained && is_elsewhere)
            return 0;
        contains_any |= is_contained;
        has_distinguishing_file |= is_contained && !is_elsewhere;
    }
    if (!contains_any)
        return 0;
    return (has_distinguishing_file ? 1U : 0U) + (late->channels & candidate->channels ? 1U : 0U);
}

/*
 * A trace that starts late has 7fff/6f07, which is EF.IMSI in a USIM and EF.IST in an ISIM. The
 * tracker does not resolve that. Returns the one of `candidates` that the found files identify, or
 * nullptr if there is none, or several.
 */
static const Application *infer_application(const Application *late, const GPtrArray *candidates)
{
    const Application *best = nullptr;
    unsigned best_score = 0;
    bool is_tied = false;

    for (guint i = 0; i < candidates->len; i++) {
        const Application *candidate = candidates->pdata[i];
        unsigned points = compute_score(late, candidate);

        if (points > best_score) {
            best = candidate;
            best_score = points;
            is_tied = false;
        } else if (best && points == best_score && strcmp(best->key, candidate->key) != 0) {
            is_tied = true;
        }
    }
    return is_tied ? nullptr : best;
}

void sl_applications_match(Applications *const traces[SL_SIDES])
{
    g_autoptr(GPtrArray) in_a = list_identified(traces[SL_SIDE_A]);
    g_autoptr(GPtrArray) in_b = list_identified(traces[SL_SIDE_B]);
    g_autoptr(GPtrArray) identified = g_ptr_array_new();

    g_ptr_array_extend(identified, in_a, nullptr, nullptr);
    g_ptr_array_extend(identified, in_b, nullptr, nullptr);
    for (guint i = 0; i < identified->len; i++)
        assign_new_key(identified->pdata[i], i);

    /* An AID that the card rejected must not be paired instead of the USIM that was then used. */
    pair_applications(in_a, in_b, true);
    pair_applications(in_a, in_b, false);
    for (guint i = 0; i < identified->len; i++)
        set_distinguishing_aid(identified->pdata[i], identified);

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        for (guint i = 0; i < traces[side]->all->len; i++) {
            Application *late = traces[side]->all->pdata[i];
            const Application *likely =
                late->is_late ? infer_application(late, identified) : nullptr;

            if (likely) {
                set_key(late, likely->key);
                late->inferred = likely->file;
                late->distinguishing_aid = likely->distinguishing_aid;
            }
        }
    }
}
