/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "explain/traffic.h"

#include "explain/print.h"
#include "input/text/forms/at-syntax.h"
#include "input/text/reader.h"
#include "notice.h"
#include "output/text.h"
#include "trace.h"

#define SW_OK 0x9000
#define SW_NO_DIAGNOSIS 0x6f00

typedef struct {
    const Settings *settings;
    const Subject *message; /* if only the toolkit's message was pasted */
    bool lacks_answer;      /* so the packet's status word is made up */
    Trace *trace;
    const char *damage;
    bool has_event;
} Explanation;

static void print_whole(const Settings *settings, const SlEvent *event, const SlDecoded *decoded)
{
    GString *out = settings->output->buffer;

    if (settings->json) {
        sl_json_begin_record(out, sl_event_type_name(event->type));
        sl_append_event_json_meaning(out, event, decoded);
        text_sink_end_line(settings->output);
        return;
    }
    text_sink_append_column(settings->output,
                            event->type == SL_EVENT_RESET ? "ATR" : sl_event_title(event), 0,
                            COLOUR_CYAN);
    if (event->file)
        g_string_append_printf(out, COLUMN_GAP "%s", sl_event_short_path(event));
    sl_append(out, COLUMN_GAP);
    sl_append_event_summary(out, event, decoded, &settings->style);
    sl_trim_spaces(out, 0);
    text_sink_end_line(settings->output);
    print_tree(settings->output, decoded->tree.fields, 2, &settings->style);
    for (const SlFinding *finding = decoded->findings; finding; finding = finding->next)
        print_finding(settings->output, finding, 2);
}

/* Nothing that rests on the made-up status word may show. */
static void print_command(const Settings *settings, const SlEvent *event, SlDecoded *decoded)
{
    GString *out = settings->output->buffer;
    SlEvent unrefused = *event;

    unrefused.ok = true;
    unrefused.sw = unrefused.first_sw = SW_OK;
    decoded->findings = nullptr;
    if (!settings->json) {
        print_whole(settings, &unrefused, decoded);
        return;
    }
    sl_json_begin_record(out, "command");
    sl_json_add_string(out, "command", sl_event_title(event));
    sl_json_add_string(out, "path", event->file ? event->file->path : nullptr);
    if (event->path_is_inferred)
        sl_json_add_bool(out, "path_inferred", true);
    sl_json_add_hex(out, "header", (SlBytes){&event->header.cla, SL_HEADER_SIZE}, false);
    sl_json_add_hex(out, "data", event->request, decoded->tree.bytes_are_hidden);
    sl_json_add_tree_members(out, &decoded->tree);
    sl_json_end_object(out);
    text_sink_end_line(settings->output);
}

static void take_event(const SlEvent *event, void *user_data)
{
    Explanation *explanation = user_data;
    const Settings *settings = explanation->settings;

    explanation->has_event = true;
    if (event->damage) {
        explanation->damage = event->damage;
        return;
    }

    g_autoptr(SlArena) arena = sl_arena_new();
    SlDecoded decoded = sl_decode_event(arena, event);
    if (settings->redact)
        sl_redact_event(event, &decoded);
    if (explanation->message)
        print_subject(settings, explanation->message, &decoded.tree);
    else if (explanation->lacks_answer)
        print_command(settings, event, &decoded);
    else
        print_whole(settings, event, &decoded);
}

static bool conclude(Explanation *explanation, GError **error)
{
    trace_flush(explanation->trace);
    trace_free(explanation->trace);
    if (explanation->damage)
        return trouble(error, "that is no whole command or exchange: %s", explanation->damage);
    return explanation->has_event || trouble(error, "that request has no answer from the card");
}

static bool track(Explanation *explanation, SlPacket packet, GError **error)
{
    packet.frame = 1;
    packet.time = SL_NO_TIME;
    packet.misses_traffic = true;
    explanation->trace = trace_new(explanation->settings, take_event, explanation);
    trace_feed(explanation->trace, &packet);
    return conclude(explanation, error);
}

bool explain_packet(const Settings *settings, SlPacketKind kind, SlBytes bytes, GError **error)
{
    return track(&(Explanation){.settings = settings}, (SlPacket){kind, .payload = bytes}, error);
}

/* An update is decoded only if it succeeds, and a read cannot succeed without data. */
static uint16_t made_up_status(uint32_t ins)
{
    return ins == SL_INS_UPDATE_BINARY || ins == SL_INS_UPDATE_RECORD ? SW_OK : SW_NO_DIAGNOSIS;
}

static void append_number(GByteArray *bytes, size_t number)
{
    g_byte_array_append(bytes, (const uint8_t[]){(uint8_t)(number >> 8), (uint8_t)number}, 2);
}

bool explain_command(const Settings *settings, SlBytes command, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    g_byte_array_append(bytes, command.data, (guint)command.length);
    append_number(bytes, made_up_status(command.data[offsetof(SlHeader, ins)]));
    return track(&(Explanation){settings, .lacks_answer = true},
                 (SlPacket){.payload = {bytes->data, bytes->len}, .command_length = command.length},
                 error);
}

bool explain_toolkit(const Settings *settings, uint8_t ins, SlBytes message, GError **error)
{
    Subject subject = ins == SL_INS_FETCH      ? (Subject){"Proactive command", .type = "proactive"}
                      : ins == SL_INS_ENVELOPE ? (Subject){"Envelope", .type = "envelope"}
                                               : (Subject){"Terminal response", .type = "response"};
    g_autoptr(GByteArray) bytes = g_byte_array_new();

    /* With an extended length, which suits a message of any size. */
    g_byte_array_append(bytes, (const uint8_t[]){0x80, ins, 0x00, 0x00, 0x00}, SL_HEADER_SIZE);
    append_number(bytes, message.length);

    size_t command_length = bytes->len + (ins == SL_INS_FETCH ? 0 : message.length);
    g_byte_array_append(bytes, message.data, (guint)message.length);
    append_number(bytes, SW_OK);
    subject.bytes = message;
    return track(&(Explanation){settings, .message = &subject},
                 (SlPacket){.payload = {bytes->data, bytes->len}, .command_length = command_length},
                 error);
}

static bool feed(const SlPacket *packet, void *trace)
{
    trace_feed(trace, packet);
    return true;
}

/* A line that answers the request in place of the card. */
static char *make_up_answer(const AtMessage *request)
{
    uint32_t ins = 0;

    if (request->command == AT_CCHO)
        return g_strdup("+ccho: 1");
    if (request->command != AT_CRSM && request->command != AT_CRLA)
        return g_strdup_printf("+csim: 4,%04x", SW_NO_DIAGNOSIS);
    at_number(request, request->command == AT_CRLA, &ins);
    return g_strdup_printf("+crsm: %u,0", made_up_status(ins) >> 8U);
}

bool explain_at_request(const Settings *settings, const char *text, GError **error)
{
    Explanation explanation = {settings, .lacks_answer = !strstr(text, "error")};
    g_autofree char *answer = nullptr;
    AtMessage message;

    for (const char *at = text; at_find(&at, &message);) {
        explanation.lacks_answer &= message.is_request;
        g_free(answer);
        answer = make_up_answer(&message);
    }

    g_autofree char *whole =
        g_strjoin("\n", text, explanation.lacks_answer ? answer : nullptr, nullptr);
    explanation.trace = trace_new(settings, take_event, &explanation);
    read_log_text(
        whole, "the paste", &at_form,
        &(PacketSink){.take = feed, .user_data = explanation.trace, .observer = &console_observer});
    return conclude(&explanation, error);
}
