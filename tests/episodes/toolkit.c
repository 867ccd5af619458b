/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Dialogues, REFRESH, data channels and messages. */
#include "episodes/cases.h"

#define ANSWER(details, result, sw) "801400000c 810301" details " 82028281 8301" result " " sw "\n"
#define OPEN "801200001e d01c 8103014001 82028182 350103 39020578 3c03021388 3e0521c0000201 9000\n"
#define OPENED "8014000010 8103014001 82028281 830100 38028100 9000\n"
#define SEND "8012000010 d00e 8103014301 82028121 3603 aabbcc 9000\n"
#define RECEIVE \
    "801200000e d00c 8103014200 82028121 370102 9000\n8014000013 8103014200 82028281 830100 3602ddee 370100 9000\n"
#define CLOSE "801200000b d009 8103014100 82028121 9000\n"
#define DROPPED "80c200000d d60b 99010a 82028281 38020105 9000\n"
#define CHANNEL "Data channel to 192.0.2.1 TCP port 5000"
/* A response for a.example in DNS over TCP, and a ClientHello for that name. */
#define ASK "801200000e d00c 8103014200 82028121 3701ed 9000\n"
#define QUESTION " 01 'a' 07 'example' 00 0001 0001"
#define DNS_ERROR(code)                                                                       \
    ASK "801400002b 8103014200 82028281 830100 361d 001b 1234 818" code " 0001 00*6" QUESTION \
        " 9000\n"
#define RESOLVED                                                                            \
    ASK "801400003b 8103014200 82028281 830100 362d 002b 1234 8180 0001 0001 00*4" QUESTION \
        "c00c 0001 0001 0000012c 0004 c000020a 9000\n"
#define RESOLVED_BY_ALIAS                                                                   \
    ASK "8014000058 8103014200 82028281 830100 364a 0048 1234 8180 0001 0002 00*4" QUESTION \
        "c00c 0005 0001 0000012c 0005 02'lb' c00e"                                          \
        "c027 001c 0001 0000012c 0010 20010db8 00*11 01 9000\n"
#define HELLO                                                                                   \
    "8012000053 d051 8103014301 82028121 3646 1603030041 0100003d 0303 11*32 00 000200a8 0100 " \
    "0012 0000 000e 000c 00 0009 'a.example' 9000\n"
#define ALERT(alert) ASK "8014000015 8103014200 82028281 830100 3607 1503030002" alert " 9000\n"
#define CLOSED CLOSE ANSWER("4100", "00", "9000")
#define REFRESH(mode) "801200000b d009 81030101" mode " 82028182 9000\n"

const StoryCase toolkit_cases[] = {
    {"housekeeping",
     STARTED "801200000b d009 8103012600 82028182 9000\n" ANSWER(
         "2600", "00", "9000") "801200000b d009 8103010400 82028182 9000\n" ANSWER("0400", "30",
                                                                                   "9000"),
     "toolkit 6-7 ok: PROVIDE LOCAL INFORMATION (routine)\n"
     "toolkit 8-9 unknown: POLLING OFF: command beyond the terminal's capabilities\n",
     nullptr},
    {"a dialogue",
     STARTED "80c2000009 d307 82020181 900102 9110\n"
             "8012000010 d00e 8103012180 82028102 8d03 04 'Hi' 9000\n" ANSWER("2180", "00", "9000"),
     "toolkit 6-8 ok: Dialogue: MENU SELECTION item 2; DISPLAY TEXT \"Hi\"\n", nullptr},
    {"a REFRESH that ends in a reset", STARTED REFRESH("04") "atr\n",
     "refresh 6-6 ok: The card asks for REFRESH (UICC reset): the terminal resets the card\n"
     "start_up 7-7 unknown: Reset, with no command after it\n",
     nullptr},
    {"a REFRESH that ends in a reset of its LSI",
     STARTED "807c000100 9000\n" REFRESH("04") "807c010100 9000\n" READY,
     "refresh 7-7 ok: The card asks for REFRESH (UICC reset): the terminal resets the card\n"
     "start_up 8-9 ok: Start-up: ready\n",
     nullptr},
    {"a reset of another LSI does not answer a REFRESH", STARTED REFRESH("04") "807c010100 9000\n",
     "refresh 6-6 unknown: The card asks for REFRESH (UICC reset): no answer in the trace\n"
     "start_up 7-7 unknown: Reset, with no command after it\n",
     nullptr},
    {"a refused reset of the LSI", STARTED REFRESH("04") "807c010000 6a86\n",
     "refresh 6-6 unknown: The card asks for REFRESH (UICC reset): no answer in the trace\n",
     nullptr},
    {"a reset of an LSI in a trace that starts late", REFRESH("04") "807c020200 9000\n",
     "refresh 1-1 ok: The card asks for REFRESH (UICC reset): the terminal resets the card\n"
     "start_up 2-2 unknown: Reset, with no command after it\n",
     nullptr},
    {"a platform reset", STARTED "801200000b d009 8103017901 82028182 9000\natr\n",
     "toolkit 6-6 ok: The card asks for LSI COMMAND: UICC platform reset: the terminal resets the card\n"
     "start_up 7-7 unknown: Reset, with no command after it\n",
     nullptr},
    {"a REFRESH that is never answered", STARTED REFRESH("04"),
     "refresh 6-6 unknown: The card asks for REFRESH (UICC reset): no answer in the trace\n",
     nullptr},
    {"a data channel that works",
     STARTED OPEN OPENED SEND ANSWER("4301", "00", "9000") RECEIVE CLOSE
     "801400000c 8103014100 82028281 830100 9000 => 3\n",
     "data_channel 6-13 ok: " CHANNEL ": 3 bytes sent, 2 bytes received, closed (3.0 s)\n",
     nullptr},
    {"a data channel that does not open",
     STARTED OPEN "801400000d 8103014001 82028281 83023a01 9000\n",
     "data_channel 6-7 failed: " CHANNEL
     " fails at OPEN CHANNEL: bearer independent protocol error (no channel available)\n",
     nullptr},
    {"the terminal's own address is not the peer's",
     STARTED
     "8012000025 d023 8103014001 82028182 350103 39020578 3e05210a000001 3c03021388 3e0521c0000201 9000\n"
     "801200001e d01c 8103014001 82028182 350103 39020578 3e05210a000001 3c03021388 9000\n",
     "data_channel 6-6 unknown: " CHANNEL ": no answer in the trace\n"
     "data_channel 7-7 unknown: Data channel TCP port 5000: no answer in the trace\n",
     nullptr},
    {"an empty transport level still tells the peer's address",
     STARTED "801200001b d019 8103014001 82028182 350103 39020578 3c00 3e0521c0000201 9000\n",
     "data_channel 6-6 unknown: Data channel to 192.0.2.1: no answer in the trace\n", nullptr},
    {"a link that drops with no reply",
     STARTED OPEN OPENED SEND ANSWER("4301", "00", "9000") DROPPED,
     "data_channel 6-10 failed: " CHANNEL ": 3 bytes sent, no reply, link dropped\n", nullptr},
    {"a data channel that outlasts the trace", STARTED OPEN OPENED RECEIVE,
     "data_channel 6-9 unknown: " CHANNEL
     ": 0 bytes sent, 2 bytes received, not closed in the trace\n",
     nullptr},
    {"a look-up that works at the second try", STARTED OPEN OPENED DNS_ERROR("2") RESOLVED CLOSED,
     "data_channel 6-13 ok: " CHANNEL ": a.example is 192.0.2.10\n", nullptr},
    {"an IPv6 address after an alias", STARTED OPEN OPENED RESOLVED_BY_ALIAS CLOSED,
     "data_channel 6-11 ok: " CHANNEL ": a.example is 2001:db8::1\n", nullptr},
    {"a look-up that fails", STARTED OPEN OPENED DNS_ERROR("3") CLOSED,
     "data_channel 6-11 failed: " CHANNEL " fails: look-up of a.example: no such name\n", nullptr},
    {"TLS that ends in order",
     STARTED OPEN OPENED HELLO ANSWER("4301", "00", "9000") ALERT("0100") CLOSED,
     "data_channel 6-13 ok: " CHANNEL
     ": TLS with a.example, 70 bytes sent, 7 bytes received, closed\n",
     nullptr},
    {"a fatal alert", STARTED OPEN OPENED HELLO ANSWER("4301", "00", "9000") ALERT("0273") CLOSED,
     "data_channel 6-13 failed: " CHANNEL
     " fails: TLS with a.example, fatal alert from the peer: unknown PSK identity\n",
     nullptr},
    {"the card sends a message",
     STARTED
     "801200001c d01a 8103011300 82028183 8b0f 0100 0b91 5155550501f0 00 00 02 c834 9000\n" ANSWER(
         "1300", "00", "9000"),
     "message 6-7 ok: The card sends a message: SMS-SUBMIT to +15555550100: Hi\n", nullptr},
    {nullptr, nullptr, nullptr, nullptr},
};
