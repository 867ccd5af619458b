/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Scripts by family of rules. Each rule needs a `finding=ID` and a `finding!=ID` in one of them. */
#pragma once

#include "support/session.h"

typedef struct {
    const char *name;
    const TestScript *scripts;
    size_t count;
} Family;

#define FAMILY(family_name, table) \
    const Family family_name##_family = {#family_name, (table), G_N_ELEMENTS(table)}

extern const Family content_family, initialisation_family, security_family, services_family,
    tracking_family, networks_family, refusals_family, resets_family, toolkit_family, keys_family;

/* What ends a line of a script. */
#define FIRES(id) " => finding=" #id "\n"
#define SAYS(id, text) " => finding=" #id " | ~" text "\n"
#define NOT(id) " => finding!=" #id "\n"
#define SILENT " => findings=[]\n"

#define ICCID_A "ef 2fe2 980001214365870921f8"
#define ICCID_B "ef 2fe2 980001214365870931f6"
#define IMSI_A "ef 7fff/6f07 080910101032547698"
#define IMSI_B "ef 7fff/6f07 080910202143658709"
#define ANY_CHALLENGE "0088008122 10 11*16 10 22*16 "
#define POLL "80f2000c00 9000"
#define ISD_R "0070000001 01 9000\n01a4040c10 a0000005591010ffffffff8900000100 9000\n"
#define ENABLE_PROFILE "81e2910014 bf3111a00c5a0a980010325476981032148101ff 6106\n"
#define DAMAGE "00b0\n"

/* With service 33, and then 34, 85, 102, 124 and 130 as the bytes say. */
#define UST(byte_5, byte_11, byte_13, byte_16, byte_17) \
    "ef 7fff/6f38 00*4 " byte_5 " 00*5 " byte_11 " 00 " byte_13 " 0000 " byte_16 " " byte_17
#define UST_PLAIN UST("01", "00", "00", "00", "00")
#define UST_EST UST("03", "00", "00", "00", "00")
#define UST_EPS UST("01", "10", "00", "00", "00")
#define UST_PAIRING UST("01", "00", "20", "00", "00")
#define UST_NO_IMSI UST("01", "00", "00", "00", "02")

#define REFRESH(mode) "801200000b d009 81030101" mode " 82028182 9000"
#define REFRESH_FILE(mode, fid) \
    "8012000014 d012 81030101" mode " 82028182 9207 01 3f007fff" fid " 9000"
