/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Dialling numbers, their chains and their bearer capabilities. */
#include "files/cases.h"
#include "files/numbers.h"

#define USIM "MF/ADF.USIM/"
#define TELECOM "MF/DF.TELECOM/"
#define TWENTY_DIGITS "0b 81 10325476981032547698"
#define TWENTY_AND(more) UNKNOWN_TYPE ",'number':'01234567890123456789" more "'"

static const LayoutCase cases[] = {
    /* TS 31.121 4.1.1.10 and 4.2.1.3 */
    {TELECOM "EF.ADN", "'ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF' 03 81 21f3 ff*10",
     .fields = "{'name':'ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF'," UNKNOWN_TYPE ",'number':'123'}"},
    {USIM "EF.FDN", "46444e313131 06 91 3175296408 ff*7",
     "{'name':'FDN111'," INTERNATIONAL ",'number':'+1357924680'}", .summary = "FDN111 +1357924680"},
    {USIM "EF.MSISDN", NUMBER_100 "02 ff", "{" NUMBER_100_FIELDS ",'capability_record':2}",
     .summary = "+15555550100"},
    {TELECOM "EF.LND", "80 0414 043e 043c ff ff*14", "{'name':'Дом'}", .summary = "Дом"},

    /* Table 4.4, and control strings */
    {USIM "EF.SDN", "04 81 21c3 fd ff*9", .fields = "{" UNKNOWN_TYPE ",'number':'123p?'}"},
    {USIM "EF.FDN", "03 ff 2bb1 ff*10", .fields = "{'number':'#21#'}"},
    {USIM "EF.FDN", "0a 91 aa121a5555551000fb ff*3",
     .fields = "{" INTERNATIONAL ",'number':'**21*+15555550100#'}"},
    {USIM "EF.FDN", "04 91 1a00fb ff*9", .fields = "{" INTERNATIONAL ",'number':'*100#'}"},

    {USIM "EF.MSISDN", "ff*34", "{}", .status = SL_CONTENT_EMPTY},
    {USIM "EF.MSISDN", "ff*4 00 ff*11 00 00", "{}", .status = SL_CONTENT_EMPTY},

    {USIM "EF.FDN", "'A' 0c 81 21 ff*9 01 ff",
     "{'name':'A','undecoded':['0c8121ffffffffffffffffff'],'capability_record':1}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 1},

    /* As in the example of TS 31.102 4.4.2.4: two records of digits, then two of a subaddress */
    {TELECOM "EF.ADN", TWENTY_DIGITS "ff 03",
     "{" TWENTY_AND("11111111111111111111234") ",'extension':{'records':[3,4,6,1],"
                                               "'chain':'complete'},"
                                               "'subaddress':{'type':'NSAP','odd':false,"
                                               "'text':'1234567890'}}",
     .others = {{SL_EF_EXT1, 3, "02 0a 11*10 04"},
                {SL_EF_EXT1, 4, "02 02 32f4 ff*8 06"},
                {SL_EF_EXT1, 6, "01 0c 80 50 '12345678' 01"},
                {SL_EF_EXT1, 1, "01 '90' ff*9 ff"}}},
    /* Common digits after a short number, with a filler at each joint */
    {USIM "EF.SDN", "03 91 51f5 ff*9 01",
     "{" INTERNATIONAL ",'number':'+15555550100','extension':{'records':[1,2],'chain':'complete'}}",
     .summary = "+15555550100 (extension record 1, 2: complete)",
     .others = {{SL_EF_EXT3, 1, "02 02 55f5 ff*8 02"}, {SL_EF_EXT3, 2, "02 03 0501f0 ff*7 ff"}}},
    {USIM "EF.FDN", TWENTY_DIGITS "ff 01",
     "{" TWENTY_AND("12") ",'extension':{'records':[1,2],'chain':'not seen'}}",
     .others = {{SL_EF_EXT2, 1, "02 01 21 ff*9 02"}, {SL_EF_EXT3, 2, "02 01 43 ff*10"}}},
    {USIM "EF.FDN", TWENTY_DIGITS "ff 01",
     "{" TWENTY_AND("1234") ",'extension':{'records':[1,2,1],'chain':'loops'}}",
     .others = {{SL_EF_EXT2, 1, "02 01 21 ff*9 02"}, {SL_EF_EXT2, 2, "02 01 43 ff*9 01"}}},
    {USIM "EF.MSISDN", TWENTY_DIGITS "ff 05",
     "{" TWENTY_AND("") ",'extension':{'records':[5],'chain':'ends in a free record'}}",
     .others = {{SL_EF_EXT5, 5, "00 ff*12"}}},
    {USIM "EF.MSISDN", TWENTY_DIGITS "ff 05",
     "{" TWENTY_AND("") ",'extension':{'records':[5],'chain':'ends in a bad record'}}",
     .others = {{SL_EF_EXT5, 5, "02 0b 11*10 ff"}}},
    /* Half a subaddress is not shown. */
    {USIM "EF.FDN", TWENTY_DIGITS "ff 06",
     "{" TWENTY_AND("") ",'extension':{'records':[6,1],'chain':'not seen'}}",
     .others = {{SL_EF_EXT2, 6, "01 0c 80 50 '12345678' 01"}}},
    {USIM "EF.FDN", TWENTY_DIGITS "ff 06",
     "{" TWENTY_AND("") ",'extension':{'records':[6],'chain':'complete'},"
                        "'subaddress':{'type':'user specified','odd':true,'value':'1230'}}",
     .others = {{SL_EF_EXT2, 6, "01 03 a8 1230 ff*8"}}},

    {USIM "EF.EXT2", "02 03 2143f5 ff*7 04",
     "{'type':'additional data','digits':'12345','next_record':4}",
     .summary = "digits 12345, goes on in record 4"},
    {TELECOM "EF.EXT1", "01 03 80 50 31 ff*8",
     "{'type':'subaddress','subaddress_part':'03805031ffffffffffffff'}", .summary = "subaddress"},
    {USIM "EF.EXT5", "00 ff*12", "{}", .status = SL_CONTENT_EMPTY},

    {USIM "EF.BDN", "'Bar' " NUMBER_100 "ff ff 02",
     "{'name':'Bar'," NUMBER_100_FIELDS ",'comparison_record':2}", .summary = "Bar +15555550100"},
    {USIM "EF.CMI", "'Prefix' ffff 00", "{'name':'Prefix','method':0}",
     .summary = "Prefix, method 0"},

    {USIM "EF.CCP2", "04 60 24 02 81 ff*10",
     "{'transfer_capability':'speech','transfer_mode':'circuit','coding_standard':'GSM',"
     "'radio_channel':'full rate preferred','text_telephony':true,"
     "'speech_versions':['FR AMR','EFR','HR']}",
     .summary = "speech, FR AMR, EFR, HR"},
    /* TS 24.008 D.2.1 */
    {TELECOM "EF.ECCP", "07 c2 c8 81 21 13 63 a3 ff*7",
     "{'transfer_capability':'3.1 kHz audio','transfer_mode':'circuit','coding_standard':'GSM',"
     "'radio_channel':'half rate preferred','compression':true,'structure':'SDU integrity',"
     "'full_duplex':true,'point_to_point':true,'nirr':false,'on_demand':true,"
     "'rate_adaption':'none','signalling':'Q.920 and Q.930','layer_1':'default',"
     "'asynchronous':true,'stop_bits':'one','negotiation':'not possible','data_bits':'eight',"
     "'user_rate':'2.4 kbit/s','intermediate_rate':'16 kbit/s','nic_on_tx':false,"
     "'nic_on_rx':false,'parity':'none','connection_element':'non-transparent','modem':'V.22 bis'}",
     .status = SL_CONTENT_DECODED},
    /* Every octet of a data call */
    {TELECOM "EF.ECCP", "0e e1 88 19 08 fe 21 15 63 28 42 51 12 d4 c8",
     "{'transfer_capability':'unrestricted digital','transfer_mode':'circuit',"
     "'coding_standard':'GSM','radio_channel':'full rate preferred',"
     "'compression':false,'structure':'SDU integrity','full_duplex':true,'point_to_point':true,"
     "'nirr':false,'on_demand':true,"
     "'rate_adaption':'other','signalling':'Q.920 and Q.930',"
     "'other_capability':'restricted digital','other_rate_adaption':'H.223 and H.245',"
     "'adaption_header':true,'multiple_frames':true,'protocol_sensitive':true,"
     "'lli_negotiation':true,'assignor':true,'out_of_band':true,"
     "'layer_1':'default','asynchronous':true,"
     "'stop_bits':'one','negotiation':'not possible','data_bits':'eight','user_rate':'9.6 kbit/s',"
     "'intermediate_rate':'16 kbit/s','nic_on_tx':false,'nic_on_rx':false,'parity':'none',"
     "'connection_element':'non-transparent','modem':'autobauding',"
     "'other_modem':'V.34','fixed_network_rate':'14.4 kbit/s',"
     "'tch_f14_4':true,'tch_f9_6':true,'tch_f4_8':false,'maximum_channels':'2 TCH',"
     "'user_modification':'up to 1 TCH/F','air_interface_rate':'14.4 kbit/s',"
     "'tch_f28_8':true,'tch_f32_0':false,'tch_f43_2':true,'asymmetry':'uplink biased',"
     "'layer_2':'ISO 6429'}",
     .summary = "unrestricted digital, 9.6 kbit/s, non-transparent"},
};
LAYOUT_CASES("dialling", cases);
