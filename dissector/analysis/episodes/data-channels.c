/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A data channel, from OPEN CHANNEL until it is closed (TS 102 223 6.4.27 to 6.4.30). */
#include "analysis/episodes/proactive.h"
#include "commands/streams/dns.h"
#include "commands/streams/tls.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/names.h"

typedef enum {
    CLOSED,
    NOT_OPENED,
    UNANSWERED,
    DROPPED,
    RESET,
    STILL_OPEN,
} Ending;

SL_FIELD(data_channel, id, SL_UINT, "Channel", .flags = SL_VOLATILE);
SL_FIELD(data_channel, sent, SL_UINT, "Sent", .unit = "bytes", .flags = SL_VOLATILE);
SL_FIELD(data_channel, received, SL_UINT, "Received", .unit = "bytes", .flags = SL_VOLATILE);
SL_FIELD(data_channel, failed_command, SL_ENUM, "Command that failed", .names = sl_toolkit_commands,
         .flags = SL_HEX);
SL_FIELD(data_channel, no_reply, SL_BOOL, "no reply");
SL_FIELD(data_channel, ending, SL_ENUM, "Ending",
         .names = SL_NAMES({CLOSED, "closed"}, {NOT_OPENED, "not opened"},
                           {UNANSWERED, "no answer in the trace"}, {DROPPED, "link dropped"},
                           {RESET, "cut off by a reset"}, {STILL_OPEN, "not closed in the trace"}));
SL_FIELD(data_channel, application_protocol, SL_ENUM, "Application protocol",
         .names = SL_NAMES({SL_STREAM_DNS, "DNS"}, {SL_STREAM_TLS, "TLS"},
                           {SL_STREAM_HTTP, "HTTP"}));
SL_FIELD(data_channel, looked_up, SL_TEXT, "Name that was looked up", .flags = SL_HOST_NAME);
/* Servers hand out their addresses in turn. */
SL_FIELD(data_channel, resolved_address, SL_TEXT, "Its address", .flags = SL_VOLATILE);
SL_FIELD(data_channel, lookup_failure, SL_ENUM, "Why the look-up failed", .names = sl_dns_failures);
SL_FIELD(data_channel, server_name, SL_TEXT, "Server name", .flags = SL_HOST_NAME);
SL_FIELD(data_channel, alert, SL_ENUM, "Fatal alert", .names = sl_tls_alerts);
SL_FIELD(data_channel, alert_from, SL_ENUM, "Sender of the alert",
         .names = SL_NAMES({false, "peer"}, {true, "card"}));

typedef struct {
    SlEpisode *episode; /* nullptr if the entry is unused */
    SlBipChannel state; /* at its last event */
} Channel;

/* By identifier. Index 0 is for an OPEN CHANNEL that awaits its response. */
typedef Channel Channels[SL_CHANNEL_IDS];

#define CHANNEL "Data channel[ to {remote_address}][ {transport}]"
#define PROTOCOL "[look-up of {looked_up}, |TLS with {server_name}, |{application_protocol}, ]"
#define TRAFFIC "[{=sent} sent, [{no_reply}|{=received} received], ]"

static SlOutcome get_outcome(const SlBipChannel *channel, Ending ending)
{
    if (sl_bip_channel_has_failed(channel))
        return SL_OUTCOME_FAILED;
    /* A server that is done may end the link itself, and some protocols need no reply. */
    return ending == CLOSED && (channel->received_count > 0 || channel->sent_count == 0)
               ? SL_OUTCOME_OK
               : SL_OUTCOME_UNKNOWN;
}

/* Returns nullptr for the default template, which counts the bytes. */
static const char *get_summary_template(const SlBipChannel *channel, Ending ending)
{
    const SlChannelContent *content = &channel->content;

    if (content->failure && content->protocol == SL_STREAM_TLS)
        return CHANNEL
            " fails: TLS[ with {server_name}], fatal alert from the {alert_from}: {alert}";
    if (content->failure)
        return CHANNEL " fails: look-up[ of {looked_up}]: {lookup_failure}";
    if (channel->failed_command && ending == DROPPED)
        return CHANNEL " fails: {ending} after {=received}, then {failed_command}[: {result}]";
    if (channel->failed_command)
        return CHANNEL "[ ({server_name})] fails at {failed_command}[: {result}]";
    if (content->address_length > 0 && ending == CLOSED)
        return CHANNEL ": {looked_up} is {resolved_address}";
    if (content->address_length > 0)
        return CHANNEL ": {looked_up} is {resolved_address}, {ending}";
    return nullptr;
}

static void add_content(const SlChannelContent *content, SlEpisode *episode)
{
    bool is_tls = content->protocol == SL_STREAM_TLS;

    if (content->protocol != SL_STREAM_UNKNOWN)
        sl_episode_add_number(episode, &f_data_channel_application_protocol, content->protocol);
    if (content->name[0])
        sl_episode_add_text(episode,
                            is_tls ? &f_data_channel_server_name : &f_data_channel_looked_up,
                            content->name);
    if (content->address_length > 0)
        sl_episode_read(episode, (SlBytes){content->address, content->address_length},
                        content->address_length == SL_IPV4_SIZE ? sl_read_ipv4 : sl_read_ipv6,
                        &f_data_channel_resolved_address);
    if (content->failure)
        sl_episode_add_number(episode,
                              is_tls ? &f_data_channel_alert : &f_data_channel_lookup_failure,
                              content->failure);
    if (content->failure && is_tls)
        sl_episode_add_number(episode, &f_data_channel_alert_from, content->is_alert_from_card);
}

static void end_channel(Channel *entry, Ending ending)
{
    SlEpisode *episode = entry->episode;
    const SlBipChannel *channel = &entry->state;

    if (!episode)
        return;
    if (channel->is_dropped)
        ending = DROPPED;
    sl_episode_add_number(episode, &f_data_channel_ending, ending);
    if (ending != NOT_OPENED && ending != UNANSWERED) {
        sl_episode_add_number(episode, &f_data_channel_sent, channel->sent_count);
        sl_episode_add_number(episode, &f_data_channel_received, channel->received_count);
    }
    if (channel->sent_count > 0 && channel->received_count == 0)
        sl_episode_add_number(episode, &f_data_channel_no_reply, true);

    episode->outcome = get_outcome(channel, ending);
    episode->shows_duration = !channel->failed_command && !channel->content.failure;
    add_content(&channel->content, episode);

    const char *template = get_summary_template(channel, ending);
    if (template)
        sl_episode_set_sentence(episode, template);
    /* Some cards open a channel to nowhere, only to learn whether there is a bearer. */
    episode->is_routine = episode->outcome == SL_OUTCOME_OK && channel->sent_count == 0 &&
                          channel->received_count == 0;
    sl_scene_end(&entry->episode);
}

static void end_channels(void *, const SlEvent *event, void *state)
{
    Channel *channels = state;

    end_channel(&channels[0], UNANSWERED);
    for (size_t id = 1; id < SL_CHANNEL_IDS; id++)
        end_channel(&channels[id], event ? RESET : STILL_OPEN);
}

/* Returns the entry of `channel`, whose episode includes the current event. */
static Channel *extend_episode(SlScene *scene, Channel *channels, const SlBipChannel *channel)
{
    Channel *entry = &channels[channel->id], *requested = &channels[0];

    if (!entry->episode || entry->state.first_sequence != channel->first_sequence) {
        end_channel(entry, channel->id ? STILL_OPEN : UNANSWERED);
        if (requested->episode && requested->state.first_sequence == channel->first_sequence)
            entry->episode = g_steal_pointer(&requested->episode);
        else
            entry->episode = sl_scene_begin(scene, SL_EPISODE_DATA_CHANNEL,
                                            CHANNEL ": " PROTOCOL TRAFFIC "{ending}[: {result}]");
        if (channel->id)
            sl_episode_add_number(entry->episode, &f_data_channel_id, channel->id);
        entry->state.failed_command = 0;
    }
    sl_scene_extend(scene, entry->episode);
    /* The first failure explains those after it. */
    if (channel->failed_command && !entry->state.failed_command) {
        sl_episode_add_number(entry->episode, &f_data_channel_failed_command,
                              channel->failed_command);
        sl_episode_take_object(entry->episode, scene->event, SL_TAG_RESULT);
    }
    entry->state = *channel;
    return entry;
}

static void handle_message(void *scene, const SlEvent *event, void *state)
{
    Channel *channels = state;
    const SlBipFacts *bip = &event->facts->bip;
    const SlBipChannel *channel = bip->channel;
    bool is_opening = bip->transition >= SL_BIP_REQUESTED && bip->transition <= SL_BIP_NOT_OPENED;

    if (sl_fetched_command(event).present)
        end_channel(&channels[0], UNANSWERED);
    /* Of a channel that the trace does not identify, only a failure is reported. */
    if (!channel || !(channel->id || is_opening || sl_bip_channel_has_failed(channel)))
        return;

    Channel *entry = extend_episode(scene, channels, channel);
    if (bip->transition == SL_BIP_REQUESTED) {
        sl_episode_read(entry->episode, bip->remote_address, sl_read_toolkit_address,
                        &sl_field_toolkit_remote_address);
        sl_episode_take_object(entry->episode, event, SL_TAG_TRANSPORT);
        sl_episode_take_object(entry->episode, event, SL_TAG_ACCESS_NAME);
    } else if (bip->transition == SL_BIP_NOT_OPENED) {
        if (!channel->failed_command)
            sl_episode_take_object(entry->episode, event, SL_TAG_RESULT);
        end_channel(entry, NOT_OPENED);
    } else if (bip->transition == SL_BIP_CLOSED) {
        end_channel(entry, CLOSED);
    } else if (!channel->id) {
        end_channel(entry, STILL_OPEN);
    }
}

const SlObserver sl_data_channel_episodes = {
    .state_size = sizeof(Channels),
    .on = {[SL_ON_INTERRUPT] = end_channels, SL_ON_TOOLKIT_MESSAGES(handle_message)},
};
