/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Resets that keep coming, and resets that do not come. */
#include "checks/scripts.h"

#define START_UP "usim\n" UST_PLAIN "\n"
#define FALSE_START "atr\n" ICCID_A "\n"
#define SWITCH "usim\n" ISD_R ENABLE_PROFILE "01c0000006 bf3103800100 9000\n"
#define POLLS POLL SILENT POLL SILENT POLL

/* clang-format off */
static const TestScript scripts[] = {
    {"resets in a row",
     "atr\natr\n"
     "atr" NOT(reset_loop)
     "atr" FIRES(reset_loop)
     ICCID_A "\n"
     "atr" SILENT},
    {"a damaged packet may have been a command",
     "atr\natr\n"
     DAMAGE
     "atr\n"
     "atr" SILENT},
    {"a start-up that repeats",
     START_UP START_UP
     "atr" NOT(start_up_repeats)
     "00a4040c10" TEST_USIM_AID "9000\n"
     UST_PLAIN "\n"
     "atr" FIRES(start_up_repeats)},
    {"one that breaks off at the same place",
     FALSE_START FALSE_START FALSE_START
     "atr" FIRES(start_up_repeats)},
    {"a phone that saves power",
     START_UP FALSE_START FALSE_START FALSE_START FALSE_START
     "atr" SILENT},
    {"sessions that are used",
     START_UP START_UP ANY_CHALLENGE "612c\n" START_UP
     "atr" SILENT},
    {"sessions that last",
     "at 0\n" START_UP "at 61\n" START_UP "at 122\n" START_UP "at 183\n"
     "atr" SILENT},
    {"sessions that are shut down, where there are no times",
     START_UP "80f2020c00 9000\n" START_UP "80f2020c00 9000\n" START_UP "80f2020c00 9000\n"
     "atr" SILENT},
    {"no reset after a profile switch",
     SWITCH
     POLLS SAYS(reset_missing, "switched its profile")
     POLL SILENT},
    {"the subscription is used without it",
     SWITCH
     ANY_CHALLENGE "9862" FIRES(reset_missing)},
    {"the reset comes",
     SWITCH
     POLL "\n"
     "usim\n"
     POLLS NOT(reset_missing)},
    {"a tracer that does not show the reset",
     SWITCH
     "8010000001 ff 9000\n"
     POLLS SILENT},
    {"no reset after a REFRESH that asks for one",
     "usim\n"
     REFRESH("04") "\n"
     POLLS SAYS(reset_missing, "a REFRESH")},
    {"a switch with a REFRESH that needs no reset",
     SWITCH
     REFRESH("09") "\n"
     "801400000c 8103010109 82028281 830100 9000\n"
     POLLS SILENT},
    {"MANAGE LSI performs the reset",
     "usim\n"
     REFRESH("04") "\n"
     "807c010000 9000\n"
     POLLS SILENT},
    {"only its own LSI waits for the reset",
     "atr\n807c000100 9000\natr\n"
     REFRESH("04") "\n"
     "807c000100 9000\n"
     POLLS SILENT
     "807c010100 9000\n"
     "807c000000 9000\n"
     POLLS FIRES(reset_missing)},
    {"a switch may be for another LSI",
     SWITCH
     "807c010100 9000\n"
     "807c000000 9000\n"
     POLLS SILENT},
    {"the terminal says that it cannot",
     "usim\n"
     REFRESH("04") "\n"
     "801400000d 8103010104 82028281 83022002 9000\n"
     POLLS SILENT},
};
/* clang-format on */
FAMILY(resets, scripts);
