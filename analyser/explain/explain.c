/* SPDX-License-Identifier: GPL-2.0-or-later */
/* simlens explain */
#include "explain/paste.h"
#include "explain/print.h"
#include "explain/traffic.h"
#include "input/hex.h"
#include "input/text/forms/at-syntax.h"
#include "notice.h"
#include "subcommands.h"

static const SlEntry *find_file(const SlCatalogue *catalogue, const char *name)
{
    g_autofree char *with_prefix = g_strconcat("EF.", name, nullptr);
    g_autofree char *with_dot = g_strdup(name);
    const SlEntry *entry = sl_catalogue_find_file(catalogue, name);

    /* Specifications print EF with a subscript, which people type as EF_IMSI or EFIMSI. */
    if (!entry && g_ascii_strncasecmp(name, "EF", 2) == 0 && name[2]) {
        g_free(with_dot);
        with_dot = g_strconcat("EF.", name + 2 + (name[2] == '_'), nullptr);
        entry = sl_catalogue_find_file(catalogue, with_dot);
    }
    if (entry)
        return entry;

    /* A bare name is a layout's before it is a file's. */
    const SlLayout *layout = sl_layout_find(name);
    entry = sl_catalogue_find_file(catalogue, with_prefix);
    return entry && (!layout || entry->spec->layout == layout) ? entry : nullptr;
}

/* AT+CRSM gives identifiers in decimal. All have five digits, so none is mistaken for hex. */
static bool parse_decimal_fid(const char *word, guint64 *fid)
{
    return strlen(word) == 5 && g_ascii_string_to_unsigned(word, 10, 1, UINT16_MAX, fid, nullptr);
}

/* Bytes as hex, or inside an answer such as `+CRSM: 144,0,"9800"`. */
typedef struct {
    GByteArray *bytes;
    uint16_t sw; /* of an answer; otherwise 0 */
} Paste;

static bool parse_answer(const AtMessage *answer, Paste *paste, GError **error)
{
    bool has_status_first = answer->command == AT_CRSM || answer->command == AT_CRLA;
    const char *data = at_text(answer, has_status_first ? 2 : answer->field_count - 1);
    uint32_t sw1, sw2;
    SlBytes bytes;

    if (answer->is_garbled || !scan_run(&(Line){.bytes = paste->bytes}, data, &bytes))
        return trouble(error, "the answer's data is not whole pairs of hex digits");
    if (has_status_first && at_number(answer, 0, &sw1) && at_number(answer, 1, &sw2) &&
        (sw1 | sw2) <= UINT8_MAX) {
        paste->sw = (uint16_t)(sw1 << 8 | sw2);
    } else if (!has_status_first && ends_in_status_word(bytes)) {
        g_byte_array_set_size(paste->bytes, paste->bytes->len - SL_STATUS_SIZE);
        paste->sw = (uint16_t)sl_big_endian(bytes.data + paste->bytes->len, SL_STATUS_SIZE);
    }
    return paste->sw || trouble(error, "the answer has no status word");
}

static bool parse_paste(const char *text, Paste *paste, GError **error)
{
    g_autofree char *lower = g_ascii_strdown(text, -1);
    const char *at = lower;
    AtMessage answer;

    while (at_find(&at, &answer))
        if (!answer.is_request)
            return parse_answer(&answer, paste, error);

    const char *stop = hex_parse(text, paste->bytes);
    if (*stop)
        return trouble(error, "the bytes are not whole pairs of hex digits, at \"%.12s\"", stop);
    if (paste->bytes->len > SL_MAX_REQUEST_SIZE)
        return trouble(error, "there are more than %d bytes", SL_MAX_REQUEST_SIZE);
    return paste->bytes->len > 0 || trouble(error, "there are no bytes to explain");
}

/* `file` has no layout, and `kind` is nullptr, if the command line has not said what the bytes are.
 */
static bool explain_bytes(const Settings *settings, Subject *file, const PasteKind *kind,
                          const char *text, GError **error)
{
    g_autoptr(GByteArray) buffer = g_byte_array_new();
    Paste paste = {.bytes = buffer};

    if (!parse_paste(text, &paste, error))
        return false;

    SlBytes bytes = file->bytes = (SlBytes){buffer->data, buffer->len};

    /* An answer holds a file's content, its description or a proactive command. */
    if (!kind && paste.sw && is_file_description(bytes))
        kind = paste_kind_named("fcp");
    else if (!kind && !file->layout && bytes.length > 0 && (!paste.sw || bytes.data[0] == 0xd0))
        kind = paste_kind_of(bytes);

    bool can_decode = bytes.length > 0 && (kind || file->layout);
    if (paste.sw && (paste.sw != 0x9000 || !can_decode))
        print_status_word(settings, paste.sw);
    if (can_decode && kind)
        return paste_explain(settings, kind, bytes, error);
    if (can_decode)
        print_content(settings, file);
    else if (!paste.sw)
        return trouble(error, "the bytes do not show what they are; put a file's name before them, "
                              "or one of the words that `simlens explain --help` lists");
    else if (bytes.length > 0)
        notice("to decode the answer's data, put its request or its file's name before it");
    return true;
}

static bool explain_file(const Settings *settings, const SlEntry *entry, const SlLayout *layout,
                         const char *text, GError **error)
{
    if (!layout)
        return trouble(error, "%s %s", entry->path,
                       sl_is_directory(entry->spec->structure) ? "is a directory"
                                                               : "has no known layout");

    Subject file = {entry ? entry->path + strlen("MF/") : sl_layout_name(layout), .entry = entry,
                    .layout = layout};
    return explain_bytes(settings, &file, nullptr, text, error);
}

static bool has_at_request(const char *text)
{
    AtMessage message;

    while (at_find(&text, &message))
        if (message.is_request)
            return true;
    return false;
}

/* Whether a first word that names nothing is the start of the paste, and not a misspelt name. */
static bool begins_paste(const char *word, const char *text)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    return !*hex_parse(word, bytes) || g_ascii_isdigit(word[0]) ||
           (strchr(text, '+') && !g_str_has_prefix(text, "ef"));
}

/* A paste may be one argument or many. `106,130` is an answer that has lost its `+CRSM:`. */
static char *join_operands(char **operands)
{
    g_autofree char *all = g_strstrip(g_strjoinv(" ", operands));

    return g_strconcat(scan_digits(all) == 3 && all[3] == ',' ? "+CRSM: " : "", all, nullptr);
}

static bool explain(const Settings *settings, GError **error)
{
    g_autofree char *all = join_operands(settings->operands);
    g_autofree char *word = g_strndup(all, strcspn(all, " \t\n"));
    g_autofree char *lower = g_ascii_strdown(all, -1);
    const char *rest = all + strlen(word);
    guint64 fid = 0;
    bool is_decimal = parse_decimal_fid(word, &fid);

    if (has_at_request(lower))
        return explain_at_request(settings, lower, error);

    const char *digits = word + (g_str_has_prefix(lower, "0x") ? 2 : 0);
    if (!is_decimal && strlen(digits) == 4)
        g_ascii_string_to_unsigned(digits, 16, 1, UINT16_MAX, &fid, nullptr);
    if (!*rest && print_files_with(settings, (uint16_t)fid))
        return true;

    g_autofree char *name = is_decimal ? g_strdup_printf("%04x", (unsigned)fid) : g_strdup(word);
    const SlEntry *entry = find_file(settings->catalogue, name);
    const SlLayout *layout = entry ? entry->spec->layout : sl_layout_find(name);
    const PasteKind *kind = paste_kind_named(word);

    if (entry || layout)
        return explain_file(settings, entry, layout, rest, error);
    if (is_decimal)
        return trouble(error, "no known file has the identifier %s, which is %s in hex", word,
                       name);
    if (!kind && !begins_paste(word, lower))
        return trouble(error, "no file or layout is named %s; `simlens catalogue` lists them",
                       word);
    return explain_bytes(settings, &(Subject){0}, kind, kind ? rest : all, error);
}

static int run(Settings *settings, char **arguments, GError **error)
{
    if (settings_parse(settings, &explain_subcommand, nullptr, arguments, error))
        explain(settings, error);
    return EXIT_FINE;
}

const Subcommand explain_subcommand = {
    .name = "explain",
    .operands = "[PATH] HEX",
    .least_operands = 1,
    .most_operands = G_MAXUINT,
    .summary = "Decode pasted bytes, as that file or by their shape",
    .details =
        "PATH is a file's name, the end of its path in names or identifiers, a decimal\n"
        "identifier or a layout's name. Of several files with one name it means the USIM's.\n"
        "HEX is then a whole transparent file or one record. It may have spaces, colons or\n"
        "0x, or be a modem's +CRSM: or +CSIM: answer.\n\n"
        "Without PATH, the bytes are known by their shape, or by one of these words before\n"
        "them: atr, pps, apdu, sw, fcp, proactive, envelope, response (a terminal's).\n"
        "An AT request and a file identifier alone are explained too.\n\n"
        "Examples:\n"
        "  simlens explain EF.IMSI 080910101032547698\n"
        "  simlens explain DF.GSM/6f7e 11 22 33 44 00 f1 10 12 34 ff 00\n"
        "  simlens explain 28589 '+CRSM: 144,0,\"00000002\"'\n"
        "  simlens explain d009 8103012600 82028182\n"
        "  simlens explain 00a40804022fe2 6a82\n",
    .run = run,
};
