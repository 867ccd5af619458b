/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Searches, and the accesses that carry no content. */
#include "commands/cases.h"

static const TestScript scripts[] = {
    /* TS 102 221 tables 11.12 and 11.13 */
    {"search",
     "usim\n"
     "00a4000c02 6f3c 9000\n"
     "00a2010401 00 6103\n"
     "00c0000003 01020a 9000 => summary=hits 1, 2, 10 for 00 "
     "| fields={'type':'simple','direction':'forwards','start_record':1,'pattern':'00',"
     "'hits':[1,2,10]}\n"
     "00a2010401 ff 610b\n"
     "00c000000b 0102030405060708090a0b 9000 => summary=11 hits for ff\n"
     "00a2010403 ffffff 6101\n00c0000001 04 9000 => summary=hits 4 for unused records\n"
     "00a2010401 41 9000 => summary=no hits for 41\n"
     "00a2050604 0502 abcd 6282 => fields={'type':'enhanced','direction':'backwards',"
     "'start_offset':2,'start_record':5,'pattern':'abcd'}\n"
     "00a2000603 0e91 21 6282 => fields={'type':'enhanced','direction':'forwards from the next "
     "record','after_byte':'91','pattern':'21'}\n"},
    {"seek", "gsm\n"
             "a0a4000002 6f39 9f0f\n"
             "a0a2001101 41 9f01\n"
             "a0c0000001 07 9000 => command=SEEK "
             "| fields={'direction':'backwards from the last record','pattern':'41','hits':[7]}\n"},
    {"increase", "usim\n"
                 "00a4000c02 6f39 9000\n"
                 "8032000003 000102 9850 => fields={'amount':258}\n"},
    /* Clause 11.3 */
    {"objects", "atr\n"
                "00a4000c02 2f77 9000\n"
                "80cb008001 5c 6106\n"
                "00c0000006 5c04 80 9f20 a1 9000 => summary=tags 80, 9f20, a1\n"
                "80cb008001 5c 6102\n"
                "00c0000002 5c00 9000 => summary=no tags\n"
                "80cb008002 9f21 6a88 => fields={'tag':'9f21'}\n"
                "80db008001 80 9000 => summary=Delete tag 80\n"},
};
COMMAND_CASES("access", scripts);
