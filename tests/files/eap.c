/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

#define EAP "MF/ADF.USIM/DF.EAP/"

static const LayoutCase cases[] = {
    {EAP "EF.EAPKEYS", "8002 1122 8102 3344 ff", "{'msk':'1122','emsk':'3344'}",
     .summary = "session keys stored"},
    {EAP "EF.EAPKEYS", "8002 ffff 8100", "{}", .status = SL_CONTENT_EMPTY},
    {EAP "EF.EAPSTATUS", "02", "{'status':'authenticated'}", .summary = "authenticated"},
    {EAP "EF.PUId", "'ann@example.com' ff", "{'identity':'ann@example.com'}",
     .summary = "ann@example.com"},
    {EAP "EF.CurID", "01 03 'abc' ff", "{'type':'pseudonym','identity':'abc'}",
     .summary = "abc (pseudonym)"},
    {EAP "EF.ReID", "8003 'abc' 8102 0007", "{'identity':'abc','counter':7}",
     .summary = "abc, counter 7"},
    {"MF/ADF.ISIM/DF.EAP/EF.Realm", "0b 'example.com' ff", "{'realm':'example.com'}",
     .summary = "example.com"},
};
LAYOUT_CASES("eap", cases);
