/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A growing array. Past 1 MiB it moves from the heap to an unlinked temporary file, of which only
 * the pages in use are resident.
 */
#pragma once

#include <glib.h>
#include <stdint.h>

/* All zero is an empty spool. */
typedef struct {
    uint8_t *data; /* valid until the next spool_extend() */
    size_t length;
    size_t capacity;
    bool is_mapped;
    int descriptor; /* of the mapped file */
} Spool;

/* Appends `size` uninitialised bytes and returns them, or nullptr with `error` set. */
[[nodiscard]] uint8_t *spool_extend(Spool *spool, size_t size, GError **error);

/* Releases the resident pages. The content stays, and is paged in again on access. */
void spool_evict(const Spool *spool);

void spool_clear(Spool *spool);
