/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Files with no fixed identifier get their name from the file that points at them. */
#include "support/session.h"

#define UUID "f81d4fae7dec11d0a76500a0c91e6bf6"

#define PKCS15_AID "a000000063504b43532d3135"
#define DATA_OBJECT(last_arc) \
    "a11a 3000 3000 a114 3012 060a 2a864886fc6b814801" last_arc " 3004 0402"

static const TestScript scripts[] = {
    {"certificate",
     "usim\n"
     "ef 7fff/5f3c/4f50 3000 => path=MF/ADF.USIM/DF.MExE/4f50 | content=unknown\n"
     "rec 7fff/5f3c/4f41 fe 01 01 4f50 0000 0002 01 aa\n"
     "ef 7fff/5f3c/4f50 3000 => path=MF/ADF.USIM/DF.MExE/EF.TKCDF | content=decoded\n"},
    {"fixed-identifier-stays", "usim\n"
                               "rec 7fff/5f3c/4f41 fe 01 01 4f40 0000 0002 01 aa\n"
                               "ef 7fff/5f3c/4f40 01 => path=MF/ADF.USIM/DF.MExE/EF.MExE-ST\n"},
    {"identifier-out-of-range", "usim\n"
                                "rec 7fff/5f3c/4f41 fe 01 01 1234 0000 0002 01 aa\n"
                                "ef 7fff/5f3c/1234 3000 => content=unknown\n"},
    {"acdc-by-identifier-and-sfi",
     "usim\n"
     "ef 7fff/5fa0/4f01 a013" UUID "4f02 00 a013" UUID "4f03 07\n"
     "00b0870008 a006 800103 810161 9000 => fids=3f00/7fff/5fa0/4f03 | content=decoded\n"
     "ef 7fff/5fa0/4f02 a006 800101 810162 => path=MF/ADF.USIM/DF.ACDC/EF.ACDC_OS_CONFIG\n"},
    {"lsa-descriptors",
     "usim\n"
     "rec 7fff/5f70/4f31 00 ff ff 01 00f110 4f40 01\n"
     "rec 7fff/5f70/4f40 07 0009 ff => path=MF/ADF.USIM/DF.SoLSA/EF.LSAD | ~'lac':9\n"},
    {"into-another-directory",
     "usim\n"
     "rec 7fff/6ffb 00f110 a009 123456 00f110 4f05 02\n"
     "ef 7fff/5fb0/4f05 a004 '<a/>' => path=MF/ADF.USIM/DF.TV/EF.TVUSD | summary=<a/>\n"
     "ef 7fff/5fb0/4f06 a004 '<a/>' => content=unknown\n"},
    {"access-rules",
     "00a4040c0c" PKCS15_AID "9000\n"
     "ef 7fff/5031 a706 3004 04025207 a406 3004 04024404 => path=MF/ADF.PKCS15/EF.ODF\n"
     "ef 7fff/4404 3000 => path=MF/ADF.PKCS15/4404\n"
     "ef 7fff/5207 " DATA_OBJECT("01") "4300" DATA_OBJECT(
         "02") "4201 => path=MF/ADF.PKCS15/EF.DODF\n"
               "ef 7fff/4201 3000 => path=MF/ADF.PKCS15/4201\n"
               "ef 7fff/4300 3010 0408 00*8 3004 04024400 => path=MF/ADF.PKCS15/EF.ACMF\n"
               "ef 7fff/4400 3008 8200 3004 04024410 => path=MF/ADF.PKCS15/EF.ACRF | fids=3f00/7fff/4400\n"
               "ef 7fff/4410 3000 => path=MF/ADF.PKCS15/EF.ACCF | summary=Every app\n"},
    {"access-rules-in-a-df",
     "ef 7f50/5031 a706 3004 04025207 => path=MF/7f50/5031\n"
     "rec 2f00 6114 4f0c" PKCS15_AID "5104 3f007f50\n"
     "ef 7f50/4300 300c 8200 3008 0406 3f007f504310 300c 8100 3008 0406 3f007f514311"
     " => path=MF/DF.PKCS15/EF.ACRF\n"
     "ef 7f50/4310 3000 => path=MF/DF.PKCS15/EF.ACCF\n"
     "ef 7f50/4311 3000 => path=MF/DF.PKCS15/4311\n"},
    {"eap-directory",
     "rec 2f00 611d 4f10 a0000000871002ffffffff8907090000 7309 a007 800117 81025f60\n"
     "00a4040c10 a0000000871002ffffffff8907090000 9000\n"
     "ef 7fff/5f60/4f02 02 => path=MF/ADF.USIM/DF.EAP/EF.EAPSTATUS | summary=authenticated\n"},
    {"application-with-the-identifier-of-df-eirene",
     "00a4040410 a0000000871002ffffffff8907090000 610a\n"
     "00c000000a 6208 82027821 83027fe0 9000\n"
     "ef 7fe0/6fad 00000002 => path=MF/ADF.USIM/EF.AD\n"},
    {"hpsim", "00a4040c07 a000000087100a 9000\n"
              "00b0830004 00000002 9000 => path=MF/ADF.HPSIM/EF.AD\n"
              "00b0870009 080910101032547698 9000 => path=MF/ADF.HPSIM/EF.IMSI | ~'mnc':'01'\n"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_add_scripts("pointers", scripts, G_N_ELEMENTS(scripts));
    return g_test_run();
}
