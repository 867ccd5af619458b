/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Splitting packets and joining them into exchanges: TS 102 221 clauses 7.3.1 and 10. */
#include "support/session.h"

static const TestScript joining[] = {
    {"61xx", "0088008102 aabb 6102\n"
             "00c0000002 ccdd 9110 => frames=[1,2] | frame=1 | sw=9110 | ok=true | data=aabb | "
             "response=ccdd"},
    {"61xx twice", "0088008102 aabb 6102\n"
                   "00c0000001 cc 6101\n"
                   "00c0000001 dd 9000 => frames=[1,2,3] | response=ccdd"},
    {"9Fxx", "a088000001 aa 9f01\na0c0000001 cc 9000 => frames=[1,2] | response=cc"},
    {"9Exx", "a0c2000001 aa 9e01\na0c0000001 cc 9000 => frames=[1,2] | response=cc"},
    {"6Cxx", "00b0000000 6c02\n00b0000002 aabb 9000 => frames=[1,2] | data=aabb | sw=9000"},
    {"6Cxx to GET RESPONSE", "0088008102 aabb 6100\n"
                             "00c0000000 6c02\n"
                             "00c0000002 ccdd 9000 => frames=[1,2,3] | command=AUTHENTICATE"},
    {"6Cxx with no retry", "00b0000000 6c02 => frames=[1] | ok=false\n"
                           "00b0000102 aabb 9000 => frames=[2]"},
    {"a warning before the response", "00a4000402 3f00 6283\n"
                                      "00c0000000 6c06\n"
                                      "00c0000006 620482027821 9000 => frames=[1,2,3]"},
    {"the warning stays on the line",
     "00a4000402 3f00 6283\n"
     "00c0000006 620482027821 9000 => sw=9000 | summary=DF, 6283 selected file is deactivated"},
    {"a response that is never fetched", "00a4000402 3f00 6120 => frames=[1] | ok=true | sw=6120\n"
                                         "80f2000c00 9000 => frames=[2]\n"
                                         "00a4000402 3f00 6120 => frames=[3]"},
    {"GET RESPONSE on another channel", "0088008101 aa 6101 => frames=[1]\n"
                                        "01c0000001 cc 9000 => command=GET RESPONSE"},
    {"a GET RESPONSE that fails",
     "00a4000402 3f00 6120 => frames=[1] | ok=true | sw=6120\n"
     "00c0000020 6f00 => command=GET RESPONSE | ok=false | related_frame=1"},
    {"6Cxx to a GET RESPONSE that is not repeated",
     "00a4000402 3f00 6120\n00c0000020 6c10 => frames=[1,2] | ok=true | sw=6120"},
    {"a reset ends it", "0088008101 aa 6101 => frames=[1]\natr\n00c0000001 6f00 => frames=[3]"},
};

static const TestScript splitting[] = {
    {"P3 of zero", "00b0000000 ab*256 9000 => type=command | content=unknown\n"
                   "0020000100 63c3 => type=command | data=null"},
    {"refused on its header", "00d6000010 6982 => type=command | data=null | ok=false"},
    {"both ways in one packet", "00a4000402 3f00 620482027821 9000 => response=620482027821\n"
                                "00a4000402 3f00 00 620482027821 9000 => response=620482027821"},
    /* TS 102 221 table 10.9 */
    {"63Cx after a write counts the card's retries", "00d6000001 aa 63c1 => ok=true\n"
                                                     "00dc010401 aa 63c1 => ok=true\n"
                                                     "8032000001 01 63c1 => ok=true\n"
                                                     "80db008001 85 63c1 => ok=true\n"
                                                     "00b0000001 63c1 => ok=false"},
    {"an ATR as an APDU", TEST_ATR " => type=reset | data=" TEST_ATR},
    {"PPS", "ff109679 => type=pps"},
    {"damage", " => type=damaged | data=null\n"
               "00b000 => type=damaged | data=00b000\n"
               "00b0000004 aabb 9000 => damage=there is less data than P3 says\n"
               "00d6000001 aabb 9000 => damage=there is more data than P3 says\n"
               "00d6000002 9000 => damage=the data that P3 announces is missing\n"
               "00b0000001 aa 1234 => damage=it does not end in a status word\n"
               "00b0000001 aa 9000 => type=command"},
};

static void test_status_words(void)
{
    static const struct {
        uint8_t cla;
        uint16_t sw;
        bool ok;
    } words[] = {
        /* TS 102 221 tables 10.7 to 10.15 */
        {0, 0x9000, 1},
        {0, 0x9112, 1},
        {0, 0x9212, 1},
        {0, 0x9300, 0},
        {0, 0x6200, 1},
        {0, 0x6281, 1},
        {0, 0x6282, 1},
        {0, 0x6283, 1},
        {0, 0x6285, 1},
        {0, 0x62f1, 1},
        {0, 0x62f2, 1},
        {0, 0x62f3, 1},
        {0, 0x63f1, 1},
        {0, 0x63f2, 1},
        {0, 0x63c2, 0},
        {0, 0x6400, 0},
        {0, 0x6500, 0},
        {0, 0x6581, 0},
        {0, 0x6700, 0},
        {0, 0x6b00, 0},
        {0, 0x6d00, 0},
        {0, 0x6e00, 0},
        {0, 0x6f00, 0},
        {0, 0x6800, 0},
        {0, 0x6881, 0},
        {0, 0x6882, 0},
        {0, 0x6900, 0},
        {0, 0x6981, 0},
        {0, 0x6982, 0},
        {0, 0x6983, 0},
        {0, 0x6984, 0},
        {0, 0x6985, 0},
        {0, 0x6986, 0},
        {0, 0x6989, 0},
        {0, 0x6a80, 0},
        {0, 0x6a81, 0},
        {0, 0x6a82, 0},
        {0, 0x6a83, 0},
        {0, 0x6a84, 0},
        {0, 0x6a86, 0},
        {0, 0x6a87, 0},
        {0, 0x6a88, 0},
        {0, 0x9850, 0},
        {0, 0x9862, 0},
        {0, 0x9863, 0},
        {0, 0x9864, 0},
        {0, 0x6112, 1},
        {0, 0x6c12, 0},
        /* TS 51.011 9.4 */
        {0xa0, 0x9e12, 1},
        {0xa0, 0x9f12, 1},
        {0xa0, 0x9201, 1},
        {0xa0, 0x9240, 0},
        {0xa0, 0x9400, 0},
        {0xa0, 0x9402, 0},
        {0xa0, 0x9404, 0},
        {0xa0, 0x9408, 0},
        {0xa0, 0x9802, 0},
        {0xa0, 0x9804, 0},
        {0xa0, 0x9808, 0},
        {0xa0, 0x9810, 0},
        {0xa0, 0x9840, 0},
        {0xa0, 0x9850, 0},
        {0xa0, 0x6712, 0},
        {0xa0, 0x6f12, 0},
    };
    const char *unnamed = sl_status_name(&(SlHeader){0}, 0x9777);

    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        SlHeader header = {.cla = words[i].cla, .ins = 0x20};

        if (sl_status_is_ok(&header, words[i].sw) != words[i].ok ||
            strcmp(sl_status_name(&header, words[i].sw), unnamed) == 0)
            g_test_fail_printf("%04x in class %02x", words[i].sw, words[i].cla);
    }
}

static void test_gsmtap_header(void)
{
    g_autoptr(GBytes) longer = test_hex("02 05 04 11*9 01 11*7 3b00");
    g_autoptr(GBytes) radio = test_hex("02 04 01 00*13 aabb");
    g_autoptr(GBytes) too_long = test_hex("02 09 04 00*13 aabb");
    g_autoptr(GBytes) unknown_sub_type = test_hex("02 04 04 00*9 20 00*3 0101");
    SlPacket packet = {0};

    g_assert_cmpint(sl_gsmtap_parse(test_view(longer), &packet, &(SlTarget){0}), ==, SL_GSMTAP_SIM);
    g_assert_cmpint(packet.kind, ==, SL_PACKET_ATR);
    g_assert_cmpmem(packet.payload.data, packet.payload.length, "\x3b\x00", 2);
    g_assert_null(packet.damage);
    g_assert_cmpint(sl_gsmtap_parse(test_view(radio), &packet, &(SlTarget){0}), ==,
                    SL_GSMTAP_OTHER_TYPE);
    g_assert_cmpint(sl_gsmtap_parse(test_view(too_long), &packet, &(SlTarget){0}), ==,
                    SL_GSMTAP_SIM);
    g_assert_nonnull(packet.damage);
    g_assert_cmpint(sl_gsmtap_parse(test_view(unknown_sub_type), &packet, &(SlTarget){0}), ==,
                    SL_GSMTAP_OTHER_SUB_TYPE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("exchanges/joining", joining, G_N_ELEMENTS(joining));
    test_add_scripts("exchanges/splitting", splitting, G_N_ELEMENTS(splitting));
    g_test_add_func("/exchanges/status-words", test_status_words);
    g_test_add_func("/exchanges/gsmtap-header", test_gsmtap_header);
    return g_test_run();
}
