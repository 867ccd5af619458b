/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Secured packets for scripts, with the brackets of support/lengths.h. */
#pragma once

#include "support/lengths.h"

/* The SPI: no security, and a receipt in the answer or by a message of its own. */
#define IN_ANSWER "0001"
#define BY_MESSAGE "0021"
#define CIPHERED "0401"

/* TS 101 220 annex D */
#define ISD "000000"
#define SHARED "b00000"
#define USIM "b00001"
#define PRIVATE "123456"

/* TS 102 225 tables 2 and 4, without the user data header. */
#define COUNTED(spi, tar, counter, script) "[0d" spi "0000" tar "00000000" counter "00" script "]"
#define PACKET(spi, tar, script) COUNTED(spi, tar, "01", script)
#define RECEIPT(tar, status, answer) "[0a" tar "0000000001 00" status answer "]"

/* TS 31.111 7.1.1.2 and 6.6.9 */
#define DOWNLOAD(user_data) \
    "80c20000(d1{82028381 8b{44 04812143 7f f6 62100100000000(" user_data ")}})"
#define SEND(user_data) \
    "80120000(d0{8103011300 82028183 8b{4100 04812143 00 f6(" user_data ")}}) 9000"
#define SENT(sw) "801400000c 8103011300 82028281 830100" sw

/* These end without a line break, so that `=>` may follow. */
#define WITH_RECEIPT(receipt) " 6101\n00c00000(027100" receipt ") 9000"
#define UNANSWERED(spi, tar, script, sw) DOWNLOAD("027000" PACKET(spi, tar, script)) sw
#define ANSWERED(spi, tar, script, status, answer) \
    DOWNLOAD("027000" PACKET(spi, tar, script)) WITH_RECEIPT(RECEIPT(tar, status, answer))
#define RUN(tar, script, answer) ANSWERED(IN_ANSWER, tar, script, "00", answer)
#define LATE(tar, status, answer) SEND("027100" RECEIPT(tar, status, answer))

#define SELECT(fid) "00a4000c02" fid
#define UPDATE(offset, hex) "00d600" offset "(" hex ")"
#define FORBID_001_01 SELECT("6f7b") UPDATE("00", "00f110")

/* The terminal reads EF.FPLMN, with 001-09 in its second place. */
#define READ_FPLMN "usim\nef 7fff/6f7b ffffff 00f190 ff*6\n"
