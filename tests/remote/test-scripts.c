/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Scripts, their answers and their tracking (TS 102 226), as the JSON of their events has them. */
#include "remote/packets.h"

#define FPLMN "'path':'MF/ADF.USIM/EF.FPLMN','fids':'3f00/7fff/6f7b','path_inferred':true"
#define WRITES_001_01 "~'plmns':[{'position':1,'mcc':'001','mnc':'01'}]"
#define C_APDU(hex) "22{" hex "}"
#define R_APDU(hex) "23{" hex "}"
#define EXPANDED_UPDATE C_APDU(SELECT("6f7b")) C_APDU(UPDATE("00", "00f110"))
#define OF_UPDATE "~'header':'00d6000003','execution':"
#define NO_FINDING " | findings=[] | fault=null"

/* EF.IMSI is decoded with the MNC length of EF.AD, which shows what is known of that file. */
#define READ_AD "usim\nef 7fff/6fad 00000002\n"
#define SET_MNC_LENGTH_3 SELECT("6fad") UPDATE("03", "03")
#define THEN_MNC(want) "\nef 7fff/6f07 080910101032547698 => " want
#define IS_OLD THEN_MNC("~'mnc':'01'")
#define IS_NEW THEN_MNC("~'mnc':'010'")
#define IS_STALE THEN_MNC("!~'mnc'")

/* The two halves of PACKET(spi, USIM, SET_MNC_LENGTH_3). */
#define FIRST_PART(reference, spi) \
    DOWNLOAD("07 0003" reference "0201 7000 001b 0d" spi "0000 b00001 00*4 01 00 00a4")
#define LAST_PART(reference) DOWNLOAD("05 0003" reference "0202 000c026fad 00d600030103")
#define CONFIRMED WITH_RECEIPT(RECEIPT(USIM, "00", "029000"))

// clang-format off
static const TestScript scripts[] = {
    {"compact/update",
     READ_FPLMN RUN(USIM, FORBID_001_01, "02 9000") " => ~'format':'compact' | "
     "~'application':'ADF.USIM','application_inferred':true | ~'tar_name':'ADF file system' | "
     "~'command':'SELECT','header':'00a4000c02','execution':'executed','ok':true," FPLMN " | "
     OF_UPDATE "'executed','sw':'9000','status':'ok','ok':true," FPLMN " | " WRITES_001_01
     " | ~'answer':{'executed':2,'last_sw':'9000'} | path=null" NO_FINDING},
    {"compact/changes-what-is-known", READ_AD RUN(USIM, SET_MNC_LENGTH_3, "02 9000") IS_NEW},
    {"compact/has-a-selection-of-its-own",
     READ_FPLMN RUN(USIM, SET_MNC_LENGTH_3, "02 9000")
     "\n00b0000003 ffffff 9000 => path=MF/ADF.USIM/EF.FPLMN | findings=[]"},
    {"compact/read",
     "usim\n" RUN(USIM, SELECT("6fad") "00b0000000", "02 9000 00000003")
     " => ~'command':'READ BINARY' | ~'mnc_length':3" IS_NEW},
    {"compact/get-response",
     "usim\n" RUN(USIM, "00a40004026f7b 00c0000000", "02 9000 62{82024121 83026f7b 8002000c}")
     " => ~'size':12 | !~GET RESPONSE" NO_FINDING},
    {"compact/short-identifier",
     "usim\n" RUN(USIM, "00d68d0003 00f110", "01 9000") " => ~" FPLMN ",'sfi':13"},
    {"compact/classic-sim",
     "gsm\n" RUN("b00010", "a0a40000027f20 a0a40000026f7b a0d600000300f110", "03 9240")
     " => ~'path':'MF/DF.GSM/EF.FPLMN' | !~path_inferred | ~9240 memory problem | "
     "finding=remote_script_failed"},
    {"compact/fails",
     READ_AD RUN(USIM, SET_MNC_LENGTH_3 FORBID_001_01, "02 6982")
     " => summary=SMS-PP DOWNLOAD: SMS-DELIVER from 1234: secured packet for TAR b00001 (ADF file "
     "system), SPI 0001, counter 1 -> proof of receipt from TAR b00001: UPDATE BINARY of "
     "ADF.USIM/EF.AD fails with 6982 security status not satisfied | finding=remote_script_failed | "
     OF_UPDATE "'not executed'," FPLMN IS_OLD},
    {"compact/fails-after-an-update",
     READ_AD RUN(USIM, SET_MNC_LENGTH_3 SELECT("6f99"), "03 6a82") " => finding=remote_script_failed"
     IS_NEW},
    {"compact/warning-is-no-failure",
     "usim\n" RUN(USIM, "0020000108 31323334ffffffff", "01 63c2") " => ~'sw':'63c2' | findings=[]"},
    {"compact/count-does-not-fit",
     READ_AD RUN(USIM, SET_MNC_LENGTH_3, "03 9000") " => !~'executed','ok'" IS_STALE},
    {"compact/cut-short",
     READ_AD RUN(USIM, SELECT("6f7b") "00d6000003 00", "")
     " => ~the script ends within a command | ~'command':'SELECT'" IS_STALE},
    {"compact/answer-cut-short",
     READ_AD RUN(USIM, SET_MNC_LENGTH_3, "02 90") " => ~has no status word" IS_STALE},
    {"compact/one-file-several-times",
     "usim\n" RUN(USIM, FORBID_001_01 UPDATE("00", "00f120") UPDATE("00", "00f130")
                        UPDATE("00", "00f140"), "05 9000")
     " => " WRITES_001_01 " | ~'mnc':'02' | ~'mnc':'03' | ~'mnc':'04'"},
    {"compact/malformed-content",
     "usim\n" RUN(USIM, SELECT("6f07") UPDATE("00", "08 09 ab*7"), "02 9000")
     " => ~'content':'malformed' | finding=content_malformed"},
    {"compact/other-channel",
     READ_AD RUN(USIM, "00a4000c026f7b 01d600000300f110", "02 9000") IS_STALE},
    {"compact/new-phonebook-layout",
     "usim\nrec 7f10/5f3a/4f30 a804c0024f3a\n00a4000c02 4f3a 9000 => ~EF.ADN\n"
     RUN(SHARED, "00a4080c06 7f105f3a4f30 00dc0104(a804c4024f3a)", "02 9000")
     "\n00b2010402 ffff 9000 => !~EF.ADN"},
    {"compact/delete-file", READ_AD RUN(USIM, "00e40000026fad", "01 9000") IS_STALE},

    {"expanded/definite",
     READ_FPLMN RUN("b00140", "aa{" EXPANDED_UPDATE "}", "ab{800102" R_APDU("9000") "}")
     " => ~'format':'expanded' | " OF_UPDATE "'executed','sw':'9000' | " WRITES_001_01 NO_FINDING},
    {"expanded/indefinite",
     READ_FPLMN RUN("b00140", "ae80" EXPANDED_UPDATE "0000",
                    "af80" R_APDU("9000") R_APDU("6982") "0000")
     " => ~'header':'00a4000c02','execution':'executed','sw':'9000' | "
     OF_UPDATE "'executed','sw':'6982' | finding=remote_script_failed"},
    {"expanded/reads-and-updates",
     "usim\n" RUN("b00140", "aa{" C_APDU(SELECT("6fad")) C_APDU("00b0000000") EXPANDED_UPDATE "}",
                  "ab{800104" R_APDU("00000003 9000") "a3{9000}}")
     " => " OF_UPDATE "'executed','sw':'9000'" IS_NEW},
    {"expanded/responses-do-not-fit",
     "usim\n" RUN("b00140", "aa{" C_APDU(SELECT("6fad")) C_APDU("00b0000000") C_APDU("00b0000100") "}",
                  "ab{800103" R_APDU("00000003 9000") "}") " => !~'executed','ok'" IS_STALE},
    {"expanded/actions",
     "usim\n" RUN("b00140", "aa{810181 8200" EXPANDED_UPDATE "81{8103010101 82028182} 810105}",
                  "ab{800106" R_APDU("9000") "}")
     " => ~{'when':'at once','commands_before':0,'indication':'wait for a proactive session to end'}"
     " | ~{'when':'on an error','commands_before':0} | ~'command_type':'REFRESH' | "
     "~'commands_before':2,'record':5 | " OF_UPDATE "'executed'" NO_FINDING},
    {"expanded/early-response",
     READ_AD RUN("b00140", "aa{810182" C_APDU(SELECT("6fad")) C_APDU(UPDATE("03", "03")) "}",
                 "ab{800101}") " => ~'not confirmed'" IS_STALE},
    {"expanded/bad-format",
     "usim\n" RUN("b00140", "aa{" EXPANDED_UPDATE "7700}", "ab{800103 900101}")
     " => ~the script fails on an unknown tag | ~an object with an unknown tag | "
     OF_UPDATE "'executed','ok':true | finding=remote_script_failed"},
    {"expanded/wrong-length", "usim\n" RUN("b00140", "aa20 2200", "") " => ~scripting template is wrong"},
    {"expanded/chained",
     READ_AD RUN("b00140", "aa{830101" C_APDU(SELECT("6fad")) "}", "ab{800102" R_APDU("9000") "}")
     " => ~'chaining':'first script'\n"
     RUN("b00140", "aa{830103" C_APDU(UPDATE("03", "03")) "}", "ab{800102" R_APDU("9000") "}") IS_NEW},
    {"expanded/not-chained",
     READ_AD RUN("b00140", "aa{" C_APDU(SELECT("6fad")) "}", "ab{800101" R_APDU("9000") "}") "\n"
     RUN("b00140", "aa{830103" C_APDU(UPDATE("03", "03")) "}", "ab{800101 830101}")
     " => ~no previous script | ~'not executed' | !~EF.AD" IS_OLD},

    {"tar/shared-files-begin-at-the-mf",
     "usim\n" RUN(SHARED, SELECT("2f05") UPDATE("00", "656e"), "02 9000")
     " => ~'path':'MF/EF.PL' | !~inferred"},
    {"tar/other-adf-with-an-isim",
     "isim\n" READ_AD RUN("b00020", SET_MNC_LENGTH_3, "02 9000") " => ~'path':'MF/7fff/6fad'" IS_STALE},
    {"tar/sim-range-linked-to-the-usim",
     "isim\n" READ_AD RUN("b00011", FORBID_001_01, "02 9000") " => ~" FPLMN " | " WRITES_001_01 "\n"
     RUN("b00011", "00d68d0003 00f110", "01 9000") " => ~" FPLMN ",'sfi':13\n"
     RUN("b00011", "00a4080c04 7fff6f7b", "01 9000") " => ~" FPLMN "\n"
     RUN("b00011", "aa{" EXPANDED_UPDATE "}", "ab{800102" R_APDU("9000") "}") " => ~" FPLMN "\n"
     RUN("b00011", SELECT("3f00") SELECT("2f05"), "02 9000") " => ~'path':'MF/EF.PL'"},
    {"tar/sim-range-with-a-file-of-an-adf",
     "usim\n" RUN("b00012", FORBID_001_01, "02 9000") " => ~" FPLMN "\n"
     "isim\n" RUN("b00130", SET_MNC_LENGTH_3, "02 9000") " => ~'path':'MF/7fff/6fad'"},
    {"tar/sim-range-starts-at-the-mf",
     "usim\n" RUN("b00011", "a0a40000027f20 a0a40000026f7b", "02 9f0f")
     " => ~'path':'MF/DF.GSM/EF.FPLMN' | !~inferred\n"
     RUN("b00010", "00b0820000", "01 9000 980001214365870921f8") " => ~'path':'MF/EF.ICCID' | !~inferred"},
    {"registry/more-data-available",
     "usim\n" RUN(ISD, "80f22002(4f00) 00c0000000", "02 6310 e3{4f(f000000002) 9f700101}")
     " => ~'sw':'6310','status':'more data available','ok':true | ~'aid':'f000000002' | "
     "!~GET RESPONSE" NO_FINDING "\n"
     RUN(ISD, "aa{" C_APDU("80f24002(4f00) 00") "}",
         "ab{800101" R_APDU("e3{4f(f00000000201) 9f700107} 6310") "}")
     " => ~'status':'more data available','ok':true | ~'aid':'f00000000201'" NO_FINDING},
    {"tar/private-with-a-script",
     READ_AD RUN(PRIVATE, SELECT("3f00") SELECT("2f05") UPDATE("00", "656e"), "03 9000")
     " => ~'path':'MF/EF.PL' | !~tar_name" IS_OLD},
    {"tar/private-with-an-unknown-start",
     READ_AD RUN(PRIVATE, SET_MNC_LENGTH_3, "02 9000") " => ~UPDATE BINARY | !~EF.AD" IS_STALE},
    {"tar/private-with-other-data",
     READ_AD RUN(PRIVATE, "0011223344", "01 6982") " => !~'script' | !~'answer'" NO_FINDING IS_STALE},
    {"tar/security-domain",
     READ_AD RUN(ISD, "80e40000(4f(a00000000101)) 00c0000000", "01 6a88")
     " => ~'command':'DELETE' | ~'path':'MF/ADF.ISD' | ~a00000000101 | finding=remote_script_failed"
     IS_OLD},
    {"tar/private-security-domain",
     "usim\n" RUN(PRIVATE, "80e60200((a000000001) 00000000) 80e88000(c400) 80e20000(5a) 80e28001(0100)"
                           "80d80081(01) 80f04080(a000000001) 80f24002(4f00) 80ca00e000", "08 9000 e000")
     " => ~'INSTALL' | ~'LOAD' | ~'STORE DATA' | ~'PUT KEY' | ~'SET STATUS' | ~'GET STATUS' | "
     "~'GET DATA' | !~blocks_missing" NO_FINDING},
    {"tar/session-trigger-is-no-script",
     READ_AD RUN(ISD, "81{8300}", "") " => !~'script'" NO_FINDING IS_OLD},

    {"receipt/none",
     READ_FPLMN UNANSWERED(IN_ANSWER, USIM, FORBID_001_01, "9000")
     " => " OF_UPDATE "'not confirmed'," FPLMN " | " WRITES_001_01 NO_FINDING},
    {"receipt/none-makes-stale", READ_AD UNANSWERED("0000", USIM, SET_MNC_LENGTH_3, "9000") IS_STALE},
    {"receipt/none-spares-other-files", READ_AD UNANSWERED("0000", USIM, FORBID_001_01, "9000") IS_OLD},
    {"receipt/rejects",
     READ_AD ANSWERED(IN_ANSWER, USIM, SET_MNC_LENGTH_3, "02", "") " => ~'not executed'" IS_OLD},
    {"receipt/toolkit-is-busy", READ_AD UNANSWERED(IN_ANSWER, USIM, SET_MNC_LENGTH_3, "9300") IS_OLD},
    {"receipt/by-message",
     READ_AD UNANSWERED(BY_MESSAGE, USIM, SET_MNC_LENGTH_3, "9129") " => ~'not confirmed'\n"
     LATE(USIM, "00", "02 9000") " => related_frame=5 | ~'status':'PoR OK' | ~'executed','sw':'9000'\n"
     SENT("9000") IS_NEW},
    {"receipt/announced",
     READ_AD ANSWERED(IN_ANSWER, USIM, SET_MNC_LENGTH_3, "0b", "") "\n" LATE(USIM, "00", "02 9000")
     IS_NEW},
    {"receipt/by-message-fails",
     READ_AD UNANSWERED(BY_MESSAGE, USIM, SET_MNC_LENGTH_3, "9129") "\n"
     LATE(USIM, "00", "02 6982") " => finding=remote_script_failed\n" SENT("9000") IS_OLD},
    {"receipt/by-message-never-comes",
     READ_AD UNANSWERED(BY_MESSAGE, USIM, SET_MNC_LENGTH_3, "910b")
     "\n801200000b d009 8103010200 82028182 9000\n801400000c 8103010200 82028281 830100 9000" IS_STALE},
    {"receipt/after-the-terminal-has-written",
     READ_AD UNANSWERED(BY_MESSAGE, USIM, SET_MNC_LENGTH_3, "9000")
     "\n00d6000004 00000002 9000\n" LATE(USIM, "00", "02 9000") " => ~'executed','sw'" IS_OLD},
    {"receipt/of-another-packet",
     READ_AD DOWNLOAD("027000" COUNTED(BY_MESSAGE, USIM, "07", SET_MNC_LENGTH_3)) "9129\n"
     LATE(USIM, "00", "02 9000") " => related_frame=null | !~'commands'" IS_STALE},
    {"receipt/of-either-of-two",
     READ_AD UNANSWERED(BY_MESSAGE, USIM, FORBID_001_01, "9129") "\n"
     UNANSWERED(BY_MESSAGE, USIM, SET_MNC_LENGTH_3, "9129") "\n"
     LATE(USIM, "00", "02 9000") " => !~'commands'" IS_STALE},
    {"receipt/alone",
     "atr\n" LATE(USIM, "00", "02 6982") " => ~the script fails with 6982 | finding=remote_script_failed"},
    {"receipt/in-parts",
     "usim\n" UNANSWERED(BY_MESSAGE, USIM, SELECT("6fad") "00b0000000", "9129") "\n"
     SEND("07 0003070201 7100 0012 0a b00001 0000000001 00 00 02") " => !~PoR OK\n" SENT("9120") "\n"
     SEND("05 0003070202 9000 00000003") " => ~'parts':2,'response_packet' | ~'mnc_length':3\n"
     SENT("9000") IS_NEW},

    {"ciphered/accepted", READ_AD ANSWERED(CIPHERED, USIM, "ee*10", "00", "") " => !~'script'" IS_STALE},
    {"ciphered/rejected", READ_AD ANSWERED(CIPHERED, USIM, "ee*10", "01", "") IS_OLD},
    {"ciphered/for-a-security-domain", READ_AD ANSWERED(CIPHERED, ISD, "ee*10", "00", "") IS_OLD},
    {"ciphered/with-a-clear-answer",
     "usim\n" ANSWERED(CIPHERED, USIM, "ee*10", "00", "02 6982") " => finding=remote_script_failed"},

    {"parts/joined",
     READ_AD FIRST_PART("07", IN_ANSWER) "9000 => !~'commands'\n" LAST_PART("07") CONFIRMED
     " => ~'joined_message':{'parts':2,'command_packet' | ~'status':'PoR OK'" NO_FINDING IS_NEW},
    {"parts/in-any-order", READ_AD LAST_PART("07") "9000\n" FIRST_PART("07", IN_ANSWER) CONFIRMED IS_NEW},
    {"parts/among-others",
     READ_AD FIRST_PART("07", IN_ANSWER) "9000\n" FIRST_PART("08", "0000") "9000\n"
     LAST_PART("07") CONFIRMED " => ~'spi':'0001'" IS_NEW},
    {"parts/too-many-messages-at-once",
     READ_AD FIRST_PART("01", IN_ANSWER) "9000\n" FIRST_PART("02", IN_ANSWER) "9000\n"
     FIRST_PART("03", IN_ANSWER) "9000\n" FIRST_PART("04", IN_ANSWER) "9000\n"
     FIRST_PART("05", IN_ANSWER) "9000\n" LAST_PART("02") "9000 => ~joined_message\n"
     LAST_PART("01") "9000 => !~joined_message"},
    {"parts/sent-again",
     READ_AD FIRST_PART("07", IN_ANSWER) "9000\n" LAST_PART("07") "9300\n" LAST_PART("07") CONFIRMED
     IS_NEW},
    {"parts/reference-used-again",
     READ_AD FIRST_PART("07", "0000") "9000\n" FIRST_PART("07", IN_ANSWER) "9000\n"
     LAST_PART("07") CONFIRMED " => ~'spi':'0001'"},
    {"parts/long-reference",
     READ_AD DOWNLOAD("08 0804 0107 0201 7000 001b 0d 0001 0000 b00001 00*4 01 00 00a4") "9000\n"
     DOWNLOAD("06 0804 0207 0202 ee*11") "9000 => !~joined_message\n"
     DOWNLOAD("06 0804 0107 0202 000c026fad 00d600030103") CONFIRMED IS_NEW},
    {"parts/first-is-lost", READ_AD LAST_PART("07") CONFIRMED " => !~'commands'" IS_STALE},
    {"parts/end-with-a-reset",
     FIRST_PART("07", IN_ANSWER) "9000\nusim\n" LAST_PART("07") "9000 => !~joined_message"},
};
// clang-format on

static void test_script(gconstpointer script)
{
    g_autofree char *filled = test_fill_lengths(script);

    test_play(filled);
}

/* SELECTs of 7 bytes, 19 to a message. */
static void test_too_many_commands(void)
{
    enum {
        PER_PART = 19,
        PARTS = 1 + (SL_MAX_SCRIPT_COMMANDS + PER_PART) / PER_PART
    };
    g_autoptr(GString) script = g_string_new(READ_AD);

    g_string_append_printf(script,
                           DOWNLOAD("07 000307%02x01 7000 %04x 0d 0000 0000 b00001 00*6") "9000",
                           PARTS, 14 + 7 * PER_PART * (PARTS - 1));
    for (unsigned part = 2; part <= PARTS; part++) {
        g_autoptr(GString) selects = g_string_new(nullptr);

        for (unsigned i = 0; i < PER_PART; i++)
            g_string_append(selects, SELECT("6f7b"));
        g_string_append_printf(script, "\n" DOWNLOAD("05 000307%02x%02x %s") "9000", PARTS, part,
                               selects->str);
    }
    g_string_append(script, " => ~more than 1024 commands" IS_STALE);
    test_script(script->str);
}

/* test_play() checks that each tree is sound, and the same when it is decoded later. */
static void test_random_scripts(void)
{
    static const char *const commands[] = {
        SELECT("6fad"),      SELECT("6f07"),        SELECT("6f39"),       SELECT("3f00"),
        SELECT("7fff"),      UPDATE("03", "03"),    UPDATE("00", "00*4"), "00dc000303 000001",
        "00dc010403 000002", "00d6870009 080910*7", "00e40000026fad",     "00db0080(8001ff)",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(102226);

    for (unsigned round = 0; round < 40; round++) {
        g_autoptr(GString) script = g_string_new(READ_AD);

        for (unsigned packet = 0; packet < 8; packet++) {
            g_autoptr(GString) string = g_string_new(nullptr);
            int count = g_rand_int_range(random, 1, 9);
            int executed = g_rand_int_range(random, count - 1, count + 1);

            for (int i = 0; i < count; i++)
                g_string_append_printf(
                    string, "%s ", commands[g_rand_int_range(random, 0, G_N_ELEMENTS(commands))]);
            if (g_rand_boolean(random))
                g_string_append_printf(script, RUN(USIM, "%s", "%02x 9000") "\n", string->str,
                                       executed);
            else
                g_string_append_printf(script,
                                       UNANSWERED(BY_MESSAGE, USIM, "%s",
                                                  "9129") "\n" LATE(USIM, "00", "%02x 6982") "\n",
                                       string->str, executed);
        }
        test_script(script->str);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autofree char *path = g_strconcat("/remote/", scripts[i].name, nullptr);

        g_test_add_data_func(path, scripts[i].script, test_script);
    }
    g_test_add_func("/remote/too-many-commands", test_too_many_commands);
    g_test_add_func("/remote/random-scripts", test_random_scripts);
    return g_test_run();
}
