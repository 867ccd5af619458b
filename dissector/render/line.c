/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/line.h"

#include "privacy/redact.h"
#include "wire/status.h"

#define BRIEF_BYTES 32

static void append_brief_hex(GString *out, SlBytes bytes, const SlTree *tree)
{
    sl_append_raw(out, (SlBytes){bytes.data, MIN(bytes.length, BRIEF_BYTES)},
                  tree->bytes_are_hidden);
    if (bytes.length > BRIEF_BYTES)
        sl_append(out, "...");
}

/* Starts another part of a summary that began at `start`. */
static void separate(GString *out, size_t start, const char *separator)
{
    if (out->len > start)
        sl_append(out, separator);
}

static void append_fault(GString *out, size_t start, const SlTree *tree)
{
    separate(out, start, ", ");
    sl_append(out, "malformed at offset ");
    sl_append_uint(out, tree->fault_offset);
    sl_append(out, ": ");
    sl_append(out, tree->fault);
}

void sl_append_content_summary(GString *out, const SlTree *tree, SlBytes bytes,
                               const SlTextStyle *style)
{
    size_t start = out->len;

    if (tree->status == SL_CONTENT_UNKNOWN)
        append_brief_hex(out, bytes, tree);
    else if (tree->status == SL_CONTENT_EMPTY)
        sl_append(out, "(empty)");
    else
        sl_append_summary(out, tree->fields, style);

    if (tree->status == SL_CONTENT_PARTIAL) {
        separate(out, start, " ");
        sl_append(out, "(partial)");
    } else if (tree->fault) {
        append_fault(out, start, tree);
    }
}

static void append_place(GString *out, const SlEvent *event)
{
    if (event->sfi && !event->file) {
        sl_append(out, "SFI ");
        sl_append_uint(out, event->sfi);
        sl_append_char(out, ' ');
    }
    if (event->record || (event->offset != SL_NO_OFFSET && event->offset > 0)) {
        sl_append_char(out, event->record ? '#' : '@');
        sl_append_uint(out, event->record ? event->record : event->offset);
        sl_append_char(out, ' ');
    }
}

/* The status word that deserves a place on the line, or 0. */
static uint16_t notable_status(const SlEvent *event)
{
    if (!event->ok || event->sw >> 8 == 0x62 || event->sw >> 8 == 0x9e)
        return event->sw;
    return event->first_sw >> 8 == 0x62 || event->first_sw >> 8 == 0x9e ? event->first_sw : 0;
}

/* A refused SELECT needs only its status. But ADF.USIM does not say which AID was refused. */
static bool path_says_all(const SlEvent *event)
{
    return !event->ok && event->file && sl_event_is(event, SL_CMD_SELECT) &&
           !(sl_file_is_application(event->file) && event->file->entry && !event->file_is_absent);
}

static void append_command(GString *out, const SlEvent *event, const SlDecoded *decoded,
                           const SlTextStyle *style)
{
    size_t start = out->len;
    uint16_t sw = notable_status(event);

    if (event->has_content) {
        sl_append_content_summary(out, &decoded->tree, sl_event_content_bytes(event), style);
    } else if (sl_event_is(event, SL_CMD_UNKNOWN)) {
        sl_append_hex(out, (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE});
        sl_append(out, event->request.length ? " " : "");
        append_brief_hex(out, event->request, &decoded->tree);
        sl_append(out, event->response.length ? " -> " : "");
        append_brief_hex(out, event->response, &decoded->tree);
    } else if (!path_says_all(event)) {
        sl_append_summary(out, decoded->tree.fields, style);
        if (decoded->tree.fault)
            append_fault(out, start, &decoded->tree);
    }

    if (event->is_ambiguous) {
        separate(out, start, ", ");
        sl_append(out, "ambiguous: the response may begin with Le");
    }
    /* The tries that 63CX counts are among a PIN command's fields. */
    if (sw && ((sw & 0xfff0) != 0x63c0 || out->len == start)) {
        separate(out, start, ", ");
        sl_append_hex16(out, sw);
        sl_append_char(out, ' ');
        sl_append(out, sl_status_name(&event->header, sw));
    }
}

static void append_remote_mark(GString *out, size_t start, const SlEvent *event)
{
    static const char *const marks[] = {[SL_EXECUTED] = "(remote",
                                        [SL_UNCONFIRMED] = "(remote, not confirmed",
                                        [SL_NOT_EXECUTED] = "(remote, not executed"};

    sl_trim_spaces(out, start);
    separate(out, start, " ");
    sl_append(out, marks[event->execution]);
    sl_append(out, event->path_is_inferred ? ", path inferred)" : ")");
}

void sl_append_event_summary(GString *out, const SlEvent *event, const SlDecoded *decoded,
                             const SlTextStyle *style)
{
    size_t start = out->len;

    if (event->command) {
        append_place(out, event);
        append_command(out, event, decoded, style);
        if (event->execution)
            append_remote_mark(out, start, event);
        else if (event->path_is_inferred)
            sl_append(out, " (path inferred)");
    } else if (event->damage) {
        sl_append(out, event->damage);
        sl_append(out, event->response.length ? ": " : "");
        append_brief_hex(out, event->response, &decoded->tree);
    } else {
        sl_append_summary(out, decoded->tree.fields, style);
        if (decoded->tree.fault)
            append_fault(out, start, &decoded->tree);
    }
}
