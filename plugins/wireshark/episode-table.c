/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Statistics > SIM trace story, or `tshark -z simlens,story`: a row for each episode but routine.
 */
#include "episodes.h"

#define TAP_NAME "simlens_story"
#define TITLE "SIM trace story"

enum {
    COLUMN_FIRST,
    COLUMN_LAST,
    COLUMN_KIND,
    COLUMN_OUTCOME,
    COLUMN_SENTENCE,
    COLUMNS
};

static stat_tap_table_item columns[COLUMNS] = {
    [COLUMN_FIRST] = {TABLE_ITEM_UINT, TAP_ALIGN_RIGHT, "First", "%u"},
    [COLUMN_LAST] = {TABLE_ITEM_UINT, TAP_ALIGN_RIGHT, "Last", "%u"},
    [COLUMN_KIND] = {TABLE_ITEM_STRING, TAP_ALIGN_LEFT, "Kind", "%-17s"},
    [COLUMN_OUTCOME] = {TABLE_ITEM_STRING, TAP_ALIGN_LEFT, "Outcome", "%-7s"},
    [COLUMN_SENTENCE] = {TABLE_ITEM_STRING, TAP_ALIGN_LEFT, "What happened", "%s"},
};

typedef struct {
    const SlJournal *journal;
    uint32_t frame;
} TappedFrame;

typedef struct {
    uint32_t number;
    unsigned row;
} OpenRow;

static int tap;
static GHashTable *listed; /* the numbers of the episodes that have a row */
static GArray *open_rows;  /* in one pass: those whose episodes have not ended yet */

static void free_cell(stat_tap_table *table _U_, unsigned row _U_, unsigned column,
                      stat_tap_table_item_type *cell)
{
    if (column == COLUMN_SENTENCE)
        g_free((char *)cell->value.string_value);
}

static void empty_table(stat_tap_table *table)
{
    for (unsigned row = 0; row < table->num_elements; row++) {
        free_cell(table, row, COLUMN_SENTENCE, &table->elements[row][COLUMN_SENTENCE]);
        g_free(table->elements[row]);
    }
    table->num_elements = 0;
    g_hash_table_remove_all(listed);
    g_array_set_size(open_rows, 0);
}

static void begin_table(stat_tap_table_ui *ui)
{
    stat_tap_table *table = stat_tap_find_table(ui, TITLE);

    if (!listed) {
        listed = g_hash_table_new(nullptr, nullptr);
        open_rows = g_array_new(FALSE, FALSE, sizeof(OpenRow));
    }
    if (!table) {
        table = stat_tap_init_table(TITLE, COLUMNS, 0, nullptr);
        stat_tap_add_table(ui, table);
    }
    empty_table(table);
}

/* The text is copied, since the dialog can outlast the capture. */
static void set_row(stat_tap_table *table, unsigned row, const SlEpisodeRecord *episode)
{
    const char *sentence = episode->sentence
                               ? episode->sentence
                               : "(still open; a second pass, as with tshark -2, tells more)";
    const stat_tap_table_item_type cells[COLUMNS] = {
        [COLUMN_FIRST] = {.type = TABLE_ITEM_UINT, .value.uint_value = episode->frame},
        [COLUMN_LAST] = {.type = TABLE_ITEM_UINT, .value.uint_value = episode->last_frame},
        [COLUMN_KIND] = {.type = TABLE_ITEM_STRING,
                         .value.string_value = sl_value_name(sl_episode_kinds, episode->kind)},
        [COLUMN_OUTCOME] = {.type = TABLE_ITEM_STRING,
                            .value.string_value = sl_value_name(sl_outcomes, episode->outcome)},
        [COLUMN_SENTENCE] = {.type = TABLE_ITEM_STRING, .value.string_value = g_strdup(sentence)},
    };

    if (row < table->num_elements)
        free_cell(table, row, COLUMN_SENTENCE, &table->elements[row][COLUMN_SENTENCE]);
    stat_tap_init_table_row(table, row, COLUMNS, cells);
}

static void complete_rows(stat_tap_table *table, const SlJournal *journal)
{
    for (unsigned i = open_rows->len; i-- > 0;) {
        OpenRow open = g_array_index(open_rows, OpenRow, i);
        SlEpisodeRecord episode = sl_journal_episode(journal, open.number);

        if (episode.sentence) {
            set_row(table, open.row, &episode);
            g_array_remove_index_fast(open_rows, i);
        }
    }
}

static tap_packet_status take_frame(void *tap_data, packet_info *pinfo _U_,
                                    epan_dissect_t *dissection _U_, const void *data,
                                    tap_flags_t flags _U_)
{
    stat_tap_table *table = stat_tap_find_table(((stat_data_t *)tap_data)->stat_tap_data, TITLE);
    const TappedFrame *tapped = data;
    uint32_t number;

    complete_rows(table, tapped->journal);
    for (size_t i = 0; (number = sl_journal_find_episode(tapped->journal, tapped->frame, i)) != 0;
         i++) {
        SlEpisodeRecord episode = sl_journal_episode(tapped->journal, number);
        OpenRow open = {number, table->num_elements};

        if (episode.is_routine || !g_hash_table_add(listed, GUINT_TO_POINTER(number)))
            continue;
        set_row(table, open.row, &episode);
        if (!episode.sentence)
            g_array_append_val(open_rows, open);
    }
    return TAP_PACKET_REDRAW;
}

void episode_table_register(void)
{
    static tap_param parameters[] = {{PARAM_FILTER, "filter", "Filter", nullptr, true}};
    static stat_tap_table_ui ui = {
        .group = REGISTER_PACKET_STAT_GROUP_UNSORTED,
        .title = TITLE,
        .tap_name = TAP_NAME,
        .cli_string = "simlens,story",
        .stat_tap_init_cb = begin_table,
        .packet_func = take_frame,
        .stat_tap_reset_table_cb = empty_table,
        .stat_tap_free_table_item_cb = free_cell,
        .nfields = COLUMNS,
        .fields = columns,
        .nparams = G_N_ELEMENTS(parameters),
        .params = parameters,
    };

    tap = register_tap(TAP_NAME);
    register_stat_tap_table_ui(&ui);
}

void episode_table_count(const Frame *frame)
{
    if (!have_tap_listener(tap))
        return;

    TappedFrame *tapped = wmem_new(frame->pinfo->pool, TappedFrame);
    *tapped = (TappedFrame){frame->journal, frame->packet.frame};
    tap_queue_packet(tap, frame->pinfo, tapped);
}

void episode_table_forget_capture(void)
{
    if (open_rows)
        g_array_set_size(open_rows, 0);
    if (listed)
        g_hash_table_remove_all(listed);
}
