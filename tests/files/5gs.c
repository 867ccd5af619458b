/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Identities, registration and keys in a 5G system. */
#include "files/cases.h"

#define FIVE_GS "MF/ADF.USIM/DF.5GS/"
#define PLMN "'mcc':'244','mnc':'083'"
#define GUTI PLMN ",'amf_region':0,'amf_set':4,'amf_pointer':2,'tmsi':'66436587'"
#define SUCI_HEAD "'identity_type':'SUCI','supi_format':'IMSI'," PLMN ",'routing_indicator':'17',"
#define ONES "1111111111111111111111111111111111111111111111111111111111111111"
#define TWOS "2222222222222222222222222222222222222222222222222222222222222222"
#define PROFILE_A_KEY "5a8d38864820197c3394b92613b20b91633cbd897119273bf8e4a6f4eec0a650"
#define PROFILE_B_KEY                                                  \
    "0472da71976234ce833a6907425867b82e074d44ef907dfb4b3e21c1c2256ebc" \
    "d15a7ded52fcbb097a4ed250e036c7b9c8c7004c4eedc4f068cd7bf8d3f900e3b4"

static const LayoutCase cases[] = {
    /* TS 31.121 5.3.4, then 4.9.3 */
    {FIVE_GS "EF.5GS3GPPLOCI", "000b f2 423480 00 0102 66436587 423480 000001 01",
     "{'guti':{" GUTI "},'tai':{" PLMN ",'tac':1},'status':'not updated'}",
     .summary = "not updated, 244-083 TAC 1, 5G-TMSI 66436587"},
    {FIVE_GS "EF.5GS3GPPLOCI", "ff*13 421680 000000 01",
     .fields = "{'tai':{'mcc':'246','mnc':'081','tac':0,'deleted':true},'status':'not updated'}"},
    {FIVE_GS "EF.5GSN3GPPLOCI", "000b f2 ff*10 ffffff fffffe 02",
     .fields = "{'status':'roaming not allowed'}"},
    {FIVE_GS "EF.5GSN3GPPLOCI", "00*13 ffffff 000000 f8", .fields = "{'status':'updated'}"},
    {FIVE_GS "EF.5GS3GPPLOCI", "000b f1 423480 00 0102 66436587 ff*6 00",
     "{'guti':{'undecoded':['f142348000010266436587']},'status':'updated'}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 2},

    {"5gs_identity", "f2 423480 00 0102 66436587", "{'identity_type':'5G-GUTI'," GUTI "}",
     .summary = "244-083 AMF 0/4/2 5G-TMSI 66436587"},
    {"5gs_identity", "f4 ffc1 01020304",
     "{'identity_type':'5G-S-TMSI','amf_set':1023,'amf_pointer':1,'tmsi':'01020304'}",
     .summary = "AMF set 1023/1 5G-TMSI 01020304"},
    {"5gs_identity", "01 423480 71ff 00 00 53975397f3",
     "{" SUCI_HEAD "'protection_scheme':'null scheme','key_id':0,'msin':'357935793'}",
     .summary = "SUCI 244-083, routing 17, null scheme, MSIN 357935793"},
    {"5gs_identity", "01 423480 71ff 01 1e 11*32 2222222222 33*8",
     "{" SUCI_HEAD "'protection_scheme':'profile A','key_id':30,'ephemeral_key':'" ONES "',"
     "'ciphertext':'2222222222','mac':'3333333333333333'}",
     .summary = "SUCI 244-083, routing 17, profile A, key 30"},
    {"5gs_identity", "01 423480 71ff 02 1b 03 11*32 22 33*8",
     .fields =
         "{" SUCI_HEAD "'protection_scheme':'profile B','key_id':27,'ephemeral_key':'03" ONES "',"
         "'ciphertext':'22','mac':'3333333333333333'}"},
    {"5gs_identity", "01 423480 71ff 0c 01 abcd",
     .fields = "{" SUCI_HEAD "'protection_scheme':12,'key_id':1,'scheme_output':'abcd'}"},
    {"5gs_identity", "11 'type1.rid17.schid0.useriduser@example.org'",
     "{'identity_type':'SUCI','supi_format':'network specific identifier',"
     "'nai':'type1.rid17.schid0.useriduser@example.org'}",
     .summary = "SUCI type1.rid17.schid0.useriduser@example.org"},
    {"5gs_identity", "1b 32547698103254", "{'identity_type':'IMEI','imei':'123456789012345'}",
     .summary = "IMEI 123456789012345"},
    {"5gs_identity", "15 32547698103254f6",
     .fields = "{'identity_type':'IMEISV','imeisv':'1234567890123456'}"},
    {"5gs_identity", "06 00005e005300", "{'identity_type':'MAC address','address':'00005e005300'}",
     .summary = "MAC address 00005e005300"},
    {"5gs_identity", "00", "{'identity_type':'no identity'}", .summary = "no identity"},

    {FIVE_GS "EF.5GS3GPPNSC",
     "a03c 800102 8120 11*32 820400000105 830400000007 840121 850112 8603423480 ff*2",
     "{'ksi':2,'kamf':'" ONES "','uplink_count':261,'downlink_count':7,"
     "'ciphering':'128-5G-EA2','integrity':'128-5G-IA1','eps_ciphering':'128-EEA1',"
     "'eps_integrity':'128-EIA2','plmn':{" PLMN "}}",
     .summary = "key set 2, 128-5G-EA2, 128-5G-IA1, NAS counts 261 up, 7 down, for 244-083"},
    {FIVE_GS "EF.5GSN3GPPNSC", "a017 800107 8100 8204ffffffff 8304ffffffff 8401ff 8501ff ff*32",
     "{'ksi':7}", .summary = "no key"},
    {FIVE_GS "EF.5GS3GPPNSC", "a003 800101", "{'ksi':1}", .status = SL_CONTENT_MALFORMED,
     .fault_offset = 5},

    {FIVE_GS "EF.5GAUTHKEYS", "8020 11*32 8120 22*32 8220 ff*32 83020003 8402ffff",
     "{'kausf':'" ONES "','kseaf':'" TWOS "','sor_counter':3}",
     .summary = "KAUSF stored, SOR counter 3"},
    {FIVE_GS "EF.5GAUTHKEYS", "8020 ff*32 8120 ff*32", "{}", .status = SL_CONTENT_EMPTY},

    /* TS 31.121 4.9.4 */
    {FIVE_GS "EF.SUCI_Calc_Info",
     "a006 0201 0102 0000 a16b 80011b 8141" PROFILE_B_KEY "80011e 8120" PROFILE_A_KEY "ff*4",
     "{'schemes':[{'protection_scheme':'profile B','key_index':1},"
     "{'protection_scheme':'profile A','key_index':2},{'protection_scheme':'null scheme'}],"
     "'keys':[{'id':27,'public_key':'" PROFILE_B_KEY "'},"
     "{'id':30,'public_key':'" PROFILE_A_KEY "'}]}",
     .summary = "profile B with key 1; profile A with key 2; null scheme"},
    {"MF/ADF.USIM/DF.SAIP/EF.SUCI_Calc_Info", "a002 0000 a100",
     .fields = "{'schemes':[{'protection_scheme':'null scheme'}]}"},
    {FIVE_GS "EF.SUCI_Calc_Info", "a002 0101 a103 810100",
     "{'schemes':[{'protection_scheme':'profile A','key_index':1}],'undecoded':['810100']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 6},
    {FIVE_GS "EF.SUCI_Calc_Info", "a000 ff*20", "{}", .status = SL_CONTENT_EMPTY},

    {FIVE_GS "EF.SUPI_NAI", "8010 'user@example.org' ff", "{'nsi':'user@example.org'}",
     .summary = "user@example.org"},
    {FIVE_GS "EF.SUPI_NAI", "821d '00-00-5E-00-53-00@example.org'",
     "{'gci':'00-00-5E-00-53-00@example.org'}", .summary = "GCI 00-00-5E-00-53-00@example.org"},

    /* TS 31.121 4.9.5, then annex E */
    {FIVE_GS "EF.Routing_Indicator", "71ff0000", "{'routing_indicator':'17'}", .summary = "17"},
    {FIVE_GS "EF.Routing_Indicator", "f0ffffff", .fields = "{'routing_indicator':'0'}"},

    {FIVE_GS "EF.KAUSF_DERIVATION", "01", "{'source':'MSK'}", .summary = "KAUSF from MSK"},
};
LAYOUT_CASES("5gs", cases);
