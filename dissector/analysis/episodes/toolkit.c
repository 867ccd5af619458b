/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Proactive commands: dialogues with the user, REFRESH, and those that stand alone. */
#include "analysis/episodes/proactive.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/refresh.h"
#include "sessions/proactive.h"

#define MAX_STEPS 32 /* that a dialogue keeps */

SL_FIELD(proactive, command, SL_GROUP, "Proactive command");
SL_FIELD(proactive, step, SL_GROUP, "Step of the dialogue", .plural = "steps");
SL_FIELD(proactive, unanswered, SL_BOOL, "no answer in the trace");
SL_FIELD(proactive, reset, SL_BOOL, "the terminal resets the card");

typedef struct {
    SlEpisode *command; /* fetched, and not yet answered */
    SlCommandDetails details;

    /* From a menu selection, or a first question to the user, until the card has no more to say. */
    SlEpisode *dialogue;
    unsigned step_count;
    bool dialogue_waits; /* for the answer to its last step */
} Toolkit;

static bool asks_user(uint8_t type)
{
    return type == SL_DISPLAY_TEXT || type == SL_GET_INKEY || type == SL_GET_INPUT ||
           type == SL_SELECT_ITEM || type == SL_PLAY_TONE;
}

static bool is_housekeeping(uint8_t type)
{
    static const uint8_t types[] = {
        SL_MORE_TIME,         SL_POLL_INTERVAL,         SL_POLLING_OFF,
        SL_SET_UP_EVENT_LIST, SL_SET_UP_MENU,           SL_PROVIDE_LOCAL_INFORMATION,
        SL_TIMER_MANAGEMENT,  SL_LANGUAGE_NOTIFICATION, SL_GET_CHANNEL_STATUS};

    return memchr(types, type, sizeof(types)) != nullptr;
}

static bool has_own_topic(uint8_t type)
{
    return sl_is_channel_command(type) || type == SL_SEND_SHORT_MESSAGE;
}

#define ENDING "[: {result}|: {reset}|: {unanswered}]"

static void end_unanswered(Toolkit *state)
{
    if (state->command) {
        sl_episode_add_number(state->command, &f_proactive_unanswered, true);
        state->command->is_routine = false;
    }
    sl_scene_end(&state->command);
}

/* A command that asks for a reset gets no TERMINAL RESPONSE (TS 102 223 6.4.7). */
static void end_episodes(void *, const SlEvent *event, void *data)
{
    Toolkit *state = data;
    uint8_t mode = state->details.qualifier;
    bool is_refresh = state->details.type == SL_REFRESH_COMMAND;

    if (state->command && event && (is_refresh || sl_is_platform_reset(state->details))) {
        sl_episode_add_number(state->command, &f_proactive_reset, true);
        if (is_refresh ? mode == SL_REFRESH_UICC_RESET || mode == SL_REFRESH_PROFILE_CHANGE
                       : event->type == SL_EVENT_RESET)
            state->command->outcome = SL_OUTCOME_OK;
        sl_scene_end(&state->command);
    }
    end_unanswered(state);
    sl_scene_end(&state->dialogue);
}

static void add_step(SlScene *scene, Toolkit *state)
{
    if (!state->dialogue) {
        state->dialogue =
            sl_scene_begin(scene, SL_EPISODE_TOOLKIT, "Dialogue: {steps}[; {result}]");
        state->step_count = 0;
    }
    sl_scene_extend(scene, state->dialogue);
    if (state->step_count++ < MAX_STEPS)
        sl_episode_take_as(state->dialogue, sl_scene_fields(scene), &f_proactive_step);
}

static void follow_fetch(SlScene *scene, Toolkit *state, SlCommandDetails details)
{
    end_unanswered(state);
    state->details = details;
    state->dialogue_waits = asks_user(details.type);
    if (state->dialogue_waits) {
        add_step(scene, state);
    } else if (is_housekeeping(details.type)) {
        /* A modem's trace is full of these, so they are not decoded. */
        state->command = sl_scene_begin(scene, SL_EPISODE_TOOLKIT, "{command_type}" ENDING);
        state->command->is_routine = true;
        sl_episode_add_number(state->command, &sl_field_toolkit_command_type, details.type);
    } else if (!has_own_topic(details.type)) {
        state->command = sl_scene_begin(
            scene, details.type == SL_REFRESH_COMMAND ? SL_EPISODE_REFRESH : SL_EPISODE_TOOLKIT,
            "The card asks for {command}" ENDING);
        sl_episode_take_as(state->command, sl_scene_fields(scene), &f_proactive_command);
    }
}

/* A dialogue reports its first result that is not a success. */
static void add_response(SlScene *scene, SlEpisode *episode)
{
    SlResultClass result = scene->event->facts->result;

    sl_scene_extend(scene, episode);
    if (!sl_node_find(episode->fields, &sl_field_toolkit_result))
        sl_episode_set_result(episode, scene->event);
    /* A card that requests the location before there is service just retries. */
    episode->is_routine &=
        result == SL_RESULT_PERFORMED || result == SL_RESULT_REDUNDANT || result == SL_RESULT_BUSY;
}

/* For a failure that no other episode reports, as when the trace lacks the FETCH. */
static void add_failure(SlScene *scene, uint8_t type)
{
    SlEpisode *episode =
        sl_scene_add(scene, SL_EPISODE_TOOLKIT, SL_OUTCOME_FAILED, "{command_type}" ENDING);

    sl_episode_add_number(episode, &sl_field_toolkit_command_type, type);
    sl_episode_set_result(episode, scene->event);
}

static void follow_answer(SlScene *scene, Toolkit *state, SlCommandDetails details)
{
    const SlFacts *facts = scene->event->facts;
    bool has_command = facts->proactive.has_fetch && details.type == state->details.type;
    bool has_failed = facts->result == SL_RESULT_FAILED;

    if (has_command && state->command) {
        add_response(scene, state->command);
        sl_scene_end(&state->command);
    } else if (has_command && state->dialogue && state->dialogue_waits) {
        /* An episode has one result, so a failure after another result needs its own. */
        if (has_failed && state->dialogue->outcome != SL_OUTCOME_FAILED &&
            sl_node_find(state->dialogue->fields, &sl_field_toolkit_result))
            add_failure(scene, details.type);
        add_response(scene, state->dialogue);
    } else if (has_failed && !facts->bip.channel && !(has_command && has_own_topic(details.type))) {
        add_failure(scene, details.type);
    }
    state->dialogue_waits = false;
    if (!sl_announces_command(scene->event))
        sl_scene_end(&state->dialogue);
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    Toolkit *state = data;
    SlCommandDetails fetched = sl_fetched_command(event);

    if (fetched.present) {
        follow_fetch(scene, state, fetched);
    } else if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE)) {
        follow_answer(scene, state, sl_answered_command(event));
    } else if (sl_is_envelope(event, SL_ENVELOPE_MENU_SELECTION)) {
        sl_scene_end(&state->dialogue);
        add_step(scene, state);
        state->dialogue->outcome = sl_get_envelope_outcome(event);
        if (!sl_announces_command(event))
            sl_scene_end(&state->dialogue);
    }
}

const SlObserver sl_toolkit_episodes = {
    .state_size = sizeof(Toolkit),
    .on = {[SL_ON_INTERRUPT] = end_episodes, SL_ON_TOOLKIT_MESSAGES(handle_command)},
};
