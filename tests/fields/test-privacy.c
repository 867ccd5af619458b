/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Redaction of host names, and of content whose selection is doubtful. */
#include "catalogue/layout.h"
#include "commands/streams/tls-handshake.h"
#include "simlens.h"
#include "support/tree-checks.h"

#define M SL_MASK

static const char *const host_names[][2] = {
    {"example.com", "example.com"},
    {"a.b.example.com", M ".example.com"},
    {"a.Example.COM.", M ".Example.COM."},
    {"Q2Fy/2w+.example.com", M ".example.com"},
    {"device7.example.com:8443", M ".example.com:8443"},
    {"1.0.5.5.5.1.e164.arpa", M ".e164.arpa"},
    {"carol@example.com", M "@example.com"},
    {"192.0.2.1", "192.0.2.1"},
    {"2001:db8::1", "2001:db8::1"},

    /* TS 23.003 13.2, 19.4.2.3 and 19.4.2.9.2 */
    {"ims.mnc001.mcc001.3gppnetwork.org", "ims.mnc001.mcc001.3gppnetwork.org"},
    {"epdg.epc.mnc001.mcc001.pub.3gppnetwork.org", "epdg.epc.mnc001.mcc001.pub.3gppnetwork.org"},
    {"tac-lb21.tac-hb0b.tac.epc.mnc001.mcc001.3gppnetwork.org",
     M ".epc.mnc001.mcc001.3gppnetwork.org"},
    {"mnc5550142.mcc001.3gppnetwork.org", M ".mcc001.3gppnetwork.org"},
    {"ims.mnc001.example.org", M ".example.org"},

    {"http://example.com", "http://example.com"},
    {"http://192.0.2.1:80/", "http://192.0.2.1:80/"},
    {"https://carol:pw@a.example.com/u/carol.smith", "https://" M ".example.com/" M},
    {"https://example.com?user=carol@mail.example", "https://example.com?" M},
    {"sip:+15555550142@example.com;user=phone", "sip:" M "@example.com;" M},
    {"tel:+15555550142", "tel:" M},

    /* These have no valid domain. */
    {"carol", M},
    {".", M},
    {"15555550142.com", M},
    {"carol.1234", M},
    {"LPA:1$smdp.example.com$AB.CD.EF", M},
    {"example.com/u.carol.smith", M},
    {"ask carol.example.com", M},
};

static void test_host_names(void)
{
    g_autoptr(SlArena) arena = sl_arena_new();

    for (size_t i = 0; i < G_N_ELEMENTS(host_names); i++) {
        SlTree tree = {.fields = sl_node_new_root(arena)};
        SlNode *node = sl_node_add(arena, tree.fields, &sl_field_tls_server_name);

        node->text = host_names[i][0];
        node->text_length = strlen(node->text);
        sl_redact_tree(&tree);
        g_assert_cmpstr(node->text, ==, host_names[i][1]);
        g_assert_cmpint(tree.bytes_are_hidden, ==, strstr(host_names[i][1], M) != nullptr);
    }
}

/* Even the number of services would reveal bits of the content. */
static void test_doubtful_selection(void)
{
    static const uint8_t content[] = {0x5d, 0x1c, 0x9e, 0x4b};
    g_autoptr(SlArena) arena = sl_arena_new();
    const SlEvent event = {.has_content = true, .selection_is_doubtful = true};
    SlDecoded decoded = {
        .tree = sl_decode_content(arena, sl_layout_find("ust"),
                                  &(SlContent){.bytes = {content, sizeof(content)}}, nullptr)};

    g_assert_cmpint(decoded.tree.status, ==, SL_CONTENT_DECODED);
    sl_redact_event(&event, &decoded);

    g_autofree char *json = test_tree_json(decoded.tree.fields);
    g_autofree char *summary = test_tree_summary(decoded.tree.fields);
    g_assert_cmpstr(g_strdelimit(json, "\"", '\''), ==, "{'undecoded':['" M "']}");
    g_assert_cmpstr(summary, ==, M);
    g_assert_true(decoded.tree.bytes_are_hidden);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/privacy/host-names", test_host_names);
    g_test_add_func("/privacy/doubtful-selection", test_doubtful_selection);
    return g_test_run();
}
