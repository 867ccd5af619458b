/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The preferences that name a map of private files and a keys file. */
#pragma once

#include "simlens.h"

/* The catalogue with the map's rows and the keys. A path may be empty. A fault is reported to the
 * user. */
SlCatalogue *map_catalogue(const char *map_path, const char *keys_path, const char *column_keys);
