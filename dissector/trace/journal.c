/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/journal.h"

#include "card/remote.h"
#include "trace/labels.h"
#include "trace/packed-event.h"
#include "trace/senders.h"

typedef enum {
    ENTRY_PART,      /* a part of a TPDU, which has no event yet */
    ENTRY_WAITING,   /* an exchange that waits for GET RESPONSE, or for a retry after 6Cxx */
    ENTRY_COMPLETE,  /* an exchange that ends with this frame */
    ENTRY_ABANDONED, /* an earlier exchange that still waited when this frame began another */
} EntryKind;

/*
 * One event, compressed, since a capture may have millions:
 *
 * - It is packed, so a member that is zero takes no room.
 * - Bytes that the frame itself holds are stored as their length and a nullptr pointer.
 * - `frames` is nullptr for an event that has only the entry's own frame.
 * - `time` counts from that frame's, and so is mostly zero.
 * - `source` is nullptr for the first card, which most captures have alone.
 *
 * Frames here are the labels of trace/labels.h.
 */
typedef struct {
    const SlPrerequisites *prerequisites;
    uint32_t frame;
    uint32_t completed_in;   /* the later frame that ends this frame's exchange, or 0 */
    uint16_t payload_length; /* to notice a recall with another packet than was fed */
    uint8_t kind;            /* EntryKind */
    bool is_of_first_card;
    SlKeptWords kept;
    uint32_t words[];
} Entry;

/*
 * Data that comes in blocks, as with STORE DATA. Each event's `joined` holds all blocks so far: A,
 * then AB, then ABC. They share one copy of ABC and differ only in length.
 */
typedef struct {
    uint8_t *data;
    size_t length;
    size_t capacity;
} Transfer;

struct SlJournal {
    SlSenders *senders;
    SlArena *memory;
    GStringChunk *messages; /* of findings, each once */
    SlLabels labels;
    SlPrerequisiteTracker *prerequisites;
    SlEpisodeIndex *episodes;
    GPtrArray *entries;     /* by frame; a frame's own entry comes after the abandoned ones */
    const SlPacket *packet; /* the one that is being fed */
    bool packet_has_entry;
    Transfer transfers[SL_MAX_SENDERS][SL_CHANNELS];
};

static Entry *entry_at(const SlJournal *journal, size_t index)
{
    return g_ptr_array_index(journal->entries, index);
}

/* The number of entries up to and including those of a frame. */
static size_t count_up_to_frame(const SlJournal *journal, uint32_t frame)
{
    size_t high = journal->entries->len, step = 1;

    /* The frame is nearly always a recent one: step back in doubling strides, then bisect. */
    while (step <= high && entry_at(journal, high - step)->frame > frame) {
        high -= step;
        step *= 2;
    }
    for (size_t low = step <= high ? high - step + 1 : 0; low < high;) {
        size_t middle = (low + high) / 2;

        if (entry_at(journal, middle)->frame > frame)
            high = middle;
        else
            low = middle + 1;
    }
    return high;
}

bool sl_packet_holds_command(const SlPacket *packet, const SlEvent *event)
{
    return event->command && packet->kind == SL_PACKET_APDU &&
           sl_bytes_start_with(packet->payload,
                               (SlBytes){(const uint8_t *)&event->header, SL_HEADER_SIZE});
}

/* The bytes of a packet where the event's request would be: after the header. Empty if none. */
static SlBytes request_in(const SlPacket *packet, const SlEvent *event)
{
    if (!sl_packet_holds_command(packet, event) ||
        packet->payload.length < SL_HEADER_SIZE + event->request.length)
        return (SlBytes){nullptr, 0};
    return (SlBytes){packet->payload.data + SL_HEADER_SIZE, event->request.length};
}

/* The same for the response, which stands before the status word. */
static SlBytes response_in(const SlPacket *packet, const SlEvent *event)
{
    size_t from_end = event->response.length + (event->command ? SL_STATUS_SIZE : 0);

    if (packet->payload.length < from_end || from_end == 0)
        return (SlBytes){nullptr, 0};
    return (SlBytes){packet->payload.data + (packet->payload.length - from_end),
                     event->response.length};
}

static void *copy_memory(SlJournal *journal, const void *data, size_t size)
{
    return memcpy(sl_arena_alloc(journal->memory, size), data, size);
}

/* nullptr if the frame holds the same bytes; unpack() then takes them from there. */
static const uint8_t *copy_bytes(SlJournal *journal, SlBytes bytes, SlBytes in_frame)
{
    return bytes.length == 0 || sl_bytes_equal(bytes, in_frame)
               ? nullptr
               : copy_memory(journal, bytes.data, bytes.length);
}

/* At the first block, `joined` equals the event's request or its response, and needs no copy. */
static SlBytes first_block(const SlEvent *event, size_t length)
{
    return event->request.length == length ? event->request : event->response;
}

static const uint8_t *copy_joined(SlJournal *journal, const SlEvent *event)
{
    SlBytes joined = event->joined;

    if (joined.length == 0 || sl_bytes_equal(joined, first_block(event, joined.length)))
        return nullptr;

    size_t card = event->source ? event->source->index : 0;
    Transfer *transfer = &journal->transfers[card][event->channel];

    if (joined.length > transfer->capacity ||
        !sl_bytes_start_with(joined, (SlBytes){transfer->data, transfer->length})) {
        transfer->capacity = 2 * joined.length;
        transfer->data = sl_arena_alloc(journal->memory, transfer->capacity);
        transfer->length = 0;
    }
    memcpy(transfer->data + transfer->length, joined.data + transfer->length,
           joined.length - transfer->length);
    transfer->length = joined.length;
    return transfer->data;
}

static const SlFinding *copy_findings(SlJournal *journal, const SlFinding *finding)
{
    if (!finding)
        return nullptr;

    SlFinding *copy = copy_memory(journal, finding, sizeof(SlFinding));
    copy->message = g_string_chunk_insert_const(journal->messages, finding->message);
    copy->subject = g_string_chunk_insert_const(journal->messages, finding->subject);
    copy->next = copy_findings(journal, finding->next);
    return copy;
}

static bool is_of_first_card(const SlEvent *event)
{
    return event->source && event->source->index == 0;
}

/* The event, with its own copy of the memory that the tracker reuses for the next packet. */
static SlEvent copy_borrowed(SlJournal *journal, const SlEvent *event, EntryKind kind)
{
    static const SlPacket no_packet;
    const SlPacket *packet = kind == ENTRY_ABANDONED ? &no_packet : journal->packet;
    SlEvent copy = *event;

    copy.findings = copy_findings(journal, event->findings);
    copy.remote = sl_remote_copy(journal->memory, event);
    copy.facts = nullptr;
    copy.request.data = copy_bytes(journal, event->request, request_in(packet, event));
    copy.response.data = copy_bytes(journal, event->response, response_in(packet, event));
    copy.joined.data = copy_joined(journal, event);
    copy.source = is_of_first_card(event) ? nullptr : event->source;
    copy.time = (int64_t)((uint64_t)event->time - (uint64_t)journal->packet->time);
    copy.frames = event->frames[0] == packet->frame
                      ? nullptr
                      : copy_memory(journal, event->frames, event->frame_count * sizeof(uint32_t));
    return copy;
}

static void add_entry(SlJournal *journal, const SlEvent *event, EntryKind kind)
{
    Entry head = {
        .prerequisites = event ? sl_prerequisites_of(journal->prerequisites, event) : nullptr,
        .frame = journal->packet->frame,
        .payload_length = (uint16_t)journal->packet->payload.length,
        .kind = (uint8_t)kind,
        .is_of_first_card = event && is_of_first_card(event),
    };
    uint32_t words[SL_EVENT_WORDS];
    size_t size = 0;

    if (event) {
        SlEvent copy = copy_borrowed(journal, event, kind);

        size = sl_pack_event(&copy, &head.kept, words) * sizeof(uint32_t);
    }

    Entry *entry =
        sl_arena_alloc(journal->memory, MAX(offsetof(Entry, words) + size, sizeof(Entry)));

    *entry = head;
    memcpy(entry->words, words, size);
    g_ptr_array_add(journal->entries, entry);
    journal->packet_has_entry |= kind != ENTRY_ABANDONED;
}

static void unpack(const SlJournal *journal, const Entry *entry, const SlPacket *packet,
                   SlEvent *event)
{
    sl_unpack_event(&entry->kept, entry->words, event);
    event->time = (int64_t)((uint64_t)event->time + (uint64_t)packet->time);
    if (entry->is_of_first_card)
        event->source = sl_senders_at(journal->senders, 0);
    if (!event->frames)
        event->frames = &entry->frame;
    if (!event->request.data)
        event->request = request_in(packet, event);
    if (!event->response.data)
        event->response = response_in(packet, event);
    if (!event->joined.data && event->joined.length > 0)
        event->joined = first_block(event, event->joined.length);
}

static uint32_t last_frame(const SlEvent *event)
{
    return event->frames[event->frame_count - 1];
}

static void take_event(const SlEvent *event, void *user_data)
{
    SlJournal *journal = user_data;
    bool ends_in_this_frame = last_frame(event) == journal->packet->frame;

    /* Link the exchange's earlier frames to its last, as from a SELECT to its GET RESPONSE. */
    for (size_t i = 0; i + 1 < event->frame_count; i++) {
        size_t count = count_up_to_frame(journal, event->frames[i]);

        if (count > 0 && entry_at(journal, count - 1)->frame == event->frames[i])
            entry_at(journal, count - 1)->completed_in = last_frame(event);
    }
    add_entry(journal, event, ends_in_this_frame ? ENTRY_COMPLETE : ENTRY_ABANDONED);
    sl_prerequisite_tracker_take(journal->prerequisites, event);
    sl_episode_index_take(journal->episodes, event);
}

/*
 * An unfinished exchange is stored without its response, and with only its first and last frame. A
 * long response takes 256 GET RESPONSEs, and each would otherwise store all the earlier ones again.
 */
static void add_waiting(SlJournal *journal, const SlEvent *event)
{
    uint32_t ends[] = {event->frames[0], last_frame(event)};
    SlEvent shortened = *event;

    shortened.frames = ends;
    shortened.frame_count = MIN(event->frame_count, G_N_ELEMENTS(ends));
    shortened.response = (SlBytes){nullptr, 0};
    add_entry(journal, &shortened, ENTRY_WAITING);
}

SlJournal *sl_journal_new(const SlCatalogue *catalogue)
{
    SlJournal *journal = g_new0(SlJournal, 1);

    journal->senders = sl_senders_new(catalogue, SL_TRACK_HISTORY, take_event, journal);
    journal->memory = sl_arena_new();
    journal->messages = g_string_chunk_new(4096);
    journal->entries = g_ptr_array_new();
    journal->prerequisites = sl_prerequisite_tracker_new(journal->memory);
    journal->episodes = sl_episode_index_new();
    return journal;
}

void sl_journal_free(SlJournal *journal)
{
    if (!journal)
        return;
    sl_episode_index_free(journal->episodes);
    sl_prerequisite_tracker_free(journal->prerequisites);
    sl_labels_clear(&journal->labels);
    g_ptr_array_unref(journal->entries);
    g_string_chunk_free(journal->messages);
    sl_arena_free(journal->memory);
    sl_senders_free(journal->senders);
    g_free(journal);
}

void sl_journal_feed(SlJournal *journal, const SlPacket *packet)
{
    SlPacket labelled = *packet;
    SlEvent event;

    labelled.frame = sl_labels_add(&journal->labels, packet->frame);
    journal->packet = &labelled;
    journal->packet_has_entry = false;
    sl_senders_feed(journal->senders, &labelled);

    if (!journal->packet_has_entry && sl_senders_peek(journal->senders, &event) &&
        last_frame(&event) == labelled.frame)
        add_waiting(journal, &event);
    else if (!journal->packet_has_entry)
        add_entry(journal, nullptr, ENTRY_PART);
    journal->packet = nullptr;
}

void sl_journal_end(SlJournal *journal)
{
    sl_episode_index_end(journal->episodes);
}

uint32_t sl_journal_frame_of_label(const SlJournal *journal, uint32_t label)
{
    return sl_frame_of_label(&journal->labels, label);
}

static void translate_labels(const SlJournal *journal, SlEvent *event, SlArena *arena)
{
    uint32_t *frames = sl_arena_alloc(arena, event->frame_count * sizeof(uint32_t));

    for (size_t i = 0; i < event->frame_count; i++)
        frames[i] = sl_frame_of_label(&journal->labels, event->frames[i]);
    event->frames = frames;
    event->select_frame = sl_frame_of_label(&journal->labels, event->select_frame);
    event->related_frame = sl_frame_of_label(&journal->labels, event->related_frame);
}

bool sl_journal_recall(const SlJournal *journal, const SlPacket *packet, SlArena *arena,
                       SlFrameRecord *record)
{
    uint32_t label = sl_label_of_frame(&journal->labels, packet->frame);
    size_t end = count_up_to_frame(journal, label), first = end;

    while (first > 0 && entry_at(journal, first - 1)->frame == label)
        first--;

    const Entry *own = first < end ? entry_at(journal, end - 1) : nullptr;
    if (!own || own->payload_length != (uint16_t)packet->payload.length)
        return false;

    SlEvent *events = sl_arena_alloc(arena, (end - first) * sizeof(SlEvent));
    for (size_t i = first; i < end; i++) {
        unpack(journal, entry_at(journal, i), packet, &events[i - first]);
        if (journal->labels.dropped)
            translate_labels(journal, &events[i - first], arena);
    }

    *record = (SlFrameRecord){
        .event = own->kind == ENTRY_PART ? nullptr : &events[end - first - 1],
        .waits = own->kind != ENTRY_COMPLETE,
        .completed_in = sl_frame_of_label(&journal->labels, own->completed_in),
        .abandoned = events,
        .abandoned_count = end - first - 1,
        .prerequisites = own->prerequisites,
    };
    return true;
}

typedef struct {
    const SlLabels *labels;
    SlFrameHandler handler;
    void *user_data;
} Translation;

static void hand_over_frame(uint32_t label, void *user_data)
{
    const Translation *translation = user_data;
    uint32_t frame = sl_frame_of_label(translation->labels, label);

    if (frame)
        translation->handler(frame, translation->user_data);
}

void sl_journal_each_prerequisite(const SlJournal *journal, const SlFrameRecord *record,
                                  SlFrameHandler handler, void *user_data)
{
    sl_prerequisites_each_frame(record->prerequisites, hand_over_frame,
                                &(Translation){&journal->labels, handler, user_data});
    for (size_t i = 0; record->event && i + 1 < record->event->frame_count; i++)
        if (record->event->frames[i])
            handler(record->event->frames[i], user_data);
}

uint32_t sl_journal_find_episode(const SlJournal *journal, uint32_t frame, size_t position)
{
    return sl_episode_index_find(journal->episodes, sl_label_of_frame(&journal->labels, frame),
                                 position);
}

SlEpisodeRecord sl_journal_episode(const SlJournal *journal, uint32_t number)
{
    SlEpisodeRecord record = sl_episode_index_get(journal->episodes, number);

    record.frame = sl_frame_of_label(&journal->labels, record.frame);
    record.last_frame = sl_frame_of_label(&journal->labels, record.last_frame);
    return record;
}
