/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "map.h"

#include "compat.h"

static void load_map(SlCatalogue *catalogue, const char *path)
{
    g_autoptr(GError) error = nullptr;
    g_autoptr(GByteArray) text = sl_read_whole_file(path, SL_MAX_MAP_SIZE, &error);

    if (!text || !sl_catalogue_load_map(catalogue, (SlBytes){text->data, text->len}, &error))
        report_failure("simlens: the map of private files, %s: %s", path, error->message);
}

static void load_keys(SlCatalogue *catalogue, const char *path, const char *column_keys)
{
    g_auto(GStrv) list = g_strsplit(column_keys ? column_keys : "", ",", -1);
    g_autoptr(GError) error = nullptr;

    for (char **item = list; *item; item++)
        g_strstrip(*item);
    sl_catalogue_set_keys(catalogue, sl_keys_load(path, (const char *const *)list, &error));
    if (error)
        report_failure("simlens: %s", error->message);
}

SlCatalogue *map_catalogue(const char *map_path, const char *keys_path, const char *column_keys)
{
    SlCatalogue *catalogue = sl_catalogue_new();

    if (map_path && *map_path)
        load_map(catalogue, map_path);
    if (keys_path && *keys_path)
        load_keys(catalogue, keys_path, column_keys);
    return catalogue;
}
