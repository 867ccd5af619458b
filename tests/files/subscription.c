/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

static const LayoutCase cases[] = {
    {"MF/ADF.USIM/EF.IMSI", "08 0910101032547698",
     "{'imsi':'001010123456789','mcc':'001','mnc':'01'}", .summary = "001010123456789 (001-01)",
     .others = {{SL_EF_AD, 0, "000000f2"}}},
    /* TS 31.121 4.1.1.1 */
    {"MF/ADF.USIM/EF.IMSI", "06 21648031 75f9 ffff",
     "{'imsi':'2460813579','mcc':'246','mnc':'081'}", .others = {{SL_EF_AD, 0, "00000003"}}},
    /* The MNC is not guessed. */
    {"MF/ADF.USIM/EF.IMSI", "08 0910101032547698", "{'imsi':'001010123456789','mcc':'001'}",
     .summary = "001010123456789 (MCC 001)"},
    {"MF/DF.GSM/EF.IMSI", "08 01101010325476f8", "{'imsi':'00101012345678','mcc':'001'}",
     .others = {{SL_EF_AD, 0, "000000"}}},
    {"MF/ADF.USIM/EF.IMSI", "08 0910101032547698", "{'imsi':'001010123456789','mcc':'001'}",
     .others = {{SL_EF_AD, 0, "00000004"}}},
    {"MF/ADF.USIM/EF.IMSI", "08 ff*8", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.IMSI", "09 0910101032547698", "{'undecoded':['090910101032547698']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 0},
    {"MF/ADF.USIM/EF.IMSI", "04 0a101010 ff*4", "{'imsi':'0010101','undecoded':['0a101010']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},
    {"MF/ADF.USIM/EF.IMSI", "04 0910101a ff*4", "{'imsi':'00101A1','undecoded':['0910101a']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},
    {"MF/ADF.USIM/EF.IMSI", "05 011010f021 ff*3", "{'imsi':'001010','undecoded':['011010f021']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},

    {"MF/ADF.USIM/EF.AD", "01 00 0b 03",
     "{'operation_mode':'normal with specific facilities','ciphering_indicator':true,'operator_csgs_only':true,'prose_public_safety':false,'extended_drx':true,'prose_5g':false,'mnc_length':3}",
     .summary =
         "normal with specific facilities, MNC length 3, Ciphering indicator, Show only the operator's CSGs, UICC may rest in extended DRX"},
    {"MF/ADF.USIM/EF.AD", "80 00 14 02 55",
     "{'operation_mode':'type approval','ciphering_indicator':false,'operator_csgs_only':false,'prose_public_safety':true,'extended_drx':false,'prose_5g':true,'mnc_length':2,'reserved':['55']}",
     .summary = "type approval, MNC length 2"},
    {"MF/ADF.USIM/EF.AD", "00 ffff 02", .fields = "{'operation_mode':'normal','mnc_length':2}"},
    {"MF/ADF.USIM/EF.AD", "02 1234 02",
     .fields = "{'operation_mode':'maintenance','manufacturer_data':'1234','mnc_length':2}"},
    {"MF/ADF.USIM/EF.AD", "02 1234", "{'operation_mode':'maintenance','manufacturer_data':'1234'}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 3},
    {"MF/DF.GSM/EF.AD", "81 00 01",
     "{'operation_mode':'type approval with specific facilities','ciphering_indicator':true}",
     .summary = "type approval with specific facilities, Ciphering indicator"},
    {"MF/DF.GSM/EF.AD", "00 00 00 02",
     .fields = "{'operation_mode':'normal','ciphering_indicator':false,'mnc_length':2}"},

    {"MF/ADF.USIM/EF.ACC", "8080",
     "{'classes':[{'number':7,'name':'ordinary'},{'number':15,'name':'PLMN staff'}]}",
     .summary = "class 7, 15"},
    {"MF/ADF.USIM/EF.ACC", "0000", "{'classes':[]}", .summary = "no class"},

    {"MF/ADF.USIM/EF.ECC", "21f2ff 'TEST' 10",
     "{'code':'122','name':'TEST','categories':[{'number':5,'name':'mountain rescue'}]}",
     .summary = "122 TEST (mountain rescue)"},
    {"MF/ADF.USIM/EF.ECC", "11f2ff 03",
     "{'code':'112','categories':[{'number':1,'name':'police'},{'number':2,'name':'ambulance'}]}",
     .summary = "112 (police, ambulance)"},
    {"MF/ADF.USIM/EF.ECC", "ff*7 00", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/DF.GSM/EF.ECC", "11f2ff ffffff 214365",
     "{'codes':[{'position':1,'code':'112'},{'position':3,'code':'123456'}]}",
     .summary = "112, 123456"},

    {"MF/ADF.USIM/EF.ACL", "02 dd0c 07'example' 03'org' dd00 ff*3",
     "{'count':2,'apns':[{'name':'example.org'},{'network_provided':true}]}",
     .summary = "example.org; The network's choice"},
    {"MF/ADF.USIM/EF.ACL", "00 ff*9", "{}", .status = SL_CONTENT_EMPTY},
};
LAYOUT_CASES("subscription", cases);
