/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "catalogue/map.h"

#include "base/encoding.h"
#define MAX_NAME_LENGTH 64
#define MAX_SFI 30
#define MAX_KEYS 32 /* of one group; GKeyFile's time grows with their square */

typedef struct {
    SlCatalogue *catalogue;
    GKeyFile *keys;
    const char *group;
} Row;

G_GNUC_PRINTF(2, 3) static bool fail(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(G_KEY_FILE_ERROR, G_KEY_FILE_ERROR_PARSE, format, arguments));
    va_end(arguments);
    return false;
}

/* At CRLF, CR or LF. A GRegex would check all the rest for UTF-8 again at each line. */
static char **split_lines(char *text)
{
    char *out = text;

    for (const char *at = text; *at; at++)
        if (at[0] != '\r' || at[1] != '\n')
            *out++ = *at;
    *out = '\0';
    return g_strsplit_set(text, "\r\n", -1);
}

/* GKeyFile's own messages give no line number, and it lets a key's last value win in silence. */
static bool check_lines(char **lines, GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, nullptr);
    g_autoptr(GRegex) heading = g_regex_new("^\\[[^][[:cntrl:]]+\\]\\z", 0, 0, nullptr);
    g_autoptr(GRegex) assignment = g_regex_new("^\\w+\\s*=", 0, 0, nullptr);
    const char *group = nullptr;
    size_t group_count = 0, key_count = 0;

    for (size_t i = 0; lines[i]; i++) {
        const char *line = lines[i];

        g_strstrip(lines[i]);
        g_autofree char *key = g_strchomp(g_strndup(line, strcspn(line, "=")));

        if (line[0] == '\0' || line[0] == '#')
            continue;
        if (strstr(line, "\ufffd")) /* as sl_text_to_utf8() leaves a code page's letters */
            return fail(error, "line %zu is not UTF-8; save the map as UTF-8", i + 1);
        if (g_regex_match(heading, line, 0, nullptr))
            group = line;
        else if (!g_regex_match(assignment, line, 0, nullptr))
            return fail(error, "line %zu is neither a [path] nor a key=value", i + 1);
        else if (!group)
            return fail(error, "line %zu comes before any [path]", i + 1);
        if (!g_hash_table_add(seen, g_strconcat(group, group == line ? "" : key, nullptr)))
            return fail(error, "line %zu repeats %s", i + 1, key);

        key_count = group == line ? 0 : key_count + 1;
        if (key_count > MAX_KEYS)
            return fail(error, "line %zu: %s has more than %d keys", i + 1, group, MAX_KEYS);
        if (group == line && ++group_count > SL_MAX_MAP_FILES)
            return fail(error, "line %zu: a map may have at most %d files", i + 1,
                        SL_MAX_MAP_FILES);
    }
    return true;
}

static bool is_hex(const char *text, size_t shortest, size_t longest)
{
    size_t length = 0;

    while (g_ascii_isxdigit(text[length]))
        length++;
    return text[length] == '\0' && length % 2 == 0 && length >= shortest && length <= longest;
}

static uint16_t identifier_of(const char *part)
{
    return is_hex(part, 4, 4) ? (uint16_t)g_ascii_strtoull(part, nullptr, 16) : 0;
}

static bool is_aid(const SlEntry *directory, const char *part)
{
    return !directory->parent && is_hex(part, 10, 2 * SL_MAX_AID_SIZE);
}

static const SlEntry *find_child(const SlEntry *directory, const char *part)
{
    if (identifier_of(part))
        return sl_entry_child(directory, identifier_of(part));
    for (const SlEntry *child = directory->first_child; child; child = child->next)
        if (child->spec->aid && g_ascii_strcasecmp(child->spec->aid, part) == 0)
            return child;
    return sl_entry_child_named(directory, part);
}

/* A row that is named by its identifier or AID, or nullptr if the part is neither. */
static SlFileSpec *new_spec(const Row *row, const SlEntry *directory, const char *part,
                            GError **error)
{
    uint16_t fid = identifier_of(part);

    if (fid == SL_FID_APPLICATION) {
        fail(error, "7fff may be any application: give its name, such as ADF.USIM, or its AID");
        return nullptr;
    }
    if (fid == SL_FID_MF || fid == 0xffff || (!fid && !is_aid(directory, part))) {
        fail(error, "%s is neither a file in %s nor an identifier for one", part, directory->path);
        return nullptr;
    }

    SlFileSpec *spec = sl_catalogue_own(row->catalogue, g_new0(SlFileSpec, 1));
    spec->fid = fid;
    spec->name = sl_catalogue_own(row->catalogue, g_ascii_strdown(part, -1));
    spec->description = "Private file";
    spec->clause = "private";
    spec->aid = fid ? nullptr : spec->name;
    spec->structure = fid ? SL_STRUCTURE_UNKNOWN : SL_ADF;
    return spec;
}

static SlFileSpec *copy_spec(SlCatalogue *catalogue, const SlEntry *entry)
{
    return sl_catalogue_own(catalogue, g_memdup2(entry->spec, sizeof(SlFileSpec)));
}

static const SlEntry *enter(const Row *row, const SlEntry *directory, const char *part,
                            GError **error)
{
    const SlEntry *child = find_child(directory, part);

    if (child && child->spec->structure && !sl_is_directory(child->spec->structure)) {
        fail(error, "%s is not a directory", child->path);
        return nullptr;
    }
    if (child)
        return child;

    SlFileSpec *spec = new_spec(row, directory, part, error);
    if (!spec)
        return nullptr;
    spec->structure = spec->aid ? SL_ADF : SL_DF;
    return sl_catalogue_add(row->catalogue, directory, spec);
}

static bool set_name(SlFileSpec *spec, const SlEntry *directory, const SlEntry *replaced,
                     const char *name, GError **error)
{
    const SlEntry *namesake = sl_entry_child_named(directory, name);

    if (strlen(name) > MAX_NAME_LENGTH || !g_regex_match_simple("^[-.A-Za-z0-9_]+\\z", name, 0, 0))
        return fail(error, "a name has 1 to %d letters, digits, dots, hyphens or underscores",
                    MAX_NAME_LENGTH);
    if ((identifier_of(name) || is_aid(directory, name)) &&
        g_ascii_strcasecmp(name, spec->name) != 0)
        return fail(error, "%s would be taken for another file's identifier", name);
    if (namesake && namesake != replaced)
        return fail(error, "%s is there already", namesake->path);
    if (replaced && !spec->fid && !namesake)
        return fail(error, "%s has no identifier of its own, so it keeps its name", replaced->path);
    spec->name = name;
    return true;
}

static bool set_structure(SlFileSpec *spec, const char *name, GError **error)
{
    static const SlStructure structures[] = {SL_TRANSPARENT, SL_LINEAR_FIXED, SL_CYCLIC, SL_BER_TLV,
                                             SL_DF,          SL_ADF,          SL_APPLET};

    for (size_t i = 0; i < G_N_ELEMENTS(structures); i++) {
        SlStructure structure = structures[i];

        if (g_ascii_strcasecmp(sl_structure_name(structure), name) == 0 &&
            sl_is_application(structure) == (spec->aid != nullptr)) {
            spec->structure = structure;
            return true;
        }
    }
    return fail(error, "%s is not one of %s", name,
                spec->aid ? "application, applet"
                          : "transparent, linear fixed, cyclic, BER-TLV, directory");
}

/* A layout's own name, or that of a file which has it. */
static bool set_layout(SlFileSpec *spec, const SlCatalogue *catalogue, const char *name,
                       GError **error)
{
    const SlEntry *entry = sl_catalogue_find_file(catalogue, name);

    spec->layout = entry ? entry->spec->layout : sl_layout_find(name);
    return spec->layout ||
           fail(error, "there is no layout named %s; `simlens catalogue` lists them", name);
}

static bool set_key(const Row *row, SlFileSpec *spec, const SlEntry *directory,
                    const SlEntry *replaced, const char *key, GError **error)
{
    char *value =
        sl_catalogue_own(row->catalogue, g_key_file_get_value(row->keys, row->group, key, nullptr));
    guint64 sfi;

    if (g_ascii_strcasecmp(key, "name") == 0)
        return set_name(spec, directory, replaced, value, error);
    if (g_ascii_strcasecmp(key, "layout") == 0)
        return set_layout(spec, row->catalogue, value, error);
    if (g_ascii_strcasecmp(key, "structure") == 0)
        return set_structure(spec, value, error);
    if (g_ascii_strcasecmp(key, "description") == 0) {
        spec->description = value;
        return true;
    }
    if (g_ascii_strcasecmp(key, "sfi") != 0)
        return fail(error, "the keys are name, layout, structure, sfi and description");

    bool in_hex = g_str_has_prefix(value, "0x");
    if (!g_ascii_string_to_unsigned(value + (in_hex ? 2 : 0), in_hex ? 16 : 10, 1, MAX_SFI, &sfi,
                                    nullptr))
        return fail(error, "%s is not a number from 1 to %d", value, MAX_SFI);
    spec->sfi = (uint8_t)sfi;
    return true;
}

/* The user knows the card better than the specification's table does. */
static void take_sfi_from_others(SlCatalogue *catalogue, const SlEntry *owner)
{
    for (const SlEntry *other = owner->parent->first_child; other; other = other->next) {
        if (other != owner && owner->spec->sfi && other->spec->sfi == owner->spec->sfi) {
            SlFileSpec *spec = copy_spec(catalogue, other);

            spec->sfi = 0;
            sl_catalogue_add(catalogue, owner->parent, spec);
        }
    }
}

static bool add_file(const Row *row, const SlEntry *directory, const char *part, GError **error)
{
    g_auto(GStrv) keys = g_key_file_get_keys(row->keys, row->group, nullptr, nullptr);
    const SlEntry *replaced = find_child(directory, part);
    SlFileSpec *spec =
        replaced ? copy_spec(row->catalogue, replaced) : new_spec(row, directory, part, error);

    if (!spec)
        return false;
    if (!keys[0])
        return fail(error, "it has no name");
    for (char **key = keys; *key; key++) {
        if (!set_key(row, spec, directory, replaced, *key, error)) {
            g_prefix_error(error, "key %s: ", *key);
            return false;
        }
    }
    if (spec->layout && sl_is_directory(spec->structure))
        return fail(error, "key layout: a directory has none");
    take_sfi_from_others(row->catalogue, sl_catalogue_add(row->catalogue, directory, spec));
    return true;
}

static bool add_row(const Row *row, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(row->group, "/", -1);
    const SlEntry *directory = sl_catalogue_root(row->catalogue);
    char **part = parts;

    for (char **each = parts; *each; each++)
        g_strstrip(*each);
    if (*part && (g_ascii_strcasecmp(*part, "MF") == 0 || identifier_of(*part) == SL_FID_MF))
        part++;
    if (!*part || g_strv_length(part) >= SL_MAX_PATH_DEPTH)
        return fail(error, "a path has 1 to %d parts below the MF", SL_MAX_PATH_DEPTH - 1);
    for (; directory && part[1]; part++)
        directory = enter(row, directory, *part, error);
    return directory && add_file(row, directory, *part, error);
}

bool sl_catalogue_load_map(SlCatalogue *catalogue, SlBytes text, GError **error)
{
    if (text.length > SL_MAX_MAP_SIZE)
        return fail(error, "a map may have at most %zu bytes", SL_MAX_MAP_SIZE);

    g_autofree char *utf8 = sl_text_to_utf8(text);
    g_auto(GStrv) lines = split_lines(utf8);
    if (!check_lines(lines, error))
        return false;

    g_autofree char *clean = g_strjoinv("\n", lines);
    g_autoptr(GKeyFile) keys = g_key_file_new();
    if (!g_key_file_load_from_data(keys, clean, strlen(clean), G_KEY_FILE_NONE, error))
        return false;

    g_auto(GStrv) groups = g_key_file_get_groups(keys, nullptr);
    for (char **group = groups; *group; group++) {
        if (!add_row(&(Row){catalogue, keys, *group}, error)) {
            g_prefix_error(error, "[%s]: ", *group);
            return false;
        }
    }
    return true;
}
