/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a topic's file needs to declare layouts and catalogue rows. */
#pragma once

#include "catalogue/catalogue.h"
#include "catalogue/content.h"
#include "codecs/text.h"
#include "fields/items.h"

/* Defines sl_layout_NAME. Another topic's file may declare it `extern`. */
#define SL_LAYOUT(layout_name, ...)                                                                \
    const SlLayout sl_layout_##layout_name SL_REGISTER(layouts, SlLayout) = {.name = #layout_name, \
                                                                             __VA_ARGS__}

/* The items of a file that holds one object: UTF-8 text under tag 80. */
#define SL_TEXT_OBJECT(field) \
    SL_ITEMS({.tlvs = SL_ITEMS({(field), .tag = 0x80, .codec = sl_read_utf8, .required = true})})

/* The file that is being decoded, and the card around it. Never nullptr in a layout. */
static inline const SlSurroundings *sl_surroundings(const SlReader *r)
{
    return r->decoder->surroundings;
}

/*
 * What the card had shown by then of a file in the same directory or one above it: a record or,
 * for record 0, a transparent file from its start. No bytes if it had shown nothing.
 */
SlBytes sl_lookup(const SlReader *r, SlRole role, unsigned record);

/* The same, decoded into a tree of its own: a fault there is not this file's. Never nullptr. */
const SlNode *sl_lookup_fields(const SlReader *r, SlRole role, unsigned record,
                               const SlLayout *layout);
