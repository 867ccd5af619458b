/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The user's map of private files; docs/private-files.md describes its format. */
#pragma once

#include "catalogue/catalogue.h"

#define SL_MAX_MAP_SIZE ((size_t)1024 * 1024)
#define SL_MAX_MAP_FILES 2000

/*
 * Adds the rows that a map's text describes. The error's message names the line, or the group
 * and key. Rows before a faulty one stay.
 */
bool sl_catalogue_load_map(SlCatalogue *catalogue, SlBytes text, GError **error);
