/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What SGP.22 version 2.5 nests inside its functions, and vendors' ISD-Rs. */
#include "commands/cases.h"

#define ISD_R "usim\n0070000001 01 9000\n01a4040c10 a0000005591010ffffffff8900000100 9000\n"

static const TestScript scripts[] = {
    {"the element that made an installation fail", ISD_R
     "81e2910004 8602aabb -> bf3735bf272e800101060388370aa224a12280010581010c821a3007a00530038"
     "00100300fa00b300980010981010e83012081005f3701aa 9000"
     " => summary=LoadBoundProfilePackage, profile elements: profile element error in "
     "LoadProfileElements: element 14: template not supported at offset 32 | ~'aborted':true |"
     " ~'server_oid':'88370a','server_oid_text':'2.999.10'\n"
     "81e2910004 8602aabb -> bf3725bf271e800101060388370aa214a0124f05f00000000104093007a005300"
     "38001005f3701aa 9000"
     " => ~'package_response':'3007a0053003800100'} | findings=[]\n"},
    {"reasons and capabilities", ISD_R
     "81e2910009 bf4106800101810105 9000"
     " => summary=CancelSession, the package failed to load\n"
     "81e2910003 bf2200 -> bf221685050000000180880202048d020640af050403030301 9000"
     " => ~[{'number':23,'name':'SUCI profile A'},{'number':24,'name':'SUCI profile B'}] | "
     "~service-specific data | ~'name':'integrated' | ~'other_profile_versions':['3.3.1']\n"
     "81e2910019 bf3816a014a112800435290611a10a80030900008903100000 9000"
     " => ~'device_capabilities':'80030900008903100000','releases':{'gsm':'9.0.0','nr_5gc':'16"
     ".0.0'}\n"
     "81e2910007 bf3504a0020500 -> bf3503810105 9000"
     " => summary=LoadCRL: a fresher list is loaded already\n"
     "81e2910007 bf420480020640 -> bf4203800101 9000"
     " => summary=LPAeActivation: LPAe with the web server: not supported\n"},
    {"metadata", ISD_R
     "81e2910003 bf2d00 -> bf2d5ba059e3575a0a98001032547698103214b805800388370abf220b300980038"
     "8370ba1020500bf7633e231e123c1141111111111111111111111111111111111111111ca0b636f6d2e65786"
     "16d706c65e30adb080000000000000001 9000"
     " => ~'smdp_oid':'2.999.10' | ~'vendor':'2.999.11' | "
     "~'access_rules':[{'certificate_hash':'1111 | ~'package':'com.example' | !~unknown\n"},
    {"an object identifier that is broken", ISD_R "81e2910007 bf590481022a88 9000"
                                                  " => ~'undecoded':\n"
                                                  "81e2910010 bf590d810bffffffffffffffffffff01 9000"
                                                  " => ~'undecoded':\n"},
    {"vendors' ISD-Rs", "atr\n"
                        "01a4040c10 a06573746b6d65ffff4953442d522031 9000\n"
                        "81e2910003 bf2d00 9000"
                        " => path=MF/ADF.ISD-R-ESTK | summary=GetProfilesInfo\n"
                        "01a4040c10 a06573746b6d65ffffffff4953442d52 9000\n"
                        "81e2910003 bf2d00 9000"
                        " => path=MF/ADF.ISD-R-ESTK-AUX | summary=GetProfilesInfo\n"
                        "01a4040c10 a000000559104c696e6b736669656c64 9000\n"
                        "81e2910003 bf2d00 9000"
                        " => path=MF/ADF.ISD-R-LINKSFIELD | summary=GetProfilesInfo\n"
                        "01a4040c10 a0000005591010000000008900000300 9000\n"
                        "81e2910003 bf2d00 9000"
                        " => path=MF/ADF.ISD-R-ESIMME | summary=GetProfilesInfo\n"},
    {"an unknown applet that answers as an ISD-R does", "atr\n01a4040c06 f00000000101 9000\n"
                                                        "81e2910003 bf2d00 -> bf2d02a000 9000"
                                                        " => summary=GetProfilesInfo\n"
                                                        "81e2910003 bf2d00 -> 0400 9000"
                                                        " => !~function\n"},
};
COMMAND_CASES("es10-details", scripts);
