/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Data channels for scripts, with the brackets of support/lengths.h. */
#pragma once

#include "support/lengths.h"

/* TS 102 223 6.6.27 to 6.6.30. A FETCH's P3 and its response are written as one bracket. */
#define FETCHED(details, objects) "\n80120000 (d0{8103 01" details objects "}) 9000"
#define ANSWERED(details, result, objects) \
    "\n80140000 (8103 01" details "82028281 83(" result ")" objects ") 9000"

#define UDP_53 "010035"
#define UDP_5000 "011388"
#define TCP_53 "020035"
#define TCP_443 "0201bb"

#define OPEN_AS(id, transport)                                                  \
    FETCHED("4001", "82028182 350103 39020578 3c03" transport "3e0521c0000201") \
    ANSWERED("4001", "00", "38028" id "00")
#define OPEN(transport) OPEN_AS("1", transport)
#define CLOSE FETCHED("4100", "82028121") ANSWERED("4100", "00", "")

/* Expectations may follow each of these, but for SENT and STORED. */
#define SEND(data) FETCHED("4301", "82028121 36{" data "}")
#define STORE(data) FETCHED("4300", "82028121 36{" data "}")
#define TAKEN ANSWERED("4301", "00", "3701ff")
#define REFUSED ANSWERED("4301", "3a04", "")
#define SENT(data) SEND(data) TAKEN
#define STORED(data) STORE(data) ANSWERED("4300", "00", "3701ff")
#define ASK_ON(id) FETCHED("4200", "8202812" id "3701ed")
#define GIVE(data, left) ANSWERED("4200", "00", "36{" data "} 3701" left)
#define RECEIVE_SOME(data, left) ASK_ON("1") GIVE(data, left)
#define RECEIVE(data) RECEIVE_SOME(data, "00")

/* RFC 1035 4.1. The name stands at offset 12, and "example" at 16. */
#define NAME "('eim') ('example') 00"
#define A "0001 0001"
#define AAAA "001c 0001"
#define QUERY(type) "1234 0100 0001 0000 0000 0000" NAME type
#define RESPONSE(code, count, type) "1234 818" code " 0001 00" count " 0000 0000" NAME type
#define RECORD(name, type, data) name type "0000012c [" data "]"
#define ADDRESS RECORD("c00c", A, "c000020a")
#define RESOLVED RESPONSE("0", "01", A) ADDRESS
#define NO_SUCH_NAME RESPONSE("3", "00", A)

/* RFC 5246 6.2.1 and 7.4, RFC 6066 clause 3 */
#define TLS(type, content) type "0303 [" content "]"
#define MESSAGE(type, body) type "00 [" body "]"
#define HELLO_WITH(extensions) MESSAGE("01", "0303 11*32 00 [00a8] (00) [" extensions "]")
#define CLIENT_HELLO TLS("16", HELLO_WITH("0001 [01] 0000 [[00 ['eim.example']]]"))
#define SERVER_HELLO(suite) TLS("16", MESSAGE("02", "0303 22*32 00" suite "00"))
#define KEY_EXCHANGE(value) TLS("16", MESSAGE("10", "[" value "]"))
#define CHANGE_CIPHER TLS("14", "01")
#define ALERT(level_and_description) TLS("15", level_and_description)
