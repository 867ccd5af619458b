/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Properties of `simlens diff`: one card's story, told by terminals that go different ways. */
#include "support/run.h"
#include "support/session.h"

#define SEEDS 40
#define MAX_SIZE 20
#define MAX_VALUES 3

/* A file with one byte that is a field, or part of one, whatever its two values. */
typedef struct {
    const char *name;
    uint16_t directory; /* below the USIM, or 0 */
    uint16_t fid;
    uint8_t sfi;
    bool has_records;
    const char *content; /* nullptr if it is absent */
    size_t drifting;     /* a byte that later values change, with the first; 0 for none */
    size_t place;
    uint8_t altered;
    const char *field;
} File;

static const File files[] = {
    {"EF.IMSI", 0, 0x6f07, 7, false, "080910101032547698", 0, 8, 0x18, "imsi"},
    {"EF.AD", 0, 0x6fad, 3, false, "00000002", 0, 3, 0x03, "mnc_length"},
    {"EF.UST", 0, 0x6f38, 4, false, "00080c0023120000", 0, 4, 0x21, "services[34]"},
    {"EF.FPLMN", 0, 0x6f7b, 13, false, "00f120 00f130 00f140 ffffff", 0, 5, 0x70, "plmns[2].mnc"},
    {"EF.LOCI", 0, 0x6f7e, 11, false, "c0000001 00f110 0001 ff 00", 3, 8, 0x02, "lai.lac"},
    {"EF.SPN", 0, 0x6f46, 0, false, "01 'Test Mobile' ff*5", 0, 6, 'N', "name"},
    {"EF.MSISDN", 0, 0x6f40, 0, true, "'Me' 03 81 2143 ff*10", 0, 5, 0x53, "number"},
    {"EF.Routing_Indicator", 0x5fc0, 0x4f0a, 10, false, "71ffffff", 0, 0, 0x81,
     "routing_indicator"},
    {"6f99", 0, 0x6f99, 0, false, "00112233445566778899aabbccddeeff", 15, 7, 0x00, "bytes"},
    {"EF.EPSLOCI", 0, 0x6fe3, 30, false, .content = nullptr},
};

typedef struct {
    size_t count;
    size_t size;
    uint8_t values[MAX_VALUES][MAX_SIZE];
    bool is_written[MAX_VALUES];
} Story;

typedef struct {
    GRand *random;
    GString *script;
    unsigned channel;
} Terminal;

static size_t pick(GRand *random, size_t count)
{
    return (size_t)g_rand_int_range(random, 0, (gint32)count);
}

static Story make_story(GRand *random, const File *file)
{
    g_autoptr(GBytes) content = test_hex(file->content ? file->content : "");
    Story story = {file->drifting ? 1 + pick(random, MAX_VALUES) : 1,
                   .size = test_view(content).length};

    g_assert(story.count <= MAX_VALUES);
    for (size_t i = 0; i < story.count && story.size > 0; i++) {
        memcpy(story.values[i], test_view(content).data, story.size);
        story.values[i][0] ^= (uint8_t)(pick(random, 2) * i);
        story.values[i][file->drifting] ^= (uint8_t)i;
        story.is_written[i] = i > 0 && pick(random, 2);
    }
    return story;
}

static void send(Terminal *terminal, unsigned ins, size_t p1, size_t p2, SlBytes data,
                 const char *end)
{
    g_string_append_printf(terminal->script, "%02x%02x%02zx%02zx%02zx", terminal->channel, ins, p1,
                           p2, data.length);
    sl_append_hex(terminal->script, data);
    g_string_append_printf(terminal->script, " %s\n", end);
    if (pick(terminal->random, 8) == 0)
        g_string_append(terminal->script, "80f2000c00 9000\n");
}

/* Gives the short identifier if that is to do the rest. */
static uint8_t go_to(Terminal *terminal, const File *file, size_t size)
{
    const char *status = file->content ? "9000" : "6a82";
    uint8_t path[6] = {0x7f, 0xff, file->directory >> 8, file->directory & 0xff};
    size_t length = file->directory ? 4 : 2, route = pick(terminal->random, 4);

    path[length] = file->fid >> 8;
    path[length + 1] = file->fid & 0xff;
    if (route == 0) {
        send(terminal, 0xa4, 0x08, 0x0c, (SlBytes){path, length + 2}, status);
        return 0;
    }
    send(terminal, 0xa4, 0x08, 0x0c, (SlBytes){path, length}, "9000");
    if (route == 1 && file->sfi)
        return file->sfi;

    g_autofree char *sfi = g_strdup_printf(file->sfi ? "8801%02x" : "8800", file->sfi << 3);
    size_t body = 12 + strlen(sfi) / 2;
    g_autofree char *fcp =
        g_strdup_printf("61%02zx\n%02xc00000%02zx 62%02zx 82024121 8302%04x 8002%04zx %s 9000",
                        body + 2, terminal->channel, body + 2, body, file->fid, size, sfi);
    bool with_fcp = route == 2 && file->content && !file->has_records;
    send(terminal, 0xa4, 0x00, with_fcp ? 0x04 : 0x0c, (SlBytes){path + length, 2},
         with_fcp ? fcp : status);
    return 0;
}

static void transfer(Terminal *terminal, const File *file, SlBytes value, bool writes)
{
    uint8_t sfi = go_to(terminal, file, value.length);
    size_t longest = pick(terminal->random, 2) ? value.length : 5;

    if (!file->content && sfi)
        send(terminal, 0xb0, 0x80U | sfi, 0, value, "6a82");
    if (file->has_records) {
        send(terminal, writes ? 0xdc : 0xb2, 1, 4, value, "9000");
        return;
    }
    for (size_t at = 0, length; at < value.length; at += length, sfi = 0) {
        length = 1 + pick(terminal->random, longest + 3);
        length = MIN(length, value.length - at);
        send(terminal, writes ? 0xd6 : 0xb0, sfi ? 0x80U | sfi : 0, at,
             (SlBytes){value.data + at, length}, "9000");
    }
}

static void boot(Terminal *terminal, const Story *stories)
{
    size_t told[G_N_ELEMENTS(files)] = {0}, left = 0;

    g_string_append(terminal->script,
                    "usim\n0070000001 01 9000\n01a4040c10" TEST_USIM_AID "9000\n");
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        left += stories[i].count;
    while (left > 0) {
        size_t i = pick(terminal->random, G_N_ELEMENTS(files));
        bool is_news = told[i] == 0 || (told[i] < stories[i].count && pick(terminal->random, 2));

        told[i] += is_news;
        left -= is_news;
        terminal->channel = (unsigned)pick(terminal->random, 2);
        transfer(terminal, &files[i], (SlBytes){stories[i].values[told[i] - 1], stories[i].size},
                 is_news && stories[i].is_written[told[i] - 1]);
    }
}

static void write_trace(const char *name, GRand *random, const Story *stories)
{
    g_autoptr(GString) script = g_string_new(nullptr);
    Terminal terminal = {random, script, 0};

    for (size_t boots = 1 + pick(random, 2); boots > 0; boots--)
        boot(&terminal, stories);
    test_write_script(name, script->str);
}

static void test_seed(gconstpointer seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(GPOINTER_TO_UINT(seed));
    Story stories[G_N_ELEMENTS(files)];

    for (size_t i = 0; i < G_N_ELEMENTS(files); i++)
        stories[i] = make_story(random, &files[i]);
    write_trace("a", random, stories);
    write_trace("same", random, stories);

    g_autofree char *none = test_output("simlens diff a same; echo $?");
    g_assert_cmpstr(none, ==, "0\n");

    size_t chosen = pick(random, G_N_ELEMENTS(files) - 1);
    const File *file = &files[chosen];
    for (size_t i = pick(random, stories[chosen].count); i < stories[chosen].count; i++)
        stories[chosen].values[i][file->place] = file->altered;
    write_trace("altered", random, stories);

    g_autofree char *expected = g_strdup_printf("%s %s null\n", file->name, file->field);
    g_autofree char *one = test_output("simlens diff --json a altered | jq -r '\"\\(.path / \"/\" "
                                       "| last) \\(.field // .type) \\(.only_in)\"'");
    g_assert_cmpstr(one, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    for (unsigned seed = 1; seed <= (g_test_thorough() ? 25 * SEEDS : SEEDS); seed++) {
        g_autofree char *path = g_strdup_printf("/diff/routes/%u", seed);

        g_test_add_data_func(path, GUINT_TO_POINTER(seed), test_seed);
    }
    return g_test_run();
}
