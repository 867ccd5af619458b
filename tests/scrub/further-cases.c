/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "scrub/further-cases.h"

#include "streams/traffic.h"

#define EF(path, content) "\n00a4080c (" path ") 9000\n00b00000 (" content ") 9000"
#define REC(path, content) "\n00a4080c (" path ") 9000\n00b20104 (" content ") 9000"
#define ISD_R "atr\n00a4040c (a0000005591010ffffffff8900000100) 9000"
#define ES10(request, response) "\n80e29100 (" request ") -> " response " 9000"
#define DELIVER(first_byte, from, coding, data) \
    "00 " first_byte from "00" coding "62100100000000 (" data ")"
#define MMS_TEXT(code, text) code "'" text "' 00"

// clang-format off
const TestScript further_cases[] = {
    {"a message from a name, with a header and data",
     "usim" REC("7fff6f3c", "01" DELIVER("44", "0bd0 c5303b7c4603", "04", "(c0 (a1b2c3d4e5f6)) 1a2b3c4d5e6f7a"))},
    {"the application label of an applet",
     "atr\n00a40400 (a000000151000000) -> 6f(84(a000000151000000) a5(50('Quincy'))) 9000"},
    {"a subaddress of the user's",
     FETCHED("1000", "82028183 86(91 5155550501f0) 88(a0 1a2b3c4d5e6f)")},
    {"the headers of a multimedia message",
     "usim" REC("7fff6fce", "0100 01 8c82" MMS_TEXT("81", "carol") MMS_TEXT("82", "david")
                MMS_TEXT("8b", "message") MMS_TEXT("9a", "retrieved") MMS_TEXT("9e", "charged")
                MMS_TEXT("b5", "manual") MMS_TEXT("b9", "details") MMS_TEXT("bd", "replaced")
                MMS_TEXT("b7", "sender") MMS_TEXT("b8", "replier") "ff")},
    {"keys and identities of 5G",
     "usim" EF("7fff5fc04f05", "80(11*32) 81(22*32) 82(33*32)")
     EF("7fff5fc04f09", "81('line@example.com')")},
    {"the reason phrase of an HTTP response",
     "usim" OPEN(TCP_443) RECEIVE("'HTTP/1.1 403 Unknown subscriber' 0d0a 0d0a")},
    {"a profile's icon", ISD_R ES10("bf2d00", "bf2d(a0(e3(9301 01 94(1a2b3c4d5e6f7a8b))))")},
    {"the certificates of an eIM",
     ISD_R ES10("bf5500", "bf55(a0(30(80('eim.example') a5(a1(0406 1a2b3c4d5e6f)) a6(a1(0406 7a8b9cadbecf)))))")},
    {"the message of a failed installation",
     ISD_R ES10("8602aabb", "bf37(bf27(a2(a1(800105 81010c 82(30(a0(30(800105)) 82('no room for carol')))))))")},
    {"control keys", "usim" EF("7fff6f2c", "11223344 55667788 99001122 33445566")},
    {"names that a closed group's record points to",
     "usim" REC("7fff5f504f82", "89(80 0048 006f 006d 0065)")
     REC("7fff5f504f83", "80(80 0041 0074 0074 0069 0063)")
     REC("7fff5f504f81", "a0(80(00f110) 81(01 01 0123457f))")},
    {"names that a phonebook's records point to",
     "usim" REC("7f105f3a4f30", "a8(c0(4f3a) c4(4f11) c6(4f25)) aa(c7(4f4b) c8(4f4c))")
     REC("7f105f3a4f4b", "'Office' ffff") REC("7f105f3a4f4c", "'Friends' ff")
     REC("7f105f3a4f25", "0100") REC("7f105f3a4f11", "01 07 91 5155550501f0 ff*4 ffff")},
    {"MBMS keys",
     "usim\n00898085 (53(04 1a2b3c4d5e6f7a8b)) 62f3\n0089a085 (53(db 9a8b7c6d5e4f3a2b)) 9000"},
    {"descriptions of files",
     "atr\n00e00000 (62(82024121 83022f99 a5(c2(1a2b3c4d5e6f)) 80020004)) 9000"
     "\n00a40404 (a000000151000000) -> 6f(84(a000000151000000) a5(9f6e(1a2b3c4d5e6f))) 9000"
     "\n80e40000 (4f(a000000001) 9e(1a2b3c4d5e6f7a8b)) 9000"},
    {"a classic SIM's directory",
     "atr\na0a4000002 7f20 9f1e\n"
     "a0c00000 (00000000 7f20 02 00*5 11 13 00 10 04 00 838a838a 00 1a2b3c4d5e6f7a) 9000"},
    {"an eUICC",
     ISD_R ES10("bf38{a0(a1(80(35290611) 82(53926011325476f8)))}", "")
     ES10("bf5f00", "bf5f{a0(81(1a2b3c4d5e6f7a))}")
     ES10("bf51{30(82(1a2b3c4d5e6f7a))}", "")},
    {"an answer to an envelope", "atr\n80c20000 (d3(82020181 900101)) -> 1a2b3c4d5e6f7a 9000"},
    {"a cause with diagnostics", "atr\n80c20000 (d6(990102 82028281 9c0100 9a(e090 1a2b3c4d5e6f))) 9000"},
    {"text in DNS",
     "atr" OPEN(UDP_53) RECEIVE(RESPONSE("0", "01", "0010 0001") RECORD("c00c", "0010 0001", "('private')"))},
    {"a target in HTTP",
     "atr" OPEN(TCP_443) SENT("'GET /cards/alice HTTP/1.1' 0d0a 'Cookie: private' 0d0a 0d0a")},
    {"identities in TLS",
     "atr" OPEN(TCP_443) SENT(CLIENT_HELLO) RECEIVE(SERVER_HELLO("00a8"))
     SENT(KEY_EXCHANGE("'subscriber'")) SENT(KEY_EXCHANGE("1a2b3c4d5e6f7a8b"))},
};
// clang-format on
const size_t further_case_count = G_N_ELEMENTS(further_cases);
