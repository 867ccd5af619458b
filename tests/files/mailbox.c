/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Mailboxes, waiting messages and call forwarding. */
#include "files/cases.h"
#include "files/numbers.h"

#define USIM "MF/ADF.USIM/"
#define GSM "MF/DF.GSM/"

static const LayoutCase cases[] = {
    {GSM "EF.MBDN", "'Voice' " NUMBER_100 "ff 01",
     "{'name':'Voice'," INTERNATIONAL ",'number':'+15555550100p1',"
     "'extension':{'records':[1],'chain':'complete'}}",
     .others = {{SL_EF_EXT6, 1, "02 01 1c ff*10"}}},

    {USIM "EF.MBI", "01 00 03 00 05",
     "{'voicemail_record':1,'email_record':3,'videomail_record':5}",
     .summary = "voicemail in record 1, e-mail in record 3, videomail in record 5"},
    {GSM "EF.MBI", "00 02 00 04", .fields = "{'fax_record':2,'other_record':4}"},
    {USIM "EF.MBI", "00*4", "{}", .status = SL_CONTENT_EMPTY},

    {USIM "EF.MWIS", "15 03 00 02 00 01",
     "{'voicemail':true,'fax':false,'email':true,'other':false,'videomail':true,"
     "'voicemail_count':3,'fax_count':0,'email_count':2,'other_count':0,'videomail_count':1}",
     .summary = "Voicemail waiting (3), E-mail waiting (2), Videomail waiting (1)"},
    {GSM "EF.MWIS", "00*5",
     "{'voicemail':false,'fax':false,'email':false,'other':false,'videomail':false,"
     "'voicemail_count':0,'fax_count':0,'email_count':0,'other_count':0}",
     .summary = "no messages waiting"},

    {USIM "EF.CFIS", "01 09 " NUMBER_100 "ffff",
     "{'profile':1,'voice':true,'fax':false,'data':false,'sms':true,'bearer_services':false," NUMBER_100_FIELDS
     "}",
     .summary = "Voice forwarded, SMS forwarded to +15555550100"},
    {USIM "EF.CFIS", "02 12 02 81 21 ff*10 03",
     "{'profile':2,'voice':false,'fax':true,'data':false,'sms':false,'bearer_services':true," UNKNOWN_TYPE
     ",'number':'1234','extension':{'records':[3],'chain':'complete'}}",
     .others = {{SL_EF_EXT7, 3, "02 01 43 ff*10"}}},
    {GSM "EF.CFIS", "01 00 ff*14",
     "{'profile':1,'voice':false,'fax':false,'data':false,'sms':false,'bearer_services':false}",
     .summary = "nothing forwarded"},
};
LAYOUT_CASES("mailbox", cases);
