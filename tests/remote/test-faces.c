/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Remote management in decode, files, diff and summary. */
#include "remote/packets.h"
#include "support/run.h"

typedef struct {
    const char *name;
    const char *script;  /* becomes the trace `t`; the trace `plain` has only READ_FPLMN */
    const char *command; /* runs of spaces in its output become one */
    const char *expected;
} Case;

#define UPDATED READ_FPLMN RUN(USIM, FORBID_001_01, "02 9000")
#define UNCONFIRMED READ_FPLMN UNANSWERED("0000", USIM, FORBID_001_01, "9000")
#define DUE READ_FPLMN UNANSWERED(BY_MESSAGE, USIM, FORBID_001_01, "9129") "\n"
#define HALF_DONE                                                                            \
    READ_FPLMN RUN(USIM, FORBID_001_01 SELECT("6f46") UPDATE("00", "00") UPDATE("01", "41"), \
                   "04 6982")

#define SCRIPT_LINES "simlens t | grep ' > '"
#define FPLMN_IN_FILES "simlens files t | sed -n 's/.*FPLMN.* B//p'"
#define EPISODES \
    "simlens summary --json t | grep remote_management | grep -o 'outcome\":\"[^\"]*\\|summary\":\"[^\"]*' | cut -d'\"' -f3"
#define WITH_KEYS " --keys $TRACES/lab-card.csv $TRACES/lab-card.pcapng"

// clang-format off
static const Case cases[] = {
    {"decode/update", UPDATED, SCRIPT_LINES,
     " 5 > UPDATE BINARY ADF.USIM/EF.FPLMN 001-01 (remote, path inferred)\n"},
    {"decode/failure", HALF_DONE, SCRIPT_LINES " | grep SPN",
     " 5 > UPDATE BINARY ADF.USIM/EF.SPN 6982 security status not satisfied (remote, path inferred)\n"
     " 5 > UPDATE BINARY ADF.USIM/EF.SPN @1 A (partial) (remote, not executed, path inferred)\n"},
    {"decode/no-por-ok-for-a-failure", HALF_DONE, "simlens t | grep -c 'PoR OK'", "0\n"},
    {"decode/late-receipt", DUE LATE(USIM, "00", "02 9000"), SCRIPT_LINES,
     " 5 > UPDATE BINARY ADF.USIM/EF.FPLMN 001-01 (remote, not confirmed, path inferred)\n"
     " 6 > UPDATE BINARY ADF.USIM/EF.FPLMN 001-01 (remote, path inferred)\n"},
    {"decode/by-file", UPDATED,
     "simlens -f EF.FPLMN t | grep -c remote; simlens --json -f EF.FPLMN t | grep -c ENVELOPE;"
     "simlens --json -f EF.SPN t | grep -c ENVELOPE", "1\n1\n0\n"},
    {"decode/fields-stand-once", UPDATED, "simlens -v t | grep -c 'MNC: 01'", "1\n"},
    {"decode/redacted", "usim\n" RUN(USIM, SELECT("6f07") UPDATE("00", "080910101032547698"), "02 9000"),
     "for form in -v --json; do simlens $form t | grep -q 0123456789 && "
     "simlens --redact $form t | grep -c '0123456789\\|1032547698'; done", "0\n0\n"},

    {"files/update", UPDATED, FPLMN_IN_FILES, " 1 1 [path inferred] [remote] 001-01; 001-09\n"},
    {"files/not-confirmed", UNCONFIRMED, FPLMN_IN_FILES, " 1 [remote, not confirmed] [stale] 001-09\n"},
    {"files/receipt-is-due", DUE, FPLMN_IN_FILES, " 1 [remote, not confirmed] [stale] 001-09\n"},
    {"files/late-receipt", DUE LATE(USIM, "00", "02 9000"), FPLMN_IN_FILES,
     " 1 1 [path inferred] [remote] 001-01; 001-09\n"},
    {"files/late-rejection", DUE LATE(USIM, "02", ""), FPLMN_IN_FILES, " 1 001-09\n"},
    {"files/cannot-be-read", READ_FPLMN ANSWERED(CIPHERED, USIM, "ee*10", "00", ""), FPLMN_IN_FILES,
     " 1 [stale] 001-09\n"},
    {"files/json", UPDATED, "simlens files --json t | grep -o '\"updates\":1.*\"remote_updates\":1'",
     "\"updates\":1,\"failures\":0,\"remote_updates\":1\n"},

    {"diff/update", UPDATED, "simlens diff plain t",
     " - 5 ADF.USIM/EF.FPLMN update only in B [remote in B] (path inferred)\n"
     " 4 5 ADF.USIM/EF.FPLMN plmns[1]: (none) -> 001-01 [extra value in B] [remote in B] (path inferred)\n"},
    {"diff/json", UPDATED, "simlens diff --json plain t | grep -c '\"b\":{\"frame\":5,\"remote\":true'", "2\n"},
    {"diff/not-confirmed", UNCONFIRMED, "simlens diff plain t; echo $?", "0\n"},
    {"diff/sequence", UPDATED, "simlens diff --sequence plain t | grep UPDATE",
     "+ 5 UPDATE BINARY ADF.USIM/EF.FPLMN 001-01 (remote, path inferred)\n"},

    {"story/update", UPDATED, EPISODES, "ok\nRemote management updates EF.FPLMN\n"},
    {"story/failure", HALF_DONE, EPISODES,
     "failed\nRemote management updates EF.FPLMN, then UPDATE BINARY of ADF.USIM/EF.SPN fails with "
     "6982 security status not satisfied\n"},
    {"story/not-confirmed", UNCONFIRMED, EPISODES,
     "unknown\nRemote management asks to update EF.FPLMN; no receipt\n"},
    {"story/late-receipt", DUE LATE(USIM, "00", "02 9000") "\n" SENT("9000"), EPISODES,
     "ok\nRemote management updates EF.FPLMN\n"},
    {"story/late-rejection", DUE LATE(USIM, "02", "") "\n" SENT("9000"), EPISODES,
     "failed\nRemote management asks to update EF.FPLMN; proof of receipt from TAR b00001: counter low\n"},
    {"story/parts",
     "usim\n" DOWNLOAD("07 0003070201 7000 001d 0d 0001 0000 b00001 00*4 01 00 00a4") "9000\n"
     DOWNLOAD("05 0003070202 000c026f7b 00d600000300f110") WITH_RECEIPT(RECEIPT(USIM, "00", "029000")),
     EPISODES "; simlens summary --json t | grep -c '\"message\"'",
     "ok\nRemote management updates EF.FPLMN\n0\n"},

    {"deciphered/shown", "atr",
     "for face in decode 'decode --json' files; do simlens $face" WITH_KEYS " | grep -c FPLMN.*001; done",
     "1\n1\n1\n"},
    {"deciphered/redacted", "atr",
     "for face in decode 'decode -v' 'decode --json' files 'files --json' 'diff plain' 'diff --sequence plain'; do "
     "simlens $face --redact" WITH_KEYS " >out 2>&1; grep -q FPLMN out && "
     "sed -n '/FPLMN/,$p' out | grep -c '001-02\\|00f120\\|\"02\"\\|MNC: 02'; done",
     "0\n0\n0\n0\n0\n0\n0\n"},
};
// clang-format on

static void write_trace(const char *name, const char *script)
{
    g_autofree char *filled = test_fill_lengths(script);

    test_write_script(name, filled);
}

static void test_case(gconstpointer data)
{
    const Case *test = data;

    write_trace("plain", READ_FPLMN);
    write_trace("t", test->script);

    g_autofree char *output = test_output("{ %s; } | tr -s ' '", test->command);
    g_assert_cmpstr(output, ==, test->expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/remote/", cases[i].name, nullptr);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    return g_test_run();
}
