/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Accesses whose input names the file, as AT+CRSM does (TS 27.007 8.18). */
#include "support/session.h"

#define READ_IMSI "00b0000009 -> 080910101032547698 9000"

static const TestScript scripts[] = {
    {"application and path",
     "@" TEST_USIM_AID ":3f00/7fff/6f07 " READ_IMSI
     " => path=MF/ADF.USIM/EF.IMSI | path_inferred=null | application=ADF.USIM\n"
     "@" TEST_ISIM_AID ":7fff/6f07 00b0000001 -> 01 9000 => path=MF/ADF.ISIM/EF.IST\n"
     "@:7f20/6f07 " READ_IMSI " => path=MF/DF.GSM/EF.IMSI | path_inferred=null | application=null"},
    {"7fff with no AID is the USIM",
     "@:3f00/7fff/6f07 " READ_IMSI " => path=MF/ADF.USIM/EF.IMSI | path_inferred=true"},
    {"an identifier alone",
     "@:6f07 " READ_IMSI
     " => path=MF/ADF.USIM/EF.IMSI | path_inferred=true | summary=001010123456789 (MCC 001) (path inferred)\n"
     "@:2fe2 00b000000a -> 980001214365870921f8 9000 => path=MF/EF.ICCID | path_inferred=null\n"
     "@:6f3a 00b201040e -> ff*14 9000 => path=MF/DF.TELECOM/EF.ADN | path_inferred=true\n"
     "@:4f52 00b0000009 -> ff*8 07 9000 => path=MF/ADF.USIM/DF.GSM-ACCESS/EF.KcGPRS"},
    {"an identifier that several directories have, or none",
     "@:4f20 00b0000009 -> ff*8 07 9000 => path=null | path_inferred=null | findings=[]\n"
     "@:1234 00b0000001 -> 00 9000 => path=null | findings=[]"},
    {"the header in either form",
     "@:6f07 00c0000000 -> 620c8202412183026f0780020009 9000 => path=MF/ADF.USIM/EF.IMSI | ~'fcp'\n"
     "@:6fad 00c000000f -> 000000046fad040004ff4401020000 9000 => path=MF/ADF.USIM/EF.AD | ~'gsm_response'"},
    {"a file that is not found",
     "@:6f07 00b0000009 -> 6a82 => path=MF/ADF.USIM/EF.IMSI | ok=false | findings=[]\n"
     "@:6f40 00b203041c -> 6a82 => record=3"},
    {"61XX waits for nothing",
     "@:6f07 00c0000000 -> 6110 => frames=[1]\n"
     "@:6fad 00c000000f -> 000000046fad040004ff4401020000 9000 => frames=[2]"},
    {"content of an earlier access counts", "@:6fad 00b0000004 -> 00000003 9000\n"
                                            "@:6f07 " READ_IMSI " => ~'mnc':'010'"},
    {"an application as the target",
     "@a0000005591010ffffffff8900000100: 81e2110002 bf3e -> 9000 => path=MF/ADF.ISD-R | command=STORE DATA\n"
     "@a0000005591010ffffffff8900000100: 81e2910104 035c015a -> 9000 => related_frame=1"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_add_scripts("targets", scripts, G_N_ELEMENTS(scripts));
    return g_test_run();
}
