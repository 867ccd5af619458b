/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The functions of an eUICC, as the ASN.1 of SGP.22 codes them. */
#include "commands/cases.h"

#define ISD_R "usim\n0070000001 01 9000\n01a4040c10 a0000005591010ffffffff8900000100 9000\n"

static const TestScript scripts[] = {
    {"GetEID",
     ISD_R "81e2910006 bf3e035c015a 6115\n"
           "01c0000015 bf3e125a1089001012012341234012345678901224 9000 => command=STORE DATA | "
           "path=MF/ADF.ISD-R | summary=GetEID: 89001012012341234012345678901224 | "
           "fields={'last_block':true,'format':'BER-TLV','encryption':'not stated','block':0,"
           "'function':'GetEID','input':{'wanted_tags':'5a'},"
           "'output':{'eid':'89001012012341234012345678901224'}}\n"},
    {"GetProfilesInfo", ISD_R
     "81e2910003 bf2d00 616a\n"
     "01c000006a bf2d67a065e3515a0a980010325476981032144f10a0000005591010ffffffff89000010009f7"
     "001019004576f726b910454657374950102b613301180020470810b6578616d706c652e6f7267b705800300f"
     "11099020640e3105a0a980010325476981032249f700100 9000 => summary=GetProfilesInfo: Work "
     "89000123456789012341 enabled; 89000123456789012342 disabled | "
     "~'aid':'a0000005591010ffffffff8900001000','state':'enabled','nickname':'Work',"
     "'provider':'Test','class':'operational' | ~'receivers':[{'operations':[{'number':1,"
     "'name':'enable'},{'number':2,'name':'disable'},{'number':3,'name':'delete'}],"
     "'address':'example.org'}] | ~'owner':{'mcc':'001','mnc':'01'},"
     "'policy_rules':[{'number':1,'name':'no disabling'}]\n"
     "81e2910003 bf2d00 6105\n"
     "01c0000005 bf2d02a000 9000 => ~'output':{'profiles':[]}\n"
     "81e2910003 bf2d00 6106\n"
     "01c0000006 bf2d03810101 9000 => summary=GetProfilesInfo: incorrect input values\n"},
    {"managing profiles", ISD_R
     "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106\n"
     "01c0000006 bf3103800100 9000 => summary=EnableProfile 89000123456789012341 (With REFRESH): ok\n"
     "81e291001a bf3217a0124f10a0000005591010ffffffff8900001000810100 6106\n"
     "01c0000006 bf3203800102 9000 => summary=DisableProfile "
     "a0000005591010ffffffff8900001000: profile not in enabled state\n"
     "81e291000f bf330c5a0a98001032547698103214 6106\n"
     "01c0000006 bf3303800102 9000 => summary=DeleteProfile 89000123456789012341: profile not "
     "in disabled state\n"
     "81e2910015 bf29125a0a980010325476981032149004486f6d65 6106\n"
     "01c0000006 bf2903800100 9000 => ~'input':{'iccid':'89000123456789012341',"
     "'nickname':'Home'},'output':{'result':'ok'}\n"
     "81e2910007 bf3404820205a0 6106\n"
     "01c0000006 bf3403800101 9000 => summary=eUICCMemoryReset operational profiles, default "
     "SM-DP+: nothing to delete\n"},
    {"notifications", ISD_R
     "81e2910003 bf2800 6128\n"
     "01c0000028 bf2825a023bf2f20800105810206400c0b6578616d706c652e6f72675a0a98001032547698103"
     "214 9000 => summary=ListNotification: 5 enable 89000123456789012341 to example.org\n"
     "81e2910008 bf2b05a003800105 6134\n"
     "01c0000034 bf2b31a02f302dbf2f20800105810206400c0b6578616d706c652e6f72675a0a9800103254769"
     "81032145f3701aa3001bb3001cc 9000 => ~'input':{'sequence_number':5} | ~'signature':'aa',"
     "'euicc_certificate':'bb','eum_certificate':'cc'\n"
     "81e2910006 bf3003800105 6106\n"
     "01c0000006 bf3003800100 9000 => summary=RemoveNotificationFromList 5: ok\n"},
    {"eUICC information", ISD_R
     "81e2910003 bf2000 6114\n"
     "01c0000014 bf20118203020200a9040402aabbaa040402aabb 9000 => "
     "~'output':{'sgp22_version':'2.2.0','verification_keys':['aabb'],"
     "'signing_keys':['aabb']}\n"
     "81e2910003 bf2200 6136\n"
     "01c0000036 bf2233810302030182030202008303040200840c8101008203010000830204008502036888020"
     "4908b010104030100000c0441422d31 9000 => summary=GetEUICCInfo2: SGP.22 2.2.0, firmware "
     "4.2.0, 65536 bytes free | ~'uicc_capabilities':[{'number':1,'name':'USIM'},{'number':2,"
     "'name':'ISIM'},{'number':4,'name':'Milenage'}] | ~'category':'basic',"
     "'protection_profile_version':'1.0.0','accreditation':'AB-1'\n"
     "81e2910003 bf3c00 6113\n"
     "01c0000013 bf3c10810e64732e6578616d706c652e6f7267 9000 => "
     "summary=GetEuiccConfiguredAddresses: SM-DS ds.example.org\n"
     "81e2910010 bf3f0d800b6578616d706c652e6f7267 6106\n"
     "01c0000006 bf3f03800100 9000 => summary=SetDefaultDpAddress example.org: ok\n"
     "81e2910003 bf4300 6118\n"
     "01c0000018 bf4315a013301180020520a1073005800300f11082020780 9000 => summary=GetRAT: no "
     "deletion for 001-01, consent required\n"},
    {"a download in blocks", ISD_R
     "81e2910003 bf2e00 6107\n"
     "01c0000007 bf2e0480021111 9000 => summary=GetEUICCChallenge: 1111\n"
     "81e2110014 bf3837301880010181021111830b6578616d706c 9000 => summary=block 0\n"
     "81e2110114 652e6f7267840222225f3701aa0401bb30020500 9000 => summary=block 1\n"
     "81e2910212 a0108004434f4445a108800435290611a100 610b\n"
     "01c000000b bf3808a106800101020106 9000 => summary=AuthenticateServer example.org: "
     "challenge mismatch | ~'issuer_key':'bb','server_certificate':'0500',"
     "'matching_id':'CODE' | !~undecoded\n"
     "81e2910014 bf211130068001010101ff5f3701aa0401cc3000 6112\n"
     "01c0000012 bf210fa00d30078001015f4901045f3701bb 9000 => ~'needs_confirmation_code':true "
     "| ~'output':{'transaction':'01','one_time_key':'04','signature':'bb'}\n"
     "81e2910009 bf4106800101810101 6106\n"
     "01c0000006 bf4103810105 9000 => summary=CancelSession, postponed: invalid transaction\n"},
    {"the segments of a package", ISD_R
     "81e291000e bf36821000bf2306820101800101 9000 => summary=LoadBoundProfilePackage, "
     "InitialiseSecureChannel | ~'size':4096,'remote_operation':'install a profile'\n"
     "81e2910006 a0048702aabb 9000 => summary=LoadBoundProfilePackage, ConfigureISDP\n"
     "81e2910002 a120 9000 => summary=LoadBoundProfilePackage, start of the metadata\n"
     "81e291001f 881dbf25125a0a98001032547698103214920454657374cccccccccccccccc 9000 => "
     "summary=LoadBoundProfilePackage, StoreMetadata Test 89000123456789012341\n"
     "81e2910004 8602aabb 6148\n"
     "01c0000048 bf3745bf273e800101bf2f20800105810206400c0b6578616d706c652e6f72675a0a980010325"
     "47698103214a216a0144f10a0000005591010ffffffff890000100004005f3701aa 9000 => "
     "summary=LoadBoundProfilePackage, profile elements: installed as "
     "a0000005591010ffffffff8900001000\n"
     "81e2910004 8602aabb 613a\n"
     "01c000003a bf3737bf2730800101bf2f20800105810206400c0b6578616d706c652e6f72675a0a980010325"
     "47698103214a208a10680010581010a5f3701aa 9000 => summary=LoadBoundProfilePackage, "
     "profile elements: not enough memory in LoadProfileElements\n"},
    {"other enumerations of version 3",
     ISD_R "81e2910003 bf3800 -> bf3808a10680010102010b 9000 => ~'result':'certificate revoked'\n"
           "81e2910009 bf4106800101810110 9000 => ~'reason':'session aborted'\n"
           "81e2910009 bf4106800101810116 9000 => ~'reason':'only enterprise profiles allowed'\n"
           "81e2910003 bf3300 -> bf3303800104 9000 => ~'result':'disallowed in test mode'\n"
           "81e2910003 bf3300 -> bf3303800107 9000 => ~'result':'command error'\n"
           "81e2910003 bf3f00 -> bf3f03800108 9000 => ~key not supported\n"
           "81e2910007 bf340482020308 9000 => ~'name':'provisioning profiles'\n"
           "81e2910007 bf280481020204 9000 => ~'name':'remote disable'\n"
           "81e2910003 bf2200 -> bf22058803060040 9000 => ~'name':'enterprise profiles'\n"},
    {"installation errors of later versions",
     ISD_R "81e2910004 8602aabb -> bf370dbf270aa208a106800102810111 9000 => "
           "~'result':'enterprise profiles not supported'\n"
           "81e2910004 8602aabb -> bf370dbf270aa208a10680010281011a 9000 => "
           "~'result':'unknown object in the metadata'\n"
           "81e2910004 8602aabb -> bf370dbf270aa208a106800105810120 9000 => "
           "~server address not in the\n"},
    {"blocks are not joined across a lost one", ISD_R
     "81e2110014 bf3837301880010181021111830b6578616d706c 9000\n"
     "81e2910212 a0108004434f4445a108800435290611a100 9000 => summary=block 2 (Earlier blocks are missing) | !~function\n"
     "81e2910103 0101ff 6106\n"
     "01c0000006 bf3103800100 9000 => summary=EnableProfile: ok | finding=profile_switched\n"},
    {"a function with no layout is a tree",
     ISD_R "81e2910006 bf44038001ff 6106\n"
           "01c0000006 bf4403800106 9000 => summary=LoadRpmPackage 80 ff: 80 06 | "
           "finding!=profile_switched\n"},
    {"an answer to something else",
     ISD_R "81e2910006 bf3e035c015a 6103\n"
           "01c0000003 bf2d00 9000 => ~'output':{'objects':[{'tag':'bf2d','value':''}]}\n"},
    {"a capture that begins after the selection",
     "81e2910003 bf2d00 6105\n"
     "01c0000005 bf2d02a000 9000 => path=null | summary=GetProfilesInfo\n"},
    {"a switch drops what was known",
     ISD_R "00a4080c04 7fff6f07 9000\n"
           "00b0000004 08091010 9000\n"
           "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106\n"
           "01c0000006 bf3103800100 9000 => finding=profile_switched\n"
           "00b0000405 1032547698 9000 => content=partial\n"},
    {"a refused switch keeps it",
     ISD_R "00a4080c04 7fff6f07 9000\n"
           "00b0000004 08091010 9000\n"
           "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106\n"
           "01c0000006 bf3103800105 9000 => finding!=profile_switched\n"
           "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6985 => finding!=profile_switched\n"
           "00b0000405 1032547698 9000 => content=decoded\n"},
    {"a switch whose result is never fetched",
     ISD_R "00a4080c04 7fff6f07 9000\n"
           "00b0000004 08091010 9000\n"
           "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106 => finding=profile_switched\n"
           "00b0000405 1032547698 9000 => content=partial\n"},
    {"a switch that waits for the reset",
     ISD_R "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106\n"
           "01c0000006 bf3103800100 910b\n"
           "00a4080c04 7fff6f07 9000\n"
           "00b0000004 08091010 9000\n"
           "usim\n"
           "00a4080c04 7fff6f07 9000\n"
           "00b0000405 1032547698 9000 => content=partial\n"
           "00b0000004 08091010 9000\n"
           "usim\n"
           "00a4080c04 7fff6f07 9000\n"
           "00b0000405 1032547698 9000 => content=decoded\n"},
};
COMMAND_CASES("es10", scripts);
