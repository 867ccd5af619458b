/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Proactive commands and their answers, data channels, and secured packets. */
#include "checks/scripts.h"

#define PENDING "80f2000c00 910b"
#define LOCATE "801200000b d009 8103012600 82028182 9000"
#define LOCATED "801400000c 8103012600 82028281 830100 9000"
#define DISPLAY "801200000f d00d 8103012180 82028102 8d020441 9000"
/* The type and qualifier, and a result with its cause. */
#define ANSWER(command, result) "801400000d 810301" command " 82028281 8302" result " 9000"
#define DONE(command) "801400000c 810301" command " 82028281 830100 9000"

#define OPEN_WITH(bearer) \
    "801200001e d01c 8103014001 82028182 3501" bearer " 39020578 3c030201bb 3e0521c0000201 9000"
#define OPEN OPEN_WITH("03") "\n"
#define OPENED OPEN "8014000010 8103014001 82028281 830100 38028100 9000\n"
#define SEND "801200000e d00c 8103014301 82028121 b60155 9000\n"
#define RECEIVE "801200000e d00c 8103014200 82028121 b70110 9000\n"
#define CLOSE "801200000b d009 8103014100 82028121 9000\n"
#define DATA_AVAILABLE "80c2000010 d60e 990109 82028281 b8028100 b70110 9000\n"
#define LINK_DROPS "80c200000d d60b 99010a 82028281 b8020105 9000"

#define SEND_SMS(devices) \
    "801200001e d01c 8103011300 8202" devices " 8b11 1100 0b915155550501f0 00 04 0b 03 010203 9000"
/* With no ciphering, and a receipt asked for. */
#define SECURED_PACKET \
    "80c200002a d128 82028381 8b22 40 028121 7ff6 00000000000000 14 027000 000f 0d 0001 00 00 b00001 0000000001 00 01 "
#define SCRIPT_ENDS(sw)                                                                                                                                              \
    "80c2000030 d12e 82028381 8b28 40 028121 7ff6 00*7 1a 027000 0015 0d 0001 0000 b00001 0000000001 00 00a4000c026f7b 027100 000e 0a b00001 0000000001 00 00 01" sw \
    " 9000"
#define RECEIPT(status) SECURED_PACKET "027100 000b 0a b00001 0000000001 00 " status " 9000"

/* clang-format off */
static const TestScript scripts[] = {
    {"results",
     "usim\n"
     DONE("2180") " => finding!=toolkit_command_failed | finding!=toolkit_command_not_performed\n"
     ANSWER("2180", "3200") SAYS(toolkit_command_failed, "DISPLAY TEXT fails: command data not")
     ANSWER("1300", "2004") SAYS(toolkit_command_failed, "(no service)")
     ANSWER("2600", "2004") " => finding=toolkit_command_not_performed | finding!=toolkit_command_failed\n"
     ANSWER("0300", "3000") FIRES(toolkit_command_not_performed)
     ANSWER("1000", "2200") FIRES(toolkit_command_not_performed)
     ANSWER("2400", "1000") SILENT
     ANSWER("2701", "2400") SILENT},
    {"messages that the card refuses",
     "usim\n"
     "80c2000009 d307 82020181 900101 6f00" SAYS(toolkit_message_refused, "ENVELOPE with 6f00")
     "80c2000009 d307 82020181 900101 9300" NOT(toolkit_message_refused)
     "80c2000009 d307 82020181 900101 6d00" SILENT},
    {"receipts",
     "usim\n"
     RECEIPT("00") NOT(remote_command_failed)
     RECEIPT("02") SAYS(remote_command_failed, "counter low")
     RECEIPT("0b") SILENT
     SCRIPT_ENDS("9000") NOT(remote_script_failed)
     SCRIPT_ENDS("6982") SAYS(remote_script_failed, "SELECT of ADF.USIM/EF.FPLMN fails with 6982")
     SECURED_PACKET "6200" SAYS(remote_command_failed, "no readable cause")},
    {"objects that are required",
     "usim\n"
     DISPLAY NOT(proactive_object_missing)
     "801200000b d009 8103012180 82028102 9000" SAYS(proactive_object_missing, "no text string")
     "8012000007 d005 8103012600 9000" SAYS(proactive_object_missing, "no device identities")
     REFRESH("01") SAYS(proactive_object_missing, "no file list")
     REFRESH("04") NOT(proactive_object_missing)
     OPEN_WITH("03") NOT(proactive_object_missing)
     OPEN_WITH("02") SAYS(proactive_object_missing, "no parameters for its bearer")
     "801200000b d00d 8103012180 82028102 9000" NOT(proactive_object_missing)},
    {"devices",
     "usim\n"
     SEND_SMS("8183") NOT(proactive_devices_wrong)
     SEND_SMS("8182") SAYS(proactive_devices_wrong, "has the destination")
     SEND_SMS("8283") SAYS(proactive_devices_wrong, "has the source")
     "801200000b d009 8103014100 82028127 9000" NOT(proactive_devices_wrong)
     "801200000b d009 8103014100 82028182 9000" FIRES(proactive_devices_wrong)},
    {"a command that is never fetched",
     "usim\n"
     PENDING "\n" PENDING "\n"
     PENDING NOT(proactive_command_not_fetched)
     PENDING FIRES(proactive_command_not_fetched)
     PENDING SILENT},
    {"a terminal finishes its start-up first",
     "at 0\n"
     "usim\n"
     "00a4000c02 6f07 910b\n00a4000c02 6f78 910b\n00a4000c02 6fad 910b\n"
     "00a4000c02 6f7e 910b" SILENT
     "at 61\n"
     "00a4000c02 6f7e 910b" FIRES(proactive_command_not_fetched)},
    {"a command that is never answered",
     "at 0\n"
     "usim\n"
     LOCATE "\n"
     "at 120\n"
     POLL SILENT
     "at 121\n"
     POLL SAYS(proactive_command_not_answered, "while other commands go on")},
    {"a few polls do not rule out a lost packet",
     "usim\n"
     LOCATE "\n" POLL "\n" POLL "\n" POLL "\n"
     POLL SILENT
     POLL " => finding=exchange_missing | finding!=proactive_command_not_answered\n"},
    {"one missing response before a reset may be a lost packet, but not two",
     "usim\n"
     LOCATE "\n"
     "usim" "\n"
     LOCATE "\n" LOCATED "\n" LOCATE "\n"
     "atr => finding=exchange_missing | finding!=proactive_command_not_answered\n"
     LOCATE "\n"
     "atr" SAYS(proactive_command_not_answered, "before the card is reset")},
    {"a terminal that has answered such a command is blamed only if the card still waits",
     "usim\n"
     LOCATE "\n" LOCATED "\n"
     LOCATE "\n" POLL "\n" POLL "\n" POLL "\n" POLL "\n"
     POLL " => finding=exchange_missing | finding!=proactive_command_not_answered\n"
     "usim\n"
     LOCATE "\n" LOCATED "\n"
     LOCATE "\n"
     "80c2000009 d307 82020181 900101 9300\n"
     "atr" FIRES(proactive_command_not_answered)},
    {"the next command proves a lost TERMINAL RESPONSE",
     "usim\n"
     LOCATE "\n" LOCATED "\n"
     LOCATE SILENT
     DISPLAY " => finding=packet_lost | finding!=proactive_command_not_answered | ~a TERMINAL RESPONSE\n"
     "atr\n"
     LOCATE "\n" PENDING "\n" PENDING "\n" PENDING "\n" PENDING "\n"
     PENDING NOT(proactive_command_not_answered)},
    {"a TERMINAL RESPONSE proves a lost FETCH",
     "usim\n"
     PENDING "\n" LOCATE "\n"
     LOCATED NOT(packet_lost)
     PENDING "\n"
     LOCATED SAYS(packet_lost, "a FETCH")},
    {"a REFRESH whose FETCH is lost may have announced the new IMSI",
     "usim\n"
     IMSI_A "\n"
     PENDING "\n"
     IMSI_B SILENT},
    {"a reset answers LSI COMMAND",
     "usim\n"
     "801200000b d009 8103017901 82028182 9000\n"
     "atr" SILENT},
    {"a command that needs no answer, or whose answer may be lost",
     "usim\n"
     REFRESH("04") "\n"
     "atr" SILENT
     LOCATE "\n"
     DAMAGE
     LOCATE SILENT
     "80f2020c00 9000\n"
     "atr" SILENT},
    {"a command that waits while another logical interface is in use",
     "usim\n"
     LOCATE "\n"
     "807c010100 8016" TEST_ATR "9000" NOT(proactive_command_not_answered)},
    {"a slow card",
     "usim\n"
     "takes 10\n"
     POLL NOT(command_answer_slow)
     "takes 11\n"
     POLL SAYS(command_answer_slow, "STATUS waits over 10 s")
     "00a4040c10 a0000005591010ffffffff8900000100 9000\n"
     "80e2910003 bf2d00 9000" NOT(command_answer_slow)},
    {"slow answers",
     "at 0\n"
     "usim\n"
     LOCATE "\n"
     "at 10\n"
     LOCATED NOT(terminal_response_slow)
     LOCATE "\n"
     "at 21\n"
     LOCATED SAYS(terminal_response_slow, "PROVIDE LOCAL INFORMATION waits over 10 s")
     DISPLAY "\n"
     "at 300\n"
     POLL SILENT
     DONE("2180") SILENT
     LOCATE "\n"
     "at 1\n"
     LOCATED SILENT},
    {"a channel that cannot be opened",
     "usim\n"
     OPEN
     ANSWER("4001", "3a00") " => finding=data_channel_failed | finding!=toolkit_command_failed | ~OPEN CHANNEL fails\n"},
    {"a channel that works",
     "usim\n"
     OPENED SEND
     DONE("4301") NOT(data_channel_failed)
     DATA_AVAILABLE RECEIVE DONE("4200") "\n"
     CLOSE
     DONE("4100") NOT(data_channel_cut_short)},
    {"the server ends the link when it has answered",
     "usim\n"
     OPENED SEND DONE("4301") "\n"
     DATA_AVAILABLE
     LINK_DROPS " => finding=data_channel_cut_short | finding!=data_channel_failed\n"
     CLOSE
     ANSWER("4100", "3a02") SILENT},
    {"the link is gone too early",
     "usim\n"
     OPENED SEND DONE("4301") "\n"
     LINK_DROPS SAYS(data_channel_failed, "before the peer has answered")
     RECEIVE
     ANSWER("4200", "3a02") SAYS(data_channel_failed, "RECEIVE DATA fails: bearer independent protocol error (channel closed)")},
    {"a look-up that is refused",
     "usim\n"
     OPENED RECEIVE
     "8014000025 8103014200 82028281 830100 3617 0015 1234 8180 0001 00*6 03 'eim' 00 001c0001 9000" NOT(dns_lookup_failed)
     RECEIVE
     "8014000025 8103014200 82028281 830100 3617 0015 1234 8185 0001 00*6 03 'eim' 00 001c0001 9000" SAYS(dns_lookup_failed, "fails: refused.")},
    {"a TLS alert",
     "usim\n"
     OPENED RECEIVE
     "8014000015 8103014200 82028281 830100 3607 1503030002 0164 9000" NOT(tls_fatal_alert)
     RECEIVE
     "8014000015 8103014200 82028281 830100 3607 1503030002 0228 9000" SAYS(tls_fatal_alert, "handshake failure")},
    {"the peer never answers",
     "usim\n"
     OPENED SEND DONE("4301") "\n"
     CLOSE
     DONE("4100") SAYS(data_channel_cut_short, "no answer")},
    {"a log of the host may lack the peer's answer",
     "host\n"
     "usim\n"
     OPENED SEND DONE("4301") "\n"
     LINK_DROPS NOT(data_channel_failed)
     OPENED SEND DONE("4301") "\n"
     CLOSE
     DONE("4100") SILENT},
};
/* clang-format on */
FAMILY(toolkit, scripts);
