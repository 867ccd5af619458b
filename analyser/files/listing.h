/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Printing a card's files. */
#pragma once

#include "patterns.h"
#include "settings.h"

typedef struct {
    const Settings *settings;
    SlPatterns *patterns; /* nullptr for all */
    bool verbose;
    SlArena *arena;
} Listing;

/* Its children that are to be listed: files before directories, each by identifier. */
GPtrArray *listing_children(const Listing *listing, const SlListedFile *listed);

/* The tree lasts until the next call. */
SlTree listing_decode(const Listing *listing, const SlListedFile *listed,
                      const SlFileContent *content, const SlContentEntry *entry);

void print_files_as_tree(const Listing *listing, const SlCardFiles *card);
void print_files_as_json(const Listing *listing, const SlCardFiles *card);
