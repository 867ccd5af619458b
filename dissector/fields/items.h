/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Byte layouts as data. docs/architecture.md has worked examples. */
#pragma once

#include "fields/tlv.h"

/* Reads from `r` and adds `field`; a codec with fields of its own takes it as their group. */
typedef void (*SlCodec)(SlReader *r, const SlField *field);

typedef enum {
    SL_ONCE,
    SL_TO_THE_END,
    SL_UNTIL_PADDING,
    SL_SLOTS, /* entries of one size, of which erased ones are left out; they keep `position` */
} SlRepeat;

typedef struct SlItem SlItem;
struct SlItem {
    const SlField *field; /* first, so that it needs no designator; a group for the lists below */
    size_t size;          /* bytes or a size rule; without it, as much as the item reads */

    /* What is in those bytes. With none of these, a number or bytes, as the field's type says. */
    SlCodec codec;
    const SlItem *items; /* one after another */
    const SlItem *bits;  /* each with a `mask` on the bytes as one number */
    const SlItem *tlvs;  /* each with a `tag`, in any order; it may repeat if its field does */
    bool reserved;       /* shown only if neither all 00 nor all FF */

    SlTlvCoding coding; /* of `tlvs` */
    SlRepeat repeat;
    bool optional;      /* the bytes may end before it */
    bool omit_erased;   /* left out if all FF */
    const char *erased; /* left out if it matches this sl_bytes_match() pattern; also for slots */

    uint32_t mask;
    bool inverted; /* a zero bit means true */
    uint32_t tag;
    bool required; /* the tag must be there */

    bool end_of_items;
};

/* clang-format off */
#define SL_END {.end_of_items = true}
/* clang-format on */
#define SL_ITEMS(...) ((const SlItem[]){__VA_ARGS__, SL_END})

/* The field of an item with `reserved`. */
extern const SlField sl_field_reserved;

void sl_read_item(SlReader *r, const SlItem *item);
void sl_read_items(SlReader *r, const SlItem *items);
void sl_read_tlvs(SlReader *r, SlTlvCoding coding, const SlItem *members);

/* The same, where no member is `required`. */
void sl_read_optional_tlvs(SlReader *r, SlTlvCoding coding, const SlItem *members);

/* One BER object whose tag says nothing of its value, as in a BER-TLV file. */
void sl_read_any_tlv(SlReader *r, const SlItem *value);

/* Reads an object that was taken with sl_next_tlv(), as one member of such a list says. */
void sl_read_tlv_value(SlTlv *object, const SlItem *member);

/* Runs a codec on bytes that are free not to fit it, such as an SSID that is no text. */
void sl_read_leniently(SlReader *r, const SlField *field, SlCodec codec);

/* Adds the fields of `bits` from a number that was just read. */
void sl_add_bits(SlReader *r, const SlItem *bits, uint64_t value);

/* A codec: adds `field` for each bit that is set. Number 1 is bit 1 of the first byte. */
void sl_read_bit_table(SlReader *r, const SlField *field);

/* The same for a SIM's tables, with two bits to a service: allocated, and then activated. */
void sl_read_two_bit_table(SlReader *r, const SlField *active, const SlField *inactive);
