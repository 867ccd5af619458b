/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files as a drawn tree. */
#include "files/listing.h"
#include "output/text.h"

#define BRANCH_WIDTH 3
#define BRIEF_RECORDS 4 /* without --verbose, a file shows so many records that are not empty */

enum {
    ID_WIDTH = 6,
    STRUCTURE_WIDTH = 14,
    FILE_SIZE_WIDTH = 10,
    SEEN_WIDTH = 8,
    COUNT_WIDTH = 8,
    VALUE_COLUMN = ID_WIDTH + STRUCTURE_WIDTH + FILE_SIZE_WIDTH + SEEN_WIDTH + 3 * COUNT_WIDTH,
};

typedef struct {
    TextSink *sink;
    const Listing *listing;
    GString *prefix; /* the `|  ` of the levels above */
    size_t name_width;
} Drawing;

/* The width that the names of a file and of all below it need, with their branches. */
static size_t width_of(const Listing *listing, const SlListedFile *listed)
{
    g_autoptr(GPtrArray) children = listing_children(listing, listed);
    size_t width = strlen(listed->file->name);

    for (guint i = 0; i < children->len; i++) {
        size_t below = BRANCH_WIDTH + width_of(listing, children->pdata[i]);

        width = MAX(width, below);
    }
    return width;
}

/* Always ends with a space, even if the text is too long for the column. */
G_GNUC_PRINTF(3, 4) static void print_cell(TextSink *sink, size_t width, const char *format, ...)
{
    char text[32];
    va_list arguments;

    va_start(arguments, format);
    g_vsnprintf(text, sizeof(text), format, arguments);
    va_end(arguments);
    g_strlcat(text, " ", sizeof(text));
    text_sink_append_column(sink, text, width, COLOUR_PLAIN);
}

static void print_count(TextSink *sink, size_t width, uint32_t count)
{
    if (count > 0)
        print_cell(sink, width, "%u", count);
    else
        text_sink_append_column(sink, "", width, COLOUR_PLAIN);
}

static void print_size_and_seen(TextSink *sink, const SlFileContent *content)
{
    bool has_records =
        content->entries->len > 0 && g_array_index(content->entries, SlContentEntry, 0).key;

    if (content->record_count)
        print_cell(sink, FILE_SIZE_WIDTH, "%u x %u", content->record_count, content->record_length);
    else
        print_count(sink, FILE_SIZE_WIDTH, content->size);

    if (content->is_complete)
        text_sink_append_column(sink, "all", SEEN_WIDTH, COLOUR_PLAIN);
    else if (has_records && content->structure != SL_BER_TLV)
        print_cell(sink, SEEN_WIDTH, "%u rec", content->entries->len);
    else if (content->seen_bytes > 0)
        print_cell(sink, SEEN_WIDTH, "%u B", content->seen_bytes);
    else
        text_sink_append_column(sink, "", SEEN_WIDTH, COLOUR_PLAIN);
}

static void end_line(TextSink *sink)
{
    sl_trim_spaces(sink->buffer, 0);
    text_sink_end_line(sink);
}

static void start_value_line(const Drawing *drawing)
{
    text_sink_append_column(drawing->sink, drawing->prefix->str, drawing->name_width + VALUE_COLUMN,
                            COLOUR_DIM);
}

static void print_value(const Drawing *drawing, const SlFileContent *content,
                        const SlContentEntry *entry, const SlTree *tree)
{
    const Listing *listing = drawing->listing;
    GString *out = drawing->sink->buffer;

    if (entry->key)
        g_string_append_printf(out, content->structure == SL_BER_TLV ? "tag %02x " : "#%u ",
                               entry->key);
    if (tree->status == SL_CONTENT_UNKNOWN && entry->value->has_gaps)
        sl_append(out, "(partial)");
    else
        sl_append_content_summary(out, tree, sl_value_bytes(entry->value),
                                  &listing->settings->style);
    end_line(drawing->sink);
    if (listing->verbose)
        print_tree(drawing->sink, tree->fields, drawing->prefix->len + BRANCH_WIDTH,
                   &listing->settings->style);
}

/* Ends the file's line with its first value; further ones get a line each. */
static void print_values(const Drawing *drawing, const SlListedFile *listed,
                         const SlFileContent *content)
{
    unsigned used = 0;

    for (guint i = 0; i < content->entries->len; i++) {
        const SlContentEntry *entry = &g_array_index(content->entries, SlContentEntry, i);
        SlTree tree = listing_decode(drawing->listing, listed, content, entry);

        if (tree.status == SL_CONTENT_EMPTY ||
            (++used > BRIEF_RECORDS && !drawing->listing->verbose))
            continue;
        if (used > 1)
            start_value_line(drawing);
        print_value(drawing, content, entry, &tree);
    }
    if (used == 0) {
        sl_append(drawing->sink->buffer, content->entries->len ? "(empty)" : "");
        end_line(drawing->sink);
    } else if (used > BRIEF_RECORDS && !drawing->listing->verbose) {
        start_value_line(drawing);
        g_string_append_printf(drawing->sink->buffer, "and %u more", used - BRIEF_RECORDS);
        end_line(drawing->sink);
    }
}

static void print_details(const Drawing *drawing, const SlListedFile *listed)
{
    g_auto(SlFileContent) content = sl_listed_file_get_content(listed);
    SlStructure structure = content.structure;
    bool is_absent = listed->presence == SL_PRESENCE_ABSENT;

    print_cell(drawing->sink, ID_WIDTH, "%04x", listed->file->fid);
    text_sink_append_column(drawing->sink,
                            is_absent   ? "absent"
                            : structure ? sl_structure_name(structure)
                                        : "",
                            STRUCTURE_WIDTH, is_absent ? COLOUR_RED : COLOUR_PLAIN);
    print_size_and_seen(drawing->sink, &content);
    print_count(drawing->sink, COUNT_WIDTH, listed->reads);
    print_count(drawing->sink, COUNT_WIDTH, listed->updates);
    print_count(drawing->sink, COUNT_WIDTH, listed->failures);
    if (listed->path_is_inferred)
        text_sink_append_column(drawing->sink, "[path inferred] ", 0, COLOUR_YELLOW);
    if (listed->is_unconfirmed)
        text_sink_append_column(drawing->sink, "[remote, not confirmed] ", 0, COLOUR_YELLOW);
    else if (listed->remote_updates > 0)
        text_sink_append_column(drawing->sink, "[remote] ", 0, COLOUR_YELLOW);
    if (content.is_stale)
        text_sink_append_column(drawing->sink, "[stale] ", 0, COLOUR_YELLOW);
    if (content.is_initial)
        text_sink_append_column(drawing->sink,
                                content.is_complete ? "[initial] " : "[initial as seen] ", 0,
                                COLOUR_DIM);
    print_values(drawing, listed, &content);
}

static void draw(Drawing *drawing, const SlListedFile *listed, bool is_last)
{
    g_autoptr(GPtrArray) children = listing_children(drawing->listing, listed);
    size_t length = drawing->prefix->len;

    if (listed->file->parent) {
        text_sink_append_column(drawing->sink, drawing->prefix->str, 0, COLOUR_DIM);
        text_sink_append_column(drawing->sink, is_last ? "`- " : "|- ", 0, COLOUR_DIM);
        sl_append(drawing->prefix, is_last ? "   " : "|  ");
    }
    text_sink_append_column(drawing->sink, listed->file->name,
                            drawing->name_width - drawing->prefix->len, COLOUR_CYAN);
    print_details(drawing, listed);
    for (guint i = 0; i < children->len; i++)
        draw(drawing, children->pdata[i], i + 1 == children->len);
    g_string_truncate(drawing->prefix, length);
}

void print_files_as_tree(const Listing *listing, const SlCardFiles *card)
{
    static const struct {
        const char *title;
        size_t width;
    } columns[] = {{"ID", ID_WIDTH},          {"STRUCTURE", STRUCTURE_WIDTH},
                   {"SIZE", FILE_SIZE_WIDTH}, {"SEEN", SEEN_WIDTH},
                   {"READS", COUNT_WIDTH},    {"UPDATES", COUNT_WIDTH},
                   {"FAILED", COUNT_WIDTH},   {"VALUE", 0}};
    TextSink *sink = listing->settings->output;
    g_autoptr(GString) prefix = g_string_new(nullptr);
    size_t width = width_of(listing, card->root);
    Drawing drawing = {sink, listing, prefix, MAX(width, strlen("FILE")) + 2};

    text_sink_append_column(sink, "FILE", drawing.name_width, COLOUR_BOLD);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++)
        text_sink_append_column(sink, columns[i].title, columns[i].width, COLOUR_BOLD);
    text_sink_end_line(sink);
    draw(&drawing, card->root, true);
}
