/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Start-up and shutdown, PINs, identities, authentication and the eUICC. */
#include "episodes/cases.h"

#define FIRST_IMSI(frame) "identity " frame "-" frame " ok: IMSI 001010123456789 (routine)\n"
#define VERIFY "0020000108 31323334ffffffff "
#define ISD_R "0070000001 01 9000\n01a4040c10 a0000005591010ffffffff8900000100 9000\n"
#define ENABLE "81e2910014 bf3111a00c5a0a980001214365870931f68101ff 6106\n"
/* TS 102 221 9.5.2: PIN1 is the second of two keys, so it has the second bit. */
#define USIM_WITH_PINS(bits)                                                            \
    "atr\n00a4040410" TEST_USIM_AID "6224 82027821 8410" TEST_USIM_AID "c60c 9001" bits \
    "950108 830181 830101 9000\n"
/* TS 51.011 9.2.1: the top bit of byte 14 is set if CHV1 is disabled. */
#define DF_GSM(byte_14)                                                            \
    "atr\na0a40000027f20 9f16\na0c0000016 0000 0000 7f20 02 0000000000 09" byte_14 \
    "00 10 04 00 838a838a 9000\n"
#define PIN_IS_ON "Start-up stops before the IMSI is read, PIN on and not entered\n"

const StoryCase card_cases[] = {
    {"a start-up and its time",
     "atr\n00a4040c10" TEST_USIM_AID "9000\n" VERIFY "9000\n" IMSI_A "80f2010c00 9000 => 4\n",
     "start_up 1-6 ok: Start-up: USIM ready, PIN entered, IMSI 001010123456789 (4.0 s)\n"
     "pin 3-3 ok: PIN1 is accepted (routine)\n" FIRST_IMSI("5"),
     "'resets':1,'iccids':[],'imsis':['001010123456789'],'applications':['USIM']"},
    {"a terminal that never says that it is ready", "usim\n" IMSI_A "ef 7fff/6f78 0200 => 60\n",
     "start_up 1-5 ok: Start-up: USIM read, IMSI 001010123456789\n" FIRST_IMSI("4"), nullptr},
    {"a doubtful read gives no identity", STARTED "ef 7fff/6f07 080910202143658709 ff\n", "",
     "'imsis':['001010123456789']"},
    {"resets alone", "atr\natr\n",
     "start_up 1-1 unknown: Reset, with no command after it\n"
     "start_up 2-2 unknown: Reset, with no command after it\n",
     "'resets':2"},
    {"the USIM is refused", "atr\n00a4040c10" TEST_USIM_AID "6a82\n",
     "start_up 1-2 failed: Start-up fails: the card refuses the USIM with 6a82 file not found\n",
     "'applications':[]"},
    {"a wrong PIN stops the start-up", "usim\n" VERIFY "63c2\n",
     "start_up 1-3 failed: Start-up stops before the IMSI is read, PIN refused\n"
     "pin 3-3 failed: PIN1 is wrong, tries left: 2\n",
     nullptr},
    {"the FCP says that PIN1 is on", USIM_WITH_PINS("40"), "start_up 1-2 unknown: " PIN_IS_ON,
     nullptr},
    {"the FCP says that only another PIN is on", USIM_WITH_PINS("80"),
     "start_up 1-2 unknown: Start-up: USIM selected, IMSI not read, PIN off\n", nullptr},
    {"CHV1 is on", DF_GSM("13"), "start_up 1-3 unknown: " PIN_IS_ON, nullptr},
    {"CHV1 is off", DF_GSM("93"),
     "start_up 1-3 unknown: Start-up: SIM selected, IMSI not read, PIN off\n", nullptr},
    {"PINs",
     STARTED
     "0020000100 63c3\n" VERIFY
     "63c0\n002c000110 3132333435363738 31323334ffffffff 9000\n0026000108 31323334ffffffff 9000\n",
     "pin 7-7 failed: PIN1 is blocked, tries left: 0\n"
     "pin 8-8 ok: PIN1 is unblocked with its PUK\n"
     "pin 9-9 ok: PIN1 is switched off\n",
     nullptr},
    {"shutdown", STARTED "80f2020c00 9000\n00a4044c10" TEST_USIM_AID "9000\n",
     "shutdown 6-7 ok: The terminal closes the USIM\n", nullptr},
    {"only a new IMSI is news", STARTED IMSI_A IMSI_B IMSI_B IMSI_A,
     "identity 9-9 ok: The IMSI changes to 001021234567890\n"
     "identity 13-13 ok: The IMSI changes to 001010123456789\n",
     "'imsis':['001010123456789','001021234567890']"},
    {"another card", STARTED "ef 2fe2 980001214365870921f8\nef 2fe2 980001214365870931f6\n",
     "identity 7-7 ok: ICCID 8900101234567890128 (routine)\n"
     "identity 9-9 ok: Another card or profile: ICCID 8900101234567890136\n",
     nullptr},
    {"authentication",
     STARTED AUTHENTICATED CHALLENGE "9862\n" CHALLENGE
                                     "6110\n00c0000010 dc0e 66*14 9000\n" CHALLENGE "612c\n",
     "authentication 6-7 ok: Authentication (3G/EPS/5G): the card answers the challenge\n"
     "authentication 8-8 failed: Authentication (3G/EPS/5G) fails: the card finds the network's MAC wrong\n"
     "authentication 9-10 failed: Authentication (3G/EPS/5G): the card asks the network to resynchronise\n"
     "authentication 11-11 unknown: Authentication (3G/EPS/5G): the trace lacks the card's answer\n",
     "'registered':null"},
    {"enabling a profile",
     STARTED ISD_R "81e2910003 bf2d00 6105\n01c0000005 bf2d02a000 9000\n" ENABLE
                   "01c0000006 bf3103800102 9000\n" ENABLE "01c0000006 bf3103800100 9000\n",
     "esim 8-9 ok: eSIM: GetProfilesInfo (routine)\n"
     "esim 10-11 failed: eSIM: EnableProfile 8900101234567890136 (With REFRESH): profile not in disabled state\n"
     "esim 12-13 ok: eSIM: EnableProfile 8900101234567890136 (With REFRESH): ok\n",
     nullptr},
    {"a download that fails",
     STARTED ISD_R
     "81e2910012 bf380f 300d 830b 'example.org' 9000\n"
     "81e2910004 8602aabb 6110\n01c0000010 bf370d bf270a a208 a106 800102 810109 9000\n",
     "esim 8-10 failed: eSIM: the download from example.org fails: ICCID already exists in StoreMetadata\n",
     nullptr},
    {"an eUICC without a profile",
     "atr\n00a4040c10 a0000005591010ffffffff8900000100 9000\n00a4040c10" TEST_USIM_AID "6a82\n",
     "start_up 1-3 unknown: Start-up: the eUICC offers no USIM, as when no profile is enabled\n",
     nullptr},
    {"commands that do not suit the IMSI's file",
     "usim\n00a4000c02 6f07 9000\n00b2010409 6981\n00b0001009 6b00\n00d6000001 08 6982\n",
     "start_up 1-6 unknown: Start-up: USIM selected, IMSI not read\n", nullptr},
    {nullptr, nullptr, nullptr, nullptr},
};
