/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The rules that tracking and decoding themselves apply. */
#include "checks/scripts.h"

#define STATUS_MF "80f200000d 620b 82027821 83023f00 8a0105 9000"

/* clang-format off */
static const TestScript scripts[] = {
    {"the selection is lost",
     "usim\n"
     "ef 7fff/6f78 0200" NOT(selection_lost)
     "00b2010401 00 9000" FIRES(selection_lost)},
    {"the selection is doubtful",
     "usim\n"
     "ef 7fff/6f78 0200" NOT(selection_doubtful)
     "ef 7fff/6f78 0200 ffff" FIRES(selection_doubtful)},
    {"the selection is corrected",
     "atr\n"
     STATUS_MF NOT(selection_corrected)
     "usim\n"
     STATUS_MF FIRES(selection_corrected)},
    {"a reset without an ATR",
     "atr\n"
     "8010000001 01 9000" NOT(reset_not_shown)
     "8010000001 01 9000" FIRES(reset_not_shown)},
    {"damage, and messages that are malformed",
     "atr => finding!=packet_damaged | finding!=message_malformed\n"
     "00b0" FIRES(packet_damaged)
     "801200000f d00d 8103012180 82028102 8d020441 9000" SILENT
     "801200000f d00d 8103012180 82028102 8d050441 9000" SAYS(message_malformed, "A proactive command is")
     "00a4000402 3f00 6205 82057821 83 9000" SAYS(message_malformed, "SELECT is")},
    {"another card",
     "atr\n"
     ICCID_A "\n"
     "atr\n"
     ICCID_A NOT(card_changed)
     "atr\n"
     ICCID_B FIRES(card_changed)},
    {"another profile",
     "atr\n"
     ISD_R
     ENABLE_PROFILE
     "01c0000006 bf3103800101 9000" NOT(profile_switched)
     ENABLE_PROFILE
     "01c0000006 bf3103800100 9000" FIRES(profile_switched)},
    {"what a REFRESH names",
     "usim\n"
     REFRESH_FILE("01", "6f46") NOT(refresh_names_caution_file)
     REFRESH_FILE("01", "6f38") FIRES(refresh_names_caution_file)
     REFRESH_FILE("01", "6f38") NOT(refresh_names_protected_file)
     REFRESH_FILE("01", "6f08") FIRES(refresh_names_protected_file)},
};
/* clang-format on */
FAMILY(tracking, scripts);
