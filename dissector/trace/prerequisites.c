/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/prerequisites.h"

#include "card/remote.h"
#include "card/resolve.h"
#include "trace/senders.h"

#define MAX_FILE_STEPS 256   /* a SELECT, and READ RECORD in mode NEXT through all records */
#define MAX_PACKET_STEPS 510 /* the parts of a secured packet, and those of its receipt */
#define RECORD_MODE_MASK 0x07
#define RECORD_NEXT 0x02
#define RECORD_PREVIOUS 0x03

/* An exchange, and the one before it that it starts from. */
typedef struct Step Step;
struct Step {
    const Step *previous;
    uint32_t frame_count;
    uint32_t frames[];
};

/* The prerequisites that most SELECTs leave as they are, and so share. */
typedef struct {
    const Step *reset;
    /* The last: without it, an excerpt would be sure of a selection that is not. */
    const Step *damage;
    const Step *opening; /* of the channel */
    const Step *application;
    /* The earlier parts of a secured packet, or the packet that a receipt answers. */
    const Step *packet;
    const SlPrerequisites *inherited; /* of the channel that opened this one, or of a file's FCP */
} Background;

struct SlPrerequisites {
    const Background *background;
    const Step *directory;
    const Step *file;
};

typedef struct {
    const SlPrerequisites *current; /* nullptr until the channel is used */
    const SlFile *directory;
} Channel;

typedef struct {
    const Step *reset;
    const Step *damage;
    const Step *packet;
    bool awaits_parts;
    Channel channels[SL_CHANNELS];
} Card;

struct SlPrerequisiteTracker {
    SlArena *arena;
    Card *cards[SL_MAX_SENDERS];
    /* From a file to what its last SELECT with an FCP left on the channel. */
    GHashTable *descriptions;
};

SlPrerequisiteTracker *sl_prerequisite_tracker_new(SlArena *arena)
{
    SlPrerequisiteTracker *tracker = g_new0(SlPrerequisiteTracker, 1);

    tracker->arena = arena;
    tracker->descriptions = g_hash_table_new(nullptr, nullptr);
    return tracker;
}

void sl_prerequisite_tracker_free(SlPrerequisiteTracker *tracker)
{
    for (size_t i = 0; i < SL_MAX_SENDERS; i++)
        g_free(tracker->cards[i]);
    g_hash_table_unref(tracker->descriptions);
    g_free(tracker);
}

static Card *card_of(SlPrerequisiteTracker *tracker, const SlEvent *event)
{
    Card **card = &tracker->cards[event->source ? event->source->index : 0];

    if (!*card)
        *card = g_new0(Card, 1);
    return *card;
}

static const SlPrerequisites *keep(SlPrerequisiteTracker *tracker, SlPrerequisites prerequisites)
{
    return memcpy(sl_arena_alloc(tracker->arena, sizeof(prerequisites)), &prerequisites,
                  sizeof(prerequisites));
}

static const Background *keep_background(SlPrerequisiteTracker *tracker, Background background)
{
    return memcpy(sl_arena_alloc(tracker->arena, sizeof(background)), &background,
                  sizeof(background));
}

/* The same selection as in `prerequisites`, which may be nullptr, before another background. */
static const SlPrerequisites *with_background(SlPrerequisiteTracker *tracker,
                                              const SlPrerequisites *prerequisites,
                                              Background background)
{
    SlPrerequisites changed = prerequisites ? *prerequisites : (SlPrerequisites){0};

    changed.background = keep_background(tracker, background);
    return keep(tracker, changed);
}

static const SlPrerequisites *current_of(SlPrerequisiteTracker *tracker, Card *card,
                                         Channel *channel)
{
    if (!channel->current || channel->current->background->damage != card->damage) {
        Background updated =
            channel->current ? *channel->current->background : (Background){.reset = card->reset};

        updated.damage = card->damage;
        channel->current = with_background(tracker, channel->current, updated);
    }
    return channel->current;
}

static bool goes_on_with_packet(const Card *card, const SlEvent *event)
{
    return event->remote && (card->awaits_parts || sl_event_is(event, SL_CMD_FETCH));
}

const SlPrerequisites *sl_prerequisites_of(SlPrerequisiteTracker *tracker, const SlEvent *event)
{
    if (!event->command)
        return nullptr;

    Card *card = card_of(tracker, event);
    const SlPrerequisites *current = current_of(tracker, card, &card->channels[event->channel]);
    /* Only the FCP tells a short identifier that is not the standard's. */
    const SlFileSpec *spec = sl_file_spec(event->file);
    bool is_own_sfi = event->sfi && !(spec && spec->sfi == event->sfi);
    const SlPrerequisites *description =
        is_own_sfi ? g_hash_table_lookup(tracker->descriptions, event->file) : nullptr;

    if (!description && !goes_on_with_packet(card, event))
        return current;

    Background both = *current->background;
    if (description)
        both.inherited = description;
    else
        both.packet = card->packet;
    return with_background(tracker, current, both);
}

static const Step *add_step(SlPrerequisiteTracker *tracker, const SlEvent *event,
                            const Step *previous)
{
    Step *step =
        sl_arena_alloc(tracker->arena, sizeof(Step) + event->frame_count * sizeof(uint32_t));

    step->previous = previous;
    step->frame_count = event->frame_count;
    memcpy(step->frames, event->frames, event->frame_count * sizeof(uint32_t));
    return step;
}

/* Whether a SELECT finds its file from anywhere. */
static bool is_absolute(const SlEvent *event)
{
    return event->header.p1 == SL_BY_NAME || event->header.p1 == SL_BY_PATH_FROM_MF ||
           (event->file && !event->file->parent);
}

/* A file that the catalogue does not know may be a directory, and so is kept as a step of its own.
 */
static bool stays_in(const SlFile *directory, const SlFile *file)
{
    const SlFileSpec *spec = sl_file_spec(file);

    return spec && file->parent == directory && !sl_is_directory(spec->structure);
}

static void follow_select(SlPrerequisiteTracker *tracker, Channel *channel, SlPrerequisites *next,
                          const SlEvent *event)
{
    const SlFile *file = event->file;

    if (event->header.p1 == SL_BY_IDENTIFIER && stays_in(channel->directory, file)) {
        next->file = add_step(tracker, event, nullptr);
        return;
    }
    next->directory = add_step(tracker, event, is_absolute(event) ? nullptr : next->directory);
    next->file = nullptr;
    if (event->header.p1 == SL_BY_NAME) {
        Background background = *next->background;

        background.application = next->directory;
        next->background = keep_background(tracker, background);
    }
    channel->directory = file && stays_in(file->parent, file) ? file->parent : file;
}

static bool moves_record_pointer(const SlEvent *event)
{
    uint8_t mode = event->header.p2 & RECORD_MODE_MASK;

    return sl_event_is(event, SL_CMD_SEARCH_RECORD) ||
           (sl_event_is_record_access(event) && (mode == RECORD_NEXT || mode == RECORD_PREVIOUS));
}

static void follow_opening(SlPrerequisiteTracker *tracker, Card *card, const SlEvent *event)
{
    size_t number = event->header.p2             ? event->header.p2
                    : event->response.length > 0 ? event->response.data[0]
                                                 : 0;
    const SlPrerequisites *opener =
        event->channel ? card->channels[event->channel].current : nullptr;

    if (number == 0 || number >= SL_CHANNELS)
        return;

    Background background = {card->reset, card->damage, add_step(tracker, event, nullptr),
                             .inherited = opener};
    card->channels[number] = (Channel){with_background(tracker, nullptr, background), nullptr};
}

static void follow_command(SlPrerequisiteTracker *tracker, Card *card, const SlEvent *event)
{
    Channel *channel = &card->channels[event->channel];
    SlPrerequisites next = *current_of(tracker, card, channel);
    /* In a capture that starts late, or after damage, STATUS can show the directory. */
    bool shows_directory = sl_event_is(event, SL_CMD_STATUS) && event->file &&
                           event->response.length > 0 && event->file != channel->directory;

    if (sl_event_is(event, SL_CMD_SELECT)) {
        follow_select(tracker, channel, &next, event);
    } else if (shows_directory) {
        next.directory = add_step(tracker, event, next.directory);
        channel->directory = event->file;
    } else if (event->sfi || moves_record_pointer(event)) {
        next.file = add_step(tracker, event, moves_record_pointer(event) ? next.file : nullptr);
    } else {
        return;
    }
    channel->current = keep(tracker, next);
    if (sl_event_is(event, SL_CMD_SELECT) && event->file && event->response.length > 0)
        g_hash_table_insert(tracker->descriptions, (gpointer)event->file,
                            (gpointer)channel->current);
}

void sl_prerequisite_tracker_take(SlPrerequisiteTracker *tracker, const SlEvent *event)
{
    Card *card = card_of(tracker, event);

    if (event->type == SL_EVENT_RESET) {
        *card = (Card){.reset = add_step(tracker, event, nullptr)};
    } else if (event->type == SL_EVENT_DAMAGED || event->shows_lost_packet) {
        card->damage = add_step(tracker, event, nullptr);
        for (size_t i = 0; i < SL_CHANNELS; i++)
            card->channels[i].directory = nullptr;
    } else if (event->remote) {
        card->packet =
            add_step(tracker, event, goes_on_with_packet(card, event) ? card->packet : nullptr);
        card->awaits_parts = event->remote->awaits_parts;
    } else if (event->ok && sl_event_is(event, SL_CMD_MANAGE_CHANNEL)) {
        follow_opening(tracker, card, event);
    } else if (event->ok) {
        follow_command(tracker, card, event);
    }
}

static void each_frame(const Step *step, size_t most_steps, SlFrameHandler handler, void *user_data)
{
    for (; step && most_steps > 0; step = step->previous, most_steps--)
        for (size_t i = 0; i < step->frame_count; i++)
            handler(step->frames[i], user_data);
}

void sl_prerequisites_each_frame(const SlPrerequisites *prerequisites, SlFrameHandler handler,
                                 void *user_data)
{
    /* Channels can open each other in a ring, so the walk has a limit. */
    for (size_t depth = 0; prerequisites && depth < SL_CHANNELS; depth++) {
        const Background *background = prerequisites->background;

        each_frame(background->reset, 1, handler, user_data);
        each_frame(background->damage, 1, handler, user_data);
        each_frame(background->opening, 1, handler, user_data);
        each_frame(background->application, 1, handler, user_data);
        each_frame(prerequisites->directory, SL_MAX_DIRECTORY_STEPS, handler, user_data);
        each_frame(prerequisites->file, MAX_FILE_STEPS, handler, user_data);
        each_frame(background->packet, MAX_PACKET_STEPS, handler, user_data);
        prerequisites = background->inherited;
    }
}
