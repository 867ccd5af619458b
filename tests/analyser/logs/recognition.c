/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Only the lines of a log's own form are traffic. */
#include <stddef.h>

#include "analyser/logs/cases.h"

#define SELECT "00a4080c022f059000\n"
#define READ "00b0000002656e9000\n"
#define BOTH "0 SELECT EF.PL 9000\n0 READ BINARY EF.PL 9000 656e\n"
#define NOISE "usb -> 01 06 00 00 00 00 13 00 01\nusb <- 01 01 00 00 0f 00\n"
#define NOISE_5 NOISE NOISE NOISE NOISE NOISE

const LogCase recognition_cases[] = {
    {.name = "rows of hex dumps",
     "0020: 00 01 03 83 01 0a 90 00\n0020  00 01 03 83 01 0a 90 00\n0x0020:  0001 0383 010a 9000\n"
     "00000020  00 a4 08 0c 02 2f 05 90 00\n00000020: 0001 0383 010a 9000\n",
     "",
     "none of its 5 lines is SIM traffic"},
    {.name = "identities among plain hex",
     SELECT "001010123456789\n8900101234567890128f\n00101012345678\n" READ,
     BOTH},
    {.name = "an exchange of decimal digits", "0070000001019000\n", "0 MANAGE CHANNEL 9000\n"},
    {.name = "bytes among a sniffer's lines",
     "TPDU: " SELECT "a0000000871002\n3b00\nTPDU: " READ,
     BOTH},
    {.name = "the form with the most exchanges",
     "AT+CRSM=176,28589,0,0,4\n+CRSM: 144,0,00000002\nTPDU: " SELECT "TPDU: " READ,
     BOTH,
     "read as simtrace, passing over 1 exchange that --format at would read"},
    {.name = "lpac logs each exchange twice",
     "[DEBUG] [APDU] [TX] CLA: 81, INS: E2, P1: 91, P2: 00, Lc: 03, Data: bf2000\n"
     "AT_DEBUG: AT+CGLA=1,16,\"81E2910003BF2000\"\nAT_DEBUG: +CGLA: 4,\"6985\"\n"
     "[DEBUG] [APDU] [RX] SW1: 69, SW2: 85, Data: \n",
     "1 STORE DATA ADF.ISD-R 6985\n",
     "read as lpac"},
    {.name = "where RILJ has no data, its AT lines do",
     "D/RILJ    (  729): [0052]> iccIO: SIM_IO 0xb0 0x2f05  path: 3F00,0,0,2 aid: null\n"
     "D/AT      (   60): AT> AT+CRSM=176,12037,0,0,2\nD/AT      (   60): AT< +CRSM: 144,0,656E\n"
     "D/RILJ    (  729): [0052]< SIM_IO IccIoResponse sw1:0x90 sw2:0x0\n",
     "0 READ BINARY EF.PL 9000 656e\n"},
    {.name = "quoted hex is no list of commands", "> " SELECT "> " READ, BOTH},
    {.name = "commands and answers on lines of their own",
     "00a4080c022f05\n# the languages\n9000\n00 B0 00 00 02\n65 6E 90 00\n00a4000c026f07\n6a82\n",
     BOTH "0 SELECT 6f07 6a82\n"},
    {.name = "such an answer that looks like an exchange",
     "00a4080c022f08\n9000\n00b0000005\n00000000009000\n",
     "0 SELECT EF.UMPC 9000\n0 READ BINARY EF.UMPC 9000 0000000000\n"},
    {.name = "a whole exchange is not the answer to one that was cut short",
     "00b0000007\n" SELECT READ "00b0000002\n",
     "damaged\n" BOTH "damaged\n",
     "2 damaged events"},
    {.name = "OpenSC",
     "Outgoing APDU (5 bytes):\n00 B0 00 00 02 .....\n",
     "",
     "pcscd --foreground"},
    {.name = "QMI", "<<<<<< RAW:\n<<<<<<   data   = 01:20:00:00:0B:03...\n", "", "AT+CRSM"},
    {.name = "opensc-tool",
     "Sending: 00 B0 00 00 02\nReceived (SW1=0x90, SW2=0x00):\n65 6E en\n",
     "",
     "pcscd --foreground"},
    {.name = "qmicli", "Read result:\n\t08:09:10:10:10:32:54:76:98\n", "", "AT+CRSM"},
    {.name = "pySim-shell without its trace",
     "pySIM-shell (00:MF/ADF.USIM/EF.AD)> read_binary\n00000002\n",
     "",
     "--apdu-trace"},
    {.name = "sigrok", "uart-1: 3B\nuart-1: 00\n", "", "single bytes"},
    {.name = "a carrier is one exchange ahead",
     "[APDU] [TX] CLA: 81, INS: E2, P1: 91, P2: 00, Lc: 03, Data: bf2000\n"
     "AT_DEBUG: AT+CGLA=1,16,\"81E2910003BF2000\"\nAT_DEBUG: +CGLA: 4,\"6985\"\n"
     "[APDU] [RX] SW1: 69, SW2: 85\nAT_DEBUG: AT+CGLA=1,16,\"81E2910003BF2000\"\nAT_DEBUG: +CGLA: 4,\"6985\"\n",
     "1 STORE DATA ADF.ISD-R 6985\n",
     "passing over 2 exchanges"},
    {.name = "a format with only damaged exchanges loses",
     NOISE NOISE "TPDU: " SELECT,
     "0 SELECT EF.PL 9000\n"},
    {.name = "also if it comes first, with more than 16",
     NOISE_5 NOISE_5 NOISE_5 NOISE_5 "AT+CSIM=14,\"00A4080C022F05\"\n+CSIM: 4,\"9000\"\n",
     "0 SELECT EF.PL 9000\n"},
    {.name = "also to unmarked pairs", NOISE "00a4080c022f05\n9000\n", "0 SELECT EF.PL 9000\n"},
    {.name = "arrows from a web page",
     "-&gt; 00a4080c022f05\n&lt;- 9000:\n-&gt; 00b0000002\n&lt;- 9000: 656e\n",
     BOTH},
    {.name = "only resets",
     "-- RESET\nsend 00 84 00 00 08\n",
     "reset\n",
     "no command could be read; it has 1 reset, 1 line of something else"},
    {.name = "most commands in an unknown syntax",
     "TPDU: " SELECT
     "12:00:01 send 00 b0 00 00 02\nreceive 656e9000\nsend {0x00, 0xA4, 0x00, 0x0C, 0x02, 0x2F, 0xE2}\n",
     "0 SELECT EF.PL 9000\n",
     "skipping at least 2 commands in another syntax or without a logged response; the first is on line 2"},
    {.name = "copies of a command that was read",
     "send 00a4080c022f05\nTPDU: " SELECT "TPDU: " READ "sent 00b0000002\n",
     BOTH},
    {0},
};
