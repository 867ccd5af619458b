/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Commands whose input knows where they end: the cases of ISO/IEC 7816-3 table 13. */
#include "support/session.h"

static const TestScript scripts[] = {
    {"case 1", "usim\n"
               "00200001 -> 63c2 => command=VERIFY PIN | header=0020000100 | sw=63c2"},
    {"case 2 short with Le as a maximum",
     "atr\n"
     "00a4000c02 2fe2 -> 9000\n"
     "00b00000ff -> 980001214365870921f8 9000 => ~'iccid':'8900101234567890128'"},
    {"case 4 short with a response that begins with 00",
     "usim\n"
     "00a4000c02 6f39 -> 9000\n"
     "8032000003 000001 -> 000005000001 9000 => fields={'units':5}\n"
     "8032000003 000001 00 -> 000006000001 9000 => fields={'units':6}"},
    {"case 4 short in class A0",
     "gsm\n"
     "a088000010 11*16 00 -> aabbccdd 0102030405060708 9000 => response=aabbccdd0102030405060708"},
    {"case 2 extended",
     "atr\n"
     "00a4000c02 2fe2 -> 9000\n"
     "00b00000 000168 -> 980001214365870921f8 9000 => header=00b0000000 | content=decoded"},
    {"case 3 extended",
     "usim\n"
     "00a4000c 000002 6f60 -> 9000 => header=00a4000c02 | path=MF/ADF.USIM/EF.PLMNwAcT\n"
     "00d60000 00012c ff*295 00f1104000 -> 9000 => header=00d6000000 | ~'position':60,'mcc':'001'"},
    {"case 4 extended",
     "atr\n"
     "00a40804 000002 2fe2 0168 -> 62088202412183022fe2 9000 => path=MF/EF.ICCID | data=2fe2"},
    {"the longest command", "usim\n"
                            "80500000 00ffff 00*65535 -> 6700 => type=command | sw=6700"},
    {"a GET RESPONSE still joins its command",
     "atr\n"
     "00a4000402 2fe2 -> 610a\n"
     "00c000000a -> 62088202412183022fe2 9000 => command=SELECT | frames=[2,3]"},
    {"a command that is refused on its header", "usim\n"
                                                "00d6000004 -> 6986 => type=command | ok=false"},
    {"lengths that fit no case", "atr\n"
                                 "00a4000c02 2f -> 9000 => type=damaged\n"
                                 "00a4000c02 2fe2 0000 -> 9000 => type=damaged\n"
                                 "00a400 -> 9000 => type=damaged\n"
                                 "00d6000004 -> 9000 => type=damaged\n"
                                 "00b0000001 00 -> 9000 => type=damaged"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_add_scripts("apdu-cases", scripts, G_N_ELEMENTS(scripts));
    return g_test_run();
}
