/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/forms/at-syntax.h"

/* A shell escapes its quotes, and typographic ones or a printed line end have become `?`. */
#define QUOTES "\"\\?"

static size_t quotes_at(const char *at)
{
    return g_str_has_prefix(at, "&quot;") ? strlen("&quot;") : strspn(at, QUOTES);
}

static const char *parse_field(const char *at, AtMessage *message)
{
    at = scan_spaces(at);

    size_t opening = quotes_at(at);
    AtField field = {at + opening, scan_hex_digits(at + opening)};
    const char *end = field.text + field.length;
    size_t closing = quotes_at(end);

    message->fields[message->field_count++] = field;
    message->is_garbled = field.length > 0 && (opening ? closing == 0 : scan_is_masked(end));
    return scan_spaces(end + closing);
}

bool at_parse(const char *text, AtMessage *message)
{
    static const char *const names[] = {
        [AT_CSIM] = "+csim", [AT_CGLA] = "+cgla", [AT_CRSM] = "+crsm",
        [AT_CRLA] = "+crla", [AT_CCHO] = "+ccho", [AT_CCHC] = "+cchc",
    };
    size_t command = 0;

    while (command < G_N_ELEMENTS(names) && !scan_word(&text, names[command]))
        command++;
    if (command == G_N_ELEMENTS(names) || (*text != '=' && *text != ':'))
        return false;

    /* Quoted-printable spells = as =3D. */
    *message = (AtMessage){(AtCommand)command, .is_request = *text == '='};
    text += g_str_has_prefix(text, "=3d") ? 3 : 1;
    message->arguments = text;
    do
        text = parse_field(text, message);
    while (!message->is_garbled && message->field_count < MAX_AT_FIELDS && *text++ == ',');
    return true;
}

bool at_find(const char **at, AtMessage *message)
{
    while ((*at = strchr(*at, '+')))
        if (at_parse((*at)++, message) && message->fields[0].length > 0)
            return true;
    return false;
}

bool at_number(const AtMessage *message, size_t index, uint32_t *number)
{
    const char *text = at_text(message, index);

    return text && scan_digits(text) == message->fields[index].length &&
           scan_number(&text, 10, number);
}

const char *at_text(const AtMessage *message, size_t index)
{
    return index < message->field_count ? message->fields[index].text : nullptr;
}
