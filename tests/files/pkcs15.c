/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "files/cases.h"

#define PKCS15 "MF/ADF.PKCS15/"
#define HASH "0102030405060708090a0b0c0d0e0f1011121314"

static const LayoutCase cases[] = {
    {PKCS15 "EF.ODF", "a706 3004 04025207 a40c 300a 04024404 020110 800120 ff*4",
     "{'directories':[{'kind':'data objects','path':'5207'},{'kind':'certificates','path':'4404','offset':16,'length':32}]}",
     .summary = "data objects in 5207; certificates in 4404"},
    {PKCS15 "EF.DODF",
     "a129 3000 300f 0c0d 'GP SE Acc Ctl' a114 3012 060a 2a864886fc6b81480101 3004 04024200",
     "{'objects':[{'application':'GP SE Acc Ctl','oid':'1.2.840.114283.200.1.1','path':'4200'}]}",
     .summary = "access control in 4200"},
    /* X.690 8.19.5 has this identifier. */
    {PKCS15 "EF.DODF", "a113 3000 3000 a10d 300b 0603 883703 3004 04024400",
     "{'objects':[{'oid':'2.999.3','path':'4400'}]}", .summary = "2.999.3 in 4400"},
    {PKCS15 "EF.DODF", "a108 3000 3004 0602 2a86",
     .fields = "{'objects':[{'undecoded':['2a86']}]}"},
    {PKCS15 "EF.ACMF", "3010 0408 0102030405060708 3004 04024300",
     "{'refresh_tag':'0102030405060708','path':'4300'}",
     .summary = "rules in 4300, refresh tag 0102030405060708"},
    {PKCS15 "EF.ACRF", "3010 a008 0406 ff*6 3004 04024310 3008 8200 3004 04024311",
     "{'rules':[{'target':'carrier privileges','aid':'ffffffffffff','path':'4310'},{'target':'all other applets','path':'4311'}]}",
     .summary = "carrier privileges: 4310; all other applets: 4311"},
    {PKCS15 "EF.ACRF", "300f a007 0405 a000000001 3004 04024312 3008 8100 3004 04024313",
     "{'rules':[{'target':'one applet','aid':'a000000001','path':'4312'},{'target':'default applet','path':'4313'}]}",
     .summary = "a000000001: 4312; default applet: 4313"},
    {PKCS15 "EF.ACCF", "3016 0414" HASH, "{'conditions':[{'certificate_hash':'" HASH "'}]}",
     .summary = "certificate " HASH},
    {PKCS15 "EF.ACRF", "3006 3004 04024310", "{'rules':[{'undecoded':['04024310']}]}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 4},
    {PKCS15 "EF.ACCF", "3002 8200",
     .fields = "{'conditions':[{'unknown_objects':[{'tag':'82','value':''}]}]}"},
    {PKCS15 "EF.ACCF", "3000", "{'conditions':[{'every_app':true}]}", .summary = "Every app"},
    {PKCS15 "EF.ACCF", "3017 0400 a013 a00c a10a 0408 80ca0000 ffff0000 a103 800100",
     "{'conditions':[{'apdu_filters':[{'header':'80ca0000','mask':'ffff0000'}],'nfc_events':'never','every_app':true}]}",
     .summary = "Every app, APDUs 80ca0000/ffff0000, NFC events never"},
};
LAYOUT_CASES("pkcs15", cases);
