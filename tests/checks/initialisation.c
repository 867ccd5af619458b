/* SPDX-License-Identifier: GPL-2.0-or-later */
/* USIM initialisation, read by short identifiers. */
#include "checks/scripts.h"

#define READY "80f2010c00 9000"
#define IMSI "00b0870009 080910101032547698 9000\n"
#define LOCATION "00b09e0012 ff*18 9000\n"
#define FPLMN "00b08d000c ff*12 9000\n"
#define PIN "0020000108 31323334ffffffff 9000\n"
#define MOST \
    "00b0830004 00000002 9000\n00b0860002 0200 9000\n00b0920001 0a 9000\n00b0880021 07 ff*32 9000\n" LOCATION
#define WAKE_UP "usim\n" ICCID_A "\n00a4000c02 7fff 9000\n" IMSI LOCATION

/* clang-format off */
static const TestScript scripts[] = {
    {"every step, of a modem that needs no emergency numbers and no language",
     "usim\n"
     UST_PLAIN "\n"
     MOST IMSI FPLMN
     READY NOT(initialisation_incomplete)},
    {"a step is left out",
     "usim\n"
     UST_PLAIN "\n"
     MOST IMSI
     "80f2000c00 9000" SILENT
     "00a4000c02 6f7b 9000\n"
     READY " => finding=exchange_missing | finding!=initialisation_incomplete | ~no read of EF.FPLMN\n"
     READY SILENT
     "usim\n"
     UST_PLAIN "\n"
     MOST IMSI
     READY SAYS(initialisation_incomplete, "has not read EF.FPLMN.")},
    {"two start-ups that each lose another packet",
     "usim\n" UST_PLAIN "\n" MOST IMSI READY NOT(initialisation_incomplete)
     "usim\n" UST_PLAIN "\n" MOST FPLMN READY NOT(initialisation_incomplete)
     "usim\n" UST_PLAIN "\n" MOST IMSI FPLMN READY NOT(exchange_missing)},
    {"the terminal tried",
     "usim\n"
     UST_EST "\n"
     MOST IMSI
     "00a4000c02 6f7b 6a82\n"
     "00b0850001 6982\n"
     READY SILENT},
    {"steps that depend on a service",
     "usim\n"
     UST_EST "\n"
     MOST FPLMN
     READY SAYS(initialisation_incomplete, "has not read EF.EST, EF.IMSI.")
     "usim\n"
     UST_NO_IMSI "\n"
     MOST
     READY SAYS(initialisation_incomplete, "has not read EF.SUPI_NAI, EF.FPLMN.")},
    {"a late start",
     "00a4040c10" TEST_USIM_AID "9000\n"
     READY SILENT},
    {"a damaged packet, until the next reset",
     "usim\n"
     DAMAGE
     "00a4040c10" TEST_USIM_AID "9000\n"
     READY SILENT
     "usim\n"
     READY FIRES(initialisation_incomplete)},
    {"a read of a file that is not known",
     "usim\n"
     "00b09f0001 00 9000" " => path=null\n"
     READY SILENT},
    {"a lost selection",
     "usim\n"
     "00b0000001 00 9000" FIRES(selection_lost)
     "00a4040c10" TEST_USIM_AID "9000\n"
     READY SILENT},
    {"an ISIM",
     "isim\n"
     READY SILENT},
    {"waking up from power saving, which needs the PIN disabled",
     WAKE_UP
     READY SILENT
     WAKE_UP PIN
     READY FIRES(initialisation_incomplete)},
    {"a log of the host lacks what the modem read",
     "host\n"
     "usim\n"
     READY SILENT},
};
/* clang-format on */
FAMILY(initialisation, scripts);
