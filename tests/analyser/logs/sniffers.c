/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Logs that show all of a card's traffic. */
#include <stddef.h>

#include "analyser/logs/cases.h"

#define SELECT "00 a4 08 0c 02 2f 05 90 00"
#define SELECT_PL "0 SELECT EF.PL 9000"
#define READ_PL "0 READ BINARY EF.PL 9000 656e\n"
#define BANK(slot, text) "DBANKDW INFO [00" slot " B1:" slot " CONN_CLIENT_MAPPED_CARD] " text "\n"
#define ITEM(type, hex, milliseconds, elapsed)                                                 \
    "<traceitem type='" type "'><data rawhex='" hex "'/><timestamp><miliseconds>" milliseconds \
    "</miliseconds></timestamp><duration nanosecond='1000000'/><elapsed nanosecond='" elapsed  \
    "'/><interpretedresult content='Text: &#0; 00a4'/></traceitem>\n"

const LogCase sniffer_cases[] = {
    {.name = "pysniff's clock starts again at each ATR",
     "ATR: 3b00\n[0002.000]TPDU: " SELECT "\nATR: 3b00\n[0003.000]TPDU: " SELECT "\n",
     "reset\n" SELECT_PL " @2.000000\nreset\n" SELECT_PL " @5.000000\n"},
    {.name = "a time of day does not",
     "[00:00:02.000]TPDU: " SELECT "\nATR: 3b00\n[00:00:03.000]TPDU: " SELECT "\n",
     SELECT_PL " @2.000000\nreset\n" SELECT_PL " @3.000000\n"},
    {.name = "dates",
     "2001-09-09T03:46:40.5+02:00 TPDU: " SELECT "\n20010909014641250 TPDU: " SELECT "\n"
     "Sun Sep  9 01:46:42 2001 TPDU: " SELECT
     "\nSep 09 01:46:43 pc x[1]: [1000000003.75] TPDU: " SELECT "\n",
     SELECT_PL " @1000000000.500000\n" SELECT_PL " @1000000001.250000\n" SELECT_PL
               " @1000000002.000000\n" SELECT_PL " @1000000003.750000\n"},
    {.name = "a new year",
     "12-31 23:59:59.000 TPDU: " SELECT "\n01-01 00:00:01.000 TPDU: " SELECT "\n",
     SELECT_PL " @31535999.000000\n" SELECT_PL " @31536001.000000\n"},
    {.name = "an old simtrace2-cardem-pcsc",
     "=> DATA: flags=1, 00 a4 08 0c 02 : CLA=00 INS=a4\n=> DATA: flags=2, 2f 05 : SW=0x9000\n"
     "<= cardem_request_sw_tx(90 00)\n=> DATA: flags=1, 00 b0 00 00 02 : SW=0x9000, len_rx=2\n"
     "<= cardem_request_pb_and_tx(b0, 65 6e , 10)\n<= cardem_request_sw_tx(90 00)\n",
     SELECT_PL "\n" READ_PL},
    {.name = "each slot of a bank is a card",
     BANK("0", "Rx RSPRO tpduModemToCard(00a4080c022f05)")
         BANK("1", "Rx RSPRO tpduModemToCard(00a4080c022fe2)")
             BANK("0", "Tx RSPRO tpduCardToModem(9000)") BANK("1", "Tx RSPRO tpduCardToModem(9000)")
                 BANK("0", "Rx RSPRO tpduModemToCard(00b0000002)")
                     BANK("0", "Tx RSPRO tpduCardToModem(656e9000)"),
     SELECT_PL "\n0 SELECT EF.ICCID 9000\n" READ_PL},
    {.name = "client and bank in one journal",
     "main: Tx tpduModemToCard (00a4080c022f05)\n" BANK("0",
                                                        "Rx RSPRO tpduModemToCard(00a4080c022f05)")
         BANK("0", "Tx RSPRO tpduCardToModem(9000)") "main: Rx tpduCardToModem(9000)\n",
     SELECT_PL "\n"},
    {.name = "SoftSIM with another logger, and an extended length",
     "SoftSIM APDU request00a4080c022f05\nSoftSIM APDU response: 9000\n"
     "SoftSIM APDU request 00b00000000002\nSoftSIM APDU response656e9000\n",
     SELECT_PL "\n" READ_PL},
    {.name = "Zephyr drops messages",
     "[00:00:01.007,250] SoftSIM APDU request\n00> 00 a4 08 0c 02 2f 05 |...../.\n"
     "[00:00:01.008,000] SoftSIM APDU response\n00> 90 00 |..\n--- 4 messages dropped ---\n",
     SELECT_PL " @1.007250\ndamaged\n",
     "1 damaged event"},
    {.name = "the tracer's own clock, until the power goes",
     "<tracedata>\n" ITEM("apducommand", "00A4080C022F05", "1000", "5")
         ITEM("apduresponse", "9000", "2000", "4000000")
             ITEM("apducommand", "00B0000002", "2001", "14000000")
                 ITEM("apduresponse", "656E9000", "2002", "1") ITEM("mscevent", "1900", "2500", "0")
                     ITEM("coldreset", "3B00", "2600", "1000") "</tracedata>\n",
     SELECT_PL " @1.000000\n0 READ BINARY EF.PL 9000 656e @1.020000\nreset @2.600000\n"},
    {.name = "XML that is cut short",
     "<tracedata>\n<traceitem type='apducommand'>\n",
     "",
     "the XML is cut short"},
    {.name = "XML that is broken",
     "<tracedata>\n<a></b>\n",
     "",
     "line 2: the XML is not well formed"},
    {.name = "Zephyr's minimal logging",
     "D: SoftSIM APDU request\nD: 00 a4 08 0c 04 7f 10 6f |.......o\nD: 3a |:\n"
     "D: SoftSIM APDU response\nD: 90 00 |..\n",
     "0 SELECT DF.TELECOM/EF.ADN 9000\n"},
    {0},
};
