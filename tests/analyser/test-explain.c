/* SPDX-License-Identifier: GPL-2.0-or-later */
/* `explain` on what people paste, other than a file's name and its bytes. */
#include "support/run.h"

#define FCP "62178202412183022fe28a01058b032f06038002000a880110"

static void test_pastes(void)
{
    /* The arguments, and how the output begins. */
    static const char *const pastes[][2] = {
        {"ATR: 3B 9F 96 80 1F 87 80 31 E0 73 FE 21 1B 67 4A 4C 75 30 34 05 4B A9",
         "ATR  T=0, Fi 512"},
        {"ff109679", "PPS  T=0"},
        {FCP " 9000", "FCP  transparent, 10 bytes, SFI 2\n"},
        {"0000000a2fe204000fff44010200009000", "GSM response  transparent, 10 bytes\n"},
        {"d009 8103012600 82028182", "Proactive command  PROVIDE LOCAL INFORMATION"},
        {"d30782020181900101", "Envelope  MENU SELECTION"},
        {"810301260082028281830100", "Terminal response  PROVIDE LOCAL INFORMATION"},
        {"00a40804022fe2 6a82", "SELECT  EF.ICCID  6a82 file not found\n"},
        {"00a4080c026f07", "SELECT  6f07  by path"},
        {"apdu 00b2010426", "READ RECORD  #1\n"},
        {"6a82", "Status word  6a82 file not found\n"},
        {"'SW: 6A 82'", "Status word  6a82 file not found\n"},
        {"106,130", "Status word  6a82 file not found\n"},
        {"0x2FE2", "2fe2  12258  EF.ICCID"},
        {"'EF.ICCID 980001214365870921f8'", "EF.ICCID  8900101234567890128\n"},
        {"12258", "2fe2  12258  EF.ICCID"},
        {"28423 080910101032547698", "ADF.USIM/EF.IMSI  001010123456789"},
        {"12258 +CRSM: 144,0,\\\"980001214365870921F8\\\" OK", "EF.ICCID  8900101234567890128\n"},
        {"EF.ICCID '+CSIM: 24,\"980001214365870921F89000\"'", "EF.ICCID  8900101234567890128\n"},
        {"EF.ICCID +CRSM: 144,0," FCP, "FCP  transparent, 10 bytes"},
        {"+CRSM: 148,4", "Status word  9404 file not found\n"},
        {"AT+CRSM=176,12258,0,0,10", "READ BINARY  EF.ICCID\n"},
        {"AT+CRSM=176,12258,0,0,10 +CRSM: 105,130", "READ BINARY  EF.ICCID  6982"},
        {"--json 00b2010426",
         "{\"type\":\"command\",\"command\":\"READ RECORD\",\"path\":null,\"header\""},
        {"--json --redact 0020000108 31323334ffffffff",
         "{\"type\":\"command\",\"command\":\"VERIFY PIN\",\"path\":null,\"header\":\"0020000108\","
         "\"data\":\"xxxxxxxxxxxxxxxx\""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(pastes); i++) {
        g_autofree char *output = test_output("simlens explain %s", pastes[i][0]);
        g_autofree char *beginning = g_strndup(output, strlen(pastes[i][1]));

        g_assert_cmpstr(beginning, ==, pastes[i][1]);
    }
}

static void test_answer_alone(void)
{
    g_auto(TestRun) run = test_shell("simlens explain +CRSM: 144,0,00000002");

    test_assert_contains(run.out, "9000 ok");
    test_assert_contains(run.err, "put its request or its file's name before it");
}

static void test_refusals(void)
{
    test_assert_trouble("simlens explain 080910101032547698", "do not show what they are", nullptr);
    test_assert_trouble("simlens explain 65000 00", "65000, which is fde8 in hex", nullptr);
    test_assert_trouble("simlens explain apdu 00b0000009 aa 9000", "less data than P3 says",
                        nullptr);
    test_assert_trouble("simlens explain fcp 8202", "an FCP begins with 62", nullptr);
    test_assert_trouble("simlens explain EF.AD +CRSM: 144,0,000", "not whole pairs", nullptr);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/explain/pastes", test_pastes);
    g_test_add_func("/explain/answer-alone", test_answer_alone);
    g_test_add_func("/explain/refusals", test_refusals);
    return g_test_run();
}
