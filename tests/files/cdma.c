/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

#define CSIM "MF/ADF.CSIM/"
#define RUIM "MF/DF.CDMA/"

static const LayoutCase cases[] = {
    /* By C.S0005 2.3.1: MCC 990, digits 11 and 12 90, S2 901, and S1 made of 234, 6 and 678 */
    {CSIM "EF.IMSI_M", "00 8503 a69a3a 5a 80 de03",
     "{'class':0,'programmed':true,'imsi':'001010123456789','min':'0123456789'}",
     .summary = "001010123456789"},
    {RUIM "EF.IMSI_T", "00 e703 e7ebf9 63 80 e703",
     "{'class':0,'programmed':true,'imsi':'000000000000000','min':'0000000000'}",
     .summary = "000000000000000"},
    {CSIM "EF.IMSI_T", "00 e703 e7ebf9 63 00 e703", "{'programmed':false}",
     .summary = "not programmed"},
    {CSIM "EF.IMSI_M", "00 e803 a69a3a 5a 80 de03",
     "{'class':0,'programmed':true,'undecoded':['e803a69a3a5a80de03']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},

    {CSIM "EF.CDMAHOME", "e803 ae08 00", "{'sid':1000,'nid':2222}",
     .summary = "SID 1000, NID 2222"},
    {RUIM "EF.CDMAHOME", "0100 ffff 00", "{'sid':1,'nid':65535}", .summary = "SID 1, any NID"},
    {CSIM "EF.CDMAHOME", "00*5", "{}", .status = SL_CONTENT_EMPTY},
    {CSIM "EF.RUIMID", "04 03020180 000000", "{'id':'80010203'}", .summary = "80010203"},
    {CSIM "EF.MDN", "0a 5555551aaa ffffff 0a00", "{'number':'5555550100','undecoded':['0a00']}",
     .summary = "5555550100"},
    {CSIM "EF.MDN", "0a 5555 ff*8", "{'undecoded':['5555ffffffffffffffff']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},
    /* With retry information, one profile, index 0, and a@b four bits into a byte */
    {CSIM "EF.MIPUPP", "07 cc01 0036140620 ff", "{'profiles':1,'nai':'a@b'}", .summary = "a@b"},
    {CSIM "EF.EPRL", "0006 2711 0301", "{'size':6,'id':10001,'undecoded':['0301']}",
     .summary = "version 10001, 6 bytes"},

    {CSIM "EF.LI", "0201 02ff 0406",
     "{'languages':[{'position':1,'encoding':'ASCII','language':'en'},{'position':3,'encoding':'Unicode','language':'zh'}]}",
     .summary = "en; zh"},
    {RUIM "EF.SPN", "01 08 02 'Caf' e9 ff*28",
     "{'show_at_home':true,'encoding':'Latin','language':'fr','name':'Café'}", .summary = "Café"},
    {CSIM "EF.SPN", "00 04 06 96fb4fe1 ff*28",
     "{'show_at_home':false,'encoding':'Unicode','language':'zh','name':'電信'}",
     .summary = "電信"},
    {CSIM "EF.SPN", "00 09 01 d432",
     .fields =
         "{'show_at_home':false,'encoding':'GSM 7-bit','language':'en','undecoded':['d432']}"},
    {RUIM "EF.Model", "00 01 'M1' ff*30 'Acme' ff*28 '2.0' ff*57",
     "{'encoding':'octets','language':'en','model':'M1','manufacturer':'Acme','software':'2.0'}",
     .summary = "Acme M1, 2.0"},
    {CSIM "EF.AD", "800000", "{'operation_mode':'type approval'}", .summary = "type approval"},
    {CSIM "EF.SMS", "03 02 0102 ff*4",
     "{'status':'unread','length':2,'undecoded':['0102ffffffff']}", .summary = "unread, 2 bytes"},

    {CSIM "EF.CSIM_ST", "8000040004",
     "{'services':[{'number':8,'name':'HRPD'},{'number':19,'name':'MMS'},{'number':35,'name':'messaging and packet data extensions'}]}",
     .summary = "3 available: 8, 19, 35"},
    {RUIM "EF.CST", "c001",
     "{'services':[{'number':4,'name':'SMS storage'}],'inactive_services':[{'number':5,'name':'HRPD'}]}",
     .summary = "1 available: 4; not activated: 5"},
};
LAYOUT_CASES("cdma", cases);
