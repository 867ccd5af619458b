/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "patterns.h"

#include "notice.h"

static bool names_known_file(const SlCatalogue *catalogue, char *glob)
{
    g_autoptr(SlPatterns) patterns = sl_patterns_new((char *[]){glob, nullptr});

    for (const SlEntry *entry = sl_catalogue_root(catalogue); entry; entry = sl_entry_walk(entry))
        if (sl_patterns_match_path(patterns, entry->path))
            return true;
    return false;
}

static void check_name(const SlCatalogue *catalogue, const char *option, char *name,
                       bool may_name_fields)
{
    bool has_prefix =
        g_ascii_strncasecmp(name, "EF.", 3) == 0 || g_ascii_strncasecmp(name, "DF.", 3) == 0;
    g_autofree char *with_prefix = g_strconcat("EF.", name, nullptr);

    if ((may_name_fields && !has_prefix) || names_known_file(catalogue, name))
        return;
    if (has_prefix)
        notice("%s: no known file is named %s; `simlens catalogue` lists them", option, name);
    else if (!strpbrk(name, "*?") && names_known_file(catalogue, with_prefix))
        notice("%s: no known file is named %s; try %s", option, name, with_prefix);
}

void patterns_check_names(const SlCatalogue *catalogue, const char *option, char **globs,
                          bool may_name_fields)
{
    for (; globs && *globs; globs++) {
        g_auto(GStrv) parts = g_strsplit(*globs, "/", -1);

        /* A `*` may reach from a file's name into its fields. */
        for (char **part = parts; *part; part++)
            if (!may_name_fields || !strchr(*part, '*'))
                check_name(catalogue, option, *part, may_name_fields);
    }
}
