/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where the command ends in one run of bytes, as a PC/SC producer or a software SIM gives it. */
#include "support/session.h"

#define FCP_ICCID "620c 82024121 83022fe2 8002000a"
#define ICCID "980001214365870921f8"
#define GSM_IMSI "0000 0009 6f07 04 00 14ff14 01 02 00 00"
#define CALL_CONTROL "80c200000a d408 82028281 86028121"
#define APPLET "atr\n00a4040c05 f001020304 9000\n"

static const TestScript with_le[] = {
    /* TS 51.011 9.2.16 */
    {"RUN GSM ALGORITHM",
     "gsm\n"
     "a088000010 11*16 00 aabbccdd 0102030405060708 9000 => ~'sres':'aabbccdd'\n"
     "a088000010 11*16 0c aabbccdd 0102030405060708 9000 => ~'sres':'aabbccdd'\n"
     "a088000010 11*16 00bbccdd 0102030405060708 9000 => ~'sres':'00bbccdd'\n"
     "a088000010 11*16 0bbbccdd 0102030405060708 9000 => ~'sres':'0bbbccdd'\n"
     "a088000010 11*16 00 9f0c => response=null | ambiguous=null"},
    {"Le after a GSM command that returns nothing",
     "gsm\n"
     "a020000108 31323334ffffffff 00 9840 => ~'result':'blocked'\n"
     "a020000108 31323334ffffffff 07 9840 => type=damaged\n"
     "a0d6000001 aa 00 9000 => type=damaged"},
    {"a GSM response begins with zeros",
     "gsm\n"
     "a0a4000002 6f07 00" GSM_IMSI "9000 => summary=transparent, 9 bytes\n"
     "a0a4000002 6f07" GSM_IMSI "9000 => summary=transparent, 9 bytes"},
    {"AUTHENTICATE", "usim\n"
                     "0088008011 10 11*16 04aa0bccdd 08 22*8 9000 => ~'sres':'aa0bccdd'\n"
                     "0088008011 10 11*16 ff 04aa0bccdd 08 22*8 9000 => ~'sres':'aa0bccdd'\n"
                     "0088008011 10 11*16 00 9862 => response=null | ambiguous=null"},
    {"INCREASE", "usim\n"
                 "00a4000c02 6f39 9000\n"
                 "8032000003 000001 000005 000001 9000 => fields={'units':5}\n"
                 "8032000003 000001 00 000006 000001 9000 => fields={'units':6}"},
    {"SEARCH RECORD", "usim\n"
                      "00a4000c02 6f3c 9000\n"
                      "00a2010401 00 0102 9000 => ~'hits':[1,2]\n"
                      "00a2010401 00 05 9000 => ~'hits':[5]\n"
                      "00a2010401 00 00 0102 9000 => ~'hits':[1,2]\n"
                      "00a2010401 00 0a 0102 9000 => ~'hits':[1,2]\n"
                      "00a2010401 00 00 9000 => response=null | summary=no hits for 00"},
    /* TS 31.111 7.3.1.6: 00 is "allowed". */
    {"call control", "usim\n" CALL_CONTROL "0000 9000 => response=0000\n" CALL_CONTROL
                     "00 0000 9000 => response=0000\n" CALL_CONTROL
                     "00 0100 9000 => response=0100\n" CALL_CONTROL "00 9000 => response=null"},
    {"Le as a maximum", "atr\n"
                        "00a4000402 2fe2 ff" FCP_ICCID "9000 => summary=transparent, 10 bytes, "
                        "implied SFI 2\n"
                        "00b00000ff" ICCID "9000 => content=decoded\n"
                        "00b00000ff 98000121 9000 => damage=there is less data than P3 says\n"
                        "80f20000ff 6208 82027821 83023f00 9000 => summary=DF\n"
                        "80f20000ff 6208 82027821 8302 9000 => type=damaged"},
};

static const TestScript ambiguous[] = {
    {"an unknown command",
     APPLET "80ee000001 aa 00bbcc 9000 => ambiguous=true | data=aa | response=00bbcc | "
            "summary=80ee000001 aa -> 00bbcc, ambiguous: the response may begin with Le\n"
            "80ee000001 aa 02bbcc 9000 => ambiguous=true\n"
            "80ee000001 aa 00 8001cc 9000 => ambiguous=null | response=8001cc\n"
            "80ee000001 aa 01bbcc 9000 => ambiguous=null | response=01bbcc"},
    {"the request is still decoded",
     "gsm\n"
     "a088000010 11*16 00bbccdd 9000 => ambiguous=true | ~'rand':'1111 | !~sres | !~fault"},
    {"nothing is kept of a read",
     "usim\n"
     "00b0830000 0004 00000003 9000 => ambiguous=true | content=null | path=MF/ADF.USIM/EF.AD\n"
     "00b0870009 080910101032547698 9000 => !~mnc"},
    {"two requests", APPLET "80ee000000 0002 aabb 9000 => "
                            "damage=it is ambiguous where the command ends"},
};

static const TestScript other_forms[] = {
    {"four bytes", "usim\n"
                   "00200001 63c2 => header=0020000100 | ~'tries_left':2\n"
                   "80f2000c 9000 => command=STATUS\n"
                   "00a4030c 9000 => path=MF"},
    {"a packet that is cut off can look like four bytes", "usim\n"
                                                          "00d6000090 00 => type=damaged\n"
                                                          "00b0000061 09 => type=damaged\n"
                                                          "80f2000062 62 => type=damaged"},
    {"extended lengths",
     "atr\n"
     "00a40804 000002 2fe2 0168" FCP_ICCID "9000 => path=MF/EF.ICCID | data=2fe2\n"
     "00b00000 000168" ICCID "9000 => data=" ICCID "\n"
     "00b00000 00" ICCID "9000 => data=" ICCID "\n"
     "80f20000 000168 6208 82027821 83023f00 9000 => summary=DF\n"
     "80f2000c 000000 9000 => data=null | ambiguous=null\n"
     "00a4000c 000002 2f05 9000 => path=MF/EF.PL\n"
     "00d60000 000002 'en' 9000 => summary=en"},
    {"an extended read of more than 256 bytes",
     "usim\n"
     "00b08a00 00012c ff*295 00f1104000 9000 => ~'position':60,'mcc':'001'"},
    {"a sniffed read that begins like an extended Le",
     "atr\n00a4000c02 2f77 9000\n00b0000000 00fe 11*254 9000 => ambiguous=null | ~'data':'00fe11"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("runs/le", with_le, G_N_ELEMENTS(with_le));
    test_add_scripts("runs/ambiguous", ambiguous, G_N_ELEMENTS(ambiguous));
    test_add_scripts("runs/forms", other_forms, G_N_ELEMENTS(other_forms));
    return g_test_run();
}
