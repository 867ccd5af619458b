/* SPDX-License-Identifier: GPL-2.0-or-later */
/* PINs, authentication, pairing, and changes of the IMSI. */
#include "checks/scripts.h"

#define VERIFY "0020000108 31323334ffffffff "
#define DF_GSM(counters) "a0f2000016 0000 1000 7f20 02 00*5 09 13 02 0c 04 00 " counters " 9000"

/* clang-format off */
static const TestScript scripts[] = {
    {"a PIN runs out of tries",
     "usim\n"
     VERIFY "63c2" NOT(pin_last_try)
     VERIFY "63c1" " => finding=pin_last_try | finding!=pin_blocked | ~after a wrong value\n"
     "0020000100 63c1" SILENT
     VERIFY "63c0" SAYS(pin_blocked, "PIN1 is blocked")
     VERIFY "6983" SILENT},
    {"the right PIN fills the counter again",
     "usim\n"
     VERIFY "63c1\n"
     VERIFY "9000" SILENT
     "0020000100 63c1" FIRES(pin_last_try)},
    {"the right PUK fills its own counter too",
     "usim\n"
     "002c000110 31*16 63c1" FIRES(pin_last_try)
     "002c000110 32*16 9000" SILENT
     "002c000100 63c1" FIRES(pin_last_try)},
    {"UNBLOCK CHV calls CHV1 0",
     "gsm\n"
     "a02c000010 31*16 9840" SAYS(pin_blocked, "The PUK of CHV1 is blocked")},
    {"a SIM refuses to authenticate before its CHV",
     "gsm\n"
     "a088000010 11*16 9804" SAYS(authentication_refused, "with 9804")},
    {"counters that are asked for",
     "usim\n"
     "0020008100 63c0" SAYS(pin_blocked, "PIN2 is blocked.")
     "002c008100 63ca" SILENT
     "002c000100 63c1" SAYS(pin_last_try, "The PUK of PIN1")},
    {"a SIM's counters",
     "gsm\n"
     DF_GSM("838a0000") SILENT
     DF_GSM("818a838a") SAYS(pin_last_try, "CHV1 has one")
     DF_GSM("818a838a") SILENT
     "a020000108 30303030ffffffff 9840" SAYS(pin_blocked, "CHV1 is blocked.")},
    {"retries of a write, and an applet's keys",
     "usim\n"
     "00d68b000b ff*11 63c1" SILENT
     "00a4040c07 a0000000ee0101 9000\n"
     VERIFY "63c0" SILENT},
    {"authentication",
     "usim\n"
     ANY_CHALLENGE "612c\n"
     "00c000002c db 08 dc*8 10 44*16 10 55*16 9000" NOT(authentication_resynchronised)
     ANY_CHALLENGE "6110\n"
     "00c0000010 dc 0e 33*14 9000" " => finding=authentication_resynchronised | "
     "finding!=authentication_failed\n"
     ANY_CHALLENGE "9862" " => finding=authentication_failed | finding!=authentication_refused\n"
     ANY_CHALLENGE "6982" SAYS(authentication_refused, "6982 (security status")
     ANY_CHALLENGE "6f00" SAYS(authentication_refused, "6f00 (technical")
     ANY_CHALLENGE "9300" SILENT},
    {"an SRES that looks like a tag",
     "gsm\n"
     "a088000010 11*16 9f0c\n"
     "a0c000000c dc0a 33*10 9000" SILENT},
    {"a card with pairing refuses",
     "usim\n"
     UST_PLAIN "\n"
     ANY_CHALLENGE "6985" NOT(pairing_failed)
     UST_PAIRING "\n"
     ANY_CHALLENGE "6985" FIRES(pairing_failed)
     "00a4000c02 3f00 9000\n"
     ANY_CHALLENGE "6985" NOT(pairing_failed)},
    {"the log of pairings",
     "usim\n"
     "rec 7fff/6ff1 'OK' 01 ff" SILENT
     "00b2020404 'KO' 02 ff 9000" SILENT
     "rec 7fff/6ff1 'KO' 02 ff" FIRES(pairing_failed)},
    {"the IMSI changes unannounced",
     "usim\n"
     IMSI_A "\n"
     IMSI_A SILENT
     IMSI_B FIRES(imsi_changed_without_refresh)
     IMSI_B SILENT
     REFRESH_FILE("01", "6f46") "\n"
     IMSI_A FIRES(imsi_changed_without_refresh)},
    {"the IMSI changes with a reset",
     "usim\n"
     IMSI_A "\n"
     "usim\n"
     IMSI_B NOT(imsi_changed_without_refresh)
     REFRESH("06") "\n"
     IMSI_A " => finding!=imsi_changed_with_wrong_refresh | findings=[]\n"
     "80f2020c00 9000\n"
     IMSI_B SILENT},
    {"the IMSI changes with a REFRESH that resets nothing",
     "usim\n"
     IMSI_A "\n"
     REFRESH_FILE("01", "6f07") "\n"
     IMSI_B FIRES(imsi_changed_with_wrong_refresh)
     REFRESH("00") "\n"
     IMSI_B SILENT},
    {"the terminal changes it, or the trace may miss the REFRESH",
     "usim\n"
     IMSI_A "\n"
     "00d6000009 080910202143658709 9000" SILENT
     IMSI_B SILENT
     DAMAGE
     "00a4040c10" TEST_USIM_AID "9000\n"
     IMSI_A SILENT
     "00b0000009 080910202143658709 910b" SILENT},
    {"a log of the host lacks the REFRESH and the reset",
     "host\n"
     "usim\n"
     IMSI_A "\n"
     IMSI_B SILENT
     REFRESH_FILE("01", "6f07") "\n"
     IMSI_A SILENT},
};
/* clang-format on */
FAMILY(security, scripts);
