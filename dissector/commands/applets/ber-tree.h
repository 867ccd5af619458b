/* SPDX-License-Identifier: GPL-2.0-or-later */
/* BER-TLV objects whose meaning is not known, as a tree. */
#pragma once

#include "fields/reader.h"

/* Certificates reach about half of this. An object at the limit keeps its value as bytes. */
#define SL_MAX_BER_TREE_DEPTH 16

/* Whether the bytes that are left are one or more whole objects, and nothing else. */
bool sl_holds_objects(const SlReader *r);

/*
 * A codec that adds `objects`, each with `tag` and either `value` or `objects`, in the group
 * `field` or, if that is nullptr, in the current one. Bytes that are not objects are left unread.
 */
void sl_read_ber_tree(SlReader *r, const SlField *field);

/* Adds all that is left as the bytes of `field`, and leaves it to be decoded as well. */
void sl_add_rest_as_bytes(const SlReader *r, const SlField *field);

/* A codec for a BIT STRING: adds `field` for each bit that is set, numbered from 0. */
void sl_read_bit_string(SlReader *r, const SlField *field);
