/* SPDX-License-Identifier: GPL-2.0-or-later */
/* PINs that the terminal presents, and the network's challenges. */
#include "analysis/episodes/topic.h"
#include "codecs/access-rules.h"
#include "commands/authentication.h"
#include "commands/pin.h"
#include "wire/status.h"

typedef struct {
    bool pin_was_refused; /* the last time */
} Security;

#define TRIES "[, tries left: {tries_left}]"

static const char *sentence_of_pin(const SlEvent *event, const SlNode *result)
{
    bool is_unblock = sl_event_is(event, SL_CMD_UNBLOCK_PIN);

    if (!result)
        return "The card refuses a command for {key}: {status_word}";
    if (!event->ok)
        return is_unblock ? "The PUK of {key} is {result}" TRIES : "{key} is {result}" TRIES;

    switch (event->command->id) {
    case SL_CMD_CHANGE_PIN:
        return "{key} is changed";
    case SL_CMD_DISABLE_PIN:
        return "{key} is switched off";
    case SL_CMD_ENABLE_PIN:
        return "{key} is switched on";
    default:
        return is_unblock ? "{key} is unblocked with its PUK" : "{key} is accepted";
    }
}

/* A command with no PIN in it only asks for the counter. That is news only if it is at its end. */
static void follow_pin(SlScene *scene, Security *state)
{
    const SlEvent *event = scene->event;

    if (event->request.length == 0 && !sl_status_is_blocked(event->sw))
        return;

    const SlNode *fields = sl_scene_fields(scene);
    const SlNode *result = sl_node_find(fields, &sl_field_pin_result);
    SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_PIN, sl_outcome_of(event->ok),
                                      sentence_of_pin(event, result));

    sl_episode_take(episode, fields,
                    sl_event_is_gsm(event) ? &sl_field_chv_key : &sl_field_pin_key);
    sl_episode_take(episode, fields, &sl_field_pin_tries_left);
    if (!sl_episode_take(episode, fields, &sl_field_pin_result))
        sl_episode_add_status(episode, event);
    /* The start-up says "PIN entered". */
    episode->is_routine = scene->progress->is_starting_up &&
                          sl_event_is(event, SL_CMD_VERIFY_PIN) && event->ok &&
                          event->header.p2 <= SL_PIN1 && !state->pin_was_refused;
    state->pin_was_refused = !event->ok;
}

#define AUTHENTICATION "Authentication[ ({context})]"

static void follow_authentication(SlScene *scene)
{
    const SlEvent *event = scene->event;
    const SlNode *fields = sl_scene_fields(scene);
    const SlNode *result = sl_node_find(fields, &sl_field_auth_result);
    SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_AUTHENTICATION, SL_OUTCOME_FAILED, nullptr);

    sl_episode_take(episode, fields, &sl_field_auth_context);
    if (event->sw == SL_SW_WRONG_MAC) {
        sl_episode_set_sentence(episode,
                                AUTHENTICATION " fails: the card finds the network's MAC wrong");
    } else if (!event->ok) {
        sl_episode_set_sentence(episode, AUTHENTICATION " fails with {status_word}");
        sl_episode_add_status(episode, event);
    } else if (result && result->number == SL_AUTH_SYNC_FAILURE) {
        sl_episode_set_sentence(episode,
                                AUTHENTICATION ": the card asks the network to resynchronise");
    } else if (event->response.length == 0) {
        /* 61XX comes before a request to resynchronise too. */
        sl_episode_set_sentence(episode, AUTHENTICATION ": the trace lacks the card's answer");
        episode->outcome = SL_OUTCOME_UNKNOWN;
    } else {
        sl_episode_set_sentence(episode, AUTHENTICATION ": the card answers the challenge");
        episode->outcome = SL_OUTCOME_OK;
        scene->progress->has_authenticated = true;
        sl_overview_add_authentication(&scene->overview);
    }
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    /* A file is set only for a command to an applet, whose keys are its own. */
    if (event->file)
        return;
    if (sl_event_is_pin_command(event))
        follow_pin(scene, data);
    else if (sl_event_is(event, SL_CMD_AUTHENTICATE) && event->request.length > 0)
        follow_authentication(scene);
}

const SlObserver sl_security_episodes = {
    .state_size = sizeof(Security),
    .on = {[SL_ON_PIN_COMMAND] = handle_command, [SL_ON_AUTHENTICATE] = handle_command},
};
