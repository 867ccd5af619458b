/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "display.h"

#include "changes.h"
#include "discontinuities.h"
#include "episodes.h"
#include "items.h"
#include "nodes.h"
#include "remote.h"
#include "streams.h"

enum {
    AT_CLA,
    AT_INS,
    AT_P1,
    AT_P2
};

#define SW1_WRONG_LENGTH 0x6c

/* The event's line, as the terminal has it. */
typedef struct {
    const char *text;
    const char *summary; /* its last part */
} Line;

static void append_column(GString *out, const char *text)
{
    if (*text) {
        sl_append(out, "  ");
        sl_append(out, text);
    }
}

static bool continues_a_command(const Frame *frame)
{
    const SlEvent *event = frame->record.event;

    return event->command && frame->packet.kind == SL_PACKET_APDU &&
           !sl_packet_holds_command(&frame->packet, event);
}

/* Decodes the event if that has not been done and its summary is not known from an earlier one. */
static void append_summary(GString *out, const Frame *frame, SlDecoded *decoded)
{
    const SlEvent *event = frame->record.event;
    size_t start = out->len;

    if (sl_text_cache_lookup(frame->summaries, event, out))
        return;
    if (!decoded->tree.fields)
        *decoded = sl_decode_event(frame->arena, event);
    sl_append_event_summary(out, event, decoded, nullptr);
    sl_text_cache_store(frame->summaries, decoded, out->str + start, out->len - start);
}

static Line make_line(const Frame *frame, SlDecoded *decoded)
{
    const SlEvent *event = frame->record.event;
    GString *out = frame_text(frame);

    sl_append(out, sl_event_title(event));
    if (continues_a_command(frame))
        sl_append(out, frame->record.waits ? " (response, part)" : " (response)");
    append_column(out, sl_event_short_path(event));

    size_t end = out->len;
    sl_append(out, "  ");
    append_summary(out, frame, decoded);

    size_t summary = end + strlen("  ");
    sl_trim_spaces(out, end);

    char *text = memcpy(sl_arena_alloc(frame->arena, out->len + 1), out->str, out->len + 1);
    return (Line){text, text + MIN(summary, out->len)};
}

static proto_item *add_protocol(proto_tree *tree, const Frame *frame, const char *line)
{
    Place at = places_of_payload(frame);

    if (at.length == 0)
        at = (Place){frame->tvb, 0, (int)frame->datagram.length};

    proto_item *item =
        proto_tree_add_item(tree, own_ids.protocol, at.tvb, at.offset, at.length, ENC_NA);
    col_set_str(frame->pinfo->cinfo, COL_PROTOCOL, "simlens");
    if (line) {
        col_add_str(frame->pinfo->cinfo, COL_INFO, line);
        proto_item_append_text(item, ": %s", line);
    }
    return item;
}

static void add_findings(proto_tree *tree, const Frame *frame, const SlEvent *event,
                         const SlFinding *finding)
{
    packet_info *pinfo = frame->pinfo;
    Place at = event == frame->record.event ? places_of_payload(frame) : places_nowhere(frame);

    if (event->damage)
        proto_tree_add_expert_format(tree, pinfo, &own_ids.damaged, at.tvb, at.offset, at.length,
                                     "Damaged packet: %s", event->damage);
    for (; finding; finding = finding->next) {
        const SlRule *rule = finding->rule;
        proto_item *item = items_add_text(tree, HF_FINDING, at, rule->id);

        proto_item_set_text(item, "Finding: %s (%s)", rule->title, rule->clause);
        expert_add_info_format(pinfo, item, fields_expert(rule), "%s", finding->message);
    }
}

/* Their findings arise only now, and one pass cannot go back to the frames that they are about. */
static void add_abandoned(proto_tree *tree, const Frame *frame)
{
    for (size_t i = 0; i < frame->record.abandoned_count; i++) {
        const SlEvent *event = &frame->record.abandoned[i];
        const SlFinding *findings = sl_decode_event(frame->arena, event).findings;

        if (findings || event->damage) {
            proto_item *link = items_add_link(tree, HF_FRAME_ABANDONED, frame, event->frames[0]);

            add_findings(link ? items_subtree(link, ETT_ABANDONED) : tree, frame, event, findings);
        }
    }
}

static void add_file(proto_tree *tree, const Frame *frame)
{
    const SlEvent *event = frame->record.event;
    Place nowhere = places_nowhere(frame);
    bool is_binary = event->offset != SL_NO_OFFSET;
    proto_tree *details = tree;

    if (event->file) {
        details =
            items_subtree(items_add_text(tree, HF_PATH, nowhere, event->file->path), ETT_PATH);
        items_add_text(details, HF_FIDS, nowhere, event->file->fids);
    }
    if (event->path_is_inferred)
        items_add_flag(details, HF_PATH_INFERRED, nowhere, true);
    if (event->sfi) {
        bool is_in_p1 = is_binary || sl_event_is(event, SL_CMD_INCREASE);

        items_add_number(details, HF_SFI, places_of_header(frame, is_in_p1 ? AT_P1 : AT_P2, 1),
                         event->sfi);
    }
    items_add_link(tree, HF_FRAME_SELECT, frame, event->select_frame);

    if (event->record)
        items_add_number(tree, HF_RECORD,
                         event->record == event->header.p1 ? places_of_header(frame, AT_P1, 1)
                                                           : nowhere,
                         event->record);
    if (is_binary)
        items_add_number(tree, HF_OFFSET,
                         event->sfi ? places_of_header(frame, AT_P2, 1)
                                    : places_of_header(frame, AT_P1, 2),
                         event->offset);
    if (event->tag)
        items_add_number(tree, HF_TAG, nowhere, event->tag);
}

static void add_status(proto_tree *tree, const Frame *frame)
{
    const SlEvent *event = frame->record.event;
    const char *meaning = sl_status_name(&event->header, event->sw);
    Place at = places_of_status(frame);
    proto_item *item = items_add_number(tree, HF_SW, at, event->sw);
    proto_tree *details = items_subtree(item, ETT_STATUS);

    proto_item_set_text(item, "Status word: %04x, %s", event->sw, meaning);
    items_add_text(details, HF_STATUS, at, meaning);
    if (!frame->record.waits || event->sw >> 8 != SW1_WRONG_LENGTH)
        items_add_flag(details, HF_STATUS_OK, at, event->ok);
}

static void add_fields(proto_tree *tree, Places *places, const SlDecoded *decoded)
{
    const SlEvent *event = places->frame->record.event;

    if (event->has_content) {
        Place at = places_of_data(places);
        SlBytes data = sl_event_content_bytes(event);

        items_add_text(tree, HF_CONTENT, at, sl_content_status_name(decoded->tree.status));
        proto_tree_add_bytes_with_length(tree, own_ids.hf[HF_DATA], at.tvb, at.offset, at.length,
                                         data.data, (int)data.length);
    }
    nodes_add(tree, places, decoded->tree.fields);
}

static void add_event(proto_tree *tree, Places *places, const SlDecoded *decoded)
{
    const Frame *frame = places->frame;
    const SlEvent *event = frame->record.event;

    if (event->source && event->source->name[0])
        items_add_text(tree, HF_SOURCE, places_nowhere(frame), event->source->name);
    items_add_text(tree, HF_COMMAND, places_of_header(frame, AT_INS, 1), sl_event_title(event));
    if (event->command) {
        items_add_number(tree, HF_CHANNEL, places_of_header(frame, AT_CLA, 1), event->channel);
        if (event->lsi)
            items_add_number(tree, HF_LSI, places_nowhere(frame), event->lsi);
        if (event->is_ambiguous)
            items_add_flag(tree, HF_AMBIGUOUS, places_nowhere(frame), true);
        add_file(tree, frame);
        add_status(tree, frame);
    }

    if (event->frames[0] != frame->packet.frame)
        items_add_link(tree, HF_FRAME_COMMAND, frame, event->frames[0]);
    items_add_link(tree, HF_FRAME_RESPONSE, frame, frame->record.completed_in);
    items_add_link(tree, HF_FRAME_RELATED, frame, event->related_frame);
    add_fields(tree, places, decoded);
    changes_add(tree, frame, event);
    episodes_add(tree, frame);
}

static const char *get_title_without_event(const Frame *frame)
{
    if (frame->type == SL_GSMTAP_SIM)
        return frame->packet.kind == SL_PACKET_HEADER ? "(TPDU header)" : "(TPDU data)";

    const char *name = sl_gsmtap_get_line_event_name(frame->datagram);
    return name ? name : "Discontinuity: the card may have been reset";
}

/* A part of a TPDU, a line event or a discontinuity. */
static void show_without_event(const Frame *frame, proto_tree *tree)
{
    tree = items_subtree(add_protocol(tree, frame, get_title_without_event(frame)), ETT_SIMLENS);
    items_add_link(tree, HF_FRAME_RESPONSE, frame, frame->record.completed_in);
    episodes_add(tree, frame);
    add_abandoned(tree, frame);
}

/* Expert info counts even in a pass that shows nothing, but known content brings no new kind. */
static bool findings_are_wanted(const Frame *frame, const proto_tree *tree)
{
    const SlEvent *event = frame->record.event;

    return !frame->record.waits && (tree || (event->has_content && !event->is_repeat) ||
                                    tap_listeners_require_dissection());
}

static void keep_in_excerpts(uint32_t earlier_frame, void *pinfo)
{
    MARK_AS_DEPENDED_UPON((packet_info *)pinfo, earlier_frame);
}

void display_frame(const Frame *frame, proto_tree *tree)
{
    const SlEvent *event = frame->record.event;

    /* Only a display filter makes an excerpt, and a filter needs a tree. */
    if (tree) {
        sl_journal_each_prerequisite(frame->journal, &frame->record, keep_in_excerpts,
                                     frame->pinfo);
        discontinuities_mark_dependency(frame->pinfo);
    }
    if (!event) {
        show_without_event(frame, tree);
        return;
    }

    bool wants_fields = proto_field_is_referenced(tree, own_ids.protocol);
    bool wants_summary = proto_field_is_referenced(tree, own_ids.hf[HF_SUMMARY]);
    bool wants_line = wants_summary || frame->pinfo->cinfo;
    SlDecoded decoded = {.findings = event->findings};
    Line line = {nullptr, ""};

    if (wants_fields || (!wants_line && findings_are_wanted(frame, tree)))
        decoded = sl_decode_event(frame->arena, event);
    if (wants_line)
        line = make_line(frame, &decoded);

    Places places = {.frame = frame, .content = decoded.content};
    proto_tree *packet_tree = tree;

    tree = items_subtree(add_protocol(tree, frame, line.text), ETT_SIMLENS);
    if (frame->pinfo->cinfo)
        remote_append_lines(frame);
    if (wants_fields)
        add_event(tree, &places, &decoded);
    if (*line.summary)
        proto_item_set_hidden(
            items_add_text(tree, HF_SUMMARY, places_nowhere(frame), line.summary));
    if (!frame->record.waits)
        add_findings(tree, frame, event, decoded.findings);
    add_abandoned(tree, frame);
    if (frame->calls_other_dissectors)
        streams_hand_over(&places, packet_tree);
}
