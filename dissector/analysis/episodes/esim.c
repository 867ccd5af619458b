/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the terminal asks of an eUICC (SGP.22 clause 5.7). */
#include "analysis/episodes/topic.h"
#include "codecs/plmn.h"
#include "commands/applets/es10.h"

SL_FIELD(esim, call, SL_GROUP, "ES10 function");

typedef struct {
    SlEpisode
        *download; /* from AuthenticateServer to the result of the installation (clause 3.1.3) */
} Esim;

static void end_episodes(void *, const SlEvent *, void *data)
{
    sl_scene_end(&((Esim *)data)->download);
}

static void take_once(SlEpisode *episode, const SlNode *fields, const SlField *field)
{
    if (!sl_node_find(episode->fields, field))
        sl_episode_take(episode, fields, field);
}

static void follow_download(SlScene *scene, Esim *state, uint64_t function)
{
    const SlEvent *event = scene->event;
    const SlNode *fields = sl_scene_fields(scene);

    if (function == SL_ES10_AUTHENTICATE_SERVER)
        sl_scene_end(&state->download);
    if (!state->download)
        state->download = sl_scene_begin(
            scene, SL_EPISODE_ESIM,
            "eSIM: session[ with {server}][ for {iccid}], with no installation in the trace");

    SlEpisode *episode = state->download;
    sl_scene_extend(scene, episode);
    take_once(episode, fields, &sl_field_download_server);
    take_once(episode, fields, &sl_field_iccid);

    if (!event->ok || sl_es10_error(fields) || function == SL_ES10_CANCEL_SESSION) {
        sl_episode_set_sentence(
            episode,
            function == SL_ES10_CANCEL_SESSION
                ? "eSIM: the download[ of {iccid}][ from {server}] ends with {call}"
                : "eSIM: the download[ of {iccid}][ from {server}] fails: [{failure}|{status_word}|{call}]");
        if (!sl_episode_take(episode, fields, &sl_field_download_failure))
            sl_episode_take_as(episode, fields, &f_esim_call);
        if (!event->ok)
            sl_episode_add_status(episode, event);
        episode->outcome = SL_OUTCOME_FAILED;
        sl_scene_end(&state->download);
    } else if (sl_node_find(fields, &sl_field_download_installed)) {
        sl_episode_set_sentence(episode, "eSIM: profile[ {iccid}][ from {server}] is installed");
        episode->outcome = SL_OUTCOME_OK;
        episode->shows_duration = true;
        sl_scene_end(&state->download);
    }
}

static void follow_call(SlScene *scene, uint64_t function)
{
    const SlEvent *event = scene->event;
    const SlNode *fields = sl_scene_fields(scene);
    SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_ESIM, SL_OUTCOME_UNKNOWN,
                                      "eSIM: {call}[, refused with {status_word}]");

    sl_episode_take_as(episode, fields, &f_esim_call);
    if (!event->ok)
        sl_episode_add_status(episode, event);
    /* An eUICC that switches its profile may ask for a REFRESH, and never give the result. */
    if (!event->ok || event->response.length > 0)
        episode->outcome = sl_outcome_of(event->ok && !sl_es10_error(fields));
    episode->is_routine =
        episode->outcome != SL_OUTCOME_FAILED && !sl_es10_changes_profiles((uint32_t)function);
}

static void handle_command(void *scene, const SlEvent *, void *data)
{
    const SlNode *function = sl_node_find(sl_scene_fields(scene), &sl_field_es10_function);
    if (!function)
        return;
    switch (function->number) {
    case SL_ES10_AUTHENTICATE_SERVER:
    case SL_ES10_PREPARE_DOWNLOAD:
    case SL_ES10_LOAD_PACKAGE:
    case SL_ES10_CANCEL_SESSION:
        follow_download(scene, data, function->number);
        break;
    default:
        follow_call(scene, function->number);
    }
}

const SlObserver sl_esim_episodes = {
    .state_size = sizeof(Esim),
    .on = {[SL_ON_INTERRUPT] = end_episodes, [SL_ON_STORE_DATA] = handle_command},
};
