/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The PIN commands. */
#include "commands/cases.h"

static const TestScript scripts[] = {
    {"verify",
     "usim\n"
     "0020000100 63c3 => summary=PIN1 query, tries left: 3 | fields={'key':'PIN1','tries_left':3}\n"
     "0020008108 '1111' ff*4 63c2 => summary=PIN2 1111, wrong, tries left: 2\n"
     "0020000108 '2468' ff*4 9000 => fields={'key':'PIN1','pin':'2468','result':'accepted'}\n"
     "0020000100 9000 => summary=PIN1, not needed\n"
     "0020000a08 01020304050607ff 9000 => summary=ADM1 01020304050607ff, accepted\n"},
    {"blocked", "usim\n"
                "0020000108 '1111' ff*4 63c0 => summary=PIN1 1111, blocked, tries left: 0\n"
                "0020000108 6983 => fields={'key':'PIN1','result':'blocked'}\n"
                "002c000100 63ca => summary=PUK of PIN1 query, tries left: 10\n"
                "002c000110 '13243546' '1234' ff*4 9000 => fields={'key':'PIN1','puk':'13243546',"
                "'new_pin':'1234','result':'accepted'}\n"},
    {"change",
     "usim\n"
     "0024001110 '2468' ff*4 '01234567' 9000 => summary=universal PIN 2468, new 01234567, "
     "accepted\n"
     "0026910108 '2468' ff*4 9000 => summary=PIN1 2468, replaced by universal PIN, accepted\n"
     "0028000108 '2468' ff*4 9000 => command=ENABLE PIN | summary=PIN1 2468, accepted\n"},
    /* TS 51.011 clause 9.2.13: UNBLOCK CHV calls CHV1 00 */
    {"classic-sim",
     "gsm\n"
     "a020000208 '1111' ff*4 9804 => command=VERIFY CHV "
     "| fields={'key':'CHV2','pin':'1111','result':'wrong'}\n"
     "a020000108 '1111' ff*4 9840 => ~'result':'blocked'\n"
     "a02c000010 '13243546' '1234' ff*4 9000 => summary=PUK of CHV1 13243546, new 1234, "
     "accepted\n"},
    {"applet", "atr\n"
               "00a4040c05 f001020304 9000\n"
               "0020008106 '123456' 9000 => summary=key 0x81 123456, accepted\n"},
};
COMMAND_CASES("pin", scripts);
