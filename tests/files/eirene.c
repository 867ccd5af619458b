/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

#define EIRENE "MF/DF.EIRENE/"

static const LayoutCase cases[] = {
    {EIRENE "EF.FN", "21436587092143 85 01",
     "{'functional_number':'123456789012345','sole_presentation':false,'permanent':true,'list_number':1}",
     .summary = "123456789012345, Permanent"},
    {EIRENE "EF.FN", "ff*7 0f 00", "{}", .status = SL_CONTENT_EMPTY},
    {EIRENE "EF.CallconfC", "02 6121 ff*6 1e 000a 04 0a 01 02 10325476981032f4",
     "{'priority':'3','centre':'1612','max_rand':30,'n_ack_max':10,'threshold':'1','n_nested_max':10,"
     "'train_group':1,'shunting_group':2,'imei':'012345678901234'}",
     .summary = "confirm to 1612 with priority 3"},
    {EIRENE "EF.CallconfI", "000064 00000200 05 01 21432599 2143 ff*6",
     "{'t_dur':100,'t_relcalc':512,'priority':'0','cause':1,'group_call':'12345299','functional_number':'1234'}",
     .summary = "group call 12345299, priority 0, cause 0x01"},
    {EIRENE "EF.Shunting", "03 f8ffffff000000", "{'common_group':3,'groups':'f8ffffff000000'}",
     .summary = "common group 3"},
    {EIRENE "EF.GsmrPLMN", "00f110 41 6f8d 6f8e 02",
     "{'mcc':'001','mnc':'01','preference':1,'vbs':false,'vgcs':false,'emlpp':false,'functional_numbers':true,"
     "'eirene':false,'incoming_table':'6f8d','outgoing_table':'6f8e','ic_record':2}",
     .summary = "001-01, preference 1, Functional numbers"},
    {EIRENE "EF.NW", "'GSM-R 01'", "{'name':'GSM-R 01'}", .summary = "GSM-R 01"},
    {EIRENE "EF.IC", "f0 6f8e 40f1 0001",
     "{'next_table_type':'decision','next_table':'6f8e','value':'041','string_index':1}",
     .summary = "digits 041, text 1, next table 6f8e"},
    {EIRENE "EF.CT", "f1 6f89 f5ff 05",
     .fields = "{'next_table_type':'predefined','next_table':'6f89','value':'5','string_index':5}"},
    {EIRENE "EF.FC", "f2 6f85", "{'next_table_type':'dialled digits','next_table':'6f85'}",
     .summary = "next table 6f85", .record = 1},
    {EIRENE "EF.FC", "f0ff c8", "{'value':'0','string_index':200}", .summary = "digits 0, text 200",
     .record = 2},
    {EIRENE "EF.5to8digits", "f1 6f88 85",
     "{'next_table_type':'predefined','next_table':'6f88','digit_counts':'58'}",
     .summary = "digit counts 58, next table 6f88"},
};
LAYOUT_CASES("eirene", cases);
