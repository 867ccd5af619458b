/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Pseudonyms for the values of fields, in the coding and the size that the original has. */
#pragma once

#include "fields/tree.h"
#include "privacy/scrub/identities.h"

/* Returns whether there is nothing but 00 and FF, as in content that is not in use. */
bool is_padding(SlBytes bytes);

/*
 * Each takes the bytes of a node's range, and writes as many to `out`.
 *
 * replace_integer() changes only the number's own bits, since several may share a byte. So `out`
 * must hold the original, or what other fields have made of it.
 */
void replace_bytes(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out);
void replace_text(PseudonymMap *pseudonyms, const SlNode *node, SlPrivacy kind, bool is_secret,
                  SlBytes original, uint8_t *out);
void replace_integer(PseudonymMap *pseudonyms, uint64_t value, SlBytes original, uint8_t *out);
void replace_time(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out);
void replace_cdma_imsi(PseudonymMap *pseudonyms, const char *min, SlBytes original, uint8_t *out);
void replace_bitmap(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out);

/*
 * No layout takes this byte for a length, a digit, a character or a type. Bytes that were not
 * understood begin with it twice, so that chance gives them no meaning.
 */
#define OPAQUE_MARKER 0xfe
#define OPAQUE_MARKER_SIZE 2

/* For bytes that are not understood. */
void overwrite_bytes(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out);

/* The same for a part of a transparent file, which another command may carry in other parts. */
void overwrite_in_file(PseudonymMap *pseudonyms, const char *path, size_t offset, SlBytes original,
                       uint8_t *out);
