/* SPDX-License-Identifier: GPL-2.0-or-later */
/* From a reset until the terminal is ready (TS 31.102 5.1.1), and its orderly shutdown (5.1.2). */
#include "analysis/episodes/topic.h"
#include "card/interface.h"
#include "card/resolve.h"
#include "codecs/access-rules.h"
#include "codecs/plmn.h"
#include "wire/status.h"

/* Many terminals never say that they are ready. One that has the IMSI is done after such a pause.
 */
#define LONGEST_PAUSE (10 * SL_SECOND)

typedef enum {
    PIN_UNKNOWN,
    PIN_OFF,
    PIN_ON,
    PIN_ENTERED,
    PIN_REFUSED,
} PinState;

SL_FIELD(start_up, application, SL_TEXT, "Application");
SL_FIELD(start_up, pin, SL_ENUM, "PIN",
         .names = SL_NAMES({PIN_OFF, "off"}, {PIN_ON, "on and not entered"},
                           {PIN_ENTERED, "entered"}, {PIN_REFUSED, "refused"}));

typedef struct {
    SlEpisode *episode;
    SlEpisode *shutdown;
    const SlFile *application; /* the USIM or DF.GSM, once it is selected */
    PinState pin;
    bool has_commands;
    bool has_imsi;
    bool is_ready;
    bool lacks_usim; /* on an eUICC, where that is no fault */
    SlEvent refusal; /* header and status of the last step that the card refused */
    const char *refused_sentence;
} StartUp;

#define DETAILS "[, PIN {pin}][, IMSI {imsi}]"

static const char *sentence_of(const StartUp *state)
{
    if (state->is_ready)
        return "Start-up: [{application} ]ready" DETAILS;
    if (state->has_imsi)
        return "Start-up[: {application} read]" DETAILS;
    if (state->pin == PIN_REFUSED || state->pin == PIN_ON)
        return "Start-up stops before the IMSI is read" DETAILS;
    if (state->refused_sentence)
        return state->refused_sentence;
    if (state->application)
        return "Start-up: {application} selected, IMSI not read" DETAILS;
    if (state->lacks_usim)
        return "Start-up: the eUICC offers no USIM, as when no profile is enabled";
    return state->has_commands ? "Start-up: no USIM or SIM is selected"
                               : "Reset, with no command after it";
}

static void end_start_up(SlScene *scene, StartUp *state)
{
    SlEpisode *episode = state->episode;
    bool has_worked = state->is_ready || state->has_imsi;

    if (!episode)
        return;
    /* The terminal got past the PIN somehow, perhaps in a packet that was lost. */
    if (has_worked && (state->pin == PIN_ON || state->pin == PIN_REFUSED))
        state->pin = PIN_UNKNOWN;
    if (state->application)
        sl_episode_add_text(episode, &f_start_up_application,
                            sl_application_label(state->application));
    if (state->pin)
        sl_episode_add_number(episode, &f_start_up_pin, state->pin);
    if (!has_worked && state->refused_sentence)
        sl_episode_add_status(episode, &state->refusal);

    sl_episode_set_sentence(episode, sentence_of(state));
    episode->shows_duration = has_worked;
    if (has_worked || state->refused_sentence || state->pin == PIN_REFUSED)
        episode->outcome = sl_outcome_of(has_worked);
    sl_scene_end(&state->episode);
    scene->progress->is_starting_up = false;
}

static void end_episodes(void *scene, const SlEvent *, void *data)
{
    StartUp *state = data;

    end_start_up(scene, state);
    sl_scene_end(&state->shutdown);
    *state = (StartUp){0};
}

static bool is_subscription(const SlFile *file)
{
    return sl_file_is(file, SL_ADF_USIM) || sl_file_is(file, SL_ADF_USIM_NON_IMSI) ||
           sl_file_is(file, SL_DF_GSM);
}

static PinState pin_state_in(const SlEvent *select)
{
    SlPin1Status status = sl_pin1_status(select->response, sl_event_has_gsm_response(select));

    return status == SL_PIN1_ENABLED ? PIN_ON : status == SL_PIN1_DISABLED ? PIN_OFF : PIN_UNKNOWN;
}

static void note_refusal(StartUp *state, const SlEvent *event, const char *sentence)
{
    state->refusal = (SlEvent){.header = event->header, .sw = event->sw};
    state->refused_sentence = sentence;
}

static void follow_select(SlScene *scene, StartUp *state)
{
    const SlEvent *event = scene->event;

    if (!event->ok) {
        /* A terminal may look for DF.GSM on a card that has only a USIM. */
        if (state->application || !sl_file_is_application(event->file))
            return;
        if (event->may_lack_profile)
            state->lacks_usim = true;
        else
            note_refusal(state, event,
                         "Start-up fails: the card refuses the USIM with {status_word}");
        return;
    }
    if (!state->application || sl_file_is_application(event->file))
        state->application = event->file;
    state->refused_sentence = nullptr;
    if (!state->pin)
        state->pin = pin_state_in(event);
}

static void follow_imsi(SlScene *scene, StartUp *state)
{
    const SlEvent *event = scene->event;

    if (!event->ok) {
        /* A command that does not suit the file says nothing about the card. */
        if ((sl_event_is(event, SL_CMD_SELECT) || sl_event_is(event, SL_CMD_READ_BINARY)) &&
            !sl_status_is_parameter_error(event->sw) && !event->may_lack_profile)
            note_refusal(state, event,
                         "Start-up fails: the card refuses EF.IMSI with {status_word}" DETAILS);
    } else if (!state->has_imsi && event->has_content) {
        state->has_imsi = sl_episode_take(state->episode, sl_scene_fields(scene), &sl_field_imsi);
        state->application = event->file->parent;
    }
}

static bool is_status(const SlEvent *event, uint8_t indication)
{
    return sl_event_is(event, SL_CMD_STATUS) && !sl_event_is_gsm(event) &&
           event->header.p1 == indication && event->ok;
}

static bool says_ready(const SlEvent *event)
{
    return is_status(event, SL_STATUS_INITIALISED) &&
           (!event->application || is_subscription(event->application));
}

/* Reading files is the work of a start-up. Polling and the toolkit go on after it, too. */
static bool is_step(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_SELECT) || sl_event_is_access(event) ||
           sl_event_is_pin_command(event) || sl_event_is(event, SL_CMD_TERMINAL_PROFILE) ||
           says_ready(event);
}

static void follow_start_up(SlScene *scene, StartUp *state)
{
    const SlEvent *event = scene->event;

    state->has_commands |= !sl_event_manages_lsi(event);
    if (sl_event_is(event, SL_CMD_AUTHENTICATE) ||
        (state->has_imsi &&
         sl_time_between(state->episode->last_time, event->time) > LONGEST_PAUSE)) {
        end_start_up(scene, state);
        return;
    }
    if (!is_step(event))
        return;

    sl_scene_extend(scene, state->episode);
    if (sl_event_is(event, SL_CMD_SELECT) && is_subscription(event->file)) {
        follow_select(scene, state);
    } else if (sl_file_is(event->file, SL_EF_IMSI)) {
        follow_imsi(scene, state);
    } else if (sl_event_is_pin_command(event) && !event->file && event->header.p2 <= SL_PIN1 &&
               event->request.length > 0) {
        state->pin = event->ok ? PIN_ENTERED : PIN_REFUSED;
    } else if (says_ready(event)) {
        state->is_ready = true;
        end_start_up(scene, state);
    }
}

static bool ends_session(const SlEvent *event)
{
    return is_status(event, SL_STATUS_TERMINATING) ||
           (sl_event_is(event, SL_CMD_SELECT) && sl_select_terminates(&event->header));
}

/* STATUS announces the end of an application's session, and a SELECT may then carry it out. */
static void follow_shutdown(SlScene *scene, StartUp *state)
{
    const SlEvent *event = scene->event;
    const SlFile *application =
        sl_event_is(event, SL_CMD_SELECT) ? event->file : event->application;

    if (sl_event_is(event, SL_CMD_SELECT) && state->shutdown) {
        sl_scene_extend(scene, state->shutdown);
    } else {
        sl_scene_end(&state->shutdown);
        state->shutdown = sl_scene_begin(scene, SL_EPISODE_SHUTDOWN,
                                         "The terminal closes [the {application}|its application]");
        if (application && application->entry)
            sl_episode_add_text(state->shutdown, &f_start_up_application,
                                sl_application_label(application));
        state->shutdown->is_routine = application && !is_subscription(application);
    }
    state->shutdown->outcome = sl_outcome_of(event->ok);
    if (!state->shutdown->is_routine)
        end_start_up(scene, state);
}

static void follow_suspension(SlScene *scene, StartUp *state)
{
    const SlEvent *event = scene->event;
    bool resumes = event->header.p1 & SL_P1_RESUME;
    SlEpisode *episode;

    if (resumes && state->episode) {
        episode = state->episode;
        sl_scene_extend(scene, episode);
        sl_scene_end(&state->episode);
        scene->progress->is_starting_up = false;
    } else {
        episode = sl_scene_add(scene, resumes ? SL_EPISODE_START_UP : SL_EPISODE_SHUTDOWN,
                               SL_OUTCOME_UNKNOWN, nullptr);
    }
    sl_episode_set_sentence(
        episode, resumes
                     ? "The terminal resumes the suspended card[, which refuses with {status_word}]"
                     : "The terminal suspends the card[, which refuses with {status_word}]");
    episode->outcome = sl_outcome_of(event->ok);
    if (!event->ok)
        sl_episode_add_status(episode, event);
}

static void handle_reset(void *context, const SlEvent *, void *state)
{
    SlScene *scene = context;

    ((StartUp *)state)->episode = sl_scene_begin(scene, SL_EPISODE_START_UP, nullptr);
    scene->progress->is_starting_up = true;
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    StartUp *state = data;

    if (ends_session(event)) {
        follow_shutdown(scene, state);
    } else if (event->header.ins == SL_INS_SUSPEND_UICC && !event->file &&
               !sl_event_is(event, SL_CMD_UNKNOWN)) {
        follow_suspension(scene, state);
    } else if (state->episode) {
        sl_scene_end(&state->shutdown);
        follow_start_up(scene, state);
    } else if (state->shutdown) {
        state->is_ready &= state->shutdown->is_routine;
        sl_scene_end(&state->shutdown);
    } else if (says_ready(event) && !state->is_ready) {
        /* The trace began late, or the application was started again without a reset. */
        state->is_ready = true;
        sl_scene_add(scene, SL_EPISODE_START_UP, SL_OUTCOME_OK,
                     "The terminal says that it is ready");
    }
}

const SlObserver sl_start_up_episodes = {
    .state_size = sizeof(StartUp),
    .on = {[SL_ON_INTERRUPT] = end_episodes,
           [SL_ON_RESET] = handle_reset,
           [SL_ON_COMMAND] = handle_command},
};
