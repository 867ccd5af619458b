/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Walks a model card by random commands that TS 102 221 clause 8.4 allows, on several channels,
 * and compares the path of every event with the model's own.
 */
#include "support/session.h"

#define WALKS 30
#define STEPS 300
#define CHANNELS 3

typedef struct Node Node;
struct Node {
    const char *path;
    uint16_t fid;
    int parent;
    bool is_directory;
    uint8_t sfi;
    const char *aid;
};

enum {
    MF,
    TELECOM,
    GRAPHICS,
    GSM,
    USIM,
    ISIM,
    ACCESS,
    FIVE_G,
    PRIVATE
};

/* Identifiers 6F07, 6FAD and 4F20 each mean several files. */
static const Node nodes[] = {
    {"MF", 0x3f00, MF, .is_directory = true},
    {"MF/DF.TELECOM", 0x7f10, MF, .is_directory = true},
    {"MF/DF.TELECOM/5f77", 0x5f77, TELECOM, .is_directory = true},
    {"MF/DF.GSM", 0x7f20, MF, .is_directory = true},
    {"MF/ADF.USIM", 0x7fff, MF, true, .aid = TEST_USIM_AID},
    {"MF/ADF.ISIM", 0x7fff, MF, true, .aid = TEST_ISIM_AID},
    {"MF/ADF.USIM/DF.GSM-ACCESS", 0x5f3b, USIM, .is_directory = true},
    {"MF/ADF.USIM/DF.5GS", 0x5fc0, USIM, .is_directory = true},
    {"MF/7f40", 0x7f40, MF, .is_directory = true},
    {"MF/EF.ICCID", 0x2fe2, MF, .sfi = 2},
    {"MF/EF.PL", 0x2f05, MF, .sfi = 5},
    {"MF/DF.TELECOM/6f99", 0x6f99, .parent = TELECOM},
    {"MF/DF.TELECOM/5f77/4f20", 0x4f20, .parent = GRAPHICS},
    {"MF/DF.GSM/EF.IMSI", 0x6f07, .parent = GSM},
    {"MF/DF.GSM/EF.AD", 0x6fad, .parent = GSM},
    {"MF/ADF.USIM/EF.IMSI", 0x6f07, USIM, .sfi = 7},
    {"MF/ADF.USIM/EF.AD", 0x6fad, USIM, .sfi = 3},
    {"MF/ADF.USIM/6f99", 0x6f99, .parent = USIM},
    {"MF/ADF.ISIM/EF.IST", 0x6f07, ISIM, .sfi = 7},
    {"MF/ADF.ISIM/EF.AD", 0x6fad, ISIM, .sfi = 3},
    {"MF/ADF.USIM/DF.GSM-ACCESS/EF.Kc", 0x4f20, ACCESS, .sfi = 1},
    {"MF/ADF.USIM/DF.5GS/EF.5GS3GPPLOCI", 0x4f01, FIVE_G, .sfi = 1},
    {"MF/7f40/6f07", 0x6f07, .parent = PRIVATE},
};

typedef struct {
    uint8_t cla;
    int current;     /* an EF, or a directory */
    int application; /* MF for none */
} Channel;

static int directory_of(int node)
{
    return nodes[node].is_directory ? node : nodes[node].parent;
}

/* The identifiers from below `from` down to `to`. False if no path leads there. */
static bool append_path(GString *hex, const Channel *channel, int from, int to)
{
    if (to == from)
        return true;
    if (to == MF || (nodes[to].aid && to != channel->application) ||
        !append_path(hex, channel, from, nodes[to].parent))
        return false;
    g_string_append_printf(hex, "%04x", nodes[to].fid);
    return true;
}

/* Clause 8.4.1 */
static bool is_in_reach(const Channel *channel, int target)
{
    int directory = directory_of(channel->current), parent = nodes[directory].parent;

    if (nodes[target].aid)
        return target == channel->application;
    return target == MF || target == parent || nodes[target].parent == directory ||
           (nodes[target].is_directory && nodes[target].parent == parent);
}

/* False if that P1 cannot select the target from here. */
static bool append_reference(GString *hex, const Channel *channel, unsigned p1, int target)
{
    int directory = directory_of(channel->current);
    const Node *node = &nodes[target];

    if (p1 == 0 || p1 == 1)
        g_string_append_printf(hex, "%04x", node->fid);
    if (p1 == 4 && node->aid)
        g_string_append(hex, node->aid);
    switch (p1) {
    case 0:
        return is_in_reach(channel, target);
    case 1:
        return node->is_directory && !node->aid && node->parent == directory && target != MF;
    case 3:
        return directory != MF && target == nodes[directory].parent;
    case 4:
        return node->aid != nullptr;
    default:
        return append_path(hex, channel, p1 == 8 ? MF : directory, target) && hex->len > 0;
    }
}

static void append_response(GString *script, const Channel *channel, const Node *node)
{
    g_string_append_printf(script, "%02xc00000", channel->cla);
    if (node->aid)
        g_string_append_printf(script, "18 6216 82027821 8410 %s", node->aid);
    else if (node->is_directory)
        g_string_append_printf(script, "0a 6208 82027821 8302%04x", node->fid);
    else if (node->sfi)
        g_string_append_printf(script, "0d 620b 82024121 8302%04x 8801%02x", node->fid,
                               node->sfi << 3);
    else
        g_string_append_printf(script, "0c 620a 82024121 8302%04x 8800", node->fid);
}

static void try_select(GString *script, Channel *channel, int target, GRand *random)
{
    static const unsigned ways[] = {0, 0, 0, 1, 3, 4, 8, 9};
    unsigned p1 = ways[g_rand_int_range(random, 0, G_N_ELEMENTS(ways))];
    g_autoptr(GString) hex = g_string_new(nullptr);
    bool with_fcp = g_rand_boolean(random);

    if (!append_reference(hex, channel, p1, target))
        return;
    g_string_append_printf(script, "%02xa4%02x%s%02zx %s ", channel->cla, p1,
                           with_fcp ? "04" : "0c", hex->len / 2, hex->str);
    if (g_rand_int_range(random, 0, 10) == 0) {
        g_string_append(script, "6985 => ok=false\n");
        return;
    }
    if (with_fcp) {
        g_string_append(script, "6100\n");
        append_response(script, channel, &nodes[target]);
    }
    g_string_append_printf(script,
                           " 9000 => path=%s | finding!=selection_lost | "
                           "finding!=selection_corrected\n",
                           nodes[target].path);
    channel->current = target;
    if (nodes[target].aid)
        channel->application = target;
}

static void step(GString *script, Channel *channel, GRand *random)
{
    int target = g_rand_int_range(random, 0, G_N_ELEMENTS(nodes));
    bool by_sfi = nodes[target].sfi && nodes[target].parent == directory_of(channel->current);

    if (by_sfi && g_rand_boolean(random))
        channel->current = target;
    else
        try_select(script, channel, target, random);
    if (!nodes[channel->current].is_directory)
        g_string_append_printf(script, "%02xb0%02x0001 ff 9000 => path=%s\n", channel->cla,
                               by_sfi && channel->current == target ? 0x80 | nodes[target].sfi : 0,
                               nodes[channel->current].path);
}

static void test_walk(gconstpointer seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(GPOINTER_TO_UINT(seed));
    g_autoptr(GString) script = g_string_new("atr\n0070000001 03 9000\n0070000b00 9000\n");
    Channel channels[CHANNELS] = {{0x00, MF, MF}, {0x03, MF, MF}, {0x47, MF, MF}};

    for (int i = 0; i < STEPS; i++)
        step(script, &channels[g_rand_int_range(random, 0, CHANNELS)], random);
    test_play(script->str);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (unsigned seed = 1; seed <= WALKS; seed++) {
        g_autofree char *name = g_strdup_printf("/model-card/walk-%u", seed);

        g_test_add_data_func(name, GUINT_TO_POINTER(seed), test_walk);
    }
    return g_test_run();
}
