/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Tag, length and value objects (TS 101 220 clause 7). */
#pragma once

#include "fields/reader.h"

typedef enum {
    SL_TLV_BER,           /* a tag of up to three bytes and a BER length */
    SL_TLV_BYTE_TAG,      /* any one byte is a tag; a BER length */
    SL_TLV_SIMPLE,        /* a byte each for tag and length */
    SL_TLV_COMPREHENSION, /* the toolkit's; tags are given without the comprehension flag */
} SlTlvCoding;

typedef struct {
    uint32_t tag;
    SlReader value; /* a part: end it with sl_close() */
} SlTlv;

/* Takes the next object. False at the end, at padding and after a fault. */
bool sl_next_tlv(SlReader *r, SlTlvCoding coding, SlTlv *object);

/* Adds an object that the layout does not expect to `unknown_objects`, with tag and bytes. */
void sl_add_unknown_tlv(SlTlv *object);
