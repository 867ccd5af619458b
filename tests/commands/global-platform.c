/* SPDX-License-Identifier: GPL-2.0-or-later */
/* GlobalPlatform's secure channels, card data and access rules. */
#include "commands/cases.h"

#define ISD "atr\n00a4040c08 a000000151000000 9000\n"
#define ARA_M "atr\n00a4040c09 a00000015141434c00 9000\n"

static const TestScript scripts[] = {
    {"a MAC leaves the data clear",
     ISD "8482010010 33333333333333334444444444444444 9000"
         " => summary=C-MAC | "
         "~'host_cryptogram':'3333333333333333','command_mac':'4444444444444444'\n"
         "84e4000010 4f06f000000001014444444444444444 -> 00 9000"
         " => summary=f00000000101 | ~'command_mac':'4444444444444444' | !~inferred\n"
         "84f240020a 4f004444444444444444 -> e30c4f06f000000001019f700107 9000"
         " => summary=applications: f00000000101 selectable\n"},
    {"MACs both ways, of 16 bytes",
     ISD "8482110020 3333333333333333333333333333333344444444444444444444444444444444 9000"
         " => summary=C-MAC, R-MAC\n"
         "84f2400212 4f0044444444444444444444444444444444 -> e30c4f06f000000001019f700107555555555"
         "55555555555555555555555 9000"
         " => summary=applications: f00000000101 selectable | "
         "~'response_mac':'55555555555555555555555555555555' | !~undecoded\n"},
    {"encryption leaves the header",
     ISD "8482330010 33333333333333334444444444444444 9000\n"
         "84e4008018 4f06f000000001014f06f000000001014444444444444444 -> 6666666666666666666666666"
         "66666665555555555555555 9000"
         " => summary=(With related objects) (encrypted) | !~'aid' | "
         "~'encrypted_response':'66666666666666666666666666666666'\n"},
    {"blocks are joined without their MACs",
     ISD "8482010010 33333333333333334444444444444444 9000\n"
         "84e210000c 7004a1024444444444444444 9000\n"
         "84e290010a 01054444444444444444 9000"
         " => ~{'tag':'a1','value':'0105'}\n"},
    {"a session that the trace does not show",
     ISD "84f240020a 4f004444444444444444 9000"
         " => ~'level_inferred':true | ~'aid':''\n"
         "84e4008010 4f06f000000001014444444444444444 9000"
         " => summary=(With related objects) (perhaps encrypted) | !~'aid'\n"},
    {"a session ends with the selection, and is not opened by a refusal",
     ISD "8482010010 33333333333333334444444444444444 9000\n"
         "00a4040c08 a000000151000000 9000\n"
         "84e4000010 4f06f000000001014444444444444444 9000"
         " => !~'aid'\n"
         "8482010010 33333333333333334444444444444444 6300\n"
         "84e4000010 4f06f000000001014444444444444444 9000"
         " => !~'aid'\n"},
    {"a vendor's security domain", "atr\n00a4040c06 f00000000102 9000\n"
                                   "8482010010 33333333333333334444444444444444 9000\n"
                                   "84e4000010 4f06f000000001014444444444444444 9000"
                                   " => command=DELETE | summary=f00000000101\n"},
    {"CPLC",
     ISD "80ca9f7f2d 9f7f2a4790d60047000000010032441122334484480000ffff000000001525899932393534000"
         "0000000000000 9000"
         " => summary=card production life cycle: IC 0x4790 type 0xd600, OS 0x4700, serial number "
         "11223344 | ~'fabrication_date':'day 244 of a year that ends in 3' | ~'8999 (no date)' | "
         "!~os_date | !~packaging_date\n"
         "00ca9f7f2a 4790d60047000000010032441122334484480000ffff000000001525899932393534000000000"
         "0000000 9000"
         " => ~'serial_number':'11223344'\n"
         "80ca9f7f04 9f7f0101 9000"
         " => !~fabricator\n"},
    {"key information",
     ISD "80ca00e018 e016c00401308810c0061001b040f000c0060201a100a003 9000"
         " => ~key information | "
         "~'key_id':1,'key_version':48,'components':[{'type':'AES','length':16}] | "
         "~'length':64},{'type':'ECC curve','curve':0} | ~{'type':'RSA public modulus'},\n"
         "00ca00e00b c0090120ff800010011800 9000"
         " => ~'components':[{'type':'DES','length':16}],'usage':24}\n"},
    {"access rules", ARA_M
     "80caff4036 ff4033e231e123c1141111111111111111111111111111111111111111ca0b636f6d2e6578616"
     "d706c65e30adb080000000000000001 9000"
     " => summary=all access rules: com.example, permissions 0000000000000001\n"
     "80caff4020 ff401de21be10a4f06f00000000101c100e30dd00880ca0000ffff0000d10100 9000"
     " => summary=all access rules: Any app to f00000000101, APDUs filtered, NFC events never "
     "| ~'filters':[{'header':'80ca0000','mask':'ffff0000'}]\n"
     "80caff4003 ff4000 9000"
     " => summary=all access rules: no rules\n"
     "80cadf200b df20080101010101010101 9000"
     " => summary=refresh tag: 0101010101010101\n"
     "80cadf2107 e405e603010100 -> df2107e505e603010200 9000"
     " => summary=configuration: version 1.2.0\n"
     "80e2900035 f033e231e123c1141111111111111111111111111111111111111111ca0b636f6d2e6578616d7"
     "06c65e30adb080000000000000001 9000"
     " => summary=store com.example, permissions 0000000000000001\n"
     "80e2900002 f100 9000"
     " => summary=delete\n"},
};
COMMAND_CASES("global-platform", scripts);
