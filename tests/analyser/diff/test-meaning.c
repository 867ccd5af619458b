/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What `simlens diff` takes for a difference, and what not. */
#include "support/run.h"

typedef struct {
    const char *name;
    const char *a, *b;    /* scripts, which begin with the USIM selected */
    const char *expected; /* the lines, without frames and application */
    const char *options;
} Case;

#define SELECT(fid) "00a4000c02" fid "9000\n"
#define SIZED(fid, size) "00a4000402" fid "620c 82024121 8302" fid "800200" size "9000\n"
#define CYCLIC "00a4000402 6f39 620f 8205 4621 0003 03 83026f39 80020009 9000\n"
#define PRIVATE(hex) "ef 7fff/6f99 " hex "\n"
#define AD(length) "ef 7fff/6fad 000000" length "\n"
#define IMSI "ef 7fff/6f07 080910101032547698\n"
#define LOCI(tmsi, status) "00b08b000b" tmsi "00f110 0001 ff" status "9000\n"
#define SET_LOCI(tmsi, status) "00d68b000b" tmsi "00f110 0001 ff" status "9000\n"
#define PBR(fid) "rec 7f10/5f3a/4f30 a804 c002" fid "\n"
#define SECOND_PBR(fid) "00b2020406 a804 c002" fid " 9000\n"
#define ADN(fid, name) "rec 7f10/5f3a/" fid " " name " 03 81 2143 ff*10\n"
#define UPDATED_OR_NOT "status: updated -> not updated"

static const Case cases[] = {
    {"service", "ef 7fff/6f38 0300", "ef 7fff/6f38 0100",
     .expected = "EF.UST services[2]: 2 (FDN) -> (none)\n"},
    {"inserted-entry", "ef 7fff/6f7b 00f120 00f130 00f140 ffffff",
     "ef 7fff/6f7b 00f150 00f120 00f130 00f140",
     .expected = "EF.FPLMN plmns[1]: (none) -> 001-05\n"},
    {"entry-pushed-out-of-sight", "ef 7fff/6f7b 00f120 00f130 00f140",
     "ef 7fff/6f7b 00f150 00f120 00f130 00f140",
     .expected = "EF.FPLMN plmns[1]: (none) -> 001-05\n"},
    {"first-entry", "ef 7fff/6f7b ff*12", "ef 7fff/6f7b 00f150 ff*9",
     .expected = "EF.FPLMN plmns[1]: (none) -> 001-05\n"},
    {"no-layout", PRIVATE("00 11 22 33 44 55 66 77 88 99"),
     PRIVATE("00 aa 22 bb 44 55 66 77 88 cc"),
     .expected = "6f99 bytes @1-3: 112233 -> aa22bb\n6f99 byte @9: 99 -> cc\n"},
    {"object-in-blocks", SELECT("6f99") "80db008004 8502 0102 9000\n80db008003 8601 07 9000",
     SELECT("6f99") "80db008003 8601 07 9000\n80db008003 8502 01 63f1\n80db000001 03 9000",
     .expected = "6f99 tag 85 byte @3: 02 -> 03\n"},
    {"same-fields-other-bytes", "ef 7fff/6f7b 00f120 ffffff", "ef 7fff/6f7b ffffff 00f120",
     .expected = "EF.FPLMN bytes @0-5: 00f120ffffff -> ffffff00f120\n"},
    {"spare-bits-beside-a-field", LOCI("00000001", "00"), LOCI("00000002", "80"),
     .expected = "EF.LOCI byte @10: 00 -> 80\n", "--ignore-volatile"},

    {"part-of-a-file", PRIVATE("0011"), PRIVATE("00112233"), .expected = ""},
    {"other-parts", SELECT("6f99") "00b0000002 0011 9000", SELECT("6f99") "00b0000202 2233 9000",
     .expected = ""},
    {"part-of-a-list", "ef 7fff/6f7b 00f120", "ef 7fff/6f7b 00f120 00f130", .expected = ""},
    {"field-in-a-part", "00b08b0a01 00 9000", LOCI("00000001", "01"),
     .expected = "EF.LOCI " UPDATED_OR_NOT "\n"},
    {"more-records", SELECT("6f99") "00b2010401 aa 9000",
     SELECT("6f99") "00b2010401 aa 9000\n00b2020401 bb 9000\n00b2030401 6a83", .expected = ""},
    {"change-read-in-pieces", PRIVATE("0011") PRIVATE("2233") PRIVATE("2244"),
     SELECT("6f99") "00b0000001 00 9000\n00b0000101 11 9000\n" SELECT(
         "6f99") "00b0000001 22 9000\n00b0000101 33 9000\n" SELECT("6f99") "00b0000001 22 9000\n00b0000101 44 9000\n",
     .expected = ""},
    {"change-before-a-piece-was-seen", PRIVATE("0011") PRIVATE("2233"),
     SELECT("6f99") "00b0000101 11 9000\n" SELECT("6f99") "00b0000001 22 9000\n00b0000101 33 9000",
     .expected = ""},
    {"update-in-pieces", PRIVATE("001122") "00d6000003 aabbcc 9000",
     PRIVATE("001122") "00d6000201 cc 9000\n00d6000001 aa 9000\n00d6000101 bb 9000",
     .expected = ""},
    {"entries-written-one-by-one", PRIVATE("0011") "00d6000002 aa11 9000\n00d6000002 aabb 9000",
     PRIVATE("0011") "00d6000001 aa 9000\n00d6000101 bb 9000", .expected = ""},

    {"size", SIZED("6f7b", "06") "00b0000006 00f120 ff*3 9000",
     SIZED("6f7b", "0c") "00b000000c 00f120 ff*9 9000", .expected = "EF.FPLMN size: 6 -> 12\n"},
    {"entry-past-the-other-end", SIZED("6f7b", "03") "00b0000003 00f120 9000",
     SIZED("6f7b", "06") "00b0000006 00f120 00f130 9000",
     .expected = "EF.FPLMN size: 3 -> 6\nEF.FPLMN plmns[2]: (none) -> 001-03\n"},
    {"padded-name", "rec 7fff/6f40 'Me' 03 81 2143 ff*10",
     "rec 7fff/6f40 'Me' ffff 03 81 2143 ff*10", .expected = "EF.MSISDN record_length: 16 -> 18\n"},

    {"mnc-length-read-once", AD("02") IMSI, IMSI, .expected = "EF.AD read only in A\n"},
    {"mnc-length-differs", AD("02") IMSI, AD("03") IMSI, .expected = "EF.AD mnc_length: 2 -> 3\n"},
    {"extension-read-once", "rec 7fff/6f4e 02 02 2143 ff*9\nrec 7fff/6f40 0b 81 11*10 ff 01",
     "rec 7fff/6f40 0b 81 11*10 ff 01", .expected = "EF.EXT5 read only in A\n"},
    {"phonebook-named-once", ADN("4f3a", "'Al'"), PBR("4f3a") ADN("4f3a", "'Bo'"),
     .expected = "EF.ADN #1 name: Al -> Bo\n", "--ignore EF.PBR"},
    {"phonebook-under-another-identifier", PBR("4f3b") ADN("4f3b", "'Al'"),
     PBR("4f3a") ADN("4f3a", "'Bo'"), .expected = "EF.ADN #1 name: Al -> Bo\n", "--ignore EF.PBR"},
    {"two-phonebooks-with-crossed-identifiers",
     PBR("4f3a") SECOND_PBR("4f3b") ADN("4f3a", "'Al'") ADN("4f3b", "'Bo'"),
     PBR("4f3b") SECOND_PBR("4f3a") ADN("4f3b", "'Al'") ADN("4f3a", "'Bo'"), .expected = "",
     "--ignore EF.PBR"},

    {"second-value", LOCI("00000001", "01") SET_LOCI("00000002", "00"),
     LOCI("00000001", "01") SET_LOCI("00000003", "00"),
     .expected = "EF.LOCI tmsi: 00000002 -> 00000003\n"},
    {"lasting-difference", LOCI("00000001", "01") SET_LOCI("00000001", "00"),
     LOCI("00000002", "01") SET_LOCI("00000002", "00"),
     .expected = "EF.LOCI tmsi: 00000001 -> 00000002\n"},
    {"extra-value", PRIVATE("01") PRIVATE("03"), PRIVATE("01") PRIVATE("02") PRIVATE("03"),
     .expected = "6f99 byte @0: 01 -> 02 [extra value in B]\n"},
    {"value-comes-back", PRIVATE("01") PRIVATE("02") PRIVATE("01"), PRIVATE("01") PRIVATE("02"),
     .expected = "6f99 byte @0: 01 -> 02 [extra value in A]\n"},
    {"written-unread", SET_LOCI("00000002", "00"),
     LOCI("00000001", "01") SET_LOCI("00000002", "00"), .expected = "EF.LOCI read only in B\n"},
    {"repeated-boots", PRIVATE("01") PRIVATE("02"),
     PRIVATE("01") PRIVATE("02") "usim\n" PRIVATE("01") PRIVATE("02"), .expected = ""},
    {"more-volatile-values",
     LOCI("ffffffff", "01") SET_LOCI("00000001", "00") SET_LOCI("00000002", "00")
         SET_LOCI("00000002", "01"),
     LOCI("ffffffff", "01") SET_LOCI("00000003", "00") SET_LOCI("00000004", "01"), .expected = "",
     "--ignore-volatile"},
    {"cyclic-read-again",
     CYCLIC "00b2010403 000002 9000\n00b2020403 000001 9000\n00dc000303 000003 9000",
     CYCLIC "00b2010403 000002 9000\n00b2020403 000001 9000\n00dc000303 000003 9000\n"
            "00b2010403 000003 9000\n00b2020403 000002 9000\n00b2030403 000001 9000",
     .expected = ""},
    {"cyclic-read-before-or-after", CYCLIC "00b2020403 000001 9000\n00dc000303 000003 9000",
     CYCLIC "00dc000303 000003 9000\n00b2030403 000007 9000",
     .expected = "EF.ACM #2 units: 1 -> 7\n"},

    {"selected-only", SELECT("6f46"), "", .expected = ""},
    {"absent-by-either-route", "00a4000c02 6fe3 6a82", "00b09e0012 6a82", .expected = ""},
    {"absent-directory-by-either-route", "00a4000c02 5fc0 6a82", "00a4080c06 7fff5fc04f01 6a82",
     .expected = ""},
    {"absent-or-read", "00b0870009 6a82", IMSI,
     .expected = "EF.IMSI select: 6a82 file not found -> ok\n"},
    {"absent-or-not-tried", "", "00a4000c02 6f46 6a82",
     .expected = "EF.SPN select only in B: 6a82 file not found\n"},
    {"refused", IMSI, "00b0870009 6982",
     .expected = "EF.IMSI read: ok -> 6982 security status not satisfied\n"},
    {"refused-at-first", IMSI, "00b0870009 6982\n" IMSI,
     .expected = "EF.IMSI read: ok -> 6982 security status not satisfied\n"},
    {"record-missing", SELECT("6f99") "00b2010401 aa 9000\n00b2020401 6a83",
     SELECT("6f99") "00b2010401 aa 9000\n00b2020401 bb 9000",
     .expected = "6f99 #2 read: 6a83 record not found -> ok\n"},
    {"end-found-by-trying", PRIVATE("0011") "00b0000201 6b00", PRIVATE("0011"), .expected = ""},
    {"end-that-the-other-reads-past", PRIVATE("0011") "00b0000201 22 9000",
     PRIVATE("0011") "00b0000201 6b00", .expected = "6f99 read: ok -> 6b00 wrong P1 or P2\n"},
    {"refused-in-either-class",
     SELECT("6f99") "00b0000001 6982\n00b0000001 6984\n00b0000001 6981\n00b0000001 6986",
     SELECT("6f99") "a0b0000001 9804\na0b0000001 9810\na0b0000001 9408\na0b0000001 9400",
     .expected = ""},
    {"other-record-updated", SELECT("6f99") "00dc010401 aa 9000",
     SELECT("6f99") "00dc020401 aa 9000",
     .expected = "6f99 #1 update only in A\n6f99 #2 update only in B\n"},
    {"lost-select", "ef 7fff/6f31 0a\nef 7fff/6f78 0200", "ef 7fff/6f31 0a\n00b0000002 0200 9000",
     .expected = "EF.ACC read only in A\n? read only in B: 0200\n"},
    {"doubtful-selection", "ef 7fff/6f31 0a", "ef 7fff/6f31 0200",
     .expected = "EF.HPPLMN read only in A\n? read only in B: 0200\n"},
    {"unknown-file", SELECT("5fc0") "00b09d0001 aa 9000\n00b09d0101 bb 9000",
     SELECT("5fc0") "00b09d0101 bb 9000\n00b09d0001 cc 9000",
     .expected = "? read only in A: aa\n? read only in B: cc\n", "--only '?'"},
};

static void test_case(gconstpointer data)
{
    const Case *test = data;
    g_autofree char *a = g_strconcat("usim\n", test->a, nullptr);
    g_autofree char *b = g_strconcat("usim\n", test->b, nullptr);
    const char *options = test->options ? test->options : "";
    g_autofree char *expected =
        g_strdup_printf("%s%d\n", test->expected, test->expected[0] != '\0');

    test_write_script("a", a);
    test_write_script("b", b);

    g_autofree char *output = test_output(
        "(simlens diff %s a b; echo $?) | sed -E 's,^.{13}([^ ]*/)?,,' | tr -s ' '", options);
    g_assert_cmpstr(output, ==, expected);

    g_auto(TestRun) swapped = test_shell("simlens diff -q %s b a", options);
    g_assert_cmpint(swapped.status, ==, test->expected[0] != '\0');
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/diff/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    return g_test_run();
}
