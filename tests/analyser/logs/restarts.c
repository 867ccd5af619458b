/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Restarts and power changes invalidate the selection, and give no event. */
#include <stddef.h>

#include "analyser/logs/cases.h"

#define SELECT "00a4080c022f05"
#define READ "00b0000002"
#define SELECTED "0 SELECT EF.PL 9000\n"
#define UNKNOWN_READ "0 READ BINARY 9000 656e\n"
#define OPEN_ISD_R "AT+CCHO=\"A0000005591010FFFFFFFF8900000100\"\n+CCHO: 1\n"
#define PCSCD(lines) "APDU: " SELECT "\nSW: 90 00\n" lines "\nAPDU: " READ "\nSW: 65 6E 90 00\n"
#define SNIFFER(lines) "TPDU: " SELECT "9000\n" lines "\nTPDU: " READ "656e9000\n"
#define BASIC_APDU(arguments, payload)                           \
    "[0008]> SIM_TRANSMIT_APDU_BASIC cla = 0x00 " arguments "\n" \
    "[0008]< SIM_TRANSMIT_APDU_BASIC IccIoResult sw1:0x90 sw2:0x0 Payload: " payload "\n"
#define ANDROID(line)                                                          \
    BASIC_APDU("ins = 0xA4 p1 = 0x08 p2 = 0x0C p3 = 0x02 data = 2F05", "null") \
    line "\n" BASIC_APDU("ins = 0xB0 p1 = 0x00 p2 = 0x00 p3 = 0x02", "656e")
#define CLOG(direction, bytes) "+CLOGSIMAPDU: SIM SLOT:1," direction " Data APDU: " bytes "\n"
#define XTI(type, hex) "<traceitem type='" type "'><data rawhex='" hex "'/></traceitem>\n"

const LogCase restart_cases[] = {
    {.name = "while a SELECT is pending",
     "AT+CSIM=14," SELECT "\n+CPIN: NOT READY\n+CSIM: 4,9000\nAT+CSIM=10," READ
     "\n+CSIM: 8,656e9000\n",
     SELECTED UNKNOWN_READ},
    {.name = "a later SELECT is valid",
     "AT+CSIM=14," SELECT "\n+CSIM: 4,9000\nRDY\nAT+CSIM=14," SELECT "\n+CSIM: 4,9000\n"
     "AT+CSIM=10," READ "\n+CSIM: 8,656e9000\n",
     SELECTED SELECTED "0 READ BINARY EF.PL 9000 656e\n"},
    {.name = "an exchange in progress is completed",
     OPEN_ISD_R
     "AT+CGLA=1,16,81E2910003BF2000\n+CPIN: NOT READY\n+CGLA: 4,6103\n"
     "AT+CGLA=1,10,81C0000003\n+CGLA: 10,BF20009000\nAT+CGLA=1,10,01B0000002\n+CGLA: 8,656e9000\n",
     "1 SELECT ADF.ISD-R 9000\n1 STORE DATA ADF.ISD-R 9000\n1 READ BINARY 9000 656e\n"},
    {.name = "a session has lost its application",
     "AT+CCHO=\"A0000000871004\"\n+CCHO: 1\nAT+CFUN=1,1\nAT+CRLA=1,176,28423,0,0,1\n+CRLA: 144,0,01\n",
     "1 SELECT ADF.ISIM 9000\n1 READ BINARY 9000 01\n"},
    {.name = "clog",
     CLOG("TX", SELECT) CLOG("RX", "9000") "RDY\n" CLOG("TX", READ) CLOG("RX", "656e9000"),
     SELECTED UNKNOWN_READ},
    {.name = "pcscd's card removal",
     PCSCD("eventhandler.c:1:f() Card Removed From R 00 00"),
     SELECTED UNKNOWN_READ},
    {.name = "pcscd's power down",
     PCSCD("winscard.c:1:f() powerState: POWER_STATE_UNPOWERED"),
     SELECTED UNKNOWN_READ},
    {.name = "pcscd's grace period",
     PCSCD("winscard.c:1:f() powerState: POWER_STATE_GRACE_PERIOD"),
     SELECTED "0 READ BINARY EF.PL 9000 656e\n"},
    {.name = "pcscd's insertion is one reset",
     PCSCD("Card Removed From R\nCard inserted into R\nCard ATR: 3B 00"),
     SELECTED "reset\n" UNKNOWN_READ},
    {.name = "a sniffer's card removal",
     SNIFFER("Card state change: card ejected"),
     SELECTED UNKNOWN_READ},
    {.name = "a sniffer's own restart", SNIFFER("Entering main loop"), SELECTED UNKNOWN_READ},
    {.name = "a sniffer's timeout",
     SNIFFER("Card state change: data transfer timeout"),
     SELECTED "0 READ BINARY EF.PL 9000 656e\n"},
    {.name = "Android's SIM state",
     ANDROID("[UNSL]< UNSOL_RESPONSE_SIM_STATUS_CHANGED [PHONE0]"),
     SELECTED UNKNOWN_READ},
    {.name = "Android's other slot",
     ANDROID("[0009]> SET_SIM_CARD_POWER 0 [PHONE1]"),
     SELECTED "0 READ BINARY EF.PL 9000 656e\n"},
    {.name = "remsim's client loses VCC",
     "Tx tpduModemToCard (" SELECT ")\nRx tpduCardToModem(9000)\n"
     "Tx clientSlotStatusInd(reset_act=0, vcc_act=0, clk_act=0, card_pres=1)\n"
     "Tx tpduModemToCard (" READ ")\nRx tpduCardToModem(656e9000)\n",
     SELECTED UNKNOWN_READ},
    {.name = "XTI's power off",
     "<tracedata>\n" XTI("apducommand", SELECT) XTI("apduresponse", "9000") XTI("mscevent", "1900")
         XTI("apducommand", READ) XTI("apduresponse", "656E9000") "</tracedata>\n",
     SELECTED UNKNOWN_READ},
    {0},
};
