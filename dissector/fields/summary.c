/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/summary.h"

#define LIST_WIDTH 60    /* once a list has taken this much, the rest is only counted */
#define LEAST_NETWORKS 4 /* whatever their operators' names take: EF.FPLMN holds as many */
#define BRIEF_BYTES 32
#define BRIEF_CHARACTERS 100

static void append_number(GString *out, const SlNode *node)
{
    if (node->is_masked) {
        sl_append(out, SL_MASK);
        return;
    }
    if (sl_node_type(node) == SL_INT)
        g_string_append_printf(out, "%" G_GINT64_FORMAT, node->integer);
    else if (node->field->flags & SL_HEX)
        g_string_append_printf(out, "0x%02" G_GINT64_MODIFIER "x", (guint64)node->number);
    else
        sl_append_uint(out, node->number);
    if (node->field->unit) {
        sl_append_char(out, ' ');
        sl_append(out, node->field->unit);
    }
}

static void append_name(GString *out, const SlNode *node)
{
    const char *name = sl_value_name(node->field->names, node->number);

    if (name)
        sl_append(out, name);
    else
        append_number(out, node);
}

static bool has_identity_number(const SlNode *node, const SlTextStyle *style)
{
    return node->is_masked && node->original_text && style && style->identity_numbers;
}

void sl_append_value(GString *out, const SlNode *node, const SlTextStyle *style)
{
    if (sl_node_has_children(node)) {
        sl_append_summary(out, node, style);
    } else if (has_identity_number(node, style)) {
        sl_append_identity_number(out, style->identity_numbers, node->field, node->original_text);
    } else if (sl_node_type(node) == SL_BOOL) {
        sl_append(out, node->number ? "yes" : "no");
    } else if (sl_node_type(node) == SL_BYTES) {
        sl_append_hex(out, node->bytes);
    } else if (sl_node_type(node) == SL_TEXT) {
        sl_append_escaped(out, node->text);
    } else if (sl_node_type(node) == SL_ENUM) {
        append_name(out, node);
    } else {
        const char *name = sl_value_name(node->field->names, node->number);

        append_number(out, node);
        if (name) {
            sl_append(out, " (");
            sl_append(out, name);
            sl_append_char(out, ')');
        }
    }
}

static void append_list(GString *out, const SlNode *list, bool numbers, const SlTextStyle *style)
{
    if (list->summary && !numbers) {
        sl_append(out, list->summary);
        return;
    }

    size_t start = out->len;
    const SlNode *entry = list->first;
    bool has_bare_plmns = list->field->summary && strcmp(list->field->summary, "{mcc-mnc}") == 0;
    size_t least = has_bare_plmns ? LEAST_NETWORKS : 0;
    size_t more = 0;

    for (size_t shown = 0; entry && (out->len - start < LIST_WIDTH || shown < least);
         entry = entry->next, shown++) {
        if (entry != list->first)
            sl_append(out, sl_node_has_children(entry) ? "; " : ", ");
        if (numbers)
            append_number(out, entry);
        else
            sl_append_summary(out, entry, style);
    }
    for (; entry; entry = entry->next)
        more++;
    if (more) {
        sl_append(out, " and ");
        sl_append_uint(out, more);
        sl_append(out, " more");
    }
}

static bool append_plmn(GString *out, const SlNode *group, const SlTextStyle *style)
{
    const SlNode *mcc = sl_node_find_key(group, "mcc", strlen("mcc"));
    const SlNode *mnc = sl_node_find_key(group, "mnc", strlen("mnc"));

    if (!mcc || !mnc)
        return false;
    sl_append_len(out, mcc->text, mcc->text_length);
    sl_append_char(out, '-');
    sl_append_len(out, mnc->text, mnc->text_length);

    const char *name = style && style->operator_name
                           ? style->operator_name(mcc->text, mnc->text, style->user_data)
                           : nullptr;
    if (name) {
        sl_append_char(out, ' ');
        sl_append_escaped(out, name);
    }
    return true;
}

static bool says_nothing(const SlNode *node)
{
    if (sl_node_has_children(node))
        return !node->first;
    if (sl_node_type(node) == SL_TEXT)
        return node->text_length == 0;
    if (sl_node_type(node) == SL_BYTES)
        return node->bytes.length == 0;
    return sl_node_type(node) == SL_BOOL && !node->number;
}

/* `key` ends at its brace. False if the field is not there. */
static bool append_placeholder(GString *out, const SlNode *group, const char *key, size_t length,
                               const SlTextStyle *style)
{
    if (length == strlen("mcc-mnc") && memcmp(key, "mcc-mnc", length) == 0)
        return append_plmn(out, group, style);

    size_t sign = key[0] == '#' || key[0] == '=';
    const SlNode *node = sl_node_find_key(group, key + sign, length - sign);
    if (!node || says_nothing(node))
        return false;

    if (key[0] == '#') {
        size_t count = 0;

        for (const SlNode *entry = node->first; entry; entry = entry->next)
            count++;
        sl_append_uint(out, count);
    } else if (node->is_list) {
        append_list(out, node, key[0] == '=', style);
    } else if (key[0] == '=') {
        append_number(out, node);
    } else {
        sl_append_summary(out, node, style);
    }
    return true;
}

typedef struct {
    GString *out;
    const SlNode *group;
    const SlTextStyle *style;
    const char *cursor;   /* in the template */
    size_t start;         /* of this summary in `out` */
    size_t end_of_values; /* what follows in `out` is the template's own text */
} Expansion;

/* Expands up to the next `|`, `]` or the end. False if a field was missing. */
static bool expand(Expansion *expansion);

/* The text between two signs is short, so a table beats strcspn(). */
static const char *next_sign(const char *at)
{
    static const bool is_sign[256] = {
        ['\0'] = true, ['['] = true, ['|'] = true, [']'] = true, ['{'] = true};

    while (!is_sign[(unsigned char)*at])
        at++;
    return at;
}

/* Goes to the next `|` or `]` of this level, or to the end. */
static void skip_text(const char **cursor)
{
    const char *at = next_sign(*cursor);

    for (int depth = 0; *at && (depth > 0 || (*at != '|' && *at != ']')); at = next_sign(at + 1)) {
        if (*at == '{')
            at = strchr(at, '}');
        else
            depth += (*at == '[') - (*at == ']');
    }
    *cursor = at;
}

static void expand_choice(Expansion *expansion)
{
    GString *out = expansion->out;
    size_t start = out->len;
    size_t end_of_values = expansion->end_of_values;
    bool chosen = false;

    do {
        expansion->cursor++;
        if (chosen) {
            skip_text(&expansion->cursor);
        } else if (expand(expansion)) {
            chosen = true;
        } else {
            sl_string_end_at(out, out->str + start);
            expansion->end_of_values = end_of_values;
        }
    } while (*expansion->cursor == '|');
    if (*expansion->cursor == ']')
        expansion->cursor++;
}

static bool is_separator(char c)
{
    return c == ',' || c == ';' || c == ' ';
}

static bool expand(Expansion *expansion)
{
    GString *out = expansion->out;

    for (;;) {
        const char *text = expansion->cursor;
        const char *sign = next_sign(text);

        while (out->len == expansion->start && is_separator(*text))
            text++;
        if (sign > text)
            sl_append_len(out, text, (size_t)(sign - text));
        expansion->cursor = sign;
        if (*sign == '[') {
            expand_choice(expansion);
        } else if (*sign == '{') {
            expansion->cursor = strchr(sign, '}') + 1;
            if (!append_placeholder(out, expansion->group, sign + 1,
                                    (size_t)(expansion->cursor - sign) - 2, expansion->style)) {
                skip_text(&expansion->cursor);
                return false;
            }
            expansion->end_of_values = out->len;
        } else {
            return true;
        }
    }
}

/* Only the template's separators are dropped: a name may well end with a semicolon. */
static void append_template(GString *out, const SlNode *group, const char *template,
                            const SlTextStyle *style)
{
    Expansion expansion = {out, group, style, template, out->len, out->len};
    size_t end = expand(&expansion) ? out->len : expansion.start;

    while (end > expansion.end_of_values && is_separator(out->str[end - 1]))
        end--;
    sl_string_end_at(out, out->str + end);
}

static void append_labelled(GString *out, const SlNode *group, bool with_clear_flags,
                            const SlTextStyle *style)
{
    size_t start = out->len;

    for (const SlNode *child = group->first; child; child = child->next) {
        bool is_flag = !child->is_list && sl_node_type(child) == SL_BOOL;

        if (says_nothing(child) && !(is_flag && with_clear_flags))
            continue;
        if (out->len > start)
            sl_append(out, ", ");
        if (out->len - start > 2 * LIST_WIDTH) {
            sl_append(out, "...");
            return;
        }
        if (!is_flag || !child->number) {
            sl_append(out, child->field->label);
            sl_append(out, is_flag ? ": " : " ");
        }
        sl_append_summary(out, child, style);
    }
}

static void append_group(GString *out, const SlNode *group, const SlTextStyle *style)
{
    const char *template = group->summary || !group->field ? group->summary : group->field->summary;
    size_t start = out->len;

    if (template)
        append_template(out, group, template, style);
    if (out->len == start)
        append_labelled(out, group, false, style);
    if (out->len == start)
        append_labelled(out, group, true, style);
}

static void append_brief_text(GString *out, const SlNode *node)
{
    if (node->text_length <= BRIEF_CHARACTERS ||
        g_utf8_strlen(node->text, -1) <= BRIEF_CHARACTERS) {
        sl_append_escaped(out, node->text);
        return;
    }

    g_autofree char *beginning = g_utf8_substring(node->text, 0, BRIEF_CHARACTERS);
    sl_append_escaped(out, beginning);
    sl_append(out, "...");
}

void sl_append_summary(GString *out, const SlNode *node, const SlTextStyle *style)
{
    if (node->is_list) {
        append_list(out, node, false, style);
    } else if (sl_node_has_children(node)) {
        append_group(out, node, style);
    } else if (sl_node_type(node) == SL_BOOL && node->number) {
        sl_append(out, node->field->label);
    } else if (sl_node_type(node) == SL_NUMBERED) {
        append_name(out, node);
    } else if (sl_node_type(node) == SL_TEXT && !node->is_masked) {
        append_brief_text(out, node);
    } else if (sl_node_type(node) == SL_BYTES && node->bytes.length > BRIEF_BYTES) {
        sl_append_hex(out, (SlBytes){node->bytes.data, BRIEF_BYTES});
        sl_append(out, "...");
    } else {
        sl_append_value(out, node, style);
    }
}
