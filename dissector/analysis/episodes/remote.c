/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Remote management: a secured packet, what its script does, and its receipt (TS 31.115). */
#include "card/remote.h"
#include "analysis/episodes/proactive.h"
#include "commands/remote/fields.h"
#include "commands/toolkit/fields.h"

SL_FIELD(remote_management, requested_update, SL_TEXT, "File that the script is to update",
         .plural = "requested_updates");
SL_FIELD(remote_management, updated_file, SL_TEXT, "Updated file", .plural = "updated_files");
SL_FIELD(remote_management, read_file, SL_TEXT, "File that was read", .plural = "read_files");
SL_FIELD(remote_management, command_name, SL_TEXT, "Command", .plural = "command_names");

#define THEN_TROUBLE \
    "[; the card refuses it with {status_word}][; sending the receipt fails: {result}]"

/* For a packet whose script cannot be read, for one that is not confirmed, and for one that is. */
#define PACKET_SENTENCE                                                                          \
    "Remote management: [{command_packet}; {response_packet}|{command_packet}|{response_packet}" \
    "|secured data]" THEN_TROUBLE
#define REQUEST_SENTENCE                                                         \
    "Remote management asks [to update {requested_updates}|for {command_names}]" \
    "[; {response_packet}|; no receipt]" THEN_TROUBLE
#define RESULT_SENTENCE                                                      \
    "Remote management[ updates {updated_files}, then {failure}|: {failure}" \
    "| updates {updated_files}| reads {read_files}| runs {command_names}]" THEN_TROUBLE

typedef struct {
    SlEpisode *packet;  /* until the card has no more to say */
    bool awaits_parts;  /* of the command packet */
    bool sends_receipt; /* the command that was fetched last carries the receipt */
} RemoteManagement;

static void end_episodes(void *, const SlEvent *, void *data)
{
    RemoteManagement *state = data;

    sl_scene_end(&state->packet);
    *state = (RemoteManagement){0};
}

static void add_once(SlEpisode *episode, const SlField *field, const char *text)
{
    const SlNode *list = sl_node_find(episode->fields, field);

    for (const SlNode *entry = list ? list->first : nullptr; entry; entry = entry->next)
        if (strcmp(entry->text, text) == 0)
            return;
    sl_episode_add_text(episode, field, text);
}

static void take_commands(SlEpisode *episode, const SlEvent *event)
{
    size_t count = sl_remote_command_count(event);

    for (size_t i = 0; i < count; i++) {
        const SlEvent *command = sl_remote_command(event, i);
        const char *name = command->file ? command->file->name : "an unknown file";
        bool is_done = command->execution == SL_EXECUTED && command->ok;

        if (!sl_event_is(command, SL_CMD_SELECT) || count == 1)
            add_once(episode, &f_remote_management_command_name, command->command->name);
        if (sl_event_is_update(command))
            add_once(episode, &f_remote_management_requested_update, name);
        if (is_done && sl_event_is_update(command))
            add_once(episode, &f_remote_management_updated_file, name);
        else if (is_done && sl_event_is_read(command))
            add_once(episode, &f_remote_management_read_file, name);
    }
    if (sl_node_find(episode->fields, &f_remote_management_command_name) && count > 0)
        sl_episode_set_sentence(episode, sl_remote_command(event, 0)->execution == SL_EXECUTED
                                             ? RESULT_SENTENCE
                                             : REQUEST_SENTENCE);
}

/* Only a receipt that tells how it went. */
static void take_receipt(SlEpisode *episode, const SlNode *fields)
{
    const SlNode *receipt = sl_find_whole_packet(fields, &sl_field_ota_response_packet);
    const SlNode *status = sl_node_find(receipt, &sl_field_ota_status);

    if ((status && sl_receipt_is_provisional((uint8_t)status->number)) ||
        sl_node_find(episode->fields, &sl_field_ota_response_packet))
        return;
    if (status)
        episode->outcome = sl_outcome_of(status->number == SL_RECEIPT_OK &&
                                         !sl_node_find(receipt, &sl_field_remote_failure));
    sl_episode_take_as(episode, receipt, &sl_field_ota_response_packet);
}

static void take_event(SlScene *scene, RemoteManagement *state)
{
    const SlNode *fields = sl_scene_fields(scene);

    if (!state->packet)
        state->packet = sl_scene_begin(scene, SL_EPISODE_REMOTE_MANAGEMENT, PACKET_SENTENCE);
    sl_scene_extend(scene, state->packet);
    if (!sl_node_find(state->packet->fields, &sl_field_ota_command_packet))
        sl_episode_take_as(state->packet,
                           sl_find_whole_packet(fields, &sl_field_ota_command_packet),
                           &sl_field_ota_command_packet);
    if (!scene->event->remote->awaits_parts) {
        take_commands(state->packet, scene->event);
        take_receipt(state->packet, fields);
    }
}

static void follow_download(SlScene *scene, RemoteManagement *state)
{
    const SlEvent *event = scene->event;

    if (!state->awaits_parts)
        sl_scene_end(&state->packet);
    take_event(scene, state);
    state->awaits_parts = event->remote->awaits_parts;
    /* A readable receipt takes precedence over the status word. */
    if (event->facts->refusal && !sl_node_find(sl_scene_fields(scene), &sl_field_ota_status))
        state->packet->outcome = SL_OUTCOME_FAILED;
    if (!event->ok)
        sl_episode_add_status(state->packet, event);
    if (!event->ok || (!state->awaits_parts && !sl_announces_command(event)))
        end_episodes(scene, scene->event, state);
}

static void follow_answer(SlScene *scene, RemoteManagement *state)
{
    SlEpisode *episode = state->packet;

    if (state->sends_receipt && sl_answered_command(scene->event).type == SL_SEND_SHORT_MESSAGE) {
        SlResultClass result = scene->event->facts->result;

        sl_scene_extend(scene, episode);
        if (result != SL_RESULT_PERFORMED &&
            !sl_node_find(episode->fields, &sl_field_toolkit_result))
            sl_episode_take_object(episode, scene->event, SL_TAG_RESULT);
        if (result == SL_RESULT_FAILED)
            episode->outcome = SL_OUTCOME_FAILED;
    }
    state->sends_receipt = false;
    if (!sl_announces_command(scene->event) && !state->awaits_parts)
        sl_scene_end(&state->packet);
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    RemoteManagement *state = data;

    if (sl_event_is(event, SL_CMD_FETCH)) {
        state->sends_receipt = event->remote != nullptr;
        if (event->remote)
            take_event(scene, state);
    } else if (event->remote) {
        state->sends_receipt = false;
        follow_download(scene, state);
    } else if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE)) {
        follow_answer(scene, state);
    }
}

const SlObserver sl_remote_episodes = {
    .state_size = sizeof(RemoteManagement),
    .on = {[SL_ON_INTERRUPT] = end_episodes, SL_ON_TOOLKIT_MESSAGES(handle_command)},
};
