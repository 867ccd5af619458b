/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Local information, network events and data channels (TS 102 223 and TS 31.111, clause 8). */
#include "commands/cases.h"

static const TestScript scripts[] = {
    {"the request", "801200000e d00c 8103012602 82028182 e90105 9000 "
                    "=> summary=PROVIDE LOCAL INFORMATION: network measurement results, E-UTRAN "
                    "intra-frequency"},
    {"a location in each technology",
     "8014000015 8103012600 82028281 8301 00 9307 00f110 0102 0003 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, 001-01 LAC 258 "
     "cell 3\n"
     "8014000017 8103012600 82028281 8301 00 9309 00f110 0102 0003 0004 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, 001-01 LAC 258 "
     "RNC 4 cell 3\n"
     "8014000017 8103012600 82028281 8301 00 9309 00f110 0102 0019b01f 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, 001-01 TAC 258 "
     "cell 105217\n"
     "8014000019 8103012600 82028281 8301 00 930b 00f110 010203 000000101f 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, 001-01 TAC 66051 "
     "cell 257\n"
     "801400001e 8103012600 82028281 8301 00 9310 00f110 0102 0000001f 5605 00f1100103 9000 "
     "=> ~'tac':258,'cell_id':1,'satellite_areas':'00f1100103'"},
    {"a location that fits two technologies names neither",
     "8014000017 8103012600 82028281 8301 00 9309 00f110 0102 0000001f 9000 "
     "=> ~'locations':[{'mcc':'001','mnc':'01','area_code':258,'cell':'0000001f','e_utran_cell_id':1,'utran_cell_id':0,'utran_rnc_id':31}]"},
    {"a cell of either form takes the technology that was last reported",
     "80c200000c d60a 19010b 82028281 3f0108 9000\n"
     "8014000017 8103012600 82028281 830100 9309 00f110 0001 1234056f 9000 "
     "=> ~'tac':1,'cell_id':19087446}\n"
     "801400000f 8103012606 82028281 830100 3f0103 9000\n"
     "8014000017 8103012600 82028281 830100 9309 00f110 0001 1234056f 9000 "
     "=> ~'lac':1,'cell_id':4660,'rnc_id':1391}\n"
     "atr\n"
     "8014000017 8103012600 82028281 830100 9309 00f110 0001 1234056f 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, 001-01 area 1 "
     "cell 19087446 (E-UTRAN) or RNC 1391 cell 4660 (UTRAN)"},
    {"the terminal",
     "8014000016 8103012601 82028281 8301 00 9408 1a32547698103254 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, IMEI "
     "123456789012345\n"
     "8014000017 8103012608 82028281 8301 00 e209 1332547698103254f6 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, IMEISV "
     "1234567890123456\n"
     "8014000015 8103012603 82028281 8301 00 a607 62210221436540 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, "
     "2026-12-20T12:34:56+01:00\n"
     "8014000010 8103012604 82028281 8301 00 ad02 'en' 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, language en\n"
     "801400000f 8103012606 82028281 8301 00 3f0108 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, E-UTRAN\n"
     "801400000f 8103012609 82028281 8301 00 650101 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, automatic search\n"
     "801400000f 810301260a 82028281 8301 00 e30104 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, battery full\n"
     "8014000012 810301261a 82028281 8301 00 b404 0000 0a01 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, GSM disabled; "
     "NG-RAN enabled"},
    {"tags that the qualifier gives a meaning",
     "8014000010 8103012605 82028281 8301 00 ae02 01 07 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, timing advance 7\n"
     "8014000011 8103012605 82028281 8301 00 8903 00 ffff 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, timing advance "
     "not known\n"
     "8014000012 8103012605 82028281 8301 00 b104 02 000100 9000 "
     "=> ~'timing_advance':{'rrc_state':'connected','value':256}\n"
     "8014000021 8103012614 82028281 8301 00 ca03 'Lab' 8906 020000000001 8a06 020000000002 "
     "9000 "
     "=> ~'ssid':'Lab','bssid':'020000000001','hessid':'020000000002'\n"
     "8014000017 8103012615 82028281 8301 00 d609 02 01ffffff 02000001 9000 "
     "=> summary=PROVIDE LOCAL INFORMATION: command performed successfully, SST 1; SST 2 SD "
     "000001\n"
     "8014000023 8103012602 82028281 8301 00 9610 00*16 9d03 8c635c 9000 "
     "=> ~'bcch_lists':[{'arfcns':[561,565]}]\n"
     "801400000f 8103012617 82028281 8301 00 d701 01 9000 => ~'unknown_objects':[{'tag':'57'"},
    {"location status", "80c2000015 d613 990103 82028281 9b0100 1307 00f110 0002 0002 9000 "
                        "=> summary=EVENT location status: normal service, 001-01 LAC 2 cell 2"},
    {"network rejection",
     "80c200001a d618 990112 82028381 7d06 00f110 000001 3f010a 74010f 75010b 9000 "
     "=> summary=EVENT network rejection: PLMN not allowed, initial registration on NG-RAN, "
     "001-01 TAC 1 | ~'rejection_cause':{'number':11,\n"
     "80c200001a d618 990112 82028381 7d06 00f110 000001 3f010a 74010f 75014e 9000 "
     "=> ~{'number':78,'name':'PLMN not allowed to operate at this location'}\n"
     "80c200001a d618 990112 82028381 7306 00f110 0001 05 3f0103 740103 750107 9000 "
     "=> ~'routing_area':{'mcc':'001','mnc':'01','lac':1,'rac':5}"},
    {"data connection status",
     "80c200001e d61c 99011d 82028381 9d0101 aa0101 ae011b 1c0100 4704 03 'ims' 0b0105 9000 "
     "=> summary=EVENT data connection status change: PDN rejected (missing or unknown APN or "
     "DNN), APN ims | ~'pdn_type':'non-IP'\n"
     "80c2000012 d610 99011d 82028381 9d0101 aa0102 ae013b 9000 "
     "=> ~{'number':59,'name':'QCI or 5QI not supported'}\n"
     "80c2000012 d610 99011d 82028281 9d0100 aa0102 0b0105 9000 => ~'session_type':'Ethernet'"},
    {"CSG, IMS and position",
     "80c2000020 d61e 990115 82028381 3f0108 5502 0141 5604 0000003f 5703 80 0048 0903 00f110 "
     "9000 "
     "=> summary=EVENT CSG cell selection: camped, CSG 1 H | ~'plmn':{'mcc':'001'\n"
     "80c200001e d61c 990117 82028381 7713 8011 'sip:a@example.org' 9000 "
     "=> summary=EVENT IMS registration: sip:a@example.org\n"
     "80c200000e d60c 990117 82028381 7803 '403' 9000 "
     "=> summary=EVENT IMS registration: status 403\n"
     "80c200000e dd0c 82028281 7806 '$GPGLL' 9000 => ~'nmea_sentence':'$GPGLL'"},
    {"OPEN CHANNEL",
     "8012000037 d035 8103014009 82028182 3507 02 030403041f02 39020578 4705 04 'test' 3e00 "
     "0d03 04 'me' 0d03 04 'pw' 3c03 02 01bb 3e05 21 c0000201 9000 "
     "=> summary=OPEN CHANNEL to 192.0.2.1, TCP port 443, packet service, APN test | "
     "~'immediate_link':true,'automatic_reconnection':false,'background_mode':false,"
     "'dns_requested':true | ~'mean_throughput_class':31,'pdp_type':'IP' | "
     "~'login':{'coding_scheme':4,'text':'me'},'password':{'coding_scheme':4,'text':'pw'}\n"
     "8014000033 8103014009 82028281 8301 00 38028100 3503 0b 09 21 39020578 3e05 21 c0000202 "
     "4011 57 20010db8 00*11 01 9000 "
     "=> summary=OPEN CHANNEL: command performed successfully, channel 1 established, buffer "
     "1400 bytes | ~'qci':9 | ~'local_addresses':['192.0.2.2'],'dns_servers':['2001:db8::1']"},
    {"the kind of channel decides what its objects mean",
     "8012000013 d011 8103014001 82028182 3501 05 0d03 04 'pw' 9000 "
     "=> ~'password':{ | !~'login'\n"
     "8012000014 d012 8103014001 82028182 39020100 3c03 05 1f90 9000 "
     "=> ~'launch_parameters_follow':true | !~immediate_link\n"
     "8012000014 d012 8103014000 82028182 39020100 3c03 03 0050 9000 "
     "=> ~'qualifier':0,'source'"},
    {"data on a channel",
     "8012000010 d00e 8103014301 82028121 b603 160303 9000 "
     "=> summary=SEND DATA on channel 1: 160303 | ~'send_immediately':true\n"
     "80c2000010 d60e 990109 82028281 b8028100 b70105 9000 "
     "=> summary=EVENT data available: 5 bytes, channel 1 established\n"
     "801200000e d00c 8103014200 82028121 b70105 9000 "
     "=> summary=RECEIVE DATA on channel 1: 5 bytes\n"
     "8014000013 8103014200 82028281 8301 00 b602 0102 b70103 9000 "
     "=> summary=RECEIVE DATA: command performed successfully, 0102, 3 bytes left\n"
     "801400000f 8103014301 82028281 8301 00 b701ff 9000 "
     "=> summary=SEND DATA: command performed successfully, room for 255 bytes or more\n"
     "80c200000d d60b 99010a 82028281 b8020105 9000 "
     "=> ~'channels':[{'id':1,'state':'not established','link_dropped':true}]\n"
     "801200000b d009 8103014100 82028121 9000 => summary=CLOSE CHANNEL: channel 1"},
    {"the browser",
     "8012000032 d030 8103011502 82028182 3116 'http://example.org/a_b' 320103 4705 04 'test' "
     "0d03 04 'me' 9000 "
     "=> summary=LAUNCH BROWSER http://example.org/a_b | ~'login':{ | !~gateway\n"
     "8012000015 d013 8103011500 82028182 3100 0d06 04 'proxy' 9000 "
     "=> summary=LAUNCH BROWSER with the default URL | ~'gateway':{\n"
     "80c200000c d60a 990108 82028281 b40100 9000 "
     "=> summary=EVENT browser termination by the user"},
};
COMMAND_CASES("toolkit-network", scripts);
