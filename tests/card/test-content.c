/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What is kept of a file, and where in it an access lies. */
#include "support/session.h"

#define FPLMN "usim\n00a4000402 6f7b 620f 82024121 83026f7b 8002000c 880168 9000\n"
#define RECORDS(fid, descriptor) \
    "usim\n00a4000402" fid "6211 8205" descriptor "21 0003 03 8302" fid "80020009 8800 9000\n"
#define LINEAR RECORDS("6f99", "42")
#define CYCLIC RECORDS("6f39", "46")
#define OBJECTS "usim\n00a4000402 6f99 620a 82027921 83026f99 8800 9000\n"
#define SIXTEEN_BYTES "abababababababababababababababab"
#define ICCID_A "ef 2fe2 980001214365870921f8"
#define ICCID_B "ef 2fe2 980001214365870931f6"

static const TestScript transparent[] = {
    {"an offset is decoded in place",
     FPLMN "00b0000603 00f120 9000 => offset=6 | content=decoded | ~'position':3 | ~'mnc':'02'"},
    {"an entry cut in two", FPLMN "00b0000004 00f110 00 9000 => content=partial | ~'mnc':'01'\n"
                                  "00b0000402 f120 9000 => content=decoded | ~'mnc':'02' | !~'01'"},
    {"an update of one byte", "usim\n"
                              "ef 7fff/6f7e 11223344 00f110 1234 ff 00\n"
                              "00d6000a01 01 9000 => content=decoded | ~11223344 | ~not updated"},
    {"an update of bytes in an unseen file",
     "usim\n00d68b0a01 01 9000 => content=partial | !~tmsi | ~not updated"},
    {"a refused update changes nothing", "usim\n"
                                         "ef 7fff/6f7e 11223344 00f110 1234 ff 00\n"
                                         "00d6000004 55667788 6982 => content=null\n"
                                         "00d6000a01 01 9000 => ~11223344"},
    {"a read that differs makes the rest doubtful",
     "usim\n"
     "ef 7fff/6f7e 11223344 00f110 1234 ff 00\n"
     "00a4000c02 6f7e 9000\n"
     "00b0000a01 01 9000 => content=partial | !~11223344"},
    {"content outlasts a reset", "usim\n" ICCID_A "\n"
                                 "ef 7fff/6f7e 11223344 00f110 1234 ff 00\n"
                                 "usim\n" ICCID_A " => findings=[]\n"
                                 "00a4080c04 7fff6f7e 9000\n"
                                 "00d6000a01 01 9000 => ~11223344"},
    {"another ICCID is another card",
     "usim\n" ICCID_A "\n"
     "ef 7fff/6f7e 11223344 00f110 1234 ff 00\n"
     "00a4000402 6fad 620f 82024121 83026fad 80020004 880158 9000\n"
     "usim\n" ICCID_B " => finding=card_changed\n"
     "00a4000c02 7fff 9000\n"
     "00d68b0a01 01 9000 => path=MF/ADF.USIM/EF.LOCI | content=partial | !~11223344"},
    {"the length of the MNC comes from EF.AD", "usim\n"
                                               "ef 7fff/6fad 00000003\n"
                                               "ef 7fff/6f07 080910101032547698 => ~'mnc':'010'"},
    {"the same bytes beside another EF.AD", "usim\n"
                                            "00b0870009 080910101032547698 9000\n"
                                            "00b0870009 080910101032547698 9000 => !~mnc\n"
                                            "00b0830004 00000002 9000\n"
                                            "00b0870009 080910101032547698 9000 => ~'mnc':'01'"},
    {"the same piece of another whole", "usim\n"
                                        "00b08b000b 11223344 00f110 1234 ff 00 9000\n"
                                        "00b08b0004 11223344 9000\n"
                                        "00d68b0a01 01 9000\n"
                                        "00b08b0004 11223344 9000 => ~not updated"},
    {"a line has room for 32 unknown bytes",
     "usim\n"
     "ef 7fff/6f99 ab*32 => summary=" SIXTEEN_BYTES SIXTEEN_BYTES "\n"
     "ef 7fff/6f98 ab*33 => summary=" SIXTEEN_BYTES SIXTEEN_BYTES "..."},
    {"erased", "usim\nef 7fff/6f46 ff*17 => content=empty | fields={} | summary=(empty)"},
    {"malformed", "atr\nrec 2f00 610a 4f03 010203 => content=malformed | "
                  "finding=content_malformed | ~'fault':{'offset':"},
};

static const TestScript records[] = {
    {"next", LINEAR "00b2000203 000001 9000 => record=1\n"
                    "00b2000203 000002 9000 => record=2\n"
                    "00b2030403 000003 9000 => record=3\n"
                    "00b2000403 000002 9000 => record=2\n"
                    "00b2000203 000003 9000 => record=3\n"
                    "00b2000203 6a83 => record=null\n"
                    "00b2000303 000002 9000 => record=2"},
    {"previous goes from the last to the first", LINEAR "00b2000303 000003 9000 => record=3\n"
                                                        "00b2000303 000002 9000 => record=2\n"
                                                        "00b2000303 000001 9000 => record=1"},
    {"equal records keep their numbers when read again",
     LINEAR "00b2000203 000007 9000\n"
            "00b2000203 000007 9000\n"
            "00a4000c02 6f99 9000\n"
            "00b2000203 000007 9000 => summary=#1 000007\n"
            "00b2000203 000007 9000 => summary=#2 000007"},
    {"a record that the FCP rules out",
     LINEAR "00b2030403 000003 9000 => findings=[]\n"
            "00b2040403 000004 9000 => path=null | finding=selection_lost"},
    /* TS 51.011 6.4.3 */
    {"a SIM selects a cyclic file at its newest record", "gsm\n"
                                                         "a0a4000002 6f39 9f0f\n"
                                                         "a0b2000403 000009 9000 => record=1\n"
                                                         "a0b2000203 000008 9000 => record=2"},
    {"previous with no known count", "usim\n"
                                     "00a4000c02 6f99 9000\n"
                                     "00b2000303 000003 9000 => record=null\n"
                                     "00b2000303 000002 9000 => record=null"},
    {"SELECT resets the pointer", LINEAR "00b2000203 000001 9000\n"
                                         "00a4000c02 6f99 9000\n"
                                         "00b2000203 000001 9000 => record=1"},
    {"a cyclic file wraps", CYCLIC "00b2000303 000003 9000 => record=3\n"
                                   "00b2000203 000001 9000 => record=1"},
    {"a cyclic update makes record 1", CYCLIC "00b2000203 000001 9000\n"
                                              "00b2000203 000002 9000\n"
                                              "00dc000303 000009 9000 => record=1\n"
                                              "00b2000203 000001 9000 => record=2"},
    {"INCREASE",
     CYCLIC "8032000003 000002 6106\n"
            "00c0000006 00000c 000002 9000 => record=1 | data=00000c | summary=#1 12 units"},
    {"SEARCH RECORD sets the pointer", LINEAR "00a2010401 00 6102\n"
                                              "00c0000002 0203 9000 => path=MF/ADF.USIM/6f99\n"
                                              "00b2000403 000002 9000 => record=2"},
    {"hits that were not fetched", LINEAR "00a2010401 00 6102\n"
                                          "00b2000403 000002 9000 => record=null"},
};

static const TestScript objects[] = {
    {"RETRIEVE DATA in blocks",
     OBJECTS "80cb008001 85 6104\n"
             "00c0000004 8504 0102 62f1 => tag=85 | data=85040102 | path=MF/ADF.USIM/6f99\n"
             "80cb000002 0304 9000 => tag=85 | related_frame=4 | data=0304"},
    {"SET DATA in blocks", OBJECTS "80db008004 9f20 03 01 63f1 => ok=true | tag=9f20\n"
                                   "80db000002 0203 9000 => tag=9f20 | related_frame=4"},
    {"a tag alone deletes", OBJECTS "80db008001 85 9000 => tag=85 | content=null"},
};

static void feed(const SlPacket *packet, const char *, void *tracker)
{
    sl_tracker_feed(tracker, packet);
}

static void note_repeat(const SlEvent *event, void *is_repeat)
{
    *(bool *)is_repeat = event->is_repeat;
}

/* Of three records, 1 and 2 are read. After an update, what was record 2 is known as record 3. */
static void test_cyclic_records_move_up(void)
{
    bool is_repeat = false;
    SlTracker *tracker = sl_tracker_new(test_catalogue(), SL_TRACK_LATEST, note_repeat, &is_repeat);

    test_each_packet(CYCLIC "00b2010403 000002 9000\n"
                            "00b2020403 000001 9000\n"
                            "00dc000303 000003 9000\n"
                            "00b2030403 000001 9000",
                     feed, tracker);
    g_assert_true(is_repeat);
    sl_tracker_free(tracker);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("content/transparent", transparent, G_N_ELEMENTS(transparent));
    test_add_scripts("content/records", records, G_N_ELEMENTS(records));
    test_add_scripts("content/objects", objects, G_N_ELEMENTS(objects));
    g_test_add_func("/content/cyclic-records-move-up", test_cyclic_records_move_up);
    return g_test_run();
}
