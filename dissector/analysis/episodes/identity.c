/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which card and which subscription it is, and when that changes. */
#include "analysis/episodes/topic.h"
#include "codecs/plmn.h"

#define MAX_FILES 8 /* EF.ICCID, and EF.IMSI in DF.GSM and in each USIM */
#define MAX_DIGITS 24

SL_FIELD(identity, previous, SL_TEXT, "Value before", .flags = SL_IDENTITY);

typedef struct {
    const SlFile *file;
    char digits[MAX_DIGITS];
} LastValue;

typedef struct {
    LastValue values[MAX_FILES];
    const SlFile *application; /* the last that was listed */
} Identity;

/* Each file is compared with itself: a card with two USIMs has two IMSIs, and neither changes. */
static LastValue *last_value_of(Identity *state, const SlFile *file)
{
    size_t i = 0;

    while (i + 1 < MAX_FILES && state->values[i].file && state->values[i].file != file)
        i++;
    if (state->values[i].file != file)
        state->values[i] = (LastValue){.file = file};
    return &state->values[i];
}

static const char *sentence_of(bool is_imsi, bool is_written, bool has_changed)
{
    if (is_written)
        return is_imsi ? "The terminal writes IMSI {imsi}" : "The terminal writes ICCID {iccid}";
    if (has_changed)
        return is_imsi ? "The IMSI changes to {imsi}" : "Another card or profile: ICCID {iccid}";
    return is_imsi ? "IMSI {imsi}" : "ICCID {iccid}";
}

static void follow_value(SlScene *scene, Identity *state, bool is_imsi)
{
    const SlEvent *event = scene->event;
    const SlField *field = is_imsi ? &sl_field_imsi : &sl_field_iccid;
    LastValue *last = last_value_of(state, event->file);

    if (event->is_repeat && last->digits[0])
        return;

    const SlNode *node = sl_node_find(sl_scene_fields(scene), field);
    if (!node || sl_event_get_decoded(scene->event)->tree.status != SL_CONTENT_DECODED ||
        node->text_length >= MAX_DIGITS || strcmp(node->text, last->digits) == 0)
        return;

    bool has_changed = last->digits[0] != '\0';
    bool is_new =
        sl_text_set_add(is_imsi ? &scene->overview.imsis : &scene->overview.iccids, node->text);
    if (has_changed || is_new) {
        SlEpisode *episode =
            sl_scene_add(scene, SL_EPISODE_IDENTITY, SL_OUTCOME_OK,
                         sentence_of(is_imsi, sl_event_is_update(event), has_changed));

        sl_episode_add_text(episode, field, node->text);
        if (has_changed)
            sl_episode_add_text(episode, &f_identity_previous, last->digits);
        /* The overview and the start-up name the first ones. */
        episode->is_routine = !has_changed && !sl_event_is_update(event) &&
                              (!is_imsi || scene->progress->is_starting_up);
    }
    g_strlcpy(last->digits, node->text, sizeof(last->digits));
}

static void list_application(SlScene *scene, Identity *state)
{
    const SlEvent *event = scene->event;
    const SlFile *application = event->file->application;

    if (!application && sl_event_is_gsm(event) && sl_file_is(event->file->parent, SL_DF_GSM))
        application = event->file->parent;
    /* An applet that has no name is left out: its AID alone tells a reader little. */
    if (application != state->application && sl_file_is_identified(application) &&
        application->entry) {
        sl_text_set_add(&scene->overview.applications, sl_application_label(application));
        state->application = application;
    }
}

static void handle_command(void *scene, const SlEvent *event, void *data)
{
    if (!event->ok || !event->file)
        return;
    list_application(scene, data);
    if (event->has_content &&
        (sl_file_is(event->file, SL_EF_IMSI) || sl_file_is(event->file, SL_EF_ICCID)))
        follow_value(scene, data, sl_file_is(event->file, SL_EF_IMSI));
}

const SlObserver sl_identity_episodes = {
    .state_size = sizeof(Identity),
    .on = {[SL_ON_COMMAND] = handle_command},
};
