/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Well-known applications, and the commands of GlobalPlatform. */
#include "commands/cases.h"

#define ISD "atr\n00a4040c08 a000000151000000 9000\n"
#define OTHER_APPLET "atr\n00a4040c06 f00000000101 9000\n"

static const TestScript scripts[] = {
    {"applications by AID",
     "atr\n"
     "00a4040c10 a0000005591010ffffffff8900000200 9000 => path=MF/ADF.ECASD\n"
     "80ca005a12 5a1089001012012341234012345678901224 9000 => command=GET DATA | summary=EID: "
     "89001012012341234012345678901224\n"
     "00a4040c08 a000000151000000 9000 => path=MF/ADF.ISD\n"
     "00a4040c09 a00000015141434c00 9000 => path=MF/ADF.ARA-M\n"
     "00a4040c10 a0000003431002ff86ff0389ffffffff 9000 => path=MF/ADF.CSIM\n"
     "00a4040c0c a000000063504b43532d3135 9000 => path=MF/ADF.PKCS15\n"
     "00a4000c02 5031 9000\n"
     "00b0000002 a700 9000 => command=READ BINARY | path=MF/ADF.PKCS15/EF.ODF\n"},
    {"more registry data",
     ISD "80f2200202 4f00 610d\n"
         "00c000000d e30b 4f05f000000001 9f700101 6310 => ok=true | status=more data available\n"
         "80f2200302 4f00 6310\n"
         "00c000000d e30b 4f05f000000002 9f700101 9000 => ~f000000002 | findings=[]\n"
         "80e4000003 d00101 6310 => ok=false | status=warning, memory changed\n"},
    {"several registry entries in one template",
     ISD "80f2400202 4f00 -> e322 4f06f00000000101 9f700107 c503008000"
         " 4f06f00000000102 9f700197 c503000000 9000 => summary=applications: f00000000101 "
         "selectable; f00000000102 locked, application-specific state 17 | !~unknown_objects\n"
         "80f2100202 4f00 -> e32e 4f05f000000001 9f700101 8406f00000000101 8406f00000000102"
         " 4f05f000000002 9f700101 8406f00000000201 e30b 4f05f000000003 9f700101 9000 => "
         "~'entries':[{'aid':'f000000001','life_cycle':'loaded','modules':['f00000000101',"
         "'f00000000102']},{'aid':'f000000002','life_cycle':'loaded','modules':['f00000000201']},"
         "{'aid':'f000000003','life_cycle':'loaded'}]\n"
         "80f2200202 4f00 -> e316 9f700101 4f05f000000001 9f700100 4f05f000000002 9000 => "
         "summary=load files: f000000001 loaded; f000000002 logically deleted\n"},
    {"SET STATUS",
     ISD "80f0408706 f00000000101 9000 => summary=application f00000000101: locked\n"
         "80f040ff06 f00000000101 9000 => ~'new_state':'locked'\n"
         "80f0400306 f00000000101 9000 => ~'new_state':'unlocked'\n"
         "80f0400706 f00000000101 9000 => ~'new_state':'selectable or unlocked'\n"
         "80f0400f06 f00000000101 9000 => ~'new_state':'personalised or unlocked'\n"
         "80f0403f06 f00000000101 9000 => ~'new_state':'application-specific or unlocked'\n"
         "80f0600f06 f00000000101 9000 => ~'new_state':'unlocked'\n"
         "80f0807f00 9000 => summary=card: locked\n"},
    {"GET STATUS and STATUS",
     ISD "80f2400202 4f00 6113\n"
         "00c0000013 e3114f06f000000001019f700107c503008000 9000 => command=GET STATUS | "
         "summary=applications: f00000000101 selectable | ~'privileges':[{'number':8,"
         "'name':'trusted path'}]\n"
         "80f2800202 4f00 610e\n"
         "00c000000e e30c4f06f000000001019f700107 9000 => summary=issuer security domain: "
         "f00000000101 initialised\n"
         "80f2000c00 9000 => command=STATUS\n"},
    {"card content", ISD
     "80e602000a 05f00000000100000000 6101\n"
     "00c0000001 00 9000 => command=INSTALL | summary=for load: f000000001\n"
     "80e8800102 c400 9000 => command=LOAD | summary=block 1 (Last block)\n"
     "80e60c001a 05f00000000106f0000000010106f00000000102010402c90000 9000 => "
     "fields={'purpose':'install and make selectable','more_follow':false,"
     "'load_file':'f000000001','module':'f00000000101','aid':'f00000000102',"
     "'privileges':[{'number':5,'name':'card reset'}],'parameters':'c900'}\n"
     "80e6a00005 000006f000 9000\n"
     "80e6200007 00000101000000 9000 => summary=for personalisation: f00000000101 | "
     "!~request\n"
     "80f0408006 f00000000101 9000 => summary=application f00000000101: locked\n"
     "80e4008008 4f06f00000000101 6101\n"
     "00c0000001 00 9000 => command=DELETE | summary=f00000000101 (With related objects)\n"
     "80e4000006 d00101d20130 9000 => summary=key 1 version 48\n"
     "80d8308105 318801aa00 9000 => summary=key 1 (First of several keys), replacing version 48\n"},
    {"a secure channel",
     ISD "8050000008 1111111111111111 611c\n"
         "00c000001c 22222222222222222222200200053333333333334444444444444444 9000 => "
         "summary=SCP02, key version 32 | ~'sequence_counter':5,'card_challenge':'333333333333'\n"
         "8050300008 1111111111111111 6120\n"
         "00c0000020 2222222222222222222230037033333333333333334444444444444444000009 9000 => "
         "~'protocol':'SCP03','options':112 | ~'card_cryptogram':'4444444444444444',"
         "'sequence_counter':9\n"
         "8482010010 55*16 9000 => command=EXTERNAL AUTHENTICATE\n"
         "84f280020a 4f00 66*8 6982 => command=GET STATUS | path=MF/ADF.ISD | ~subset\n"},
    {"access rules in two pieces",
     "atr\n"
     "00a4040c09 a00000015141434c00 9000 => path=MF/ADF.ARA-M\n"
     "80caff4008 ff4011e20fe1084f 9000 => summary=all access rules: ff4011e20fe1084f\n"
     "80caff600c 00c104aaaaaaaae303d00101 9000 => summary=more access rules: aaaaaaaa to "
     "Any applet, APDUs always\n"},
    {"an unknown applet",
     OTHER_APPLET "80e6020002 0102 9000 => command=UNKNOWN\n"
                  "805000020b 0101010101010101010101 9000 => command=UNKNOWN\n"
                  "00b0000002 0102 9000 => command=UNKNOWN | content=null\n"
                  "80ca004203 420101 9000 => fields={'tag':'42','output':{'objects':[{'tag':'42',"
                  "'value':'01'}]}}\n"
                  "80e2910003 bf2d00 9000 => summary=bf2d | !~function\n"},
    {"stored data", OTHER_APPLET
     "80e288000b 010102aabb8000ff0001cc 9000 => ~'groups':[{'dgi':'0101','value':'aabb'},"
     "{'dgi':'8000','value':'cc'}]\n"
     "80e2800003 0105aa 9000 => ~'request':'0105aa'\n"
     "80e2100004 7004a102 9000\n"
     "80e2900102 0105 9000 => ~'input':{'objects':[{'tag':'70','objects':[{'tag':'a1',"
     "'value':'0105'}]}]}\n"
     "80e2000002 0105 9000\n"
     "80e2800101 aa 9000 => ~'whole':'0105aa'\n"},
    {"the depth of a tree is limited", OTHER_APPLET
     "80e2900024 30223020301e301c301a30183016301430123010300e300c300a30083006300430020400 "
     "9000 => ~{'tag':'30','value':'30020400','too_deep':true}\n"},
};
COMMAND_CASES("applets", scripts);
