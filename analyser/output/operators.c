/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/operators.h"

#include <glib.h>
#include <string.h>

#define DATABASE "mobile-broadband-provider-info/serviceproviders.xml"

#define MAX_SHOWN_NAMES 3

/*
 * Resellers list their host's network too, and only some hosts are marked as primary. Where none
 * is, nothing tells which is the host, so the name lists them.
 */
typedef struct {
    const char *name;
    bool is_primary;
    unsigned rivals;
} Claim;

struct Operators {
    GHashTable *claims; /* by key_of(); nullptr until the database has been read */
    GStringChunk *names;
    Claim provider; /* the <provider> element that is being parsed */
};

Operators *operators_new(void)
{
    return g_new0(Operators, 1);
}

void operators_free(Operators *operators)
{
    if (operators && operators->claims) {
        g_hash_table_unref(operators->claims);
        g_string_chunk_free(operators->names);
    }
    g_free(operators);
}

/* The digits after a leading 1, so that 01 and 001 differ. */
static gpointer key_of(const char *mcc, const char *mnc)
{
    guint key = 1;

    for (; g_ascii_isdigit(*mcc); mcc++)
        key = key * 10 + (guint)(*mcc - '0');
    for (; g_ascii_isdigit(*mnc); mnc++)
        key = key * 10 + (guint)(*mnc - '0');
    /* A wildcard is no network. */
    return g_ascii_isalpha(*mcc) || g_ascii_isalpha(*mnc) ? nullptr : GUINT_TO_POINTER(key);
}

static void add_rival(Operators *operators, Claim *known, const char *name)
{
    if (++known->rivals > MAX_SHOWN_NAMES)
        return;

    g_autofree char *names =
        g_strconcat(known->name, "/", known->rivals < MAX_SHOWN_NAMES ? name : "...", nullptr);
    known->name = g_string_chunk_insert(operators->names, names);
}

static void add_claim(Operators *operators, gpointer key, const Claim *claim)
{
    Claim *known = g_hash_table_lookup(operators->claims, key);

    if (!known)
        g_hash_table_insert(operators->claims, key, g_memdup2(claim, sizeof(Claim)));
    else if (claim->is_primary && !known->is_primary)
        *known = *claim;
    else if (claim->is_primary == known->is_primary && !strstr(known->name, claim->name))
        add_rival(operators, known, claim->name);
}

static const char *find_attribute(const char **names, const char **values, const char *name)
{
    for (size_t i = 0; names[i]; i++)
        if (g_str_equal(names[i], name))
            return values[i];
    return "";
}

static void handle_start_element(GMarkupParseContext *, const char *element, const char **names,
                                 const char **values, gpointer user_data, GError **)
{
    Operators *operators = user_data;

    if (g_str_equal(element, "provider"))
        operators->provider =
            (Claim){.is_primary = g_str_equal(find_attribute(names, values, "primary"), "true")};
    else if (g_str_equal(element, "network-id") && operators->provider.name)
        add_claim(
            operators,
            key_of(find_attribute(names, values, "mcc"), find_attribute(names, values, "mnc")),
            &operators->provider);
}

/* A provider's first <name> is its own. Later ones are translations and the names of APNs. */
static void handle_text(GMarkupParseContext *context, const char *text, gsize length,
                        gpointer user_data, GError **)
{
    Operators *operators = user_data;

    if (!operators->provider.name &&
        g_str_equal(g_markup_parse_context_get_element(context), "name"))
        operators->provider.name =
            g_string_chunk_insert_len(operators->names, text, (gssize)length);
}

/* Names are optional, so a syntax error only loses the providers after it. */
static void parse_database(Operators *operators, const char *text)
{
    static const GMarkupParser parser = {.start_element = handle_start_element,
                                         .text = handle_text};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, 0, operators, nullptr);

    g_markup_parse_context_parse(context, text, -1, nullptr);
}

static void load(Operators *operators)
{
    operators->claims = g_hash_table_new_full(nullptr, nullptr, nullptr, g_free);
    operators->names = g_string_chunk_new(4096);
    for (const char *const *folder = g_get_system_data_dirs(); *folder; folder++) {
        g_autofree char *path = g_build_filename(*folder, DATABASE, nullptr);
        g_autofree char *text = nullptr;

        if (g_file_get_contents(path, &text, nullptr, nullptr)) {
            parse_database(operators, text);
            return;
        }
    }
}

const char *operators_name(const char *mcc, const char *mnc, void *user_data)
{
    Operators *operators = user_data;

    if (!operators->claims)
        load(operators);

    const Claim *claim = g_hash_table_lookup(operators->claims, key_of(mcc, mnc));
    return claim ? claim->name : nullptr;
}
