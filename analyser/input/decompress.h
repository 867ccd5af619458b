/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Decompression of gzip, zstd and lz4, the formats in which Wireshark compresses captures.
 * libarchive does not suit: it returns only full blocks, so it stalls a pipe and loses the last
 * block of a truncated file.
 */
#pragma once

#include "simlens.h"

#define DECOMPRESS_MAGIC_SIZE 4

typedef struct Decompressor Decompressor;

/* nullptr unless these first bytes are those of a compressed file. */
Decompressor *decompressor_new(SlBytes beginning);
void decompressor_free(Decompressor *decompressor);

/*
 * Takes bytes from the front of `input`, and gives how many it has put `into`. That is 0 only if it
 * needs more input, or has stopped.
 */
size_t decompressor_run(Decompressor *decompressor, SlBytes *input, uint8_t *into, size_t room);

/* Whether it has met damage, or the padding after the data, and takes no more. */
bool decompressor_has_stopped(const Decompressor *decompressor);

/* What is wrong with the data if it ends here, or nullptr. */
const char *decompressor_failure(const Decompressor *decompressor);
