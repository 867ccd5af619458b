/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens catalogue */
#include "subcommands.h"

static size_t service_count(const SlFileSpec *spec)
{
    return strnlen((const char *)spec->services, sizeof(spec->services));
}

static void print_json(TextSink *sink, const SlEntry *entry)
{
    const SlFileSpec *spec = entry->spec;
    GString *out = sink->buffer;

    sl_json_begin_object(out, nullptr);
    sl_json_add_string(out, "path", entry->path);
    sl_json_add_string(out, "fids", entry->fids);
    sl_json_add_string(out, "description", spec->description);
    sl_json_add_string(out, "structure", sl_structure_name(spec->structure));
    sl_json_add_uint_or_null(out, "sfi", spec->sfi);
    sl_json_add_string(out, "aid", spec->aid);
    sl_json_add_bool(out, "mandatory", spec->mandatory);
    sl_json_begin_array(out, "services");
    for (size_t i = 0; i < service_count(spec); i++)
        sl_json_add_uint(out, nullptr, spec->services[i]);
    sl_json_end_array(out);
    sl_json_add_uint_or_null(out, "and_service", spec->and_service);
    sl_json_add_string(out, "clause", spec->clause);
    sl_json_add_string(out, "layout", spec->layout ? sl_layout_name(spec->layout) : nullptr);
    sl_json_end_object(out);
    text_sink_end_line(sink);
}

enum {
    PATH,
    FIDS,
    SFI,
    STRUCTURE,
    SERVICE,
    CLAUSE,
    LAYOUT,
    DESCRIPTION,
    COLUMNS
};

static char **cells_of(const SlEntry *entry)
{
    const SlFileSpec *spec = entry->spec;
    char **cells = g_new0(char *, COLUMNS + 1);
    GString *services = g_string_new(spec->mandatory ? "always" : "");
    GString *description = g_string_new(nullptr);

    for (size_t i = 0; i < service_count(spec); i++)
        g_string_append_printf(services, "%s%u", i > 0 ? "," : "", spec->services[i]);
    if (spec->and_service)
        g_string_append_printf(services, "+%u", spec->and_service);
    if (services->len == 0)
        sl_append_char(services, '-');
    sl_append_escaped(description, spec->description);

    cells[PATH] = g_strdup(entry->path);
    cells[FIDS] = g_strdup(entry->fids);
    cells[SFI] = spec->sfi ? g_strdup_printf("%u", spec->sfi) : g_strdup("-");
    cells[STRUCTURE] = g_strdup(spec->structure ? sl_structure_name(spec->structure) : "-");
    cells[SERVICE] = g_string_free(services, FALSE);
    cells[CLAUSE] = g_strdup(spec->clause);
    cells[LAYOUT] = g_strdup(spec->layout ? sl_layout_name(spec->layout) : "-");
    cells[DESCRIPTION] = g_string_free(description, FALSE);
    return cells;
}

static void free_cells(gpointer cells)
{
    g_strfreev(cells);
}

static void print_table(TextSink *sink, const GPtrArray *entries)
{
    g_autoptr(GPtrArray) rows = g_ptr_array_new_with_free_func(free_cells);
    size_t widths[COLUMNS] = {0};

    g_ptr_array_add(rows,
                    g_strsplit("PATH IDENTIFIERS SFI STRUCTURE SERVICE CLAUSE LAYOUT DESCRIPTION",
                               " ", COLUMNS));
    for (guint i = 0; i < entries->len; i++)
        g_ptr_array_add(rows, cells_of(entries->pdata[i]));
    for (guint i = 0; i < rows->len; i++)
        for (size_t column = 0; column < DESCRIPTION; column++)
            widths[column] = MAX(widths[column], strlen(((char **)rows->pdata[i])[column]) + 2);
    for (guint i = 0; i < rows->len; i++) {
        for (size_t column = 0; column < COLUMNS; column++)
            text_sink_append_column(sink, ((char **)rows->pdata[i])[column], widths[column],
                                    i == 0           ? COLOUR_BOLD
                                    : column == PATH ? COLOUR_CYAN
                                                     : COLOUR_PLAIN);
        text_sink_end_line(sink);
    }
}

/* Such a file is listed once, in the directory that the twin takes it from. */
static bool is_in_twin(const SlEntry *entry)
{
    for (const SlEntry *above = entry->parent; above; above = above->parent)
        if (above->spec->twin_of)
            return true;
    return false;
}

static int run(Settings *settings, char **arguments, GError **error)
{
    if (!settings_parse(settings, &catalogue_subcommand, nullptr, arguments, error))
        return EXIT_FINE;

    g_autoptr(SlPatterns) wanted = sl_patterns_new(settings->operands);
    g_autoptr(GPtrArray) entries = g_ptr_array_new();
    for (const SlEntry *entry = sl_catalogue_root(settings->catalogue); entry;
         entry = sl_entry_walk(entry))
        if (!is_in_twin(entry) && (!wanted || sl_patterns_match_path(wanted, entry->path) ||
                                   sl_patterns_match_path(wanted, entry->fids)))
            g_ptr_array_add(entries, (gpointer)entry);

    if (entries->len == 0)
        trouble(error, "no file matches %s", settings->operands[0]);
    else if (!settings->json)
        print_table(settings->output, entries);
    for (guint i = 0; settings->json && i < entries->len; i++)
        print_json(settings->output, entries->pdata[i]);
    return EXIT_FINE;
}

const Subcommand catalogue_subcommand = {
    .name = "catalogue",
    .operands = "[GLOB...]",
    .most_operands = G_MAXUINT,
    .summary = "List the files that simlens knows",
    .details = "A file must be there if one of its services is available (and the one after +).\n"
               "xxxx stands for an identifier that another file announces.\n\n"
               "Examples:\n"
               "  simlens catalogue DF.5GS\n"
               "  simlens catalogue 6f07 '*PLMN*'\n",
    .run = run,
};
