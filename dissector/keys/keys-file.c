/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reads the keys file. Any cell may hold a key, even in the header, so no message quotes one. */
#include "base/encoding.h"
#include "base/whole-file.h"
#include "keys/column-key.h"
#include "keys/csv.h"
#include "keys/row.h"

#define MAX_COLUMNS 1024
#define MAX_ROWS_BEFORE_HEADER 16
#define MAX_ICCID_DIGITS 20
#define MAX_IMSI_DIGITS 15
#define MIN_IDENTITY_DIGITS 4
#define KEY_SIZE 16

/* What a column holds: an SlKeyId, or one of these. */
enum {
    COLUMN_ICCID = SL_KEY_COUNT,
    COLUMN_IMSI,
    COLUMN_OTHER,
};

typedef struct {
    const char *name;
    uint8_t first;    /* the column, or that of key set 1 */
    bool has_key_set; /* a number from 1 to 15 follows the name */
    uint8_t sizes[4]; /* that a key may have, in bytes */
    const char *digits;
} Heading;

static const Heading headings[] = {
    {"ICCID", COLUMN_ICCID, .digits = "up to " G_STRINGIFY(MAX_ICCID_DIGITS)},
    {"IMSI", COLUMN_IMSI, .digits = "up to " G_STRINGIFY(MAX_IMSI_DIGITS)},
    {"Ki", SL_KEY_K, false, {16, 32}, "32 (or 64 for TUAK)"},
    {"K", SL_KEY_K, false, {16, 32}, "32 (or 64 for TUAK)"},
    {"OP", SL_KEY_OP, false, {16}, "32"},
    {"OPC", SL_KEY_OPC, false, {16}, "32"},
    {"TOP", SL_KEY_TOP, false, {32}, "64"},
    {"TOPC", SL_KEY_TOPC, false, {32}, "64"},
    {"KIC", SL_KEY_KIC1, true, {8, 16, 24, 32}, "16, 32, 48 or 64"},
    {"KID", SL_KEY_KID1, true, {8, 16, 24, 32}, "16, 32, 48 or 64"},
};

static const char *const prefixes[SL_PREFIX_COUNT] = {"", "UICC_SCP02_", "UICC_SCP03_"};

typedef struct {
    const Heading *heading; /* nullptr for COLUMN_OTHER */
    uint8_t holds;
    SlKeyPrefix prefix;
    SlColumnKey transport_key; /* its key_size is 0 if the column is plaintext */
} Column;

typedef struct {
    SlCsv csv;
    GString *cell;
    uint32_t row; /* the one that is being read, from 1 */
    Column columns[MAX_COLUMNS];
    size_t column_count;
    size_t known_count;
    GPtrArray *column_names;
    GError **error;
} Parser;

typedef struct {
    char iccid[MAX_ICCID_DIGITS + 1];
    char imsi[MAX_IMSI_DIGITS + 1];
    SlKeyValues values;
    uint8_t (*storage)[SL_KEY_COUNT][SL_MAX_KEY_SIZE]; /* for `values`, by SlKeyPrefix */
    bool has_key;
} Row;

G_GNUC_PRINTF(2, 3) static bool fail(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(G_FILE_ERROR, G_FILE_ERROR_INVAL, format, arguments));
    va_end(arguments);
    return false;
}

static bool fail_in_cell(const Parser *parser, size_t index, const char *what)
{
    const Column *column = index < parser->column_count ? &parser->columns[index] : nullptr;
    const Heading *heading = column ? column->heading : nullptr;

    if (!heading)
        return fail(parser->error, "row %u, column %zu: %s", parser->row, index + 1, what);
    if (!heading->has_key_set)
        return fail(parser->error, "row %u, column %zu (%s): %s", parser->row, index + 1,
                    heading->name, what);
    return fail(parser->error, "row %u, column %zu (%s%s%d): %s", parser->row, index + 1,
                prefixes[column->prefix], heading->name, column->holds - heading->first + 1, what);
}

/*
 * Leaves the letters and digits that a cell means, in upper case. People group digits with spaces
 * or colons, and write '8900... or ="8900..." to keep a spreadsheet from taking them for a number.
 */
static void tidy(GString *cell)
{
    size_t length = 0;

    for (const char *at = cell->str; *at; at++) {
        if (at[0] == '\xc2' && at[1] == '\xa0') /* a no-break space */
            at++;
        else if (!g_ascii_isspace(*at) && !strchr("'\"=:", *at))
            cell->str[length++] = g_ascii_toupper(*at);
    }
    g_string_truncate(cell, length);
}

static Column column_named(const char *name)
{
    SlKeyPrefix prefix = SL_PREFIX_COUNT - 1;

    while (!g_str_has_prefix(name, prefixes[prefix]))
        prefix--;
    name += strlen(prefixes[prefix]);
    for (size_t i = 0; i < G_N_ELEMENTS(headings); i++) {
        const Heading *heading = &headings[i];
        size_t length = strlen(heading->name);
        guint64 set = 1;

        if (g_ascii_strncasecmp(name, heading->name, length) == 0 &&
            (heading->has_key_set
                 ? g_ascii_string_to_unsigned(name + length, 10, 1, SL_KEY_SETS, &set, nullptr)
                 : name[length] == '\0' && prefix == SL_PREFIX_NONE))
            return (Column){heading, (uint8_t)(heading->first + set - 1), .prefix = prefix};
    }
    return (Column){.holds = COLUMN_OTHER};
}

/* Takes the row at `start` for the header. */
static void read_headings(Parser *parser, const char *start, char separator)
{
    parser->csv = (SlCsv){start, separator, false};
    parser->column_count = parser->known_count = 0;
    g_ptr_array_set_size(parser->column_names, 0);
    while (!parser->csv.row_has_ended && parser->column_count < MAX_COLUMNS &&
           sl_csv_read_cell(&parser->csv, parser->cell)) {
        tidy(parser->cell);

        Column column = column_named(parser->cell->str);
        g_ptr_array_add(parser->column_names, g_strdup(parser->cell->str));
        parser->columns[parser->column_count++] = column;
        parser->known_count += column.heading != nullptr;
    }
}

/* The separator is the one that gives the most known headings. A title or `sep=;` may come first.
 */
static bool find_header(Parser *parser, const char *text)
{
    for (parser->row = 1; *text && parser->row <= MAX_ROWS_BEFORE_HEADER + 1; parser->row++) {
        size_t most_known = 0;
        char best = ',';

        for (const char *separator = ",;\t"; *separator; separator++) {
            read_headings(parser, text, *separator);
            if (parser->known_count > most_known) {
                most_known = parser->known_count;
                best = *separator;
            }
        }
        read_headings(parser, text, best);
        if (most_known > 0)
            return true;
        text = parser->csv.at;
    }
    return false;
}

static bool check_header(const Parser *parser)
{
    bool has[SL_PREFIX_COUNT][COLUMN_OTHER] = {}, has_key = false;

    if (!parser->csv.row_has_ended)
        return fail_in_cell(parser, parser->column_count,
                            parser->column_count < MAX_COLUMNS
                                ? "a quote is never closed"
                                : "a file may have " G_STRINGIFY(MAX_COLUMNS) " columns");
    for (size_t i = 0; i < parser->column_count; i++) {
        uint8_t holds = parser->columns[i].holds;

        if (holds == COLUMN_OTHER)
            continue;
        if (has[parser->columns[i].prefix][holds])
            return fail_in_cell(parser, i, "an earlier column holds the same");
        has[parser->columns[i].prefix][holds] = true;
        has_key |= holds == SL_KEY_K || (holds >= SL_KEY_KIC1 && holds < SL_KEY_COUNT);
    }
    return has_key || fail(parser->error,
                           "row %u: the header has no column Ki, K, KIC1 or KID1 "
                           "(or another of KIC and KID 1 to 15)",
                           parser->row);
}

/* A misspelt name would leave ciphertext in use as a key. Neither part of `text` is quoted. */
static bool assign_column_key(Parser *parser, const char *text, size_t position)
{
    SlColumnKey key;
    bool has_column = false;

    if (!sl_column_key_parse(&key, text))
        return fail(
            parser->error,
            "column key %zu: expected COLUMN:KEY, with an AES key of 32, 48 or 64 hex digits",
            position);
    for (size_t i = 0; i < parser->column_count; i++) {
        Column *column = &parser->columns[i];

        if (!sl_column_key_matches(&key, g_ptr_array_index(parser->column_names, i)))
            continue;
        if (column->holds == COLUMN_ICCID || column->holds == COLUMN_IMSI)
            return fail_in_cell(parser, i, "it identifies the card, and cannot have a column key");
        column->transport_key = key;
        has_column = true;
    }
    return has_column ||
           fail(parser->error, "column key %zu: the header has no column of that name", position);
}

/* Such as 8.9E+18, or 8,9E+18 in other locales. */
static bool is_in_scientific_notation(const char *text)
{
    const char *exponent = text + strspn(text, "0123456789.,");

    return exponent > text && g_str_has_prefix(exponent, "E+");
}

static bool fail_for_length(const Parser *parser, size_t index, size_t digits)
{
    g_autofree char *what = g_strdup_printf("it has %zu digits, and should have %s", digits,
                                            parser->columns[index].heading->digits);

    return fail_in_cell(parser, index, what);
}

static bool take_identity(const Parser *parser, size_t index, char *identity, size_t max_digits)
{
    const char *text = parser->cell->str;
    size_t length = parser->cell->len;
    /* Some issuers' ICCIDs have the letters A to E, and an F only fills the last byte. */
    size_t digits = strspn(text, parser->columns[index].holds == COLUMN_ICCID ? "0123456789ABCDE"
                                                                              : "0123456789");

    if (digits + strspn(text + digits, "F") != length)
        return fail_in_cell(parser, index, "it has a character that is not a digit");
    if (digits > max_digits)
        return fail_for_length(parser, index, digits);
    if (digits < MIN_IDENTITY_DIGITS)
        return fail_in_cell(parser, index, "it is too short to name a card");
    memcpy(identity, text, digits);
    identity[digits] = '\0';
    return true;
}

static bool take_key(const Parser *parser, size_t index, Row *row)
{
    const Column *column = &parser->columns[index];
    const char *text = parser->cell->str + (g_str_has_prefix(parser->cell->str, "0X") ? 2 : 0);
    size_t digits = strspn(text, "0123456789ABCDEF"), size = digits / 2;
    uint8_t *key = row->storage[column->prefix][column->holds];

    if (text[digits])
        return fail_in_cell(parser, index, "it has a character that is not a hex digit");
    if (digits % 2 || size == 0 || size > SL_MAX_KEY_SIZE ||
        !memchr(column->heading->sizes, (int)size, sizeof(column->heading->sizes)))
        return fail_for_length(parser, index, digits);
    sl_decode_hex_key(text, key, size);
    if (column->transport_key.key_size && !sl_column_key_decrypt(&column->transport_key, key, size))
        return fail_in_cell(parser, index,
                            "it cannot be decrypted: an encrypted value has 32 or 64 hex digits");
    row->values.keys[column->prefix][column->holds] = (SlBytes){key, size};
    row->has_key = true;
    return true;
}

static bool is_hex_key(const char *text)
{
    text += g_str_has_prefix(text, "0X") ? 2 : 0;

    size_t digit_count = strspn(text, "0123456789ABCDEF");
    return !text[digit_count] && digit_count > 0 && digit_count <= (size_t)2 * SL_MAX_KEY_SIZE &&
           digit_count % 16 == 0;
}

static bool take_cell(const Parser *parser, size_t index, Row *row)
{
    if (index < parser->column_count && parser->columns[index].holds == COLUMN_OTHER)
        return true;
    tidy(parser->cell);
    if (parser->cell->len == 0)
        return true;
    if (index >= parser->column_count)
        return fail_in_cell(parser, index, "the row has more cells than the header");
    /* These columns are pySim's, and may hold a placeholder for a card without that protocol. */
    if (parser->columns[index].prefix != SL_PREFIX_NONE && !is_hex_key(parser->cell->str))
        return true;
    if (is_in_scientific_notation(parser->cell->str))
        return fail_in_cell(parser, index,
                            "a spreadsheet has rounded it to a number such as 8.9E+18; import the "
                            "original file again, with this column as text");
    if (parser->columns[index].holds == COLUMN_ICCID)
        return take_identity(parser, index, row->iccid, MAX_ICCID_DIGITS);
    if (parser->columns[index].holds == COLUMN_IMSI)
        return take_identity(parser, index, row->imsi, MAX_IMSI_DIGITS);
    return take_key(parser, index, row);
}

static bool check_row(const Parser *parser, const Row *row)
{
    const SlBytes *keys = row->values.keys[SL_PREFIX_NONE];
    bool has_top = keys[SL_KEY_TOP].length || keys[SL_KEY_TOPC].length;

    for (size_t i = 0; keys[SL_KEY_K].length > KEY_SIZE && !has_top; i++)
        if (parser->columns[i].holds == SL_KEY_K)
            return fail_in_cell(parser, i,
                                "64 digits are for TUAK, and the row has no TOP or TOPC");
    return true;
}

static bool read_row(Parser *parser, Row *row)
{
    size_t index = 0;

    do {
        if (!sl_csv_read_cell(&parser->csv, parser->cell))
            return fail_in_cell(parser, index, "a quote is never closed");
        if (!take_cell(parser, index++, row))
            return false;
    } while (!parser->csv.row_has_ended);
    return check_row(parser, row);
}

static bool read_rows(Parser *parser, SlKeys *keys)
{
    uint8_t storage[SL_PREFIX_COUNT][SL_KEY_COUNT][SL_MAX_KEY_SIZE];
    uint32_t header_row = parser->row;
    bool has_key = false;

    while (*parser->csv.at) {
        Row row = {.storage = storage};

        if (++parser->row - header_row > SL_MAX_KEY_ROWS)
            return fail(parser->error, "it has more than %d rows", SL_MAX_KEY_ROWS);
        if (!read_row(parser, &row))
            return false;
        if (row.has_key && !sl_keys_add_row(keys, parser->row, row.iccid, row.imsi, &row.values))
            return fail(parser->error,
                        "row %u: more than %d rows have neither an ICCID nor an IMSI, and simlens "
                        "does not search for a card's key",
                        parser->row, SL_MAX_ROWS_FOR_CARD);
        has_key |= row.has_key;
    }
    return has_key || fail(parser->error, "no row below the header has a key");
}

static bool parse(SlKeys *keys, SlBytes bytes, const char *const *column_keys, GError **error)
{
    if (bytes.length > SL_MAX_KEYS_SIZE)
        return fail(error, "it is larger than %zu MiB", SL_MAX_KEYS_SIZE >> 20);
    if (bytes.length >= 4 &&
        (memcmp(bytes.data, "PK\3\4", 4) == 0 || memcmp(bytes.data, "\xd0\xcf\x11\xe0", 4) == 0))
        return fail(error, "it is a workbook or an archive; save the sheet as CSV");

    g_autofree char *text = sl_text_to_utf8(bytes);
    g_autoptr(GString) cell = g_string_new(nullptr);
    g_autoptr(GPtrArray) column_names = g_ptr_array_new_with_free_func(g_free);
    g_autofree Parser *parser = g_new0(Parser, 1);

    parser->cell = cell;
    parser->column_names = column_names;
    parser->error = error;
    if (!find_header(parser, text))
        return fail(error, "row 1: the file must begin with a header, such as ICCID,IMSI,Ki,OPC");
    if (!check_header(parser))
        return false;
    for (size_t i = 0; column_keys && column_keys[i]; i++)
        if (!assign_column_key(parser, column_keys[i], i + 1))
            return false;
    return read_rows(parser, keys);
}

SlKeys *sl_keys_parse_encrypted(SlBytes text, const char *const *column_keys, GError **error)
{
    g_autoptr(SlKeys) keys = sl_keys_new();

    return parse(keys, text, column_keys, error) ? g_steal_pointer(&keys) : nullptr;
}

SlKeys *sl_keys_parse(SlBytes text, GError **error)
{
    return sl_keys_parse_encrypted(text, nullptr, error);
}

/* Someone may give the key itself where its file belongs. It must not come back in the message. */
static bool may_hold_key(const char *path)
{
    return g_regex_match_simple("[[:xdigit:]]{16}", path, G_REGEX_RAW, 0);
}

SlKeys *sl_keys_load(const char *path, const char *const *column_keys, GError **error)
{
    g_autoptr(GByteArray) text = sl_read_whole_file(path, SL_MAX_KEYS_SIZE, error);
    SlKeys *keys = nullptr;

    /* The suffix that pySim's csv-encrypt-columns.py adds is the only sign of encryption. */
    if (text && g_str_has_suffix(path, ".encr") && !(column_keys && column_keys[0]))
        fail(
            error,
            "its suffix .encr means that columns are encrypted; give the transport key of each as a column key (--column-key COLUMN:KEY)");
    else if (text)
        keys = sl_keys_parse_encrypted((SlBytes){text->data, text->len}, column_keys, error);
    if (!text && may_hold_key(path))
        g_prefix_error(error, "cannot read the keys file (give a file's name, not a key): ");
    else if (!text)
        g_prefix_error(error, "cannot read the keys file %s: ", path);
    else if (!keys)
        g_prefix_error(error, "the keys file %s: ", path);
    return keys;
}
