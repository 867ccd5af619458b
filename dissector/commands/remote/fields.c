/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/remote/fields.h"

#include "commands/remote/commands.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/message.h"
#include "commands/toolkit/secured-packet.h"

SL_FIELD(remote, joined_message, SL_GROUP, "Joined message");
SL_FIELD(remote, parts, SL_UINT, "Number of parts");

SL_FIELD(remote, script, SL_GROUP, "Script",
         .summary = "{format}[, {chaining}][, for {application} (inferred)]");
SL_FIELD(remote, format, SL_ENUM, "Format",
         .names = SL_NAMES({SL_SCRIPT_COMPACT, "compact"}, {SL_SCRIPT_DEFINITE, "expanded"},
                           {SL_SCRIPT_INDEFINITE, "expanded, indefinite length"}));
SL_FIELD(remote, application, SL_TEXT, "Application");
SL_FIELD(remote, application_inferred, SL_BOOL, "Application is inferred");
SL_FIELD(remote, chaining, SL_ENUM, "Chaining", .flags = SL_HEX,
         .names = SL_NAMES({SL_CHAIN_FIRST, "first script"}, {SL_CHAIN_MORE, "further script"},
                           {SL_CHAIN_LAST, "last script"},
                           {SL_CHAIN_FIRST_KEPT, "first script, kept across a reset"}));
SL_FIELD(remote, action, SL_GROUP, "Action", .plural = "actions",
         .summary = "{when}: [{proactive_command}|{indication}|record {record} of EF.RMA|none]");
SL_FIELD(remote, when, SL_ENUM, "When", .flags = SL_HEX,
         .names = SL_NAMES({SL_STEP_IMMEDIATE_ACTION, "at once"},
                           {SL_STEP_ERROR_ACTION, "on an error"}));
SL_FIELD(remote, commands_before, SL_UINT, "Commands before it");
SL_FIELD(remote, indication, SL_ENUM, "Indication", .flags = SL_HEX,
         .names = SL_NAMES({0x81, "wait for a proactive session to end"},
                           {0x82, "early response"}));
SL_FIELD(remote_action, record, SL_UINT, "Record of EF.RMA");
SL_FIELD(remote, proactive_command, SL_GROUP, "Proactive command", .flags = SL_ENCLOSED);
SL_FIELD(deciphered, proactive_command, SL_GROUP, "Proactive command",
         .flags = SL_SECRET | SL_ENCLOSED);

SL_FIELD(remote, answer, SL_GROUP, "Answer to the script",
         .summary = "[{failure}|{executed} executed, last status {last_sw}|last status {last_sw}]");
SL_FIELD(remote, executed, SL_UINT, "Commands executed");
SL_FIELD(remote, last_sw, SL_BYTES, "Last status word");
SL_EXPORTED_FIELD(remote, failure, SL_TEXT, "Failure");

const SlNode *sl_find_whole_packet(const SlNode *fields, const SlField *packet)
{
    const SlNode *joined = sl_node_find(sl_node_find(fields, &f_remote_joined_message), packet);

    return joined ? joined : sl_node_find(fields, packet);
}

/* A reader of some of the event's joined bytes, which adds to the same group as `r`. */
static SlReader reader_of(const SlReader *r, SlBytes bytes)
{
    SlReader part = *r;

    part.position = part.start = part.mark = (size_t)(bytes.data - r->data);
    part.end = part.position + bytes.length;
    part.mark_length = bytes.length;
    part.follower = nullptr;
    return part;
}

/* TS 102 226 5.2.1.2 and 5.2.1.3 */
static void read_action(SlReader r, uint32_t tag, size_t commands_before, bool was_ciphered)
{
    sl_enter(&r, &f_remote_action);
    sl_add_uint(&r, &f_remote_when, tag);
    sl_add_uint(&r, &f_remote_commands_before, commands_before);
    if (sl_left(&r) == 1) {
        sl_read(&r, sl_peek(&r, 0) & 0x80 ? &f_remote_indication : &f_remote_action_record, 1);
    } else if (sl_more(&r)) {
        sl_enter(&r, was_ciphered ? &f_deciphered_proactive_command : &f_remote_proactive_command);
        sl_read_command_objects(&r);
        sl_close(&r);
    }
}

static void read_script(const SlReader *joined, const SlEvent *event)
{
    const SlRemote *remote = event->remote;
    SlBytes bytes = sl_remote_bytes(event, remote->script);
    SlStepCursor cursor = sl_script_steps(bytes);
    SlReader r = reader_of(joined, bytes);
    uint8_t chaining = sl_script_chaining(bytes);
    size_t commands = 0;

    sl_enter(&r, &f_remote_script);
    sl_add_uint(&r, &f_remote_format, remote->format);
    if (remote->application) {
        sl_add_text(&r, &f_remote_application, remote->application->name);
        sl_add_uint(&r, &f_remote_application_inferred, true);
    }
    if (chaining)
        sl_add_uint(&r, &f_remote_chaining, chaining);

    for (SlStep step; sl_next_step(&cursor, &step);) {
        commands += step.tag == SL_STEP_COMMAND;
        if (step.tag == SL_STEP_IMMEDIATE_ACTION || step.tag == SL_STEP_ERROR_ACTION)
            read_action(reader_of(&r, step.bytes), step.tag, commands, remote->was_ciphered);
    }
    r = reader_of(&r, cursor.rest);
    if (cursor.fault)
        sl_flaw(&r, "%s", cursor.fault);
    else if (commands > SL_MAX_SCRIPT_COMMANDS)
        sl_flaw(&r, "the script has more than " G_STRINGIFY(SL_MAX_SCRIPT_COMMANDS) " commands");
}

static void read_answer(const SlReader *joined, const SlEvent *event)
{
    SlAnswer answer = sl_remote_answer(event);
    SlReader r = reader_of(joined, sl_remote_bytes(event, event->remote->answer));
    const char *failure = sl_script_failure(r.decoder->arena, event);

    /* It goes into the receipt, whose summary then gives a failure in place of "PoR OK". */
    r.group = (SlNode *)sl_find_whole_packet(joined->group, &sl_field_ota_response_packet);
    if (answer.fault)
        sl_flaw(&r, "%s", answer.fault);
    if (!r.group || answer.fault)
        return;

    sl_enter(&r, &f_remote_answer);
    if (answer.count.length > 0) {
        SlReader count = reader_of(&r, answer.count);

        sl_read(&count, &f_remote_executed, SL_REST);
    }
    if (answer.response_count > 0) {
        SlReader status = reader_of(&r, answer.last.status);

        sl_read(&status, &f_remote_last_sw, SL_REST);
    }
    if (failure)
        sl_add_text(&r, &sl_field_remote_failure, failure);
}

static void read_joined_message(const SlReader *joined, const SlEvent *event)
{
    bool is_command = sl_event_is(event, SL_CMD_ENVELOPE);
    SlSmsHeader header = {.security = is_command ? SL_SMS_COMMAND_PACKET : SL_SMS_RESPONSE_PACKET};
    SlReader r = reader_of(joined, sl_remote_bytes(event, event->remote->packet));

    sl_enter(&r, &f_remote_joined_message);
    sl_add_uint(&r, &f_remote_parts, event->remote->parts);
    sl_read_secured_packet(&r, &header);
    sl_set_summary(&r, "{parts} parts joined[: {command_packet}|: {response_packet}]");
}

void sl_read_remote(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;

    if (!event->remote)
        return;
    if (event->remote->packet.length > 0)
        read_joined_message(&readers->joined, event);
    if (event->remote->script.length > 0)
        read_script(&readers->joined, event);
    if (event->remote->answer.length > 0)
        read_answer(&readers->joined, event);
}
