/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Runs each case under caps that are far above its need, and far below a quadratic cost. */
#include "fields/reader.h"
#include "limits/cases.h"

#define USUAL_MIB 128

static char *caps_for(unsigned mib)
{
#ifdef SIMLENS_ASAN
    /* It reserves terabytes of addresses, so it has to watch over memory itself. */
    return g_strdup_printf(
        "ulimit -t 120; export ASAN_OPTIONS=quarantine_size_mb=8:hard_rss_limit_mb=%u", 3 * mib);
#else
    return g_strdup_printf("ulimit -t 20; ulimit -v %u", mib * 1024);
#endif
}

static TestRun run_capped(const char *line, unsigned mib)
{
    g_autofree char *caps = caps_for(mib);

    return test_shell("exec 2>&1; %s; PATH='%s/tests/limits':$PATH; %s", caps,
                      g_test_get_dir(G_TEST_BUILT), line);
}

static GString *expand(const LimitCase *limit)
{
    GString *all = g_string_new(nullptr);

    for (size_t s = 0; s < G_N_ELEMENTS(limit->stanzas); s++) {
        const Stanza *stanza = &limit->stanzas[s];

        for (unsigned i = stanza->first; i < stanza->first + stanza->count; i++) {
            size_t start = all->len;
            char digits[sizeof "ffff"];

            g_snprintf(digits, sizeof digits, "%04x", i & 0xffff);
            g_string_append(all, stanza->text);
            for (char *at = all->str + start; (at = strpbrk(at, "HL")); at++) {
                if (strncmp(at, "HHHH", 4) == 0)
                    memcpy(at, digits, 4);
                else if (strncmp(at, "LL", 2) == 0)
                    memcpy(at, digits + 2, 2);
            }
        }
    }
    return all;
}

/* A big-endian pcap of raw IP. */
static GString *wrap_datagrams(const char *lines)
{
    GString *hex = g_string_new("a1b2c3d4 0002 0004 00*8 00040000 00000065");

    for (const char *end; (end = strpbrk(lines, "\n")); lines = end + 1) {
        g_autofree char *line = g_strndup(lines, end - lines);
        g_autoptr(GBytes) bytes = test_hex(line);
        size_t udp = 8 + 16 + g_bytes_get_size(bytes) - 3, ip = 20 + udp;

        g_string_append_printf(hex,
                               " 00*8 %08zx %08zx 4500 %04zx 00004000 4011 0000 7f000001 7f000001"
                               " %.4s 1279 %04zx 0000 020404 00*9 %.2s 000000 %s",
                               ip, ip, ip, line, udp, line + 5, line + 7);
    }
    return hex;
}

static void write_input(const LimitCase *limit)
{
    g_autoptr(GString) text = expand(limit);

    if (limit->form == AS_LOG) {
        test_write("in", text->str, (gssize)text->len);
        return;
    }

    g_autoptr(GString) capture = limit->form == AS_DATAGRAMS ? wrap_datagrams(text->str) : nullptr;
    g_autoptr(GBytes) bytes = test_hex(capture ? capture->str : text->str);
    test_write("in", test_view(bytes).data, (gssize)test_view(bytes).length);
}

static void test_case(gconstpointer data)
{
    static const struct {
        const char *line;
        unsigned mib;
    } readers[] = {
        {"simlens files --source 1", USUAL_MIB},
        {"simlens check", USUAL_MIB},
        {"simlens diff --source 1 in", DIFF_MIB},
        {"recall", USUAL_MIB},
    };
    const LimitCase *limit = data;

    write_input(limit);

    g_auto(TestRun) run = run_capped(limit->line, limit->mib ? limit->mib : USUAL_MIB);
    test_assert_contains(run.out, limit->expected);
    g_assert_null(strstr(run.out, "Sanitizer"));

    for (size_t i = 0; limit->for_all && i < G_N_ELEMENTS(readers); i++) {
        g_autofree char *line = g_strconcat(readers[i].line, " in >/dev/null", nullptr);
        g_auto(TestRun) other = run_capped(line, readers[i].mib);

        if (other.status > 1 || strstr(other.out, "Sanitizer"))
            g_test_fail_printf("%s ends with %d: %s", line, other.status, other.out);
    }
}

/* No layout nests this deep, so there is no input for it. */
static void test_reader_depth(void)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlDecoder decoder = {.arena = arena};
    SlReader r = sl_reader(&decoder, sl_node_new_root(arena), SL_IN_CONTENT,
                           (SlBytes){(const uint8_t *)"", 1});

    for (int depth = 0; depth < SL_MAX_DEPTH; depth++)
        r = sl_open(&r, SL_REST);
    g_assert_null(decoder.fault);
    sl_open(&r, SL_REST);
    g_assert_cmpstr(decoder.fault, ==, "objects are nested too deeply");
}

int main(int argc, char **argv)
{
    const LimitCase *const topics[] = {card_cases, input_cases, report_cases};

    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(topics); i++) {
        for (const LimitCase *limit = topics[i]; limit->name; limit++) {
            g_autofree char *name = g_strconcat("/limits/", limit->name, nullptr);

            g_test_add_data_func(name, limit, test_case);
        }
    }
    g_test_add_func("/limits/reader-depth", test_reader_depth);
    return g_test_run();
}
