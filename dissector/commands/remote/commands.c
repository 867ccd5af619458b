/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/remote/commands.h"

#include "wire/status.h"

#define ASSUMED_STATUS 0x9000

static const SlCommand *find_command(const SlCommandIndex *index, const SlHeader *header,
                                     SlScriptPurpose purpose)
{
    /* A security domain is known by the registered part of its AID, which is GlobalPlatform's. */
    static const uint8_t rid[] = {0xa0, 0x00, 0x00, 0x01, 0x51};
    static const SlFile any_domain = {.first_aid = {rid, sizeof(rid)}};

    return sl_command_find(index, header, purpose == SL_FOR_DOMAIN ? &any_domain : nullptr);
}

static bool suits(const SlCommandIndex *index, SlBytes script, SlScriptPurpose purpose)
{
    SlStepCursor cursor = sl_script_steps(script);
    bool has_own_command = false;

    for (SlStep step; sl_next_step(&cursor, &step);) {
        if (step.tag != SL_STEP_COMMAND)
            continue;

        const SlCommand *command = find_command(index, &step.apdu.header, purpose);
        if (command->id == SL_CMD_UNKNOWN)
            return false;
        has_own_command |= purpose == SL_FOR_DOMAIN
                               ? command->scope == SL_IN_APPLET || command->ins == SL_INS_STORE_DATA
                               : command->scope == SL_AMONG_FILES || command->id == SL_CMD_SELECT;
    }
    return has_own_command && !cursor.fault;
}

SlScriptPurpose sl_guess_purpose(const SlCommandIndex *index, SlBytes script)
{
    if (suits(index, script, SL_FOR_FILES))
        return SL_FOR_FILES;
    return suits(index, script, SL_FOR_DOMAIN) ? SL_FOR_DOMAIN : SL_FOR_UNKNOWN;
}

/* How far the card got, by its answer. */
typedef struct {
    size_t steps;       /* that it has executed */
    size_t commands;    /* among them */
    size_t with_le;     /* among those */
    bool ends_with_le;  /* the last of the commands has one */
    SlExecution beyond; /* of the commands after them */
} Progress;

static bool responses_fit(const SlAnswer *answer, const Progress *progress)
{
    size_t count = answer->response_count;

    if (answer->format == SL_SCRIPT_COMPACT || count == progress->commands)
        return true;
    /* Table 5.10: one for each command with Le, and one for the last. */
    return answer->format == SL_SCRIPT_DEFINITE &&
           (count == progress->with_le ||
            (count == progress->with_le + 1 && progress->commands > 0 && !progress->ends_with_le));
}

/* An answer that does not fit the script confirms nothing. */
static Progress progress_of(SlBytes script, const SlAnswer *answer)
{
    SlStepCursor cursor = sl_script_steps(script);
    Progress progress = {.beyond = sl_answer_has_failed(answer) ? SL_NOT_EXECUTED : SL_UNCONFIRMED};
    bool is_counted = answer->format != SL_SCRIPT_INDEFINITE;
    /* The count includes the object that an error is about. */
    size_t steps = answer->executed - (answer->error.tag && answer->executed > 0);
    SlStep step;

    while ((is_counted ? progress.steps < steps : progress.commands < answer->response_count) &&
           sl_next_step(&cursor, &step)) {
        progress.steps++;
        if (step.tag == SL_STEP_COMMAND) {
            progress.commands++;
            progress.with_le += step.has_le;
            progress.ends_with_le = step.has_le;
        }
    }
    if (answer->format == SL_NO_SCRIPT || (is_counted && progress.steps < steps) ||
        (is_counted && answer->count.length == 0) || !responses_fit(answer, &progress) ||
        (answer->format == SL_SCRIPT_COMPACT) != (cursor.format == SL_SCRIPT_COMPACT))
        return (Progress){.beyond = SL_UNCONFIRMED};
    return progress;
}

/* For each executed command in turn, numbered from 1. False if the answer has nothing for it. */
static bool take_response(SlAnswer *answer, const Progress *progress, const SlStep *step,
                          size_t number, SlResponse *response)
{
    bool is_last = number == progress->commands;

    if (answer->format == SL_SCRIPT_COMPACT) {
        *response = answer->last;
        return is_last;
    }
    return (is_last || step->has_le || answer->response_count == progress->commands) &&
           sl_next_response(&answer->responses, response);
}

static SlRange range_of(const SlEvent *carrier, SlBytes bytes)
{
    return (SlRange){(uint32_t)(bytes.data - carrier->joined.data), (uint32_t)bytes.length};
}

static SlRemoteCommand new_command(const SlEvent *carrier, const SlStep *step,
                                   const SlCommand *command)
{
    return (SlRemoteCommand){
        .event = {.type = SL_EVENT_COMMAND,
                  .frames = carrier->frames,
                  .frame_count = carrier->frame_count,
                  .time = carrier->time,
                  .source = carrier->source,
                  .lsi = carrier->lsi,
                  .sequence = carrier->sequence,
                  .command = command,
                  .header = step->apdu.header,
                  .request = step->apdu.request,
                  .sw = ASSUMED_STATUS,
                  .first_sw = ASSUMED_STATUS,
                  .ok = true,
                  .offset = SL_NO_OFFSET,
                  .was_ciphered = carrier->remote->was_ciphered},
        .whole = range_of(carrier, step->bytes),
        .request = range_of(carrier, step->apdu.request),
    };
}

static void set_response(const SlEvent *carrier, SlRemoteCommand *command, SlResponse response)
{
    SlEvent *event = &command->event;

    event->response = response.data;
    event->sw = event->first_sw = sl_response_status(response);
    event->ok = sl_status_is_ok(&event->header, event->sw);
    command->has_status = true;
    command->response = range_of(carrier, response.data);
}

static size_t count_commands(SlBytes script)
{
    SlStepCursor cursor = sl_script_steps(script);
    size_t count = 0;

    for (SlStep step; sl_next_step(&cursor, &step);)
        count += step.tag == SL_STEP_COMMAND;
    return count;
}

bool sl_list_commands(SlArena *arena, const SlCommandIndex *index, SlEvent *event,
                      SlScriptPurpose purpose, bool is_rejected)
{
    SlRemote *remote = event->remote;
    SlBytes script = sl_remote_bytes(event, remote->script);
    SlAnswer answer = sl_remote_answer(event);
    Progress progress =
        is_rejected ? (Progress){.beyond = SL_NOT_EXECUTED} : progress_of(script, &answer);
    SlStepCursor cursor = sl_script_steps(script);
    size_t count = count_commands(script), room = MIN(count, SL_MAX_SCRIPT_COMMANDS), number = 0;

    remote->commands = sl_arena_alloc(arena, room * sizeof(SlRemoteCommand));
    for (SlStep step; number < room && sl_next_step(&cursor, &step);) {
        if (step.tag != SL_STEP_COMMAND)
            continue;

        SlRemoteCommand command =
            new_command(event, &step, find_command(index, &step.apdu.header, purpose));
        bool is_executed = ++number <= progress.commands;
        SlResponse response;

        command.event.execution = (uint8_t)(is_executed ? SL_EXECUTED : progress.beyond);
        if (is_executed && take_response(&answer, &progress, &step, number, &response))
            set_response(event, &command, response);

        /* As on the wire, a command and its GET RESPONSE are one exchange. */
        if (sl_event_is(&command.event, SL_CMD_GET_RESPONSE) && command.has_status &&
            command.event.ok && remote->command_count > 0)
            set_response(event, &remote->commands[remote->command_count - 1], response);
        else
            remote->commands[remote->command_count++] = command;
    }

    SlStep rest;
    while (sl_next_step(&cursor, &rest))
        continue;
    return count == room && !cursor.fault;
}

const char *sl_script_failure(SlArena *arena, const SlEvent *event)
{
    SlAnswer answer = sl_remote_answer(event);
    const SlEvent *last = nullptr;

    if (!sl_answer_has_failed(&answer))
        return nullptr;

    const char *failure = sl_answer_failure(arena, &answer);
    if (answer.error.tag)
        return sl_arena_printf(arena, "the script fails on %s", failure);

    for (size_t i = 0; i < sl_remote_command_count(event); i++)
        if (sl_remote_command(event, i)->execution == SL_EXECUTED)
            last = sl_remote_command(event, i);
    if (!last || last->ok)
        return sl_arena_printf(arena, "the script fails with %s", failure);
    return sl_arena_printf(arena, "%s%s%s fails with %s", last->command->name,
                           last->file ? " of " : "",
                           last->file ? sl_file_short_path(last->file) : "", failure);
}
