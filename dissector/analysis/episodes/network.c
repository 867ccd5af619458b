/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Registration and service. The card never sees the radio: it learns of them only from the
 * location that the terminal stores, and from the toolkit's events.
 */
#include "analysis/episodes/proactive.h"
#include "codecs/5gs-network.h"
#include "codecs/location.h"
#include "codecs/plmn.h"
#include "commands/toolkit/fields.h"

#define PLMN_SIZE 3
#define TMSI_SIZE 4

/* The low bits of a location file's last byte. */
#define UPDATE_STATUS_MASK 0x07
enum {
    UPDATED,
    NOT_UPDATED,
    PLMN_NOT_ALLOWED, /* for EPS and 5GS: roaming not allowed */
    AREA_NOT_ALLOWED,
};

enum {
    DOMAIN_CS,
    DOMAIN_PS,
    DOMAIN_EPS,
    DOMAIN_5GS,
    DOMAIN_NON_3GPP,
};

SL_FIELD(registration, domain, SL_ENUM, "Domain",
         .names = SL_NAMES({DOMAIN_CS, "2G/3G voice"}, {DOMAIN_PS, "2G/3G data"},
                           {DOMAIN_EPS, "4G"}, {DOMAIN_5GS, "5G"},
                           {DOMAIN_NON_3GPP, "5G over non-3GPP access"}));
SL_FIELD(registration, area, SL_GROUP, "Area", .summary = "{mcc-mnc}[ LAC {lac}| TAC {tac}]");
SL_FIELD(registration, refusal, SL_ENUM, "Update status",
         .names = SL_NAMES({PLMN_NOT_ALLOWED, "PLMN or roaming not allowed"},
                           {AREA_NOT_ALLOWED, "area not allowed"}));
SL_FIELD(registration, forbidden, SL_GROUP, "Forbidden network", .plural = "forbidden_networks",
         .summary = "{mcc-mnc}");
SL_FIELD(registration, file, SL_TEXT, "File that a host updates");

typedef struct {
    SlRole role;
    unsigned domain;
    SlCodec read_area;
    size_t tmsi_offset;
    size_t area_offset;
    size_t status_offset;
} LocationFile;

/* TS 31.102 4.2.17, 4.2.23, 4.2.91, 4.4.11.2 and 4.4.11.3 */
static const LocationFile location_files[] = {
    {SL_EF_LOCI, DOMAIN_CS, sl_read_lai, 0, 4, 10},
    {SL_EF_PSLOCI, DOMAIN_PS, sl_read_rai, 0, 7, 13},
    {SL_EF_EPSLOCI, DOMAIN_EPS, sl_read_tai, 8, 12, 17},
    {SL_EF_5GS3GPPLOCI, DOMAIN_5GS, sl_read_5gs_tai, 9, 13, 19},
    {SL_EF_5GSN3GPPLOCI, DOMAIN_NON_3GPP, sl_read_5gs_tai, 9, 13, 19},
};

typedef struct {
    /* A terminal stores a refusal in several files, and then reports its cause: one episode. */
    SlEpisode *refusal;
    char refusing_network[SL_PLMN_TEXT_SIZE];
    bool refusal_has_cause;
    unsigned forbidden_count;

    /* The last that was told since the reset; the same again is routine. */
    char stored_network[SL_PLMN_TEXT_SIZE];
    uint64_t service_pattern;

    bool has_terminal; /* STATUS has said that the USIM is initialised, which no host's tool does */
} Network;

typedef struct {
    char text[SL_PLMN_TEXT_SIZE]; /* empty if there is none */
} Plmn;

static Plmn plmn_in(const SlNode *group)
{
    const SlNode *mcc = sl_node_find(group, &sl_field_mcc),
                 *mnc = sl_node_find(group, &sl_field_mnc);
    Plmn plmn = {""};

    if (mcc && mnc && mcc->text_length + mnc->text_length + 1 < sizeof(plmn.text))
        g_snprintf(plmn.text, sizeof(plmn.text), "%s-%s", mcc->text, mnc->text);
    return plmn;
}

static void end_episodes(void *, const SlEvent *, void *data)
{
    Network *state = data;

    sl_scene_end(&state->refusal);
    *state = (Network){0};
}

#define REFUSAL_SENTENCE                                                                                                    \
    "[The network rejects the {procedure}[ on {tracking_area}| on {routing_area}| on {locations}]"                          \
    "[: {rejection_cause} (#{=rejection_cause})]|The network rejects the terminal: {rejection_cause} (#{=rejection_cause})" \
    "|The terminal stores \"{refusal}\"[ for {area}][ ({domain})]|The terminal forbids {forbidden_networks}|The network rejects the terminal]"

static SlEpisode *continue_refusal(SlScene *scene, Network *state)
{
    if (!state->refusal) {
        state->refusal = sl_scene_begin(scene, SL_EPISODE_REGISTRATION, REFUSAL_SENTENCE);
        state->refusal->outcome = SL_OUTCOME_FAILED;
        state->refusing_network[0] = '\0';
        state->refusal_has_cause = false;
        state->forbidden_count = 0;
    }
    sl_scene_extend(scene, state->refusal);
    state->stored_network[0] = '\0';
    return state->refusal;
}

static void note_refusing_network(SlScene *scene, Network *state, const SlNode *group)
{
    Plmn plmn = plmn_in(group);

    if (plmn.text[0])
        g_strlcpy(state->refusing_network, plmn.text, sizeof(state->refusing_network));
    sl_overview_set_network_state(&scene->overview, SL_NETWORK_REFUSED, state->refusing_network);
}

static bool writes(const SlEvent *event, size_t offset)
{
    return offset >= event->offset && offset < event->offset + event->request.length;
}

static void add_location(SlEpisode *episode, const LocationFile *layout, const SlValue *value)
{
    SlBytes area = {value->bytes + layout->area_offset,
                    layout->status_offset - layout->area_offset};

    sl_episode_add_number(episode, &f_registration_domain, layout->domain);
    sl_episode_read(episode, area, layout->read_area, &f_registration_area);
}

static void follow_stored_refusal(SlScene *scene, Network *state, const LocationFile *layout,
                                  unsigned status)
{
    SlEpisode *episode = continue_refusal(scene, state);

    if (!sl_node_find(episode->fields, &f_registration_refusal)) {
        sl_episode_add_number(episode, &f_registration_refusal, status);
        add_location(episode, layout, scene->event->value);
    }
    /* The area is the last that the terminal was registered in, which may be another network's. */
    note_refusing_network(scene, state, nullptr);
}

static void follow_stored_registration(SlScene *scene, Network *state, const LocationFile *layout)
{
    SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_REGISTRATION, SL_OUTCOME_UNKNOWN,
                                      "The terminal stores a location with no network ({domain})");

    add_location(episode, layout, scene->event->value);
    episode->is_routine = true;

    Plmn plmn = plmn_in(episode->fields);
    if (!plmn.text[0])
        return;
    /* Some modems write "updated" with a TMSI of zeros as they start, before they have any cell. */
    if (!scene->progress->has_authenticated &&
        memcmp(scene->event->value->bytes + layout->tmsi_offset, (uint8_t[TMSI_SIZE]){0},
               TMSI_SIZE) == 0) {
        sl_episode_set_sentence(episode, "The terminal stores {area} with a TMSI of 0 ({domain})");
        return;
    }
    /* Terminals also write back what they read, before they switch off. */
    if (scene->event->is_repeat && !scene->progress->has_authenticated) {
        sl_episode_set_sentence(episode, "The terminal stores {area} again ({domain})");
        return;
    }
    sl_scene_end(&state->refusal);
    sl_episode_set_sentence(episode, "The terminal stores a registration on {area} ({domain})");
    episode->outcome = SL_OUTCOME_OK;
    episode->is_routine = strcmp(plmn.text, state->stored_network) == 0;
    g_strlcpy(state->stored_network, plmn.text, sizeof(state->stored_network));
    sl_overview_set_network_state(&scene->overview, SL_NETWORK_REGISTERED, plmn.text);
}

/* An update of only the temporary identity says nothing: the rest is what was read before. */
static void follow_location(SlScene *scene, Network *state, const LocationFile *layout)
{
    const SlEvent *event = scene->event;

    if (!sl_value_shows(event->value, layout->status_offset) ||
        !(writes(event, layout->status_offset) || writes(event, layout->area_offset)))
        return;

    unsigned status = event->value->bytes[layout->status_offset] & UPDATE_STATUS_MASK;
    bool has_areas = layout->domain == DOMAIN_CS || layout->domain == DOMAIN_PS;

    if (status == UPDATED) {
        follow_stored_registration(scene, state, layout);
    } else if (status == PLMN_NOT_ALLOWED || (status == AREA_NOT_ALLOWED && has_areas)) {
        follow_stored_refusal(scene, state, layout, status);
    } else if (status == NOT_UPDATED) {
        SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_REGISTRATION, SL_OUTCOME_UNKNOWN,
                                          "The terminal stores \"not updated\" ({domain})");

        sl_episode_add_number(episode, &f_registration_domain, layout->domain);
        episode->is_routine = true;
        state->stored_network[0] = '\0';
    }
}

static bool lists_plmn(const SlValue *list, const uint8_t *plmn)
{
    for (size_t at = 0; list && at + PLMN_SIZE <= list->length; at += PLMN_SIZE)
        if (memcmp(list->bytes + at, plmn, PLMN_SIZE) == 0)
            return true;
    return false;
}

/* A network is forbidden after it has rejected the terminal with "PLMN not allowed"
 * (TS 23.122 3.1). */
static void follow_forbidden_networks(SlScene *scene, Network *state)
{
    const SlEvent *event = scene->event;

    for (size_t at = 0; event->offset % PLMN_SIZE == 0 && at + PLMN_SIZE <= event->request.length;
         at += PLMN_SIZE) {
        SlBytes plmn = {event->request.data + at, PLMN_SIZE};
        /* Without the list as it was, only an update of one entry shows which is new. */
        bool can_tell = event->request.length == PLMN_SIZE ||
                        sl_value_shows(event->previous, event->offset + at);

        if (!can_tell || sl_bytes_erased(plmn) || lists_plmn(event->previous, plmn.data))
            continue;
        /* In a log without times, no pause ever ends the episode. */
        if (state->forbidden_count == SL_MAX_LISTED)
            sl_scene_end(&state->refusal);

        SlEpisode *episode = continue_refusal(scene, state);
        state->forbidden_count++;
        sl_episode_read(episode, plmn, sl_read_plmn, &f_registration_forbidden);

        const SlNode *list = sl_node_find(episode->fields, &f_registration_forbidden);
        note_refusing_network(scene, state, list ? list->last : nullptr);
    }
}

/* TS 31.111 7.5.2 */
static void follow_rejection(SlScene *scene, Network *state)
{
    static const SlField *const wanted[] = {
        &sl_field_toolkit_rejection_cause, &sl_field_toolkit_procedure,
        &sl_field_toolkit_tracking_area, &sl_field_toolkit_routing_area,
        &sl_field_toolkit_location};
    const SlNode *fields = sl_scene_fields(scene);

    if (state->refusal_has_cause)
        sl_scene_end(&state->refusal);

    SlEpisode *episode = continue_refusal(scene, state);
    for (size_t i = 0; i < G_N_ELEMENTS(wanted); i++)
        sl_episode_take(episode, fields, wanted[i]);
    state->refusal_has_cause = true;
    note_refusing_network(scene, state, fields);
}

/* TS 102 223 7.5.4 and 8.27 */
static void follow_location_status(SlScene *scene, Network *state)
{
    static const char *const templates[] = {
        [SL_NETWORK_REGISTERED] = "Normal service[ on {locations}]",
        [SL_NETWORK_LIMITED_SERVICE] = "Limited service[ on {locations}]",
        [SL_NETWORK_NO_SERVICE] = "No service",
    };
    SlNetworkState now = scene->event->facts->network.location_status;

    sl_scene_end(&state->refusal);

    SlEpisode *episode = sl_scene_add(scene, SL_EPISODE_SERVICE,
                                      sl_outcome_of(now == SL_NETWORK_REGISTERED), templates[now]);
    sl_episode_take_object(episode, scene->event, SL_TAG_LOCATION_STATUS);
    sl_episode_take_object(episode, scene->event, SL_TAG_LOCATION);

    Plmn plmn = plmn_in(episode->fields);
    uint64_t pattern = (uint64_t)g_str_hash(plmn.text) << 8 | now;

    episode->is_routine = pattern == state->service_pattern; /* only the cell has changed */
    state->service_pattern = pattern;
    if (now != SL_NETWORK_REGISTERED)
        state->stored_network[0] = '\0';
    sl_overview_set_network_state(&scene->overview, now, plmn.text);
}

/* Adds the first SL_MAX_LISTED networks that `event` writes to EF.FPLMN. */
static void add_written_networks(SlEpisode *episode, const SlEvent *event)
{
    size_t count = 0;

    for (size_t offset = (PLMN_SIZE - event->offset % PLMN_SIZE) % PLMN_SIZE;
         offset + PLMN_SIZE <= event->request.length; offset += PLMN_SIZE) {
        SlBytes plmn = {event->request.data + offset, PLMN_SIZE};

        if (!sl_bytes_erased(plmn) && count++ < SL_MAX_LISTED)
            sl_episode_read(episode, plmn, sl_read_plmn, &f_registration_forbidden);
    }
}

/* Returns true if `event` writes the whole area of a location file, with a PLMN in it. */
static bool writes_area(const SlEvent *event, const LocationFile *layout)
{
    size_t last_offset = layout->status_offset - 1;

    return writes(event, layout->area_offset) && writes(event, last_offset) &&
           sl_value_shows(event->value, last_offset) &&
           !sl_bytes_erased((SlBytes){event->value->bytes + layout->area_offset, PLMN_SIZE});
}

/*
 * A user or a program chose the content, so it says nothing about any network. `layout` is nullptr
 * for EF.FPLMN.
 */
static void add_host_update(SlScene *scene, const LocationFile *layout)
{
    const SlEvent *event = scene->event;
    SlEpisode *episode =
        sl_scene_add(scene, SL_EPISODE_REGISTRATION, SL_OUTCOME_UNKNOWN,
                     sl_bytes_erased(event->request)
                         ? "The host erases data in {file}"
                         : "The host updates {file}[: {forbidden_networks}|: {area}]");

    sl_episode_add_text(episode, &f_registration_file, event->file->name);
    if (!layout)
        add_written_networks(episode, event);
    else if (writes_area(event, layout))
        add_location(episode, layout, event->value);
}

/* Returns nullptr if `role` is no location file. */
static const LocationFile *find_location_file(SlRole role)
{
    for (size_t i = 0; i < G_N_ELEMENTS(location_files); i++)
        if (location_files[i].role == role)
            return &location_files[i];
    return nullptr;
}

static void follow_update(SlScene *scene, Network *state)
{
    SlRole role = sl_file_role(scene->event->file);
    const LocationFile *layout = find_location_file(role);

    if (!layout && role != SL_EF_FPLMN)
        return;
    if (scene->event->misses_traffic && !state->has_terminal)
        add_host_update(scene, layout);
    else if (layout)
        follow_location(scene, state, layout);
    else
        follow_forbidden_networks(scene, state);
}

/* The updates and the report of one refusal follow each other at once. */
#define LONGEST_PAUSE (2 * SL_SECOND)

static void handle_command(void *context, const SlEvent *event, void *data)
{
    SlScene *scene = context;
    Network *state = data;

    if (state->refusal && (sl_event_is(event, SL_CMD_AUTHENTICATE) ||
                           sl_time_between(state->refusal->last_time, event->time) > LONGEST_PAUSE))
        sl_scene_end(&state->refusal);

    if (event->facts->network.indicates_service)
        sl_overview_add_service_evidence(&scene->overview);

    if (sl_event_is(event, SL_CMD_STATUS)) {
        state->has_terminal |= event->header.p1 == SL_STATUS_INITIALISED;
    } else if (sl_event_is(event, SL_CMD_UPDATE_BINARY) && event->value) {
        follow_update(scene, state);
    } else if (event->facts->network.rejection == SL_REGISTRATION_REJECTED) {
        follow_rejection(scene, state);
    } else if (event->facts->network.location_status) {
        follow_location_status(scene, state);
    }
}

const SlObserver sl_network_episodes = {
    .state_size = sizeof(Network),
    .on = {[SL_ON_INTERRUPT] = end_episodes, [SL_ON_COMMAND] = handle_command},
};
