/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Plants a random value in every flagged field of every case of tests/files and tests/commands, and
 * scrubs the result. No such value may be left, and all else must decode as before.
 */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for memmem() */
#include "catalogue/layout.h"
#include "commands/cases.h"
#include "commands/toolkit/names.h"
#include "files/cases.h"
#include "privacy/scrub/values.h"
#include "scrub/further-cases.h"
#include "scrub/sample.h"
#include "support/lengths.h"

#define SEED 16
#define FIRST_FID 0x4000 /* of the private files, one for each layout */
#define SHORTEST_TRACE 6 /* bytes in a row that must not stay; an issuer's digits touch five */

SL_REGISTRY(cases, LayoutCases);
SL_REGISTRY(scripts, CommandCases);

static GRand *random_numbers;
static GHashTable *covered;

static uint8_t pick(int first, int last)
{
    return (uint8_t)g_rand_int_range(random_numbers, first, last + 1);
}

/* A byte of the same sort, so that text stays text and digits stay digits. */
static uint8_t vary(uint8_t byte, SlFieldType type)
{
    if (type != SL_TEXT)
        return pick(0x01, 0xfe);
    if (g_ascii_isdigit(byte))
        return pick('0', '9');
    if (byte >> 4 <= 9 && (byte & 0x0f) <= 9 && !g_ascii_isalpha(byte))
        return (uint8_t)(pick(0, 9) << 4 | pick(0, 9));
    return g_ascii_isalpha(byte) ? pick('a', 'i') : byte;
}

static bool has_outline(const Sample *sample, const Decoding *wanted)
{
    g_autoptr(Decoding) decoding = sample_decode(sample);

    return g_string_equal(decoding->outline, wanted->outline);
}

/* The case's own value stays if the planted one would make it another case. */
static void plant(Sample *sample, const Decoding *decoding, const Leaf *leaf)
{
    SlBytes value = test_view(leaf->bytes);

    for (guint i = 0; i < sample->packets->len && value.length > 1; i++) {
        SlBytes payload = sample_payload(sample, i);
        uint8_t *place = memmem(payload.data, payload.length, value.data, value.length);

        if (!place)
            continue;
        for (size_t at = 0; at < value.length; at++)
            place[at] = vary(value.data[at], leaf->field->type);
        if (!has_outline(sample, decoding))
            memcpy(place, value.data, value.length);
    }
}

static bool must_change(const Leaf *leaf)
{
    const SlField *field = leaf->field;
    SlBytes bytes = test_view(leaf->bytes);

    if (!leaf->is_flagged || field->type == SL_ENUM || field->type == SL_BOOL ||
        field->privacy == SL_PRIVACY_KEEP || is_padding(bytes) || !leaf->value[0])
        return false;
    /* A name that was looked up has the range of its record's number. */
    if (bytes.length == 1 && strlen(leaf->value) > 2)
        return false;
    return field->type == SL_BYTES || field->type == SL_TEXT ||
           (strcmp(leaf->value, "0") != 0 && !sl_bytes_match(bytes, "(ff)fe"));
}

static bool has_same_leaf(const Decoding *after, guint index, const Leaf *leaf)
{
    const Leaf *other =
        index < after->leaves->len ? &g_array_index(after->leaves, Leaf, index) : nullptr;

    return other && other->field == leaf->field && g_bytes_equal(other->bytes, leaf->bytes);
}

/* A row of bytes that tells something: no padding, and not the domain that names the network. */
static bool is_telling(const uint8_t *bytes)
{
    static const char public_text[] =
        "mailto:http://https://sips:@ims.mnc001.mcc001.3gppnetwork.org";
    size_t padding = 0;

    for (size_t i = 0; i < SHORTEST_TRACE; i++)
        padding += bytes[i] == 0x00 || bytes[i] == 0xff;
    return padding <= 1 && !memmem(public_text, strlen(public_text), bytes, SHORTEST_TRACE);
}

static bool leaves_a_trace(const Sample *sample, const Sample *scrubbed, const Leaf *leaf)
{
    SlBytes value = test_view(leaf->bytes);

    for (guint i = 0; i < sample->packets->len; i++) {
        SlBytes before = sample_payload(sample, i), after = sample_payload(scrubbed, i);
        const uint8_t *place = memmem(before.data, before.length, value.data, value.length);

        for (size_t at = 0; place && at + SHORTEST_TRACE <= value.length; at++)
            if (is_telling(place + at) &&
                memcmp(place + at, after.data + (place - before.data) + at, SHORTEST_TRACE) == 0)
                return true;
    }
    return false;
}

static void fail(const char *name, const char *what, const Sample *sample, const Sample *scrubbed)
{
    g_autofree char *before = sample_hex(sample);
    g_autofree char *after = sample_hex(scrubbed);

    g_test_message("FAILED %s: %s\n%sbecame\n%s", name, what, before, after);
    g_test_fail();
}

/* Without `keeps_meaning`, it only checks that the script's own values go. */
static void check_script(const SlCatalogue *catalogue, const char *name, const char *script,
                         bool keeps_meaning)
{
    g_autoptr(Sample) sample = sample_new(catalogue, script);
    g_autoptr(Decoding) given = sample_decode(sample);
    g_autoptr(GError) error = nullptr;

    /* So that a new case changes nothing for the others. */
    g_rand_set_seed(random_numbers, SEED ^ g_str_hash(script));
    for (guint i = 0; keeps_meaning && i < given->leaves->len; i++)
        if (must_change(&g_array_index(given->leaves, Leaf, i)))
            plant(sample, given, &g_array_index(given->leaves, Leaf, i));

    g_autoptr(Sample) scrubbed = sample_scrub(sample, random_numbers, &error);
    if (!scrubbed) {
        fail(name, error->message, sample, sample);
        return;
    }

    g_autoptr(Decoding) before = sample_decode(sample);
    g_autoptr(Decoding) after = sample_decode(scrubbed);
    for (guint i = 0; i < before->leaves->len; i++) {
        const Leaf *leaf = &g_array_index(before->leaves, Leaf, i);

        g_hash_table_add(covered, (gpointer)leaf->field);
        if (must_change(leaf) && !leaf->is_taken_apart &&
            ((keeps_meaning && has_same_leaf(after, i, leaf)) ||
             leaves_a_trace(sample, scrubbed, leaf)))
            fail(name, leaf->field->filter, sample, scrubbed);
    }
    if (keeps_meaning && !(before->is_understood ? g_string_equal(before->outline, after->outline)
                                                 : g_string_equal(before->story, after->story))) {
        g_autofree char *both =
            g_strconcat("outline", before->outline->str, "\nis now", after->outline->str, nullptr);

        fail(name, both, sample, scrubbed);
    }
}

static SlCatalogue *catalogue_with_every_layout(void)
{
    SlCatalogue *catalogue = sl_catalogue_new();
    g_autoptr(GString) map = g_string_new(nullptr);

    for (size_t i = 0; i < sl_layout_count(); i++)
        g_string_append_printf(map,
                               "[%04zx]\nname = EF.%zu\nlayout = %s\nstructure = linear fixed\n",
                               FIRST_FID + i, i, sl_layout_at(i)->name);
    g_assert_true(
        sl_catalogue_load_map(catalogue, (SlBytes){(const uint8_t *)map->str, map->len}, nullptr));
    return catalogue;
}

static void test_layouts(void)
{
    SlCatalogue *catalogue = catalogue_with_every_layout();

    for (const LayoutCases *topic = cases_begin; (uintptr_t)topic < (uintptr_t)cases_end; topic++) {
        for (const LayoutCase *example = topic->cases; example < topic->cases + topic->count;
             example++) {
            const SlEntry *entry = sl_catalogue_find(catalogue, example->file);
            const SlLayout *layout = entry ? entry->spec->layout : sl_layout_find(example->file);
            size_t index = 0;

            while (sl_layout_at(index) != layout)
                index++;

            /* Where the input says where the command ends, a record may have any length. */
            g_autofree char *script = g_strdup_printf(
                "00a4000c02 %04zx 9000\n00b2010400 -> %s 9000", FIRST_FID + index, example->hex);
            /* Values that are packed without regard to bytes are erased with all around them. */
            check_script(catalogue, example->file, script,
                         strcmp(layout->name, "mipupp") != 0 &&
                             (strcmp(layout->name, "cdma_imsi") != 0 ||
                              (!example->status && strstr(example->fields, "'min'"))));
        }
    }
    sl_catalogue_free(catalogue);
}

static void test_commands(void)
{
    for (const CommandCases *topic = scripts_begin; (uintptr_t)topic < (uintptr_t)scripts_end;
         topic++)
        for (size_t i = 0; i < topic->count; i++)
            check_script(test_catalogue(), topic->scripts[i].name, topic->scripts[i].script, true);
}

/* Most objects of the toolkit are plain bytes, under a tag whose meaning depends on the message. */
static void check_objects(const char *before, const char *after)
{
    enum {
        FIRST_TAG = 0x1a,
        LAST_TAG = 0x7e,
        TAGS_AT_ONCE = 17,
        SIZE = 10
    };
    g_autoptr(GString) script = g_string_new(nullptr);

    for (unsigned tag = FIRST_TAG; tag <= LAST_TAG; tag++) {
        if ((tag - FIRST_TAG) % TAGS_AT_ONCE == 0)
            g_string_append_printf(script, "%s\n%s", script->len ? after : "", before);
        g_string_append_printf(script, " %02x%02x", tag, SIZE);
        for (size_t i = 0; i < SIZE; i++)
            g_string_append_printf(script, "%02x", pick('a', 'z'));
    }
    g_string_append(script, after);

    g_autofree char *filled = test_fill_lengths(script->str);
    check_script(test_catalogue(), before, filled, false);
}

static void test_toolkit_objects(void)
{
    for (unsigned code = 0; code <= 0x7f; code++) {
        g_autofree char *fetch = g_strdup_printf("80120000 (d0{8103 01%02x00 82028182", code);
        g_autofree char *answer = g_strdup_printf("80140000 (8103 01%02x00 82028281 830100", code);
        g_autofree char *local = g_strdup_printf("80140000 (8103 0126%02x 82028281 830100", code);
        g_autofree char *envelope = g_strdup_printf("80c20000 (%02x{82028281", 0xd1 + code);

        if (sl_value_name(sl_toolkit_commands, code)) {
            check_objects(fetch, "}) 9000");
            check_objects(answer, ") 9000");
        }
        if (code < 0x18) {
            check_objects(local, ") 9000");
            check_objects(envelope, "}) 9000");
        }
    }
}

static void test_further_cases(void)
{
    for (size_t i = 0; i < further_case_count; i++) {
        g_autofree char *script = test_fill_lengths(further_cases[i].script);

        check_script(test_catalogue(), further_cases[i].name, script, true);
    }
}

static void test_every_field_was_planted(void)
{
    /* No packet holds these: they are worked out with the user's keys, or told in an episode. */
    static const char *const derived[] = {"simlens.auth.sqn", "simlens.auth.sqn_ms",
                                          "simlens.identity.previous", nullptr};

    for (const SlField *field = sl_fields(); field < sl_fields() + sl_field_count(); field++) {
        if (field->flags & (SL_SECRET | SL_IDENTITY) && field->type != SL_GROUP &&
            !g_hash_table_contains(covered, field) && !g_strv_contains(derived, field->filter)) {
            g_test_message("UNCOVERED %s has no case; add one to tests/scrub/further-cases.c",
                           field->filter);
            g_test_fail();
        }
    }
}

int main(int argc, char **argv)
{
    g_autoptr(GRand) seeded = g_rand_new_with_seed(SEED);
    g_autoptr(GHashTable) fields = g_hash_table_new(nullptr, nullptr);

    random_numbers = seeded;
    covered = fields;
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/scrub/planted/layouts", test_layouts);
    g_test_add_func("/scrub/planted/commands", test_commands);
    g_test_add_func("/scrub/planted/toolkit-objects", test_toolkit_objects);
    g_test_add_func("/scrub/planted/further-cases", test_further_cases);
    g_test_add_func("/scrub/planted/every-field", test_every_field_was_planted);
    return g_test_run();
}
