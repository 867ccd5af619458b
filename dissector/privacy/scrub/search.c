/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/search.h"

#define WINDOW_SIZE 4096
#define OVERLAP (2 * MAX_PATTERN_LENGTH + 2) /* bytes, for the longest value in UCS2 */

/* Fewer bytes than this match a header or a sequence of tags by chance. */
#define MIN_CERTAIN_MATCH_SIZE 7

#define RANK_SHIFT 4 /* see DISPOSITION_MASK */

/* A record of the spool `card_data`. A `length` of 0 ends a trace. */
typedef struct {
    uint32_t position;
    uint32_t length;
    uint32_t card;
} CardExtent;

typedef struct {
    uint8_t bytes[WINDOW_SIZE + SCAN_PADDING];
    uint32_t positions[WINDOW_SIZE];
    size_t length;
} Window;

typedef struct {
    PacketStore *store;
    const PseudonymMap *pseudonyms;
    const Spool *searched;
    MatchHandler handler;
    const Window *window; /* that is being searched */

    bool has_leftover;
    size_t leftover;
} Search;

void search_add_card_extent(PacketStore *store, uint16_t card, Extent extent)
{
    if (extent.length > 0)
        store_append(store, &store->card_data, &(CardExtent){extent.position, extent.length, card},
                     sizeof(CardExtent));
}

void search_add_card_data(PacketStore *store, uint16_t card, const GArray *extents)
{
    for (guint i = 0; i < extents->len; i++)
        search_add_card_extent(store, card, get_extent(extents, i));
}

void search_end_trace(PacketStore *store)
{
    store_append(store, &store->card_data, &(CardExtent){}, sizeof(CardExtent));
}

static uint8_t *get_disposition(const Search *search, size_t offset)
{
    return &search->store->dispositions.data[search->window->positions[offset]];
}

/*
 * False for a match that chance explains. Below `sure_rank`, also for one that lies in a field
 * which has its pseudonym: that may keep a part, such as a domain, which is some other field's
 * whole value.
 */
static bool is_significant(const Search *search, const SearchPattern *pattern, Coding coding,
                           size_t index, Rank sure_rank)
{
    size_t first = coding_first_byte(coding, index);
    size_t last = coding_last_byte(coding, index + pattern->length - 1);
    size_t structure = 0, replaced = 0;

    for (size_t cursor = first; cursor <= last; cursor++) {
        structure += (*get_disposition(search, cursor) & DISPOSITION_MASK) == STRUCTURE;
        replaced += (*get_disposition(search, cursor) & DISPOSITION_MASK) == REPLACED;
    }
    if (structure > 0 && last + 1 - first < MIN_CERTAIN_MATCH_SIZE &&
        (pattern->rank != RANK_IDENTITY || replaced > 0))
        return false;
    return pattern->rank >= sure_rank || replaced <= last - first;
}

static void put_pseudonym(const SearchPattern *pattern, Coding coding, size_t index,
                          void *user_data)
{
    Search *search = user_data;
    uint8_t *scrubbed = search->store->scrubbed.data;
    uint8_t bytes[WINDOW_SIZE];

    if (!is_significant(search, pattern, coding, index, RANK_NUMBER))
        return;
    for (size_t i = 0; i < pattern->length; i++) {
        size_t ends[] = {coding_first_byte(coding, index + i), coding_last_byte(coding, index + i)};

        if (*get_disposition(search, ends[0]) >> RANK_SHIFT > pattern->rank)
            continue;
        for (size_t k = 0; k < 2; k++)
            bytes[ends[k]] = scrubbed[search->window->positions[ends[k]]];
        coding_put(coding, bytes, index + i, pattern->pseudonym[i]);
        for (size_t k = 0; k < 2; k++) {
            uint8_t *disposition = get_disposition(search, ends[k]);

            scrubbed[search->window->positions[ends[k]]] = bytes[ends[k]];
            *disposition = (uint8_t)MAX(*disposition, (*disposition & DISPOSITION_MASK) |
                                                          pattern->rank << RANK_SHIFT);
        }
    }
}

/* A pseudonym may happen to be another original. That is no leftover, since it was not there. */
static void record_leftover(const SearchPattern *pattern, Coding coding, size_t index,
                            void *user_data)
{
    Search *search = user_data;
    size_t first = coding_first_byte(coding, index);
    uint8_t before[WINDOW_SIZE];

    if (search->has_leftover || !is_significant(search, pattern, coding, index, RANK_IDENTITY))
        return;
    for (size_t cursor = first; cursor <= coding_last_byte(coding, index + pattern->length - 1);
         cursor++)
        before[cursor] = search->store->original.data[search->window->positions[cursor]];
    for (size_t i = index; i < index + pattern->length; i++)
        if (coding_get(coding, before, i) != coding_get(coding, search->window->bytes, i))
            return;
    search->has_leftover = true;
    search->leftover = search->window->positions[first];
}

static void search_window(Search *search, const Window *window)
{
    search->window = window;
    pseudonyms_search(search->pseudonyms, (SlBytes){window->bytes, window->length}, search->handler,
                      search);
}

/* Searches the window whenever it is full. */
static void add_bytes(Search *search, Window *window, uint32_t position, uint32_t length)
{
    store_advance(search->store, length);
    for (uint32_t count; length > 0; position += count, length -= count) {
        if (window->length == WINDOW_SIZE) {
            search_window(search, window);
            memmove(window->bytes, window->bytes + WINDOW_SIZE - OVERLAP, OVERLAP);
            memmove(window->positions, window->positions + WINDOW_SIZE - OVERLAP,
                    OVERLAP * sizeof(*window->positions));
            window->length = OVERLAP;
        }
        count = (uint32_t)MIN(length, WINDOW_SIZE - window->length);
        memcpy(window->bytes + window->length, search->searched->data + position, count);

        uint32_t *positions = window->positions + window->length;
        for (uint32_t i = 0; i < count; i++)
            positions[i] = position + i;
        window->length += count;
    }
}

static void search_card_data(Search *search)
{
    const Spool *spool = &search->store->card_data;
    g_autoptr(GArray) windows = g_array_new(FALSE, TRUE, sizeof(Window)); /* by card */

    for (size_t i = 0; i < spool->length / sizeof(CardExtent) && !search->has_leftover; i++) {
        CardExtent extent = ((const CardExtent *)spool->data)[i];

        if (extent.length > 0) {
            if (extent.card >= windows->len)
                g_array_set_size(windows, extent.card + 1);
            add_bytes(search, &g_array_index(windows, Window, extent.card), extent.position,
                      extent.length);
            continue;
        }
        for (guint card = 0; card < windows->len; card++)
            search_window(search, &g_array_index(windows, Window, card));
        g_array_set_size(windows, 0);
    }
}

void search_replace(PacketStore *store, const PseudonymMap *pseudonyms)
{
    search_card_data(&(Search){store, pseudonyms, &store->original, .handler = put_pseudonym});
}

bool search_find_leftover(PacketStore *store, const PseudonymMap *pseudonyms, size_t *position)
{
    Search search = {store, pseudonyms, &store->scrubbed, .handler = record_leftover};
    g_autofree Window *window = g_new0(Window, 1);

    search_card_data(&search);
    /* Each by itself: a status word and the next header are not adjacent in the output. */
    for (size_t i = 0; i < store->packet_count && !search.has_leftover; i++) {
        const StoredPacket *packet = store_get_packet(store, i);

        window->length = 0;
        add_bytes(&search, window, packet->position,
                  packet->length + packet->aid_length + packet->path_length);
        search_window(&search, window);
    }
    *position = search.leftover;
    return search.has_leftover;
}
