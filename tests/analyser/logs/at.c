/* SPDX-License-Identifier: GPL-2.0-or-later */
/* AT commands (TS 27.007 8.17, 8.18 and 8.43 to 8.46). */
#include <stddef.h>

#include "analyser/logs/cases.h"

#define ASK_AD "AT+CRSM=176,28589,0,0,4"
#define GET_AD "+CRSM: 144,0,\"00000002\""
#define SELECT_PL "AT+CSIM=14,\"00A4080C022F05\""
#define AD "0 READ BINARY ADF.USIM/EF.AD? 9000 00000002\n"
#define ISIM "A0000000871004FFFFFFFF8907090000"
#define ISD_R "A0000005591010FFFFFFFF8900000100"

const LogCase at_cases[] = {
    {.name = "a path names the directory",
     "at+crsm=176,28589,0,0,3,,\"7F20\"\n+CRSM: 144, 0, 000000\n"
     "AT+CRSM=178,28474,1,4,14,\"\",\"3F007F106F3A\"\n+CRSM: 148,4\n",
     "0 READ BINARY DF.GSM/EF.AD 9000 000000\n0 READ RECORD DF.TELECOM/EF.ADN 9404\n"},
    {.name = "parameters may be left out",
     "AT+CRSM=176,28589\n" GET_AD "\nAT+CRSM=242\n+CRSM: 109,0\n",
     AD "0 STATUS 6d00\n"},
    {.name = "echoes, whole and broken",
     ASK_AD "\n" ASK_AD "\nT+CRSM=176,285\n" GET_AD "\ngot " GET_AD "\n" ASK_AD "\n" GET_AD,
     AD AD},
    {.name = "a shell's quotes",
     "$ mmcli -m 0 --command=\"AT+CSIM=14,\\\"00A4080C022FE2\\\"\"\nresponse: '+CSIM: 10,\"9000\"'\n",
     "0 SELECT EF.ICCID 9000\n"},
    {.name = "typographic quotes and printed line ends",
     "TX: " ASK_AD "␍␊\nRX: ␍␊+CRSM: 144,0,“00000002”␍␊OK␍␊\n",
     AD},
    {.name = "request and answer on one line", ASK_AD "<CR><LF>" GET_AD "<CR><LF>OK\n", AD},
    {.name = "a mail archive",
     "> AT+CRSM=3D176,28589,0,=\n> 0,4\n> +CRSM:\n> 144,0,\"0000\n> 0002\"\n",
     AD},
    {.name = "tests and Telit's lock",
     "AT+CSIM=1\nOK\nAT+CGLA=?\n+CGLA: <sessionid>,<length>\n" ASK_AD "\n" GET_AD "\nAT+CSIM=0\n",
     AD},
    {.name = "an error ends a request",
     "AT+CRSM=176,28423,0,0,9\n+CME ERROR: 13\n+CRSM: 144,0,\"00\"\n"
     "AT> AT+CRSM=176,28423,0,0,9\nAT< ERROR\n" ASK_AD "\n" GET_AD,
     AD,
     "line 4 is a request that was refused: the modem returned ERROR"},
    {.name = "a SELECT that fails may have been sent",
     "AT+CSIM=14,\"00A4080C022FE2\"\n+CSIM: 4,\"9000\"\nAT+CSIM=14,\"00A4080C022F05\"\nERROR\n"
     "AT+CSIM=10,\"00B0000002\"\n+CSIM: 8,\"656E9000\"\n",
     "0 SELECT EF.ICCID 9000\ndamaged\n0 READ BINARY 9000 656e\n",
     "1 damaged event"},
    {.name = "an answer that is cut short",
     ASK_AD "\n+CRSM: 144,0,\"0000\nOK\n" ASK_AD "\n" GET_AD,
     "damaged\n" AD,
     "cannot be read as bytes"},
    {.name = "sessions are kept apart, whatever the class says",
     "AT+CCHO=\"" ISIM "\"\n+CCHO: 00000000038aa32f\nAT+CCHO=\"" ISD_R "\"\n\n257\n\nOK\n"
     "AT+CGLA=257,16,\"81E2910003BF2000\"\n+CGLA: 4,\"6985\"\n"
     "AT+CGLA=00000000038aa32f,14,\"00A4000C026F07\"\n+CGLA: 4,\"9000\"\n"
     "AT+CRLA=00000000038aa32f,176,28423,0,0,1\n+CRLA: 144,0,\"01\"\n",
     "1 SELECT ADF.ISIM 9000\n2 SELECT ADF.ISD-R 9000\n2 STORE DATA ADF.ISD-R 6985\n"
     "1 SELECT ADF.ISIM/EF.IST 9000\n1 READ BINARY ADF.ISIM/EF.IST? 9000 01\n"},
    {.name = "a closed session leaves nothing to the next",
     "AT+CCHO=\"" ISIM "\"\n+CCHO: 2\nAT+CGLA=2,14,\"02A4000C026F07\"\n+CGLA: 4,\"9000\"\n"
     "AT+CCHC=2\n+CCHC\nOK\nAT+CGLA=2,10,\"02B0000001\"\n+CGLA: 6,\"019000\"\n",
     "2 SELECT ADF.ISIM 9000\n2 SELECT ADF.ISIM/EF.IST 9000\n2 READ BINARY 9000 01\n"},
    {.name = "the path of CRLA starts at the application",
     "AT+CCHO=\"A0000000871002FFFFFFFF8907090000\"\n+CCHO: 1\n"
     "AT+CRLA=1,176,20256,0,0,9,,\"5F3B\"\n+CRLA: 105,130\n",
     "1 SELECT ADF.USIM 9000\n1 READ BINARY ADF.USIM/DF.GSM-ACCESS/EF.Kc 6982\n"},
    {.name = "lpac's clock",
     "AT_DEBUG_TX(2.5000000): AT+CCHO=\"" ISD_R "\"\nAT_DEBUG_RX(2.9000000): 1\n",
     "1 SELECT ADF.ISD-R 9000 @2.005000\n"},
    {.name = "two modems of ModemManager",
     "(ttyHS2): --> '" ASK_AD "<CR>'\n(ttyHS6): --> 'AT+CRSM=176,12037,0,0,2<CR>'\n"
     "(ttyHS2): <-- '<CR><LF>+CRSM: 144,0,\"0000'\n(ttyHS6): <-- '<CR><LF>+CRSM: 144,0,656E<CR><LF>'\n"
     "(ttyHS2): <-- '0002\"<CR><LF>'\n",
     "0 READ BINARY EF.PL 9000 656e\n" AD},
    {.name = "data that its owner has masked",
     ASK_AD "\n+CRSM: 144,0,0000****\n" ASK_AD "\n+CRSM: 144,0,<hidden>\n" ASK_AD "\n" GET_AD,
     "damaged\ndamaged\n" AD,
     "2 damaged events"},
    {.name = "two requests typed ahead",
     ASK_AD "\nAT+CRSM=176,28423,0,0,9\n" GET_AD "\n+CRSM: 144,0,\"080910101032547698\"\n",
     "damaged\n",
     "1 damaged event"},
    {.name = "quotes from a web page", ASK_AD "\n+CRSM: 144,0,&quot;00000002&quot;\n", AD},
    {.name = "a modem that has not reached the card",
     ASK_AD "\n+CRSM: 0,0\n" ASK_AD "\n" GET_AD,
     AD,
     "line 1 is a request that was refused: the modem returned the status 0,0"},
    {.name = "a terminal wraps bytes without quotes",
     "AT+CRSM=176,12037,0,0,18\n+CRSM: 144,0,656EFFFFFFFFFFFFFFFFFFFFFFFFFFFF\n6465\nOK\n",
     "0 READ BINARY EF.PL 9000 656effffffffffffffffffffffffffff6465\n"},
    {.name = "echo off", GET_AD "\nOK\n", "", "turn the echo on with ATE1"},
    {.name = "no command for the card", "AT+CIMI\n001010123456789\nOK\n", "", "try AT+CRSM="},
    {.name = "echo off, with APDUs",
     "+CSIM: 4,\"9000\"\nOK\n",
     "damaged\n",
     "ATE1",
     .is_error = true},
    {.name = "no response", ASK_AD "\n", "", "no request to the card has a readable response"},
    {.name = "a refused APDU",
     SELECT_PL "\n+CME ERROR: 4\n" ASK_AD "\nERROR\n",
     "",
     "2 requests were refused; on line 2 the modem returned +CME ERROR: 4 (operation not supported)"},
    {.name = "an APDU that may have reached the card",
     SELECT_PL "\nERROR\n",
     "damaged\n",
     "1 request was refused; on line 2 the modem returned ERROR",
     .is_error = true},
    {.name = "a verbose refusal",
     "[ttyUSB2/at] --> '" ASK_AD
     "<CR>'\n[ttyUSB2/at] <-- '<CR><LF>+CME ERROR: SIM PIN required<CR><LF>'\n",
     "",
     "on line 2 the modem returned +CME ERROR: 11 (SIM PIN required)"},
    {.name = "a vendor's error code",
     "AT+CCHO=\"" ISIM "\"\n+CME ERROR: 515\n",
     "",
     "on line 2 the modem returned +CME ERROR: 515\n"},
    {.name = "a refused test command",
     "AT+CRSM=?\nERROR\n",
     "",
     "on line 2 the modem returned ERROR"},
    {.name = "an SMS error code",
     SELECT_PL "\n+CMS ERROR: 310\n",
     "",
     "1 request was refused; on line 2 the modem returned +CMS ERROR: 310 (SIM not inserted)\n"},
    {.name = "the codes of +CME ERROR do not apply to +CMS ERROR",
     ASK_AD "\n+CMS ERROR: 10\n",
     "",
     "on line 2 the modem returned +CMS ERROR: 10\n"},
    {.name = "Huawei's error",
     SELECT_PL "\nCOMMAND NOT SUPPORT\n" ASK_AD "\n" GET_AD,
     AD,
     "line 1 is a request that was refused: the modem returned COMMAND NOT SUPPORT"},
    {.name = "an error with the echo off",
     "+CME ERROR: 3\n",
     "",
     "on line 1 the modem returned +CME ERROR: 3 (operation not allowed); if its command is missing, turn the echo on"},
    {.name = "Huawei's error with the echo off",
     "COMMAND NOT SUPPORT\n",
     "",
     "on line 1 the modem returned COMMAND NOT SUPPORT"},
    {.name = "another command's error code", "AT+QGMR\n+CME ERROR: 3\n", "", "try AT+CRSM="},
    {.name = "no SIM", "AT+CPIN?\n+CME ERROR: 10\n", "", "(SIM not inserted)"},
    {.name = "another command's error", "AT+QGMR\nERROR\n", "", "try AT+CRSM="},
    {.name = "an APDU that the modem has not sent is no damage",
     SELECT_PL "\n+CME ERROR: 3\n" ASK_AD "\n" GET_AD,
     AD,
     "line 1 is a request that was refused: the modem returned +CME ERROR: 3 (operation not allowed)"},
    {.name = "lpac ORs its channel into CLA",
     "AT+CCHO=\"" ISD_R "\"\n+CCHO: 5\nAT+CGLA=5,16,\"85E2910003BF2000\"\n+CGLA: 4,\"6103\"\n"
     "AT+CGLA=5,10,\"85C0000003\"\n+CGLA: 10,\"BF20009000\"\n",
     "5 SELECT ADF.ISD-R 9000\n5 STORE DATA ADF.ISD-R 9000\n",
     .json = "GetEUICCInfo1"},
    {.name = "CLA 84 after an authentication is secure messaging",
     "AT+CCHO=\"" ISD_R
     "\"\n+CCHO: 4\nAT+CGLA=4,42,\"848201001000112233445566778899AABBCCDDEEFF\"\n"
     "+CGLA: 4,\"9000\"\nAT+CGLA=4,32,\"84E291000BBF20000011223344556677\"\n+CGLA: 4,\"9000\"\n",
     "4 SELECT ADF.ISD-R 9000\n4 EXTERNAL AUTHENTICATE ADF.ISD-R 9000\n4 STORE DATA ADF.ISD-R 9000\n",
     .json = "\"header\":\"e0e291"},
    {.name = "Android's requests give the path and the AID",
     "D RILJ: [0011]> iccIO: SIM_IO 0xb0 0x6f07  path: 3F007FFF,0,0,1 aid: " ISIM "\n"
     "D RILJ: [0012]> iccIO: SIM_IO 0xb0 0x6fad  path: 3F007F10,0,0,4 aid: null\n"
     "D RILJ: [0013]> iccIO: SIM_IO command = 0xb0 fileId = 0x6f07 path = 3F007F20 p1 = 0 p2 = 0 p3 =  data = null aid = null\n"
     "D RILJ: [0012]< SIM_IO error 2\n"
     "D AT: AT> AT+CRSM=176,28423,0,0,1\nD AT: AT< +CRSM: 144,0,01\n"
     "D AT: AT> AT+CRSM=176,28423,0,0,1\nD AT: AT< +CRSM: 144,0,08\n"
     "D AT: AT> " ASK_AD "\nD AT: AT< " GET_AD "\n",
     "0 READ BINARY ADF.ISIM/EF.IST 9000 01\n0 READ BINARY DF.GSM/EF.IMSI 9000 08\n" AD},
    {.name = "oFono's log in a mail",
     "ofonod[1]: Aux: >\nAT+CRSM=3D176,28589,0,0,4\\r\nofonod[1]: Aux: < \\r\\n+CRSM:\n"
     "144,0,\"000=\n00002\"\\r\\n\\r\\nOK\\r\\n\n",
     AD},
    {.name = "ModemManager's log in a mail",
     "[5.5] [ttyUSB2/at] -->\n'" ASK_AD "<CR>'\n[5.6] [ttyUSB2/at] <-- '<CR><LF>+CRSM:\n"
     "144,0,\"00000002\"<CR><LF>'\n",
     "0 READ BINARY ADF.USIM/EF.AD? 9000 00000002 @5.500000\n"},
    {.name = "two requests on one line",
     ASK_AD ";+CRSM=176,12037,0,0,2\n" GET_AD "\n+CRSM: 144,0,\"656E\"\n",
     AD,
     "line 3 is an answer whose request is not in the log"},
    {.name = "a modem's own log keeps its slots and interfaces apart",
     "AT+CLOGSIMAPDU=1\nOK\n"
     "+CLOGSIMAPDUTD: SIM SLOT:1,TX Data APDU: 00A4080C022F05\n"
     "+CLOGSIMAPDUTD: SIM SLOT:1,LSI:2,TX Data APDU: \"00A4080C022FE2\"\n"
     "+CLOGSIMAPDURD: SIM SLOT:1,RX Data APDU: 9000\n"
     "+CLOGSIMAPDURD: SIM SLOT:1,LSI:2,RX Data APDU: \"9000\"\n"
     "+CLOGSIMAPDUTD: SIM SLOT:1,TX Data APDU: 00B0000002\n"
     "+CLOGSIMAPDURD: SIM SLOT:1,RX Data APDU: 656E9000\n",
     "0 SELECT EF.PL 9000\n0 SELECT EF.ICCID 9000\n0 READ BINARY EF.PL 9000 656e\n"},
    {0},
};
