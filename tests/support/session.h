/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Plays a script of packets through the library and checks the events.
 *
 * A script has one packet a line, in test_hex() form: header, data and status word. Or:
 *
 *   atr | usim | isim | gsm    a reset, and then that application or DF.GSM selected
 *   ef PATH HEX                SELECT by path from the MF (7fff/6f07), then READ BINARY
 *   rec PATH HEX               the same with READ RECORD 1
 *   COMMAND -> RESPONSE        a packet whose input knows where the command ends
 *   @AID:PATH PACKET           a packet with a target; AID or PATH may be empty
 *   keys HEADER / ROW...       no packet; on the first line, a keys file for test_play()
 *   discontinuity              an SL_PACKET_DISCONTINUITY, with the frame of the packet before
 *   host                       no packet; the input misses traffic from here on
 *   at SECONDS                 no packet; the time of those that follow, which otherwise have none
 *   takes SECONDS              no packet; how long the answers to those that follow take
 *
 * After `=>` stands what holds for the event of the line's last packet, separated by ` | `:
 *
 *   key=value, key!=value      of its JSON; strings without quotes, `null` if the key is absent
 *   fields={'a':1}             the whole tree, as JSON with ' for "
 *   summary=text               what its line says after the path
 *   finding=id, finding!=id    it has, or has not, that finding; `findings=[]` for none at all
 *   ~text, !~text              its JSON, with ' for ", does or does not contain the text
 */
#pragma once

#include "simlens.h"
#include "support/tree-checks.h"

#define TEST_ATR "3b9f96801f878031e073fe211b674a4c753034054ba9"
#define TEST_USIM_AID "a0000000871002ffffffff8907090000"
#define TEST_ISIM_AID "a0000000871004ffffffff8907090000"

/* Also checks that each tree is sound, and that decoding later from history gives the same. */
void test_play(const char *script);

/* Gives each packet of a script, with frames from 1. */
typedef void (*TestPacketHandler)(const SlPacket *packet, const char *expected, void *user_data);
void test_each_packet(const char *script, TestPacketHandler handler, void *user_data);

/* A member of a JSON object, a string without its quotes; "null" if it is absent. */
char *test_json_member(const char *json, const char *key);

/* One catalogue for the whole test program. */
const SlCatalogue *test_catalogue(void);

/* Another, with a keys file whose rows are separated by `/`. */
SlCatalogue *test_catalogue_with_keys(const char *rows);

typedef struct {
    const char *name;
    const char *script;
} TestScript;

/* Adds a test for each script, as /PATH/NAME. */
void test_add_scripts(const char *path, const TestScript *scripts, size_t count);
