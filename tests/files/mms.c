/* SPDX-License-Identifier: GPL-2.0-or-later */
/* MMS notifications and stored messages. */
#include "files/cases.h"

#define MMSN "MF/ADF.USIM/EF.MMSN"
#define MML "MF/DF.TELECOM/DF.MULTIMEDIA/EF.MML"
#define MMDF "MF/DF.TELECOM/DF.MULTIMEDIA/EF.MMDF"
#define WAP "'implementations':[{'number':1,'name':'WAP'}]"
#define NEW "'used':true,'read':false,'state':'not retrieved'," WAP
#define INDICATION "'notification':{'message_type':'m-notification-ind'"

static const LayoutCase cases[] = {
    {MMSN,
     "0700 01 8c82 98 'T1' 00 8d92 89 18 80 '+15555550100/TYPE=PLMN' 00 96 'Hi' 00 8a80 8e020400"
     "88 05 81 03 03f480 83 'http://example.org/1' 00 ff*9 ff",
     "{'used':true,'read':true,'state':'retrieved'," WAP "," INDICATION ",'transaction_id':'T1',"
     "'version':'1.2','from':'+15555550100/TYPE=PLMN','subject':'Hi','message_class':'personal',"
     "'size':1024,'expiry':{'delay':259200},'content_location':'http://example.org/1'}}",
     .summary = "Read, retrieved: from +15555550100/TYPE=PLMN, \"Hi\", 1024 bytes, "
                "http://example.org/1"},
    {"MF/DF.GSM/EF.MMSN", "0900 01 ff*8 ff",
     "{'used':true,'read':false,'state':'rejected'," WAP "}", .summary = "Unread, rejected"},
    {MMSN, "0f00 04 'SIP' ff",
     .fields = "{'used':true,'read':true,'state':'forwarded','implementations':[{'number':3,"
               "'name':'SIP'}],'notification_data':'534950'}"},
    {MMSN, "000000 ff*30", "{}", .status = SL_CONTENT_EMPTY},
    {MMSN, "0e00 01 8c82 96 'Old' 00 ff", "{'used':false," WAP "," INDICATION ",'subject':'Old'}}",
     .summary = "Free, was \"Old\""},

    /* A header that runs through two extension records, then the same before they are seen */
    {MMSN, "0100 01 8c82 83 'http:' 02",
     "{" NEW "," INDICATION ",'content_location':'http://example.org/1'},"
     "'extension':{'records':[2,1],'chain':'complete'}}",
     .summary = "Unread, not retrieved: http://example.org/1; extension record 2, 1: complete",
     .others = {{SL_EF_EXT8, 2, "02 0a '//example.' 01"},
                {SL_EF_EXT8, 1, "02 06 'org/1' 00 ff*5"}}},
    {MMSN, "0100 01 8c82 83 'http:' 02",
     "{" NEW "," INDICATION "},'extension':{'records':[2,1],'chain':'not seen'}}",
     .status = SL_CONTENT_PARTIAL, .others = {{SL_EF_EXT8, 2, "02 0a '//example.' 01"}}},
    {MMSN, "0100 01 8c82 02",
     "{" NEW "," INDICATION "},'extension':{'records':[2],'chain':'not seen'}}",
     .status = SL_CONTENT_PARTIAL},
    /* Padding ends the notification, or lies between its parts. */
    {MMSN, "0100 01 8c82 ff*4 07",
     .fields = "{" NEW "," INDICATION "},'extension':{'records':[7],'chain':'not seen'}}"},
    {MMSN, "0100 01 8c82 ff*4 07",
     "{" NEW "," INDICATION ",'priority':'high'},'extension':{'records':[7,7],'chain':'loops'}}",
     .others = {{SL_EF_EXT8, 7, "02 02 8f82 07"}}},
    /* A part of a number is not padding. */
    {MMSN, "0100 01 8c82 8e02ff 01",
     "{" NEW "," INDICATION ",'size':65535},'extension':{'records':[1],'chain':'complete'}}",
     .others = {{SL_EF_EXT8, 1, "02 01 ff ff"}}},

    /* Character sets: UTF-8 with a quote, Latin-1, UCS2, little-endian UTF-16, Big5 */
    {MMSN,
     "0100 01 8c82 97 05 ea 7f c3a9 00 97 03 84 e9 00 97 06 0203e8 0414 00"
     "97 09 0203f7 fffe 1404 0000 82 06 0207ea a4a4 00 ff",
     .fields = "{" NEW "," INDICATION ",'to':['é','é','Д','Д'],'undecoded':['a4a400']}}"},
    /* Headers with no name here, by text, and one that may not repeat */
    {MMSN, "0100 01 8c82 b2 02 6100 'X-Id' 00 '7' 00 8c80 8a 'urgent' 00 89 01 81 8681 ff",
     .fields = "{" NEW "," INDICATION ",'other_headers':[{'header_number':50,"
               "'header_value':'6100'},{'header_name':'X-Id','header_text':'7'},"
               "{'header_number':12,'header_value':'80'}],'other_class':'urgent',"
               "'delivery_report':false}}"},
    {MMSN, "0100 01 8c82 83 'http' ff", "{" NEW "," INDICATION ",'undecoded':['68747470']}}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 6},

    {"MF/ADF.USIM/EF.EXT8", "02 03 aabbcc ff*4 09",
     "{'type':'additional data','notification_part':'aabbcc','next_record':9}",
     .summary = "aabbcc, goes on in record 9"},
    {"MF/DF.GSM/EF.EXT8", "00 ff*20", "{}", .status = SL_CONTENT_EMPTY},

    {MML, "a118 800101 81024f48 820181 83020400 84020509 850448656a21",
     "{" WAP ",'file_id':'4f48','content_tag':'81','size':1024,'direction':'received','read':true,"
     "'forwarded':false,'read_reply_requested':true,'read_reply_sent':false,"
     "'read_reply_created':false,'delivery_report_requested':true,"
     "'delivery_report_allowed':false,'name':'Hej!'}",
     .summary = "Hej!, received, Read, 1024 bytes under tag 81"},
    {MML, "bf2013 800101 810108 82029f20 830120 84020213 8500",
     "{" WAP ",'sfi':8,'content_tag':'9f20','size':32,'direction':'originated','read':false,"
     "'forwarded':true,'delivery_report_received':true,'delivery_report_requested':true,"
     "'read_reply_requested':false,'read_reply_received':false,'sent':true}",
     .summary = "originated, Forwarded, Sent, 32 bytes under tag 9f20"},

    {MMDF,
     "812e 8c84 8d90 85043b9aca00 97 'a@example.org' 00 84a3 02 0305 8381ea 'Hello'"
     "0402 9e 8e6100 ffd8",
     "{'message_type':'m-retrieve-conf','version':'1.0','sent':'2001-09-09T01:46:40Z',"
     "'to':['a@example.org'],'content':{'content_type':'application/vnd.wap.multipart.mixed',"
     "'parts':[{'content_type':'text/plain','headers':'81ea','text':'Hello'},"
     "{'content_type':'image/jpeg','headers':'8e6100','body':'ffd8'}]}}",
     .summary = "m-retrieve-conf to a@example.org: Hello; image/jpeg"},
    {MMDF, "8109 8c80 84 03 83 8184 'A' e9",
     .fields = "{'message_type':'m-send-req','content':{'content_type':'text/plain',"
               "'parameters':'8184','text':'Aé'}}"},
    {MMDF, "8103 010203", .fields = "{'message':'010203'}"},
};
LAYOUT_CASES("mms", cases);
