/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files of both phonebooks. */
#include "files/cases.h"
#include "files/numbers.h"

#define GLOBAL "MF/DF.TELECOM/DF.PHONEBOOK/"
#define LOCAL "MF/ADF.USIM/DF.PHONEBOOK/"
#define EMAIL "'ann' 00 'example.org'"

static const LayoutCase cases[] = {
    {GLOBAL "EF.PBR", "a809 c0034f3a01 c1024f25 a905 ca034f5009 aa05 c2034f4a08 ff*3",
     "{'files':[{'kind':'EF.ADN','link_type':1,'fid':'4f3a','sfi':1},"
     "{'kind':'EF.IAP','link_type':1,'fid':'4f25'},"
     "{'kind':'EF.EMAIL','link_type':2,'fid':'4f50','sfi':9},"
     "{'kind':'EF.EXT1','link_type':3,'fid':'4f4a','sfi':8}]}",
     .summary = "EF.ADN 4f3a; EF.IAP 4f25; EF.EMAIL 4f50; EF.EXT1 4f4a"},
    {LOCAL "EF.PBR", "a804 cd024f60 ab01 00",
     .fields = "{'files':[{'kind':205,'link_type':1,'fid':'4f60'}],"
               "'unknown_objects':[{'tag':'ab','value':'00'}]}"},
    {LOCAL "EF.PBR", "a803 c0014f",
     "{'files':[{'kind':'EF.ADN','link_type':1,'undecoded':['4f']}]}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 4},

    {LOCAL "EF.ADN", "'Ann' ff 02 81 21 ff*10 02",
     "{'name':'Ann'," UNKNOWN_TYPE ",'number':'1234','extension':{'records':[2],"
     "'chain':'complete'}}",
     .link_type = 1, .others = {{SL_EF_EXT1, 2, "02 01 43 ff*10"}}},
    {GLOBAL "EF.IAP", "ff 03 01",
     "{'pointers':[{'position':2,'record':3},{'position':3,'record':1}]}",
     .summary = "record 3; record 1"},
    {GLOBAL "EF.PBC", "01 02", "{'modified':true,'hidden_by':2}",
     .summary = "Modified through DF.TELECOM, hidden by application 2"},
    {GLOBAL "EF.PBC", "0000", "{}", .status = SL_CONTENT_EMPTY},
    {GLOBAL "EF.GRP", "01 00 02",
     "{'groups':[{'position':1,'record':1,'name':'Family'},{'position':3,'record':2}]}",
     .summary = "Family; group 2", .others = {{SL_EF_GAS, 1, "'Family' ff"}}},
    {GLOBAL "EF.GRP", "00*3", "{}", .status = SL_CONTENT_EMPTY},
    {GLOBAL "EF.GAS", "'Family' ff", "{'text':'Family'}", .summary = "Family"},

    /* The last two bytes are text or a link, as EF.PBR says. */
    {GLOBAL "EF.EMAIL", EMAIL, "{'address':'ann@example.org'}", .summary = "ann@example.org",
     .link_type = 1},
    {GLOBAL "EF.EMAIL", EMAIL "01 07", "{'address':'ann@example.org','adn_sfi':1,'adn_record':7}",
     .summary = "ann@example.org, entry 7", .link_type = 2},
    {GLOBAL "EF.EMAIL", EMAIL "ff 01 07",
     .fields = "{'address':'ann@example.org','undecoded':['ff0107']}"},
    {LOCAL "EF.SNE", "'Lee' ffff 01 07", "{'name':'Lee','adn_sfi':1,'adn_record':7}",
     .summary = "Lee, entry 7", .link_type = 2},
    {LOCAL "EF.PURI", "8013 'sip:ann@example.org' ff 01 07",
     "{'uri':'sip:ann@example.org','adn_sfi':1,'adn_record':7}",
     .summary = "sip:ann@example.org, entry 7", .link_type = 2},

    {GLOBAL "EF.ANR", "02 " NUMBER_100 "ffff 01 07",
     "{'label_record':2,'label':'FAX'," NUMBER_100_FIELDS ",'adn_sfi':1,'adn_record':7}",
     .summary = "FAX +15555550100, entry 7", .link_type = 2,
     .others = {{SL_EF_AAS, 2, "'FAX' ff"}}},
    {GLOBAL "EF.ANR", "00 " NUMBER_100 "ffff", "{" NUMBER_100_FIELDS "}", .link_type = 1},
    {GLOBAL "EF.ANR", "ff " NUMBER_100 "ffff", "{'free':true," NUMBER_100_FIELDS "}",
     .summary = "Free record, +15555550100", .link_type = 1},

    {GLOBAL "EF.UID", "0102", "{'id':258}", .summary = "identifier 258"},
    {GLOBAL "EF.UID", "0000", "{}", .status = SL_CONTENT_EMPTY},
    {GLOBAL "EF.PUID", "0102", "{'id':258}", .summary = "last identifier 258"},
    {GLOBAL "EF.CC", "ffff", "{'changes':65535}", .summary = "change 65535"},
    {LOCAL "EF.PSC", "00010002", "{'counter':65538}", .summary = "counter 65538"},
};
LAYOUT_CASES("phonebook", cases);
