/* SPDX-License-Identifier: GPL-2.0-or-later */
/* CSG lists, types and names. */
#include "files/cases.h"

#define HNB "MF/ADF.USIM/DF.HNB/"
#define GROUP_ONE "8913 80 0047 0072 006f 0075 0070 0020 004f 004e 0045 ff*9"
#define HOME "8009 80 0048 006f 006d 0065 ff*3"
#define TEST_PLMN "'plmn':{'mcc':'001','mnc':'01'}"

static const LayoutCase cases[] = {
    /* TS 31.121 4.4.5: two lists in one record */
    {HNB "EF.ACSGL",
     "a015 8003421680 8106 0202 0000005f 8106 0303 0000007f"
     "a00d 8003421480 8106 0808 0000011f ff*4",
     "{'lists':[{'plmn':{'mcc':'246','mnc':'081'},'csgs':[{'type_record':2,'name_record':2,'id':2},"
     "{'type_record':3,'name_record':3,'id':3}]},"
     "{'plmn':{'mcc':'244','mnc':'081'},'csgs':[{'type_record':8,'name_record':8,'id':8}]}]}",
     .summary = "246-081: CSG 2; CSG 3; 244-081: CSG 8"},
    /* TS 31.121 4.6.3 */
    {HNB "EF.OCSGL",
     "a018 8003421680 8106 0101 0000003f 8106 0505 000000bf 820100"
     "a010 8003421480 8106 0707 000000ff 820100",
     "{'lists':[{'plmn':{'mcc':'246','mnc':'081'},'csgs':[{'type_record':1,'name_record':1,'id':1},"
     "{'type_record':5,'name_record':5,'id':5}],'display':'all CSGs'},"
     "{'plmn':{'mcc':'244','mnc':'081'},'csgs':[{'type_record':7,'name_record':7,'id':7}],"
     "'display':'all CSGs'}]}",
     .summary = "246-081: CSG 1; CSG 5 (show all CSGs); 244-081: CSG 7 (show all CSGs)"},

    /* Each list has its own files of types and names. */
    {HNB "EF.ACSGL", "a00d 800300f110 8106 0102 0000a73f",
     "{'lists':[{" TEST_PLMN ",'csgs':[{'type_record':1,'type':'Group ONE','name_record':2,"
     "'name':'Home','id':1337}]}]}",
     .summary = "001-01: CSG 1337 Home (Group ONE)",
     .others = {{SL_EF_CSGT, 1, GROUP_ONE}, {SL_EF_HNBN, 2, HOME}}},
    {HNB "EF.OCSGL", "a010 800300f110 8106 0102 0000a73f 820101",
     "{'lists':[{" TEST_PLMN ",'csgs':[{'type_record':1,'name_record':2,'name':'Home','id':1337}],"
     "'display':'operator CSGs only'}]}",
     .others = {{SL_EF_CSGT, 1, GROUP_ONE}, {SL_EF_OHNBN, 2, HOME}}},
    /* A broken or erased name record is no fault of the list. */
    {HNB "EF.OCSGL", "a00d 800300f110 8106 0102 0000003f",
     "{'lists':[{" TEST_PLMN ",'csgs':[{'type_record':1,'name_record':2,'id':1}]}]}",
     .others = {{SL_EF_OCSGT, 1, "ff*9"}, {SL_EF_OHNBN, 2, "8020 80"}}},
    /* No indications, and the highest identity, which looks like padding */
    {HNB "EF.ACSGL", "a00d 800300f110 8106 0000 ffffffff ff",
     .fields = "{'lists':[{" TEST_PLMN ",'csgs':[{'id':134217727}]}]}"},

    /* Lists that break the rule of one PLMN and at least one CSG */
    {HNB "EF.ACSGL", "a005 800300f110", "{'lists':[{" TEST_PLMN "}]}", .summary = "001-01: no CSG"},
    {HNB "EF.ACSGL", "a008 8106 0000 0000003f", "{'lists':[{'csgs':[{'id':1}]}]}",
     .summary = "no PLMN: CSG 1"},
    {HNB "EF.ACSGL", "a012 800300f110 800300f120 8106 0000 0000003f",
     .fields = "{'lists':[{" TEST_PLMN ",'extra_plmns':[{'mcc':'001','mnc':'02'}],"
               "'csgs':[{'id':1}]}]}"},

    /* The display indicator belongs to the operator's lists alone. */
    {HNB "EF.ACSGL", "a008 800300f110 820101",
     .fields = "{'lists':[{" TEST_PLMN ",'unknown_objects':[{'tag':'82','value':'01'}]}]}"},
    {HNB "EF.ACSGL", "a00b 800300f110 8104 0100 003f",
     "{'lists':[{" TEST_PLMN ",'csgs':[{'type_record':1,'undecoded':['003f']}]}]}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 11},
    {HNB "EF.ACSGL", "ff*50", "{}", .status = SL_CONTENT_EMPTY},

    /* TS 31.121 4.4.6 */
    {HNB "EF.CSGT", GROUP_ONE, "{'text':'Group ONE'}", .summary = "Group ONE"},
    {HNB "EF.OCSGT", "8903 800041 8102 0203 8017 01 'http://127.0.0.1/a.jpg' ff",
     "{'text':'A','icons':[{'display':'with the text','image_record':3},"
     "{'display':'in place of the text','uri':'http://127.0.0.1/a.jpg'}]}",
     .summary = "A, icon image 3; http://127.0.0.1/a.jpg"},
    {HNB "EF.HNBN", HOME, "{'name':'Home'}", .summary = "Home"},
    {HNB "EF.OHNBN", "8006 81 03 08 94bebc ff", .fields = "{'name':'Дом'}"},
};
LAYOUT_CASES("csg", cases);
