/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "settings.h"

#include <unistd.h>

#include "input/text/form.h"
#include "output/operators.h"
#include "trace-labels.h"

/* Options that only lead to a setting. Text is taken as a file name, which needs no locale. */
typedef struct {
    gboolean help;
    char *port;
    char *colour;
    char **maps;
    char **keys;
    char **column_keys;
} Choices;

static void choices_clear(Choices *choices)
{
    g_free(choices->port);
    g_free(choices->colour);
    g_strfreev(choices->maps);
    g_strfreev(choices->keys);
    g_strfreev(choices->column_keys);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Choices, choices_clear)

static void add_options(GOptionContext *context, const GOptionEntry *entries,
                        const Subcommand *subcommand)
{
    for (; entries->long_name; entries++) {
        GOptionEntry one[] = {*entries, G_OPTION_ENTRY_NULL};
        /* --column-key is a part of --keys. */
        const char *name =
            strcmp(entries->long_name, "column-key") == 0 ? "keys" : entries->long_name;

        for (size_t i = 0; i < G_N_ELEMENTS(subcommand->refused_options); i++)
            if (g_strcmp0(subcommand->refused_options[i], name) == 0)
                one[0].flags |= G_OPTION_FLAG_HIDDEN;
        g_option_context_add_main_entries(context, one, nullptr);
    }
}

static void add_common_options(GOptionContext *context, Settings *settings, Choices *choices,
                               const Subcommand *subcommand)
{
    const GOptionEntry traces[] = {
        {"format", 0, 0, G_OPTION_ARG_FILENAME, &settings->format,
         "Read a text log as this form, whatever it looks like", "FORM"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry traffic[] = {
        {"port", 0, 0, G_OPTION_ARG_FILENAME, &choices->port,
         "The UDP port of GSMTAP (" G_STRINGIFY(SL_GSMTAP_PORT) ")", "PORT"},
        {"source", 0, 0, G_OPTION_ARG_FILENAME, &settings->source,
         "Only this card: ADDR:PORT, ADDR, :PORT, its name or its number", "SENDER"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry common[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &settings->json, "Print JSON Lines", nullptr},
        {"redact", 0, 0, G_OPTION_ARG_NONE, &settings->redact,
         "Mask PINs, keys and personal values", nullptr},
        {"map", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &choices->maps,
         "Read names and layouts of private files (repeatable)", "FILE"},
        {"keys", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &choices->keys,
         "Verify and decipher with your cards' keys, from a CSV file", "FILE"},
        {"column-key", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &choices->column_keys,
         "Decrypt a column of that file, as pySim does (repeatable)", "NAME:HEX"},
        {"color", 0, 0, G_OPTION_ARG_FILENAME, &choices->colour, "auto, always or never", "WHEN"},
        {"help", 'h', 0, G_OPTION_ARG_NONE, &choices->help, "Show this help", nullptr},
        G_OPTION_ENTRY_NULL,
    };

    if (subcommand->reads_traffic && subcommand->most_operands > 0)
        add_options(context, traces, subcommand);
    if (subcommand->reads_traffic)
        add_options(context, traffic, subcommand);
    add_options(context, common, subcommand);
}

static void print_help(TextSink *sink, GOptionContext *context, const Subcommand *subcommand)
{
    g_autofree char *help = g_option_context_get_help(context, TRUE, nullptr);
    const char *options = strstr(help, "Options:");

    g_string_append_printf(sink->buffer, "Usage: simlens %s [OPTION...]%s%s\n\n%s.\n\n%s%s",
                           subcommand->name, subcommand->operands[0] ? " " : "",
                           subcommand->operands, subcommand->summary, options ? options : help,
                           subcommand->details);
}

static bool choose_colour(const Settings *settings, const char *when, GError **error)
{
    const char *no_colour = g_getenv("NO_COLOR");

    if (!when || strcmp(when, "auto") == 0)
        settings->output->has_colour = !settings->json && isatty(STDOUT_FILENO) &&
                                       !(no_colour && *no_colour) &&
                                       g_strcmp0(g_getenv("TERM"), "dumb") != 0;
    else if (strcmp(when, "always") == 0)
        settings->output->has_colour = !settings->json;
    else if (strcmp(when, "never") != 0)
        return trouble(error, "--color takes auto, always or never, not %s", when);
    return true;
}

static bool load_map(SlCatalogue *catalogue, const char *path, GError **error)
{
    g_autoptr(GByteArray) text = sl_read_whole_file(path, SL_MAX_MAP_SIZE, error);

    if (!text)
        g_prefix_error(error, "cannot read the map %s: ", path);
    else if (!sl_catalogue_load_map(catalogue, (SlBytes){text->data, text->len}, error))
        g_prefix_error(error, "%s: ", path);
    else
        return true;
    return false;
}

static bool load_keys(SlCatalogue *catalogue, char **paths, char **column_keys, GError **error)
{
    if (paths[1])
        return trouble(error, "--keys takes one file; put the rows of all cards into it");

    SlKeys *keys = sl_keys_load(paths[0], (const char *const *)column_keys, error);
    sl_catalogue_set_keys(catalogue, keys);
    return keys != nullptr;
}

bool parse_number(const char *option, const char *text, unsigned least, unsigned most,
                  guint64 *number, GError **error)
{
    return !text || g_ascii_string_to_unsigned(text, 10, least, most, number, nullptr) ||
           trouble(error, "%s takes a number from %u to %u, not %s", option, least, most, text);
}

static bool apply(Settings *settings, const Choices *choices, GError **error)
{
    guint64 port = SL_GSMTAP_PORT;

    if (!parse_number("--port", choices->port, 1, UINT16_MAX, &port, error))
        return false;
    if (settings->format && !log_form_find(settings->format)) {
        g_autofree char *names = log_form_names();

        return trouble(error, "--format takes one of %s; not %s", names, settings->format);
    }
    settings->port = (uint16_t)port;
    settings->style = (SlTextStyle){operators_name, operators_new(),
                                    settings->json ? nullptr : sl_identity_numbers_new()};
    if (settings->redact)
        trace_labels_set(settings->operands);
    settings->catalogue = sl_catalogue_new();
    for (char **map = choices->maps; map && *map; map++)
        if (!load_map(settings->catalogue, *map, error))
            return false;
    if (choices->column_keys && !choices->keys)
        return trouble(error, "--column-key needs --keys FILE");
    if (choices->keys &&
        !load_keys(settings->catalogue, choices->keys, choices->column_keys, error))
        return false;
    return choose_colour(settings, choices->colour, error);
}

static bool take_operands(Settings *settings, const Subcommand *subcommand, char **rest,
                          GError **error)
{
    g_autoptr(GStrvBuilder) operands = g_strv_builder_new();
    bool options_ended = false;

    /* GOption leaves `--` in place if a dash follows it. */
    for (; *rest; rest++) {
        if (!options_ended && strcmp(*rest, "--") == 0)
            options_ended = true;
        else
            g_strv_builder_add(operands, *rest);
    }
    settings->operands = g_strv_builder_end(operands);

    guint count = g_strv_length(settings->operands);
    if (count < subcommand->least_operands)
        return trouble(error, "%s needs %s", subcommand->name, subcommand->operands);
    if (count > subcommand->most_operands)
        return trouble(error, "%s is one argument too many",
                       settings->operands[subcommand->most_operands]);
    return true;
}

/* Fails if stdout is redirected to one of the inputs, as by `>>` or `1<>`. */
static bool protect_inputs(Settings *settings, const Subcommand *subcommand, const Choices *choices,
                           GError **error)
{
    ProtectedFiles *files = settings->protected_files = protected_files_new();

    for (char **operand = settings->operands; *operand; operand++) {
        if (strcmp(*operand, "-") == 0)
            protected_files_add_descriptor(files, STDIN_FILENO, "the input");
        else if (subcommand->reads_traffic)
            protected_files_add_path(files, *operand, "the input");
    }
    for (char **path = choices->maps; path && *path; path++)
        protected_files_add_path(files, *path, "the map (--map)");
    for (char **path = choices->keys; path && *path; path++)
        protected_files_add_path(files, *path, "the keys file (--keys)");
    return protected_files_check_output(files, "-", error);
}

bool settings_parse(Settings *settings, const Subcommand *subcommand,
                    const GOptionEntry *const *own, char **arguments, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(nullptr);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_auto(Choices) choices = {0};

    g_strv_builder_add(builder, subcommand->name);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_option_context_set_help_enabled(context, FALSE);
    for (; own && *own; own++)
        g_option_context_add_main_entries(context, *own, nullptr);
    add_common_options(context, settings, &choices, subcommand);

    g_auto(GStrv) words = g_strv_builder_end(builder);
    g_autoptr(GError) misuse = nullptr;
    if (g_option_context_parse_strv(context, &words, &misuse) && choices.help) {
        print_help(settings->output, context, subcommand);
        return false;
    }
    if (misuse || !take_operands(settings, subcommand, words + 1, &misuse))
        return trouble(error, "%s; see `simlens %s --help`", misuse->message, subcommand->name);
    return protect_inputs(settings, subcommand, &choices, error) &&
           apply(settings, &choices, error);
}

void settings_clear(Settings *settings)
{
    g_free(settings->source);
    g_free(settings->format);
    g_strfreev(settings->operands);
    protected_files_free(settings->protected_files);
    trace_labels_set(nullptr);
    sl_identity_numbers_free(settings->style.identity_numbers);
    operators_free(settings->style.user_data);
    sl_catalogue_free(settings->catalogue);
}
