/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What separates one application, logical card or card session from the next. */
#include "support/session.h"

#define OTHER_USIM_AID "a0000000871002ffffffff8907090001"
#define LISTS(aid) "rec 2f00 6112 4f10" aid "\n"
#define ICCID "980001214365870921f8"
#define IMSI "00b0870009 080910101032547698 9000"
#define OTHER_IMSI "00b0870009 080910101032547699 9000"
#define AD "00b0830004 00000002 9000\n"
#define SELECT_USIM "00a4040c10" TEST_USIM_AID "9000"
#define PROFILE "8010000001 01 9000"

/* An IMSI has an `mnc` only while the EF.AD beside it is known. */
static const TestScript applications[] = {
    {"a wrong AID is not the USIM",
     "atr\n" LISTS(TEST_USIM_AID) "00a4040c10" OTHER_USIM_AID "6a82 => path=null | "
                                  "summary=by AID " OTHER_USIM_AID ", 6a82 file not found"},
    {"a refused AID is shown", "atr\n00a4040c10" OTHER_USIM_AID "6a82 => "
                               "summary=by AID " OTHER_USIM_AID ", 6a82 file not found\n"
                               "00a4040c07 a0000000871004 6a82 => summary=6a82 file not found"},
    /* TS 102 221 8.5.1.2 */
    {"next and previous",
     "atr\n"
     "00a4040c07 a0000000871002 9000\n" AD
     "00a4040e07 a0000000871002 9000 => path=MF/ADF.USIM\n" OTHER_IMSI " => !~mnc\n"
     "00a4040f07 a0000000871002 9000\n" IMSI " => ~'mnc':'01' | findings=[]"},
    {"the other of two in EF.DIR",
     "atr\n" LISTS(TEST_USIM_AID) "00b2020414 6112 4f10" TEST_ISIM_AID "9000\n" SELECT_USIM "\n"
                                  "00a4040e05 a000000087 9000 => path=MF/ADF.ISIM"},
    {"last is the one that was active last",
     "usim\nisim\natr\n00a4040d05 a000000087 9000 => path=MF/ADF.ISIM"},
    {"a SELECT that is refused on its header", "atr\n"
                                               "00a4000402 6e00 => path=null\n"
                                               "a0a4000002 6e00 => path=null\n"
                                               "00a4000402 -> 6e00 => path=null\n"
                                               "00a4000420 -> 6204 82027821 9000 => path=MF"},
};

/* Clause 11.1.25.1 */
static const TestScript interfaces[] = {
    {"each keeps its selection and content",
     "usim\n" AD "00a4000c02 6f07 9000\n"
     "807c010100 9000 => lsi=1\n" SELECT_USIM "\n" OTHER_IMSI " => lsi=1 | !~mnc | findings=[]\n"
     "00a4000c02 6f46 9000\n"
     "807c000000 9000\n"
     "00b0000009 080910101032547698 9000 => lsi=null | ~'mnc':'01' | findings=[]\n"
     "807c000100 9000\n"
     "00b0000001 00 9000 => path=MF/ADF.USIM/EF.SPN"},
    {"each has its ICCID", "atr\nef 2fe2 " ICCID "\n"
                           "807c010100 9000\n"
                           "ef 2fe2 980001214365870931f6 => findings=[]"},
    {"a reset of one leaves the other",
     "usim\n"
     "807c010100 9000\n807c010100 9000\n807c000000 9000\n" IMSI " => path=MF/ADF.USIM/EF.IMSI"},
    {"a reset on the wire resets all", "atr\n807c010100 9000\n" SELECT_USIM "\n"
                                       "atr => type=reset\n"
                                       "00a4000c02 2f05 9000 => lsi=null\n"
                                       "807c000100 9000\n"
                                       "00b0850002 'en' 9000 => path=MF/EF.PL"},
    {"a late capture may have begun on any",
     SELECT_USIM "\n807c000000 9000\n" IMSI " => path=null"},
};

static const TestScript unseen_resets[] = {
    {"an ICCID is no list of languages",
     "usim\n" IMSI "\n"
     "00b082000a" ICCID "9000 => path=MF/EF.ICCID | path_inferred=true | finding=reset_not_shown\n"
     "00b0850002 'en' 9000 => path=MF/EF.PL\n" SELECT_USIM "\n" OTHER_IMSI " => findings=[]"},
    {"languages stay", "usim\n00b082000a 'en' ff*8 9000 => path=MF/ADF.USIM/EF.LI | findings=[]"},
    {"known content of the MF", "atr\n00b0850002 'en' 9000\n" SELECT_USIM "\n"
                                "00b0850001 00 9000 => path=MF/ADF.USIM/EF.EST\n"
                                "00b0850002 'en' 9000 => path=MF/EF.PL"},
    {"a second TERMINAL PROFILE",
     "usim\n" PROFILE " => findings=[]\n" IMSI "\n" PROFILE " => finding=reset_not_shown\n"
     "00b0850002 'en' 9000 => path=null\n" SELECT_USIM "\n" OTHER_IMSI " => findings=[]"},
    {"the selection outlasts it where the MF has no such file",
     "usim\n" PROFILE "\n" PROFILE "\n" IMSI " => path=MF/ADF.USIM/EF.IMSI\n"
     "00b0850001 00 9000 => path=MF/ADF.USIM/EF.EST"},
    {"a file is not missing while the directory is in doubt",
     "usim\n" PROFILE "\n" PROFILE "\n00a4000c02 6f07 6a82 => findings=[]"},
    {"the ICCID and the USIM again", "atr\nef 2fe2 " ICCID "\n" SELECT_USIM "\n" IMSI "\n"
                                     "ef 2fe2 " ICCID " => findings=[]\n" SELECT_USIM
                                     " => finding=reset_not_shown\n" OTHER_IMSI " => findings=[]"},
    {"the USIM alone again is no sign",
     "usim\n" IMSI "\n" SELECT_USIM " => findings=[]\n" OTHER_IMSI
     " => finding=imsi_changed_without_refresh"},
    {"an ATR explains it", "atr\n" PROFILE "\natr\n" PROFILE " => findings=[]"},
};

static const TestScript hidden_updates[] = {
    {"damaged, by short identifier", "usim\n" AD "00a4000c02 6f07 9000\n"
                                     "00d6830004 000000 => type=damaged\n" IMSI " => !~mnc"},
    {"the current file stays", "usim\n" AD "00d68b0004 000000 => type=damaged\n" IMSI " => ~mnc"},
    {"cut off before it names a file",
     "usim\n" AD "00a4000c02 6f07 9000\n00d6 => type=damaged\n" IMSI " => !~mnc"},
    {"with secure messaging",
     "usim\n" AD "0cd6000004 87021122 9000\n" SELECT_USIM "\n" IMSI " => !~mnc"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("sessions/applications", applications, G_N_ELEMENTS(applications));
    test_add_scripts("sessions/interfaces", interfaces, G_N_ELEMENTS(interfaces));
    test_add_scripts("sessions/unseen-resets", unseen_resets, G_N_ELEMENTS(unseen_resets));
    test_add_scripts("sessions/hidden-updates", hidden_updates, G_N_ELEMENTS(hidden_updates));
    return g_test_run();
}
