/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Calls, short messages and secured packets (TS 31.111 7.1, 7.3 and 7.5; TS 102 225 5). */
#include "commands/cases.h"

static const TestScript scripts[] = {
    {"SET UP CALL",
     "801200002a d028 8103011003 82028183 8505 'Call?' 8607 91 5155550501f0 8804 80 50 '12' "
     "8507 'Calling' 9000 "
     "=> summary=SET UP CALL \"Call?\" +15555550100 | "
     "~'other_calls':'put on hold','redial':true | ~'second_alpha_identifier':'Calling' | "
     "~'text':'12'\n"
     "8012000021 d01f 8103011000 82028183 b111 'sip:a@example.org' fe0101 9000 "
     "=> ~'ims_uris':['sip:a@example.org'],'media':{'voice':true,'video':false}"},
    {"SS, USSD and DTMF",
     "8012000011 d00f 8103011100 82028183 8904 ff ba13fb 9000 => summary=SEND SS *#31#\n"
     "8012000013 d011 8103011200 82028183 8a06 0f aa180c3602 9000 "
     "=> summary=SEND USSD \"*100#\"\n"
     "8012000010 d00e 8103011200 82028183 8a03 48 0414 9000 => summary=SEND USSD \"Д\"\n"
     "8012000012 d010 8103011200 82028183 8a05 11 f23a 0414 9000 "
     "=> ~'text_language':'ru','text':'Д'\n"
     "80c200000b d909 82028381 8a03 96 0102 9000 "
     "=> ~'ussd_string':{'coding_scheme':150,'data':'0102'}\n"
     "80c200000b d909 82028381 8a03 d0 0102 9000 "
     "=> ~'ussd_string':{'coding_scheme':208,'data':'0102'}\n"
     "8014000013 8103011200 82028281 8301 00 8d05 04 'Done' 9000 "
     "=> summary=SEND USSD: command performed successfully, \"Done\"\n"
     "801200000f d00d 8103011400 82028183 ac02 c1f2 9000 => summary=SEND DTMF 1p2"},
    {"call control", "80c200000f d40d 82028281 8607 91 5155550501f0 9000 "
                     "=> summary=CALL CONTROL +15555550100 -> allowed\n"
                     "80c200000f d40d 82028281 8607 91 5155550501f0 6102\n"
                     "00c0000002 0100 9000 => summary=CALL CONTROL +15555550100 -> not allowed\n"
                     "80c200000c d40a 82028281 8904 ff ba13fb 6107\n"
                     "00c0000007 0205 8603 81 11f2 9000 "
                     "=> summary=CALL CONTROL *#31# -> allowed with modifications: 112\n"
                     "80c200000f d40d 82028281 8607 91 5155550501f0 9300 => !~'response':{\n"
                     "8014000018 8103011000 82028281 8301 05 a706 8904 ff ba13fb 83023415 9000 "
                     "=> ~'requested_action':{'ss_string':{'number':'*#31#'}} | "
                     "~'second_result':{'general':'SS return error'"},
    {"control of a data connection",
     "80c2000016 d414 82028281 fc0e 0201d031 d1 2804 03 'ims' 2701 80 9000 "
     "=> summary=CALL CONTROL IPv4v6 PDN connection to ims -> allowed | "
     "~'other_elements':'270180'\n"
     "80c200000c d40a 82028281 8c04 2e0101c1 9000 "
     "=> summary=CALL CONTROL PDU session -> allowed"},
    {"short message control",
     "80c2000014 d512 82028281 8603 91 2143 8607 91 5155550501f0 610c\n"
     "00c000000c 020a 8603 91 2143 8603 81 2143 9000 "
     "=> summary=MO SHORT MESSAGE CONTROL +15555550100 -> allowed with modifications: 1234 | "
     "~'service_centre':{"},
    {"call events",
     "80c2000015 d613 990100 82028381 1c0100 8607 91 5155550501f0 9000 "
     "=> summary=EVENT MT call, transaction 0, from +15555550100\n"
     "80c2000010 d60e 990102 82028381 1c0190 9a02e091 9000 "
     "=> ~'transactions':[{'id':1,'flag':true}],'cause':{'origin':'user','value':'user "
     "busy'}\n"
     "80c2000010 d60e 990102 82028381 1c0190 9a02e098 9000 "
     "=> ~'value':'call rejected by a feature at the destination'\n"
     "80c200000e d60c 990102 82028281 1c0100 9a00 9000 "
     "=> summary=EVENT call disconnected, transaction 0: radio link timeout\n"
     "80c2000011 d60f 990102 82028281 1c0100 d503 01 025b 9000 "
     "=> summary=EVENT call disconnected, transaction 0: SIP 603"},
    {"SEND SHORT MESSAGE",
     "801200001c d01a 8103011301 82028183 8b0f 0100 0b91 5155550501f0 00 04 02 'Hi' 9000 "
     "=> summary=SEND SHORT MESSAGE: SMS-SUBMIT to +15555550100: Hi | ~'packing_required':true"},
    {"cell broadcast", "80c2000060 d25e 82028381 8c58 c011 1001 01 12 aa*82 9000 "
                       "=> summary=CELL BROADCAST DOWNLOAD: message 4097, page 1 of 2"},
    {"a ciphered packet shows its header up to the TAR",
     "80c2000045 d143 82028381 8607 91 5155550501f0 8b34 44 04812143 7f f6 62210221436500 25 "
     "027000 0020 15 1621 15 25 b00010 ee*24 9000 "
     "=> summary=SMS-PP DOWNLOAD: SMS-DELIVER from 1234: secured packet for TAR b00010 (SIM file system), SPI "
     "1621, 3DES with two keys key 1 | "
     "~'integrity':'cryptographic checksum','ciphered':true,'counter_check':'must be higher',"
     "'receipt':'always','receipt_integrity':'none','receipt_ciphered':false,"
     "'receipt_by':'SMS-SUBMIT' | ~'checksum_key':2,'tar':'b00010','tar_name':'SIM file system','secured_data':'eeee | "
     "!~'counter':"},
    {"a clear packet and its receipt",
     "80c200003e d13c 82028381 8607 91 5155550501f0 8b2d 44 04812143 7f f6 62210221436500 1e "
     "027000 0019 11 1101 00 05 b00010 0000000102 00 c1c2c3c4 00a4000c023f00 6113\n"
     "00c0000013 027100 000e 0a b00010 0000000102 00 00 019000 9000 "
     "=> summary=SMS-PP DOWNLOAD: SMS-DELIVER from 1234: secured packet for TAR b00010 (SIM file system), SPI "
     "1101, counter 258 -> proof of receipt from TAR b00010: PoR OK | "
     "~'redundancy_check':'CRC-32' | ~'checksum':'c1c2c3c4','secured_data':'00a4000c023f00'"},
    {"a clear packet names no cipher, even if its receipt has one",
     "80c200003a d138 82028381 8607 91 5155550501f0 8b29 44 04812143 7f f6 62210221436500 1a "
     "027000 0015 0d 0011 15 00 b00010 0000000102 00 00a4000c023f00 9000 "
     "=> summary=SMS-PP DOWNLOAD: SMS-DELIVER from 1234: secured packet for TAR b00010 (SIM file system), SPI "
     "0011, counter 258 | ~'cipher':'3DES with two keys'\n"
     "80c200003a d138 82028381 8607 91 5155550501f0 8b29 44 04812143 7f f6 62210221436500 1a "
     "027000 0015 0d 0010 15 00 b00010 0000000102 00 00a4000c023f00 9000 => !~'cipher':"},
    {"a ciphered receipt has no status",
     "80c2000045 d143 82028381 8607 91 5155550501f0 8b34 44 04812143 7f f6 62210221436500 25 "
     "027000 0020 15 1619 15 15 b00010 ee*24 6119\n"
     "00c0000019 027100 0014 12 b00010 00*16 9000 "
     "=> ~'response_packet':{'packet_length':20,'header_length':18,'tar':'b00010',"
     "'tar_name':'SIM file system','secured_data'"},
    {"a receipt by SMS-SUBMIT may be ciphered, unless it is too short",
     "801200002f d02d 8103011300 82028183 8b22 4100 04812143 7f f6 19 027100 0014 12 b00010 "
     "00*16 9000 "
     "=> summary=SEND SHORT MESSAGE: SMS-SUBMIT to 1234: proof of receipt from TAR b00010\n"
     "8012000026 d024 8103011300 82028183 8b19 4100 04812143 7f f6 10 027100 000b 0a b00010 "
     "00*6 06 9000 "
     "=> ~'status':'unidentified security error'"},
    {"a later part has no header",
     "80c200003c d13a 82028381 8607 91 5155550501f0 8b2b 44 04812143 7f f6 62210221436500 1c "
     "07 0003010202 7000 ee*20 9000 "
     "=> !~'tar' | ~'secured_data':'eeee | fault=null"},
    {"a header that is too short",
     "80c2000027 d125 82028381 8607 91 5155550501f0 8b16 44 04812143 7f f6 62210221436500 07 "
     "027000 0002 01 00 9000 "
     "=> ~the header of the secured packet is too short"},
};
COMMAND_CASES("toolkit-calls", scripts);
