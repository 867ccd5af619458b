/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Short messages to and from the card, but for those of remote.c. */
#include "analysis/episodes/proactive.h"
#include "codecs/sms.h"

#define STATUS_IN_USE 0x01 /* in the first byte of an EF.SMS record (TS 31.102 4.2.25) */

SL_FIELD(message, unanswered, SL_BOOL, "no answer in the trace");

typedef struct {
    SlEpisode *sending; /* SEND SHORT MESSAGE, until it is answered */
} Messages;

static void end_unanswered(Messages *state)
{
    if (state->sending)
        sl_episode_add_number(state->sending, &f_message_unanswered, true);
    sl_scene_end(&state->sending);
}

static void end_episodes(void *, const SlEvent *, void *data)
{
    end_unanswered(data);
}

static void follow_download(SlScene *scene)
{
    SlEpisode *episode =
        sl_scene_add(scene, SL_EPISODE_MESSAGE, sl_get_envelope_outcome(scene->event),
                     "A message for the card[: {tpdu}][; the card refuses it with {status_word}]");

    sl_episode_take(episode, sl_scene_fields(scene), &sl_field_tpdu);
    if (episode->outcome != SL_OUTCOME_OK)
        sl_episode_add_status(episode, scene->event);
}

static void follow_sending(SlScene *scene, Messages *state)
{
    state->sending = sl_scene_begin(
        scene, SL_EPISODE_MESSAGE, "The card sends a message[: {tpdu}][; {result}|; {unanswered}]");
    sl_episode_take(state->sending, sl_scene_fields(scene), &sl_field_tpdu);
}

static void follow_answer(SlScene *scene, Messages *state)
{
    SlEpisode *episode = state->sending;

    if (!episode || !scene->event->facts->proactive.has_fetch ||
        sl_answered_command(scene->event).type != SL_SEND_SHORT_MESSAGE)
        return;
    sl_scene_extend(scene, episode);
    sl_episode_set_result(episode, scene->event);
    sl_scene_end(&state->sending);
}

/* An update that changes only the first byte marks a message as read or sent. */
static bool stores_new_message(const SlEvent *event)
{
    SlBytes record = event->request, before = sl_value_bytes(event->previous);

    return record.length > 1 && record.data[0] & STATUS_IN_USE && !sl_bytes_erased(record) &&
           !(before.length == record.length &&
             memcmp(before.data + 1, record.data + 1, record.length - 1) == 0);
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    Messages *state = data;
    SlCommandDetails fetched = sl_fetched_command(event);

    if (fetched.present) {
        end_unanswered(state);
        if (fetched.type == SL_SEND_SHORT_MESSAGE && !event->remote)
            follow_sending(scene, state);
    } else if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE)) {
        follow_answer(scene, state);
    } else if (sl_is_envelope(event, SL_ENVELOPE_SMS_DOWNLOAD) && !event->remote) {
        follow_download(scene);
    } else if (sl_event_is(event, SL_CMD_UPDATE_RECORD) && event->has_content &&
               sl_file_is(event->file, SL_EF_SMS) && stores_new_message(event)) {
        SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_MESSAGE, SL_OUTCOME_OK,
                                          "The terminal stores a message[: {tpdu}]");

        sl_episode_take(episode, sl_scene_fields(scene), &sl_field_tpdu);
    }
}

const SlObserver sl_message_episodes = {
    .state_size = sizeof(Messages),
    .on = {[SL_ON_INTERRUPT] = end_episodes,
           SL_ON_TOOLKIT_MESSAGES(handle_command),
           [SL_ON_ACCESS] = handle_command},
};
