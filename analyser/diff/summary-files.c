/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "diff/summary-files.h"

#include "output/text.h"

#define INDENT 2
#define NAME_WIDTH 30
#define MAX_NAMES_LENGTH 200 /* more than a line shows */

/* In falling order of interest. */
typedef enum {
    REFUSED_IN_ONE,
    DECIDES_ACCESS, /* content of a file that decides whether, and where, a terminal registers */
    CONTENT,
    EXPECTED, /* sizes, and values that differ between any two cards or runs */
} Weight;

/* A file, told by the weightiest of its differences. */
typedef struct {
    unsigned number; /* distinguishes it from the same file of another USIM */
    const SlFile *file;
    Weight weight;
    char *text;
    uint64_t count;
} DifferingFile;

/* What only one trace does. */
typedef enum {
    READS,
    UPDATES,
    IS_REFUSED,
    USES
} Use;

typedef struct {
    uint64_t count;
    const SlFile *last_file;
    GString *names;
} Files;

struct FileList {
    GArray *differing;
    Files only[SL_SIDES][USES];
    uint64_t unknown_accesses;
};

static void clear_file(gpointer file)
{
    g_free(((DifferingFile *)file)->text);
}

FileList *file_list_new(void)
{
    FileList *list = g_new0(FileList, 1);

    list->differing = g_array_new(FALSE, FALSE, sizeof(DifferingFile));
    g_array_set_clear_func(list->differing, clear_file);
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        for (Use use = READS; use < USES; use++)
            list->only[side][use].names = g_string_new(nullptr);
    return list;
}

void file_list_free(FileList *list)
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        for (Use use = READS; use < USES; use++)
            g_string_free(list->only[side][use].names, TRUE);
    g_array_unref(list->differing);
    g_free(list);
}

static bool decides_access(const SlFile *file)
{
    static const SlRole roles[] = {SL_EF_IMSI, SL_EF_AD,  SL_EF_UST,   SL_EF_EST,
                                   SL_EF_SST,  SL_EF_ACC, SL_EF_FPLMN, SL_EF_SUCI_CALC_INFO};

    for (size_t i = 0; i < G_N_ELEMENTS(roles); i++)
        if (sl_file_is(file, roles[i]))
            return true;
    return false;
}

static Weight weight_of(const SlDifference *difference)
{
    const SlNode *node =
        difference->sides[difference->sides[SL_SIDE_A].node ? SL_SIDE_A : SL_SIDE_B].node;

    if (difference->type == SL_DIFFERENCE_ACCESS)
        return REFUSED_IN_ONE;
    if (difference->type == SL_DIFFERENCE_SIZE || difference->type == SL_DIFFERENCE_MORE ||
        sl_file_is(difference->file, SL_EF_ICCID) ||
        (node && node->field && node->field->flags & SL_VOLATILE))
        return EXPECTED;
    return decides_access(difference->file) ? DECIDES_ACCESS : CONTENT;
}

static void add_to_files(Files *files, const SlFile *file)
{
    if (file == files->last_file)
        return;
    if (files->names->len < MAX_NAMES_LENGTH)
        g_string_append_printf(files->names, "%s%s", files->count ? ", " : "", file->name);
    files->last_file = file;
    files->count++;
}

static void add_differing(FileList *list, const Settings *settings, const SlDifference *difference)
{
    GArray *files = list->differing;
    DifferingFile *file =
        files->len ? &g_array_index(files, DifferingFile, files->len - 1) : nullptr;

    if (!file || file->number != difference->file_number) {
        g_array_append_vals(
            files,
            &(DifferingFile){difference->file_number, difference->file, EXPECTED, nullptr, 0}, 1);
        file = &g_array_index(files, DifferingFile, files->len - 1);
    }
    if (file->count++ > 0 && weight_of(difference) >= file->weight)
        return;

    GString *text = g_string_new(nullptr);
    append_difference(text, settings, difference);
    g_free(file->text);
    file->text = g_string_free(text, FALSE);
    file->weight = weight_of(difference);
}

void file_list_add(FileList *list, const Settings *settings, const SlDifference *difference)
{
    SlSideIndex only_in = difference->only_in;

    if (!difference->file_number) {
        list->unknown_accesses += difference->type == SL_DIFFERENCE_MORE ? difference->count : 1;
    } else if (difference->type == SL_DIFFERENCE_ACCESS && only_in != SL_NO_SIDE) {
        bool is_refused = !difference->sides[only_in].ok;

        add_to_files(&list->only[only_in][is_refused                               ? IS_REFUSED
                                          : difference->access == SL_ACCESS_UPDATE ? UPDATES
                                                                                   : READS],
                     difference->file);
    } else {
        add_differing(list, settings, difference);
    }
}

static gint by_weight(gconstpointer a, gconstpointer b)
{
    return (gint)((const DifferingFile *)a)->weight - (gint)((const DifferingFile *)b)->weight;
}

static void print_file(Page *page, const DifferingFile *file)
{
    const char *path = sl_file_short_path(file->file);
    g_autofree char *others =
        file->count > 1 ? g_strdup_printf(" [and %" G_GUINT64_FORMAT " more]", file->count - 1)
                        : g_strdup("");

    /* A deep path would leave no room for what differs. */
    if (strlen(path) > PAGE_COLUMNS / 2)
        path += strlen(path) - PAGE_COLUMNS / 2;
    text_sink_append_column(page->sink, "", INDENT, COLOUR_PLAIN);
    text_sink_append_column(page->sink, path, NAME_WIDTH, COLOUR_CYAN);
    sl_append(page->sink->buffer, COLUMN_GAP);
    page_print(page, INDENT + MAX(strlen(path), NAME_WIDTH) + strlen(COLUMN_GAP), file->text,
               others, 1);
}

/* "only A reads 43 files: EF.ADN, ..." */
static char *describe_files(const char *opening, const Files *files)
{
    GString *text = g_string_new(opening);

    append_count(text, files->count, "file");
    g_string_append_printf(text, ": %s", files->names->str);
    return g_string_free(text, FALSE);
}

static GPtrArray *closing_lines(const FileList *list)
{
    static const char *const verbs[USES] = {
        [READS] = "reads", [UPDATES] = "updates", [IS_REFUSED] = "asks in vain for"};
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        for (Use use = READS; use < USES; use++) {
            g_autofree char *opening =
                g_strdup_printf("only %s %s ", get_side_name(side), verbs[use]);

            if (list->only[side][use].count > 0)
                g_ptr_array_add(lines, describe_files(opening, &list->only[side][use]));
        }
    }
    if (list->unknown_accesses > 0)
        g_ptr_array_add(lines,
                        g_strdup_printf("accesses to files that are not known: %" G_GUINT64_FORMAT
                                        " in only one",
                                        list->unknown_accesses));
    return lines;
}

void file_list_print(FileList *list, Page *page)
{
    g_autoptr(GPtrArray) closing = closing_lines(list);
    size_t count = list->differing->len;

    page_heading(page, "Files", count + closing->len > 0 ? "" : "no difference");

    size_t lines = page->lines_left - closing->len, shown = count <= lines ? count : lines - 1;
    g_autoptr(GString) names = g_string_new(nullptr);
    Files rest = {.names = names};

    g_array_sort(list->differing, by_weight);
    for (size_t i = 0; i < count; i++) {
        const DifferingFile *file = &g_array_index(list->differing, DifferingFile, i);

        if (i < shown)
            print_file(page, file);
        else
            add_to_files(&rest, file->file);
    }
    if (rest.count > 0)
        g_ptr_array_insert(closing, 0, describe_files("... and differences in another ", &rest));
    for (guint i = 0; i < closing->len; i++) {
        text_sink_append_column(page->sink, "", INDENT, COLOUR_PLAIN);
        page_print(page, INDENT, closing->pdata[i], "", 1);
    }
}
