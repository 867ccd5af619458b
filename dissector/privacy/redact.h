/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Masking what is secret or personal, so that output can go into a bug report. */
#pragma once

#include "analysis/episodes/episode.h"
#include "base/append.h"
#include "decode/decode.h"

/*
 * Returns true for content that is malformed or whose selection is doubtful. It may belong to
 * another file, so none of it is public. `tree` is decoded from that content.
 */
bool sl_is_untrusted_content(const SlEvent *event, const SlTree *tree);

/*
 * Returns true for a malformed command or response. A wrong length may have extended a public field
 * over a personal one, so the values for which sl_is_string_value() is true are not public.
 */
bool sl_is_untrusted_message(const SlEvent *event, const SlTree *tree);
bool sl_is_string_value(const SlNode *node);

/*
 * Masks the values of secret and personal fields unless they are empty, the personal part of host
 * names, malformed content, bytes that were not decoded, and whatever has the shape of an IMSI or
 * an ICCID. The raw bytes stay only if all of them were decoded and nothing was masked: see
 * SlTree.bytes_are_hidden.
 */
void sl_redact_tree(SlTree *tree);

/* The same for the fields of an episode. */
void sl_episode_redact(SlEpisode *episode);

/* Masks flagged and string values, as for fields that were copied from an untrusted message. */
void sl_redact_strings(SlNode *root);

/* Masks every value, as for content that was deciphered. */
void sl_redact_whole_tree(SlTree *tree);

/* sl_redact_tree(), which also applies the two predicates above. */
void sl_redact_event(const SlEvent *event, SlDecoded *decoded);

/* Hex, or `xx` for each byte. */
void sl_append_raw(GString *out, SlBytes bytes, bool hidden);
