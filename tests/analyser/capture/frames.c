/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analyser/capture/frames.h"

static GByteArray *file;
static uint32_t frame_count;

const char *text(const char *format, ...)
{
    static GStringChunk *strings;
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *string = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!strings)
        strings = g_string_chunk_new(4096);
    return g_string_chunk_insert(strings, string);
}

size_t size_of(const char *hex)
{
    g_autoptr(GBytes) bytes = test_hex(hex);

    return g_bytes_get_size(bytes);
}

const char *slice(const char *hex, size_t start, size_t length)
{
    g_autoptr(GBytes) bytes = test_hex(hex);
    g_autoptr(GString) part = g_string_new(nullptr);
    SlBytes rest = sl_bytes_from(test_view(bytes), start);

    sl_append_hex(part, (SlBytes){rest.data, MIN(rest.length, length)});
    return text("%s", part->str);
}

const char *little(uint64_t value, size_t size)
{
    return slice(text("%016" G_GINT64_MODIFIER "x", GUINT64_SWAP_LE_BE(value)), 0, size);
}

static void put(const char *hex)
{
    g_autoptr(GBytes) bytes = test_hex(hex);

    g_byte_array_append(file, test_view(bytes).data, test_view(bytes).length);
}

void capture_begin(unsigned link_type)
{
    g_clear_pointer(&file, g_byte_array_unref);
    file = g_byte_array_new();
    frame_count = 0;
    put(text("d4c3b2a1 02000400 00*8 00000400 %s", little(link_type, 4)));
}

void capture_add_cut(const char *hex, size_t cut)
{
    size_t size = size_of(hex);

    put(text("%s 00000000 %s %s %s", little(++frame_count, 4), little(size - cut, 4),
             little(size, 4), slice(hex, 0, size - cut)));
}

void capture_add(const char *hex)
{
    capture_add_cut(hex, 0);
}

void capture_end(void)
{
    test_write("capture", file->data, file->len);
}

static const char *member(const char *json, const char *key)
{
    g_autofree char *value = test_json_member(json, key);

    return strcmp(value, "null") == 0 ? nullptr : text("%s", value);
}

static const char *describe(const char *json)
{
    const char *type = member(json, "type"), *path = member(json, "path");
    const char *data = member(json, "data"), *sw = member(json, "sw");

    if (strcmp(type, "damaged") == 0)
        return member(json, "damage");
    if (strcmp(type, "reset") == 0)
        return data && data[0] ? text("reset %s", data) : type;
    if (strcmp(type, "command") != 0)
        return type;
    return text("%s %s %s%s", member(json, "command"), path ? path : "?", data ? data : "",
                strcmp(sw, "9000") == 0 ? "" : text(" %s", sw));
}

static const char *list_events(bool with_senders)
{
    capture_end();

    g_auto(TestRun) run = test_shell("simlens --json capture");
    g_auto(GStrv) lines = g_strsplit(run.out, "\n", -1);
    g_autoptr(GString) list = g_string_new(run.status ? run.err : "");

    for (char **line = lines; *line && **line; line++)
        g_string_append_printf(list, "%s%s\n",
                               with_senders ? text("%s ", member(*line, "source")) : "",
                               describe(*line));
    return text("%s", list->str);
}

const char *events(void)
{
    return list_events(false);
}

const char *events_by_card(void)
{
    return list_events(true);
}
