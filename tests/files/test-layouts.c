/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Runs every topic's cases, and the checks that hold for all layouts, rows and fields. */
#include "catalogue/layout.h"
#include "files/cases.h"
#include "support/seeds.h"

#define SEED 20261220
#define MAX_RANDOM_LENGTH 300
#define MUTATIONS_PER_CASE 150

SL_REGISTRY(cases, LayoutCases);

static SlCatalogue *catalogue;
static SlArena *arena;

static size_t topic_count(void)
{
    return ((uintptr_t)cases_end - (uintptr_t)cases_begin) / sizeof(LayoutCases);
}

static const SlLayout *layout_of(const LayoutCase *example)
{
    const SlEntry *entry = sl_catalogue_find(catalogue, example->file);
    const SlLayout *layout = entry ? entry->spec->layout : sl_layout_find(example->file);

    if (!layout)
        g_error("no layout for %s", example->file);
    return layout;
}

static SlBytes look_up(const void *data, SlRole role, unsigned record)
{
    const LayoutCase *example = data;

    for (size_t i = 0; i < G_N_ELEMENTS(example->others); i++) {
        const OtherFile *other = &example->others[i];

        if (other->role == role && other->record == record) {
            g_autoptr(GBytes) bytes = test_hex(other->hex);
            SlBytes view = test_view(bytes);

            view.data = memcpy(sl_arena_alloc(arena, view.length), view.data, view.length);
            return view;
        }
    }
    return (SlBytes){nullptr, 0};
}

static SlTree decode(const SlLayout *layout, const LayoutCase *example, const SlContent *content)
{
    const SlEntry *entry = example ? sl_catalogue_find(catalogue, example->file) : nullptr;
    SlSurroundings surroundings = {.spec = entry ? entry->spec : nullptr};

    if (example)
        surroundings = (SlSurroundings){surroundings.spec, example->record, example->link_type,
                                        look_up,           example,         example->fid};
    sl_arena_reset(arena);

    SlTree tree = sl_decode_content(arena, layout, content, &surroundings);
    test_assert_tree_is_sound(tree.fields, &content->bytes.length);
    g_assert_cmpuint(tree.fault_offset, <=, content->bytes.length);
    return tree;
}

static void test_case(gconstpointer data)
{
    const LayoutCase *example = data;
    g_autoptr(GBytes) bytes = test_hex(example->hex);
    SlTree tree = decode(layout_of(example), example, &(SlContent){.bytes = test_view(bytes)});
    g_autofree char *fields = test_tree_json(tree.fields);
    g_autofree char *summary = test_tree_summary(tree.fields);
    SlContentStatus status = example->status ? example->status : SL_CONTENT_DECODED;

    test_keep_layout_seed(layout_of(example), example->record, test_view(bytes));
    if (tree.fault)
        g_test_message("at offset %zu %s", tree.fault_offset, tree.fault);
    g_assert_cmpstr(fields, ==, example->fields);
    g_assert_cmpstr(sl_content_status_name(tree.status), ==, sl_content_status_name(status));
    g_assert_cmpuint(tree.fault_offset, ==, example->fault_offset);
    if (example->summary)
        g_assert_cmpstr(summary, ==, example->summary);
}

static void test_every_layout_has_a_case(void)
{
    g_autoptr(GHashTable) tested = g_hash_table_new(nullptr, nullptr);

    for (const LayoutCases *topic = cases_begin; topic < cases_begin + topic_count(); topic++)
        for (size_t i = 0; i < topic->count; i++)
            if (!topic->cases[i].status && topic->cases[i].summary)
                g_hash_table_add(tested, (gpointer)layout_of(&topic->cases[i]));
    for (size_t i = 0; i < sl_layout_count(); i++)
        if (!g_hash_table_contains(tested, sl_layout_at(i)))
            g_test_fail_printf("%s has no filled case with a summary", sl_layout_at(i)->name);
}

static void check_row(const SlEntry *entry)
{
    const SlFileSpec *spec = entry->spec;

    g_assert_nonnull(spec->description);
    g_assert_nonnull(spec->clause);
    g_assert_cmpint(spec->structure, !=, SL_STRUCTURE_UNKNOWN);
    if (!sl_is_directory(spec->structure) && !spec->layout && !spec->layout_unconfirmed)
        g_test_fail_printf("%s has no layout", entry->path);
    if (spec->initial &&
        !g_regex_match_simple("^([0-9a-fx]{2})*(\\(([0-9a-fx]{2})+\\)([0-9a-fx]{2})*)?$",
                              spec->initial, 0, 0))
        g_test_fail_printf("%s has a bad initial value", entry->path);
    for (const SlEntry *other = entry->next; other; other = other->next)
        if (g_ascii_strcasecmp(other->spec->name, spec->name) == 0 ||
            (spec->sfi && other->spec->sfi == spec->sfi))
            g_test_fail_printf("%s and %s share a name or SFI", entry->path, other->path);
}

static void test_rows(void)
{
    for (const SlEntry *entry = sl_catalogue_root(catalogue); entry; entry = sl_entry_walk(entry))
        check_row(entry);
}

static void test_fields(void)
{
    g_autoptr(GHashTable) filters = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GRegex) name = g_regex_new("^simlens(\\.[a-z0-9][a-z0-9_]*){1,2}$", 0, 0, nullptr);

    for (const SlField *field = sl_fields(); field < sl_fields() + sl_field_count(); field++) {
        if (!g_regex_match(name, field->filter, 0, nullptr))
            g_test_fail_printf("%s is not a good filter name", field->filter);
        if (!g_hash_table_add(filters, (gpointer)field->filter))
            g_test_fail_printf("%s is declared twice", field->filter);
        if ((field->type == SL_ENUM || field->type == SL_NUMBERED) != (field->names != nullptr))
            g_test_fail_printf("%s: names and type disagree", field->filter);
        for (const SlValueName *value = field->names; value && value->name; value++) {
            if (sl_value_name(value + 1, value->value))
                g_test_fail_printf("%s names %u twice", field->filter, value->value);
            if (strpbrk(value->name, "\"\\\n\t"))
                g_test_fail_printf("%s: the name of %u needs escapes", field->filter, value->value);
        }
    }
}

/* Small values and common tags get further into a layout than uniform bytes do. */
static uint8_t random_byte(GRand *random)
{
    static const uint8_t bases[] = {0x00, 0x00, 0x80, 0xa0, 0xf8};
    guint32 bits = g_rand_int(random);

    return bits & 0x100 ? bits : bases[(bits >> 9) % G_N_ELEMENTS(bases)] + (bits & 7);
}

static void test_random_bytes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

    for (size_t i = 0; i < sl_layout_count(); i++) {
        for (size_t length = 0; length <= MAX_RANDOM_LENGTH; length++) {
            g_autofree uint8_t *bytes = g_malloc(length);

            for (size_t at = 0; at < length; at++)
                bytes[at] = random_byte(random);
            decode(sl_layout_at(i), nullptr, &(SlContent){.bytes = {bytes, length}});
        }
    }
}

static void mutate_case(const LayoutCase *example, GRand *random)
{
    g_autoptr(GBytes) original = test_hex(example->hex);
    gint32 size = (gint32)g_bytes_get_size(original);
    const SlLayout *layout = layout_of(example);

    for (int round = 0; size > 0 && round < MUTATIONS_PER_CASE; round++) {
        gint32 length = round % 3 ? size : g_rand_int_range(random, 1, size + 1);
        g_autofree uint8_t *bytes = g_memdup2(g_bytes_get_data(original, nullptr), length);
        g_autofree uint8_t *seen = memset(g_malloc(length), 1, length);
        gint32 at = g_rand_int_range(random, 0, length);
        SlContent content = {{bytes, length}, .end = round % 4 ? SL_END_KNOWN : SL_END_UNKNOWN};

        bytes[at] = random_byte(random);
        if (round % 5 == 0) {
            bytes[at] = 0xff;
            seen[at] = 0;
            content.seen = seen;
        }
        decode(layout, example, &content);
    }
}

static void test_mutated_cases(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);

    for (const LayoutCases *topic = cases_begin; topic < cases_begin + topic_count(); topic++)
        for (size_t i = 0; i < topic->count; i++)
            mutate_case(&topic->cases[i], random);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    catalogue = sl_catalogue_new();
    arena = sl_arena_new();

    for (const LayoutCases *topic = cases_begin; topic < cases_begin + topic_count(); topic++) {
        for (size_t i = 0; i < topic->count; i++) {
            g_autofree char *file = g_path_get_basename(topic->cases[i].file);
            g_autofree char *name = g_strdup_printf("/files/%s/%zu-%s", topic->topic, i + 1, file);

            g_test_add_data_func(name, &topic->cases[i], test_case);
        }
    }
    g_test_add_func("/files/all/every-layout-has-a-case", test_every_layout_has_a_case);
    g_test_add_func("/files/all/rows", test_rows);
    g_test_add_func("/files/all/fields", test_fields);
    g_test_add_func("/files/all/random-bytes", test_random_bytes);
    g_test_add_func("/files/all/mutated-cases", test_mutated_cases);

    int status = g_test_run();
    sl_arena_free(arena);
    sl_catalogue_free(catalogue);
    return status;
}
