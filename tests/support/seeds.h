/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The tests' cases as seeds for the fuzz targets, and the forms that those targets read. */
#pragma once

#include "simlens.h"

/* Writes a file in $SIMLENS_SEEDS/TARGET, if that variable is set; scripts/fuzz sets it. */
void test_keep_seed(const char *target, SlBytes seed);

/* A layout's input is this header, then the content. */
typedef struct {
    uint8_t layout[2]; /* see test_layout_code() */
    uint8_t record;
    uint8_t link_type;
    uint8_t end;
    uint8_t unseen[2]; /* offset and length */
    uint8_t window[2];
    uint8_t others; /* how many of the last bytes are not content, but what a look-up finds */
} TestLayoutHeader;

/* From the name, so that a saved input keeps its layout when others are added. */
uint16_t test_layout_code(const SlLayout *layout);
void test_keep_layout_seed(const SlLayout *layout, unsigned record, SlBytes content);

/* Traffic is packets, each after a byte of these flags and the low byte of its length. */
enum {
    TEST_TRAFFIC_LONG = 0x01, /* 256 bytes more */
    TEST_TRAFFIC_KIND = 0x0e,
    TEST_TRAFFIC_PORT = 0x30,
    TEST_TRAFFIC_DAMAGED = 0x40,
    TEST_TRAFFIC_PAUSE = 0x80, /* a minute of silence comes before it */
};

void test_keep_traffic_seed(const char *script);

/* Takes the next packet off the front, and gives its flags; -1 at the end. */
int test_take_packet(SlBytes *traffic, SlPacket *packet);
