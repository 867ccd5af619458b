/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The logs of programs that use a card: PC/SC tools, eSIM tools and Android. */
#include <stddef.h>

#include "analyser/logs/cases.h"

#define SELECT_PL "0 SELECT EF.PL 9000\n"
#define READ_PL "0 READ BINARY EF.PL 9000 656e\n"
#define FF_14 "FF FF FF FF FF FF FF FF FF FF FF FF FF FF"
#define SIM_IO(serial, rest) "D RILJ    : [" serial "]> iccIO: SIM_IO command = " rest "\n"
#define RESULT(serial, rest) "D RILJ    : [" serial "]< SIM_IO IccIoResult " rest "\n"
#define SEND(channel, p3, data)                                                                  \
    "V TransApdu: Send: ApduCommand(channel=" channel ", cla=128, ins=226, p1=145, p2=0, p3=" p3 \
    ", cmd=" data ", isEs10=true)\n"
#define TRANSMIT(serial, rest) "D RILJ    : [" serial " SIM_TRANSMIT_APDU_CHANNEL " rest "\n"
#define RESPONSE(rest) "V TransApdu: Response: IccIoResult " rest "\n"
#define GET_INFO SEND("1", "3", "BF2000") RESPONSE("sw1:0x90 sw2:0x0 Payload: BF2000")
#define DISABLE SEND("1", "20", "BF3211A00C5A0A980001214365870921F88101FF")
#define RESPONSE_6F00 RESPONSE("sw1:0x6f sw2:0x0 Payload: null Error: technical problem")
#define STORE_DATA(channel, sw) channel " STORE DATA ADF.ISD-R " sw "\n"

const LogCase host_cases[] = {
    {.name = "pySim's Le in class A0",
     "-> a0a4000002 3f0000\n<- 9000:\n-> a0a4000002 2f0500\n<- 9000:\n-> a0b0000002\n<- 9000: 656e\n",
     "0 SELECT MF 9000\n" SELECT_PL READ_PL},
    {.name = "arrows with the status word in either place",
     "-> 00a4080c02 2f05 <- 9000\n--> 00b0000002\n<-- 65 6e 90 00\n-> 00b0000002\n<- 9000 656e\n"
     "-> 00:b0:00:00:02\n<- 65:6e:90:00\n",
     SELECT_PL READ_PL READ_PL READ_PL},
    {.name = "pySim-shell prints an ATR that is no reset",
     "-> 00a4080c02 2f05\n<- 9000:\n ATR: 3b00\n  a0000000871002\n-> 00b0000002\n<- 9000: 656e\n",
     SELECT_PL READ_PL},
    {.name = "scriptor breaks a status word",
     "> 00 A4 08 0C 02 2F 05\n< 90 00 : Normal processing.\n"
     "> 00 B0 00 00 0F\n< " FF_14 " 65 90 \n00 : Normal processing.\n",
     SELECT_PL "0 READ BINARY EF.PL 9000 ffffffffffffffffffffffffffff65\n"},
    {.name = "typed pairs",
     ">> 00A4080C022F05 // EF.PL -> fine\n<< 9000   // added\n=> 00 B0 00 00 0E\n<= " FF_14
     " 90 00\n",
     SELECT_PL "0 READ BINARY EF.PL 9000 ffffffffffffffffffffffffffff\n"},
    {.name = "arrows as the card sees them",
     "<< 00A4080C022F05\n>> 9000\n<< 00B0000002\n>> 656E 9000\n",
     SELECT_PL READ_PL},
    {.name = "labels in place of arrows",
     "C-APDU: 00A4080C022F05\nR-APDU: 9000\nTX: 00 B0 00 00 02\nRX: 65 6E 90 00\n",
     SELECT_PL READ_PL},
    {.name = "pyscard's status word",
     "> 00 A4 08 0C 02 2F 05\n<  [] 90 0 \n> 00 B0 00 00 02\n< 65 6E 90 0 \n",
     SELECT_PL READ_PL},
    {.name = "a status word that stands apart",
     "> 00A4080C022F05\n< SW=9000\n> 00B0000002\n< 65 6E (SW 90 00)\n> 00B0000002\n< 656E9000 // SW 9000\n"
     "> 00B0000004\n< 65 6E FF FF\n< 90 00\n",
     SELECT_PL READ_PL READ_PL "0 READ BINARY EF.PL 9000 656effff\n"},
    {.name = "a command for the reader",
     "APDU: 00 A4 08 0C 02 2F 05\nSW: 90 00\nAPDU: FF CA 00 00 00\nSW: 6E 00\nAPDU: 00 B0 00 00 02\nSW: 65 6E 90 00\n",
     SELECT_PL READ_PL},
    {.name = "Android's payload, masked by its owner",
     SIM_IO("0001", "0xb0 fileId = 0x2f05 path = 3F00 p1 = 0 p2 = 0 p3 = 2 data = null")
         RESULT("0001", "sw1:0x90 sw2:0x0 Payload: 656e")
             SIM_IO("0002", "0xb0 fileId = 0x2f05 path = 3F00 p1 = 0 p2 = 0 p3 = 4 data = null")
                 RESULT("0002", "sw1:0x90 sw2:0x0 Payload: 656e****"),
     READ_PL "damaged\n",
     "line 4 looks like traffic"},
    {.name = "a reset that fails",
     "> RESET\n< KO: Card was removed.\n> 00 A4 00 0C 02 2F 05\n< 90 00\n",
     "reset\n" SELECT_PL},
    {.name = "pcscd's clock counts every line",
     "00000000 Card ATR: (NULL)\n01000000 winscard.c:1:f() x\n00500000 APDU: 00 A4 08 0C 02 2F 05 \n"
     "00000100 SW: 90 00 \n",
     "reset @0.000000\n0 SELECT EF.PL 9000 @1.500000\n"},
    {.name = "pcscd in the journal",
     "Jan  2 00:00:01 pc pcscd[8]: 99999999 APDU: 00 A4 08 0C 02 2F 05 \n"
     "Jan  2 00:00:01 pc pcscd[8]: 00000100 SW: 90 00 \n"
     "Jan  2 00:00:01 pc pcscd[8]: 00000100 APDU: 00 B0 00 00 02 \n"
     "Jan  2 00:00:01 pc pcscd[8]: 00000100 SW: 65 6E 90 00 \n",
     "0 SELECT EF.PL 9000 @86401.000000\n0 READ BINARY EF.PL 9000 656e @86401.000200\n"},
    {.name = "two readers, by their threads",
     "00000001 [11] APDU: 00 A4 08 0C 02 2F 05 \n00000001 [22] APDU: 00 A4 08 0C 02 2F E2 \n"
     "00000001 [11] SW: 90 00 \n00000001 [22] SW: 90 00 \n"
     "00000001 [11] APDU: 00 B0 00 00 02 \n00000001 [11] SW: 65 6E 90 00 \n",
     SELECT_PL "0 SELECT EF.ICCID 9000\n" READ_PL},
    {.name = "two readers without threads",
     "APDU: 00 A4 08 0C 02 2F 05 \nAPDU: 00 A4 08 0C 02 2F E2 \nSW: 90 00 \nSW: 6A 82 \n"
     "APDU: 00 B0 00 00 02 \nSW: 65 6E 90 00 \n",
     "damaged\ndamaged\ndamaged\n0 READ BINARY 9000 656e\n",
     "3 damaged events"},
    {.name = "GlobalPlatformPro's versions",
     "# SCardConnect(\"R (1)\", T=*) -> T=0, 3B00\nA#1>> (4+2) 00A4080C 02 2F05\nA#1<< (0+2) 9000 (3ms)\n"
     "B>> T=0 (5) 01B0000002\nB<< (4) 656E9000\n",
     "reset\n1 SELECT EF.PL 9000\n1 READ BINARY EF.PL 9000 656e\n"},
    {.name = "GlobalPlatformPro counts the bytes",
     "A>> T=0 (4+0002) 00A4080C 02 2F05\nA<< (0000+2) (1s20ms) 9000\n"
     "A>> T=0 (4+0000) 00B00000 00\nA<< (0004+2) (14ms) 656E\n9000\n",
     SELECT_PL "damaged\n",
     "1 damaged event"},
    {.name = "lpac begins inside the ISD-R",
     "[DEBUG] [APDU] [TX] CLA: 81, INS: E2, P1: 91, P2: 00, Lc: 03, Data: BF 20 00 \n"
     "[DEBUG] [APDU] [RX] SW1: 61, SW2: 03\n[DEBUG] [HTTP] [TX] URL: x, Data: 00\n"
     "[DEBUG] [APDU] [TX] CLA: 81, INS: C0, P1: 00, P2: 00, Lc: 03\n"
     "[DEBUG] [APDU] [RX] SW1: 90, SW2: 00, Data: BF 20 00 \n",
     "1 STORE DATA ADF.ISD-R 9000\n"},
    {.name = "lpac's stdio in a wrapper's spelling",
     "out: {'type': 'apdu', 'payload': {'func': 'logic_channel_open', 'param': 'a0000000871004'}}\n"
     "in: \"{\\\"payload\\\":{\\\"ecode\\\":2}}\"\n"
     "out: {\"payload\": {\"param\": \"02a4000c026f07\", \"func\": \"transmit\"}}\n"
     "in: {\"payload\": {\"data\": \"9000\", \"ecode\": 0}}\n",
     "2 SELECT ADF.ISIM 9000\n2 SELECT ADF.ISIM/EF.IST 9000\n"},
    {.name = "lpac's stdout alone",
     "{\"payload\":{\"func\":\"transmit\",\"param\":\"81e2910003bf2000\"}}\n",
     "",
     "LPAC_APDU_DEBUG=1"},
    {.name = "OpenEUICC",
     "TelephonyManager APDU: 80E2910003BF2000\nTelephonyManager APDU response: BF20009000\n"
     "OMAPI APDU: 80E2910003BF2000\nOMAPI APDU response: null\n",
     "0 STORE DATA ADF.ISD-R 9000\ndamaged\n",
     "1 damaged event"},
    {.name = "Android answers out of order, for two slots",
     SIM_IO("0001", "0xb0 fileId = 0x6f07 path = 3F007FFF p1 = 0 p2 = 0 p3 = 1 data = null aid = "
                    "a0000000871004ffffffff8907090000 [PHONE1]")
         SIM_IO("0002",
                "0xb2 fileId = 0x6f40 path = 3F007F10 p1 = 10 p2 = 4 p3 =  data = null aid = null")
             SIM_IO("0003", "0xb0 fileId = 0x2f05 path = 3F00 p1 = 0 p2 = 0 p3 =  data = null aid = null") "D RILJ    : [0003]< SIM_IO error 2\n" RESULT(
                 "0002", "sw1:0x94 sw2:0x4 Payload:  Error: file not found")
                 RESULT("0001", "sw1:0x90 sw2:0x0 Payload: 01 [PHONE1]"),
     "0 READ RECORD DF.TELECOM/EF.MSISDN 9404\n0 READ BINARY ADF.ISIM/EF.IST 9000 01\n",
     "line 3 is a request that was refused: the modem returned RIL error 2"},
    {.name = "Android's APDUs",
     "V TransApdu: Send: ApduCommand(channel=2, cla=128, ins=226, p1=145, p2=0, p3=3, cmd=BF2000, isEs10=true)\n"
     "D RILJ    : [0007]> SIM_TRANSMIT_APDU_CHANNEL channel = 2 cla = 0x82 ins = 0xE2 p1 = 0x91 p2 = 0x00 p3 = 0x03 data = BF2000\n"
     "V TransApdu: Response: IccIoResult sw1:0x90 sw2:0x0 Payload: BF2000\n"
     "D RILJ    : [0008]> SIM_TRANSMIT_APDU_BASIC cla = 0x00 ins = 0xA4 p1 = 0x08 p2 = 0x0C p3 = 0x02 data = 2F05\n"
     "D RILJ    : [0008]< SIM_TRANSMIT_APDU_BASIC IccIoResult sw1:0x90 sw2:0x0 Payload: null\n",
     "2 STORE DATA ADF.ISD-R 9000\n" SELECT_PL},
    {.name = "Android's 6F00 after a RIL error",
     GET_INFO DISABLE TRANSMIT("0007]>", "[PHONE0]") TRANSMIT("0007]<", "error 1 [PHONE0]")
         RESPONSE_6F00,
     STORE_DATA("1", "9000"),
     "line 3 is DisableProfile, whose result is not in the log"},
    {.name = "Android's 6F00 without RILJ",
     GET_INFO SEND("1", "3", "BF2000") "E TransApdu: Empty response\n" RESPONSE_6F00,
     STORE_DATA("1", "9000") "damaged\n",
     "line 3 is a request that was refused: the modem returned a RIL error"},
    {.name = "the card's own 6F00",
     DISABLE TRANSMIT("0007]>", "[PHONE0]") TRANSMIT("0007]<", "[PHONE0]") RESPONSE_6F00,
     STORE_DATA("1", "6f00")},
    {.name = "two eSIMs respond out of order",
     SEND("1", "3", "BF2000") TRANSMIT("0007]>", "[PHONE0]") SEND("2", "3", "BF2000") TRANSMIT(
         "0008]>", "channel = 2 cla = 0x82 ins = 0xE2 [PHONE1]") TRANSMIT("0008]<", "[PHONE1]")
         TRANSMIT("0007]<", "[PHONE0]") RESPONSE("sw1:0x69 sw2:0x85 Payload: ")
             RESPONSE("sw1:0x90 sw2:0x0 Payload: BF2000"),
     STORE_DATA("2", "6985") STORE_DATA("1", "9000"),
     .json = "\"source\":\"PHONE1\""},
    {.name = "another client's APDU on a channel",
     GET_INFO TRANSMIT("0007]>", "channel = 2 cla = 0x82 ins = 0xCA [PHONE0]")
         TRANSMIT("0007]<", "[PHONE0]"),
     STORE_DATA("1", "9000"),
     "skipping at least 1 command in another syntax or without a logged response; the first is on line 3"},
    {.name = "Android's RIL refuses every request",
     SIM_IO(
         "0003",
         "0xb0 fileId = 0x2f05 path = 3F00 p1 = 0 p2 = 0 p3 =  data = null aid = null") "D RILJ    : [0003]< SIM_IO error 11\n",
     "",
     "1 request was refused; on line 2 the modem returned RIL error 11"},
    {.name = "channel 4 in TransApdu",
     "V TransApdu: Send: ApduCommand(channel=4, cla=132, ins=226, p1=145, p2=0, p3=3, cmd=BF2000)\n" RESPONSE(
         "sw1:0x90 sw2:0x0 Payload: BF2000"),
     STORE_DATA("4", "9000"),
     .json = "\"header\":\"c0e291"},
    {.name = "channel 15 in lpac",
     "[APDU] [TX] CLA: 8F, INS: E2, P1: 91, P2: 00, Lc: 03, Data: bf2000\n[APDU] [RX] SW1: 61, SW2: 03\n"
     "[APDU] [TX] CLA: 8F, INS: C0, P1: 00, P2: 00, Lc: 03\n[APDU] [RX] SW1: 90, SW2: 00, Data: bf2000\n",
     STORE_DATA("15", "9000"),
     .json = "\"header\":\"cbe291"},
    {.name = "channel 6 in lpac's stdio",
     "{\"func\":\"logic_channel_open\",\"param\":\"a0000005591010ffffffff8900000100\"}\n{\"ecode\":6}\n"
     "{\"func\":\"transmit\",\"param\":\"86e2910003bf2000\"}\n{\"ecode\":0,\"data\":\"bf20009000\"}\n",
     "6 SELECT ADF.ISD-R 9000\n" STORE_DATA("6", "9000"),
     .json = "\"header\":\"c2e291"},
    {.name = "lpac's driver refuses the channel",
     "{\"func\":\"logic_channel_open\",\"param\":\"a0000005591010ffffffff8900000100\"}\n{\"ecode\":-1}\n",
     "",
     "on line 2 lpac's driver returned an error code"},
    {.name = "channel 8 in OpenEUICC",
     "OMAPI APDU: 88E2910003BF2000\nOMAPI APDU response: BF20009000\n",
     STORE_DATA("8", "9000"),
     .json = "\"header\":\"c4e291"},
    {.name = "a retail Android",
     "D RILJ    : [0200]> iccIO: SIM_IO [PHONE0]\n" RESULT("0200",
                                                           "sw1:0x90 sw2:0x0 Payload: *******"),
     "",
     "userdebug"},
    {.name = "an old Android",
     "D/RILJ    (  729): [0052]> iccIO: SIM_IO 0xb0 0x2fe2  path: 3F00,0,0,10 aid: null\n"
     "D/RILJ    (  729): [0052]< SIM_IO IccIoResponse sw1:0x6a sw2:0x82\n",
     "",
     "userdebug"},
    {.name = "an old request with a payload",
     "[0052]> iccIO: SIM_IO 0xb0 0x2f05  path: 3F00,0,0,2 aid: null\n" RESULT(
         "0052", "sw1:0x90 sw2:0x0 Payload: 656E"),
     READ_PL},
    {.name = "pySim's verbose prefix",
     "transport.53 -- INFO: -- RESET\ntransport.49 -- INFO: -> 00a4000c02 2f05\n"
     "transport.50 -- INFO: <- 9000: \n",
     "reset\n" SELECT_PL},
    {0},
};
