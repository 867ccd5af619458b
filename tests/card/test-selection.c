/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which file a command addresses: TS 102 221 clause 8 and TS 51.011 clause 6.5. */
#include "support/session.h"

#define READ "00b0000001 00 9000"
#define FCP_MF "620b 82027821 83023f00 8a0105"
#define FCP_TELECOM "620b 82027821 83027f10 8a0105"
#define FCP_IMSI "620f 82024121 83026f07 80020009 880138"
#define FCP_AD "620f 82024121 83026fad 80020004 880118"

static const TestScript references[] = {
    {"by identifier", "atr\n"
                      "00a4000c02 7f10 9000 => path=MF/DF.TELECOM | fids=3f00/7f10\n"
                      "00a4000c02 5f3a 9000 => path=MF/DF.TELECOM/DF.PHONEBOOK\n"
                      "00a4000c02 5f3a 9000 => path=MF/DF.TELECOM/DF.PHONEBOOK\n"
                      "00a4000c02 5f50 9000 => path=MF/DF.TELECOM/DF.GRAPHICS\n"
                      "00a4000c02 7f10 9000 => path=MF/DF.TELECOM\n"
                      "00a4000c02 7f20 9000 => path=MF/DF.GSM\n"
                      "00a4000c02 6f07 9000 => path=MF/DF.GSM/EF.IMSI\n"
                      "00a4000c02 3f00 9000 => path=MF | fids=3f00"},
    {"no identifier is the MF", "usim\n00a4000c00 9000 => path=MF"},
    {"child and parent", "atr\n"
                         "00a4010c02 7f10 9000 => path=MF/DF.TELECOM\n"
                         "00a4010c02 5f3a 9000 => path=MF/DF.TELECOM/DF.PHONEBOOK\n"
                         "00a4000c02 4f30 9000\n"
                         "00a4030c00 9000 => path=MF/DF.TELECOM\n"
                         "00a4030c00 9000 => path=MF"},
    {"paths", "usim\n"
              "00a4090c04 5f3b4f20 9000 => path=MF/ADF.USIM/DF.GSM-ACCESS/EF.Kc\n"
              "00a4090c02 4f52 9000 => path=MF/ADF.USIM/DF.GSM-ACCESS/EF.KcGPRS\n"
              "00a4080c04 7f206f07 9000 => path=MF/DF.GSM/EF.IMSI\n"
              "00a4080c04 7fff6f07 9000 => path=MF/ADF.USIM/EF.IMSI | fids=3f00/7fff/6f07"},
    {"7FFF follows the application", "usim\n"
                                     "00a4000c02 3f00 9000\n"
                                     "00a4000c02 7fff 9000 => path=MF/ADF.USIM\n"
                                     "00a4040c10" TEST_ISIM_AID "9000\n"
                                     "ef 7fff/6f07 01 => path=MF/ADF.ISIM/EF.IST"},
    {"7FFF with no application named", "atr\n"
                                       "ef 7fff/6f07 08 => path=MF/7fff/6f07 | content=unknown"},
    {"DF.DCS1800 has the files of DF.GSM",
     "atr\n"
     "a0a4000002 7f21 9f16\n"
     "a0a4000002 6fae 9f0f\n"
     "a0b0000001 02 9000 => path=MF/DF.DCS1800/EF.Phase | content=decoded"},
    {"a USIM without an IMSI",
     "atr\n"
     "00a4040c07 a000000087100b 9000\n"
     "00a4090c04 5fc04f09 9000 => path=MF/ADF.USIM-non-IMSI/DF.5GS/EF.SUPI_NAI"},
    {"partial AID", "atr\n00a4040c07 a0000000871004 9000 => path=MF/ADF.ISIM"},
    {"partial AID completed by EF.DIR", "atr\n"
                                        "rec 2f00 6112 4f10" TEST_USIM_AID "\n"
                                        "00a4040c05 a000000087 9000 => path=MF/ADF.USIM"},
    {"partial AID that fits two",
     "atr\n"
     "rec 2f00 6112 4f10" TEST_USIM_AID "\n"
     "00b2020414 6112 4f10" TEST_ISIM_AID "9000\n"
     "00a4040c05 a000000087 9000 => path=MF/a000000087\n"
     "00a4040405 a000000087 6118\n"
     "00c0000018 6216 82027821 8410" TEST_ISIM_AID "9000 => path=MF/ADF.ISIM"},
    {"an application named by its label", "atr\n"
                                          "rec 2f00 610e 4f06 f00102030405 5004 'Bank'\n"
                                          "00a4040c06 f00102030405 9000 => path=MF/ADF.Bank"},
    {"a label cannot pose as the USIM", "atr\n"
                                        "rec 2f00 610e 4f06 f00102030405 5004 'USIM'\n"
                                        "00a4040c06 f00102030405 9000 => path=MF/f00102030405"},
    {"unknown files and directories",
     "atr\n"
     "00a4000c02 7f77 9000 => path=MF/7f77\n"
     "00a4000c02 6f07 9000\n" READ " => path=MF/7f77/6f07 | content=unknown | data=00"},
    {"a refused SELECT moves nothing",
     "usim\n"
     "00a4000c02 6f07 9000\n"
     "00a4000c02 6f99 6a82 => ok=false | path=MF/ADF.USIM/6f99 | summary=6a82 file not found\n"
     "00a4040c10" TEST_ISIM_AID "6a82 => path=MF/ADF.ISIM\n" READ " => path=MF/ADF.USIM/EF.IMSI"},
    {"a warning selects", "usim\n"
                          "00a4000c02 6f07 9000\n"
                          "00a4000c02 6fad 6283 => ok=true\n"
                          "00b0000001 6984 => path=MF/ADF.USIM/EF.AD | ok=false | content=null"},
    {"termination", "usim\n"
                    "00a4044c10" TEST_USIM_AID "9000 => path=MF/ADF.USIM\n"
                    "00a4000c02 2fe2 9000 => path=MF/EF.ICCID | application=null"},
    {"a reset", "usim\n"
                "0070000001 01 9000\n"
                "01a4080c02 2fe2 9000\n"
                "atr => type=reset\n"
                "01b0000001 98 9000 => path=null\n"
                "00a4000c02 2f05 9000 => path=MF/EF.PL"},
    {"class A0", "gsm\n"
                 "a0a4000002 6f07 9f0f\n"
                 "a0b0000001 08 9000 => path=MF/DF.GSM/EF.IMSI | channel=0\n"
                 "a0a4000002 7f10 9f16 => path=MF/DF.TELECOM\n"
                 "a0a4000002 6f07 9404 => ok=false | path=MF/DF.TELECOM/6f07"},
    {"secure messaging hides the selection", "usim\n"
                                             "00a4000c02 6f07 9000\n"
                                             "0ca4000c04 87021122 9000\n" READ " => path=null"},
    {"an applet has no files",
     "atr\n"
     "00a4040c06 f00102030405 9000\n"
     "00b0870002 0102 9000 => content=null | command=UNKNOWN | path=MF/f00102030405"},
};

static const TestScript channels[] = {
    {"each has its selection", "usim\n"
                               "00a4000c02 6f07 9000\n"
                               "0070000001 02 9000\n"
                               "02a4000c02 2fe2 9000 => channel=2 | path=MF/EF.ICCID\n" READ
                               " => channel=0 | path=MF/ADF.USIM/EF.IMSI"},
    {"4 to 19", "atr\n"
                "0070001300 9000\n"
                "4fa4000c02 2fe2 9000 => channel=19 | path=MF/EF.ICCID\n"
                "cff2000c00 9000 => channel=19 | command=STATUS | path=MF\n"
                "40b0000001 98 9000 => channel=4 | path=null\n"
                "61b0000001 98 9000 => channel=5\n"
                "e2f2000c00 9000 => channel=6 | command=STATUS"},
    {"one opened from another inherits", "atr\n"
                                         "0070000001 01 9000\n"
                                         "01a4040c10" TEST_ISIM_AID "9000\n"
                                         "0170000001 02 9000\n"
                                         "02a4000c02 6f07 9000 => path=MF/ADF.ISIM/EF.IST"},
    /* TS 102 221 table 8.3 */
    {"it inherits from its opener, not from channel 0", "usim\n"
                                                        "00a4000c02 5f3b 9000\n"
                                                        "0070000001 01 9000\n"
                                                        "01a4040c10" TEST_ISIM_AID "9000\n"
                                                        "01a4080c02 7f10 9000\n"
                                                        "0170000001 02 9000\n"
                                                        "82f2000c00 9000 => path=MF/DF.TELECOM\n"
                                                        "02a4000c02 7fff 9000 => path=MF/ADF.ISIM"},
    {"one opened from channel 0 inherits nothing", "usim\n"
                                                   "0070000001 01 9000\n"
                                                   "81f2000c00 9000 => path=MF | application=null"},
    {"secure messaging on 4 to 19", "atr\n"
                                    "0070000400 9000\n"
                                    "40a4000c02 2fe2 9000\n"
                                    "60a4000c02 2f05 9000\n"
                                    "40b0000001 98 9000 => path=null"},
    {"closing forgets", "atr\n"
                        "0070000001 01 9000\n"
                        "01a4000c02 2fe2 9000\n"
                        "0070800100 9000\n"
                        "01b0000001 98 9000 => path=null"},
};

static const TestScript short_identifiers[] = {
    {"from the table", "usim\n"
                       "00b0870101 09 9000 => path=MF/ADF.USIM/EF.IMSI | sfi=7 | offset=1\n" READ
                       " => path=MF/ADF.USIM/EF.IMSI | sfi=null"},
    {"by directory", "usim\n"
                     "00a4000c02 5f3b 9000\n"
                     "00b0810001 00 9000 => path=MF/ADF.USIM/DF.GSM-ACCESS/EF.Kc"},
    {"the FCP wins", "usim\n"
                     "00a4000402 6fad 620f 82024121 83026fad 80020004 880138 9000\n"
                     "00b0870001 00 9000 => path=MF/ADF.USIM/EF.AD\n"
                     "00b0830001 00 9000 => path=null"},
    {"a file that has given its own up",
     "usim\n"
     "00a4000402 6f96 620f 82024121 83026f96 80020004 8801b0 9000\n"
     "00a4000402 6f96 620e 82024121 83026f96 80020004 8800 9000\n"
     "00b201b401 00 9000 => path=MF/ADF.USIM/EF.CCP2\n"
     "00a4000402 6f97 620f 82024121 83026f97 80020004 8801b0 9000\n"
     "00a4000c02 6f07 9000\n"
     "00b0960001 00 9000 => path=MF/ADF.USIM/6f97"},
    {"a stated one before an implied one",
     "usim\n"
     "00a4000402 6f97 620f 82024121 83026f97 80020004 8801b0 9000\n"
     "00a4000402 6f96 620c 82024121 83026f96 80020004 9000\n"
     "00b0960001 00 9000 => path=MF/ADF.USIM/6f97"},
    {"zeros between the objects of an FCP",
     "usim\n"
     "00a4000402 6f97 6211 82024121 83026f97 0000 80020004 8801b0 9000\n"
     "00a4000c02 6f07 9000\n"
     "00b0960001 00 9000 => path=MF/ADF.USIM/6f97"},
    {"tag 88 absent", "usim\n"
                      "00a4000402 6f96 620c 82024121 83026f96 80020004 9000\n"
                      "00a4000c02 6f07 9000\n"
                      "00b0960001 00 9000 => path=MF/ADF.USIM/6f96"},
    {"tag 88 empty", "usim\n"
                     "00a4000402 6f07 620e 82024121 83026f07 80020009 8800 9000\n"
                     "00b0870001 00 9000 => path=null"},
    {"an unknown one is not the file before",
     "usim\n"
     "00a4090c04 5f3b4f20 9000\n"
     "00b0960001 00 9000 => path=null | summary=SFI 22 00\n" READ " => path=null"},
    {"one that is not found moves nothing",
     "usim\n"
     "00a4000c02 6f07 9000\n"
     "00b0830004 6a82 => path=MF/ADF.USIM/EF.AD\n" READ " => path=MF/ADF.USIM/EF.IMSI"},
    {"class A0 has none", "gsm\n"
                          "a0a4000002 6f99 9f0f\n"
                          "a0b0870001 00 9000 => path=MF/DF.GSM/6f99 | offset=34560"},
};

static const TestScript recovery[] = {
    {"a late start", READ " => path=null | content=unknown | findings=[]\n"
                          "00a4000c02 6f07 9000 => path=null\n"
                          "00a4000c02 3f00 9000 => path=MF"},
    {"by the FCP in STATUS",
     "80f200000d" FCP_TELECOM "9000 => path=MF/DF.TELECOM\n" READ " => path=null\n"
     "00a4000c02 6f3a 9000 => path=MF/DF.TELECOM/EF.ADN"},
    {"by the name in STATUS",
     "00a4080c04 7fff6f07 9000 => path=MF/7fff/6f07\n"
     "80f2000112 8410" TEST_USIM_AID "9000\n" READ " => path=MF/ADF.USIM/EF.IMSI"},
    {"by the GSM STATUS", "a0f200000d 0000 1000 7f20 02 0000000000 09 9000\n"
                          "a0a4000002 6f07 9f0f => path=MF/DF.GSM/EF.IMSI"},
    {"STATUS corrects", "usim\n"
                        "80f200000d" FCP_MF "9000 => path=MF | finding=selection_corrected"},
    {"STATUS confirms", "atr\n"
                        "00a4000c02 2fe2 9000\n"
                        "80f200000d" FCP_MF "9000 => findings=[]\n" READ " => path=MF/EF.ICCID"},
    {"the FCP of a lost SELECT",
     "usim\n"
     "00a4000c02 6f07 9000\n"
     "00c0000011" FCP_AD "9000 => finding=selection_corrected\n" READ " => path=MF/ADF.USIM/EF.AD"},
    {"the FCP of a lost SELECT by path",
     "usim\n"
     "00a4080c04 7fff6f07 9000\n"
     "00c0000011 620f 82024121 83026fe3 80020012 8801f0 9000\n" READ
     " => path=MF/ADF.USIM/EF.EPSLOCI\n"
     "00c0000011 620f 8205 4221 000e 02 83026f3b 8002001c 9000 => finding=selection_lost\n"
     "00b201040e ff*14 9000 => path=null"},
    {"the FCP of a namesake with another size",
     "atr\n"
     "00a4080406 7f105f3d4f01 620c 82024121 83024f01 80020004 9000\n"
     "00c000000e 620c 82024121 83024f01 80020008 9000 => finding=selection_lost\n" READ
     " => path=null"},
    {"another application's short identifier",
     "isim\nusim\n"
     "00a4080404 7fff6f02 620f 82024121 83026f02 80020080 880110 9000 => finding=selection_lost\n" READ
     " => path=MF/7fff/6f02\n"
     "00a4080c04 7fff6f07 9000 => path=MF/7fff/6f07"},
    {"a short identifier that no application explains",
     "usim\n"
     "00a4080404 7fff6f02 620f 82024121 83026f02 80020080 880110 9000 => path=MF/ADF.USIM/EF.OCST"},
    {"another structure", "usim\n"
                          "00a4000c02 6f07 9000\n"
                          "00b2010401 00 9000 => path=null | finding=selection_lost\n" READ
                          " => path=null | findings=[]"},
    {"past the size", "usim\n"
                      "00a4000402 6f07" FCP_IMSI "9000\n"
                      "00b000000a 00*10 9000 => path=null | finding=selection_lost"},
    {"another record length",
     "usim\n"
     "00a4000402 6f40 6212 8205 4221 000e 02 83026f40 8002001c 880100 9000\n"
     "00b2010410 ff*16 9000 => path=null | finding=selection_lost"},
    {"a read with no EF selected", "usim\n" READ " => path=null | finding=selection_lost"},
    {"a UICC has no current EF", "usim\n"
                                 "00a4000c02 6f07 9000\n"
                                 "00b0000009 6986 => path=null | finding=selection_lost"},
    {"a SIM has no current EF", "gsm\n"
                                "a0a4000002 6f07 9f0f\n"
                                "a0b0000009 9400 => path=null | finding=selection_lost"},
    {"a file that has no place there",
     "atr\n"
     "00a4000c02 6f07 9000 => path=null | finding=selection_lost"},
    {"a damaged SELECT", "usim\n"
                         "00a4000c02 6f07 9000\n"
                         "00a4000c02 6f => type=damaged\n" READ " => path=null"},
    {"a damaged read", "usim\n"
                       "00a4000c02 6f07 9000\n"
                       "00b0000009 0809 => type=damaged\n" READ " => path=MF/ADF.USIM/EF.IMSI"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("selection/references", references, G_N_ELEMENTS(references));
    test_add_scripts("selection/channels", channels, G_N_ELEMENTS(channels));
    test_add_scripts("selection/sfi", short_identifiers, G_N_ELEMENTS(short_identifiers));
    test_add_scripts("selection/recovery", recovery, G_N_ELEMENTS(recovery));
    return g_test_run();
}
