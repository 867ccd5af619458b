/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "render/text-cache.h"

#include "base/append.h"
#include "base/hash.h"

constexpr size_t MAX_DATA_SIZE = 1024; /* request, response and context together */
constexpr size_t MAX_TEXT_SIZE = 8192;
constexpr size_t MAX_TOTAL_SIZE = (size_t)3 * 1024 * 1024; /* at this size the cache is cleared */

/* Everything that decoding and rendering read from an SlEvent. It is compared bytewise. */
typedef struct {
    const SlCommand *command;
    const SlFile *application;
    const SlFile *file;
    const SlFile *const *named_files;
    const struct SlCardKeys *keys;
    SlEventType type;
    uint32_t offset, tag, file_size;
    SlContentEnd end;
    SlStreamPiece stream;
    uint16_t sw, first_sw;
    SlHeader header;
    SlWrapping wrapping;
    uint8_t channel, lsi, access_technology, record, sfi, execution;
    bool ok, has_content, has_target, is_ambiguous, was_ciphered;
    bool file_is_absent, path_is_inferred, selection_is_doubtful;
    bool has_related_frame, has_gaps;
    uint16_t request_length, response_length, context_length;
} Key;

typedef struct {
    const char *text;
    size_t text_length;
    Key key;
    uint8_t data[]; /* request, response and context: the variable part of the key */
} Entry;

struct SlTextCache {
    GHashTable *entries; /* a set of Entry, allocated in `arena` */
    SlArena *arena;
    size_t total_size;
    bool is_for_json;
    Entry *query;   /* of the last lookup; has capacity for MAX_DATA_SIZE bytes */
    bool can_store; /* the last lookup was a miss of a cacheable event */
};

static SlBytes get_key_bytes(const Entry *entry)
{
    const Key *key = &entry->key;

    static_assert(offsetof(Entry, data) == offsetof(Entry, key) + sizeof(Key));
    return (SlBytes){(const uint8_t *)entry + offsetof(Entry, key),
                     sizeof(Key) + key->request_length + key->response_length +
                         key->context_length};
}

static guint hash_entry(gconstpointer entry)
{
    SlBytes key = get_key_bytes(entry);

    return sl_hash_for_table(key.data, key.length);
}

static gboolean has_equal_key(gconstpointer a, gconstpointer b)
{
    return sl_bytes_equal(get_key_bytes(a), get_key_bytes(b));
}

SlTextCache *sl_text_cache_new(void)
{
    SlTextCache *cache = g_new0(SlTextCache, 1);

    cache->entries = g_hash_table_new(hash_entry, has_equal_key);
    cache->arena = sl_arena_new();
    cache->query = g_malloc0(sizeof(Entry) + MAX_DATA_SIZE);
    return cache;
}

SlTextCache *sl_text_cache_new_for_json(void)
{
    SlTextCache *cache = sl_text_cache_new();

    cache->is_for_json = true;
    return cache;
}

void sl_text_cache_free(SlTextCache *cache)
{
    g_hash_table_unref(cache->entries);
    sl_arena_free(cache->arena);
    g_free(cache->query);
    g_free(cache);
}

/*
 * Returns the other bytes that `event` is decoded with: for a partial file access, the known
 * content and its gaps; for channel data, the start of the message.
 */
static SlBytes get_context(const SlEvent *event)
{
    const SlValue *value = event->value;

    if (!value)
        return event->joined;
    if (!value->has_gaps && value->length == sl_event_content_bytes(event).length)
        return (SlBytes){nullptr, 0};
    return (SlBytes){value->bytes, sl_value_size(value) - sizeof(SlValue)};
}

static bool is_cacheable(const SlTextCache *cache, const SlEvent *event, SlBytes context)
{
    return !event->findings && !event->damage && !event->remote &&
           (event->joined.length == 0 || event->stream.protocol != SL_STREAM_UNKNOWN) &&
           !(event->related_frame && cache->is_for_json) &&
           event->request.length + event->response.length + context.length <= MAX_DATA_SIZE;
}

static uint8_t *copy_bytes(uint8_t *cursor, SlBytes bytes)
{
    if (bytes.length > 0)
        memcpy(cursor, bytes.data, bytes.length);
    return cursor + bytes.length;
}

/* Assigns each member, so that the padding of `entry` stays zero. */
static void set_key(Entry *entry, const SlEvent *event, SlBytes context)
{
    Key *key = &entry->key;

    key->command = event->command;
    key->application = event->application;
    key->file = event->file;
    key->named_files = event->named_files;
    key->keys = event->keys;
    key->type = event->type;
    key->offset = event->offset;
    key->tag = event->tag;
    key->file_size = event->file_size;
    key->end = event->end;
    key->stream = event->stream;
    key->sw = event->sw;
    key->first_sw = event->first_sw;
    key->header = event->header;
    key->wrapping = event->wrapping;
    key->channel = event->channel;
    key->lsi = event->lsi;
    key->access_technology = event->access_technology;
    key->record = event->record;
    key->sfi = event->sfi;
    key->execution = event->execution;
    key->ok = event->ok;
    key->has_content = event->has_content;
    key->has_target = event->has_target;
    key->is_ambiguous = event->is_ambiguous;
    key->was_ciphered = event->was_ciphered;
    key->file_is_absent = event->file_is_absent;
    key->path_is_inferred = event->path_is_inferred;
    key->selection_is_doubtful = event->selection_is_doubtful;
    key->has_related_frame = event->related_frame != 0;
    key->has_gaps = event->value && event->value->has_gaps;
    key->request_length = (uint16_t)event->request.length;
    key->response_length = (uint16_t)event->response.length;
    key->context_length = (uint16_t)context.length;
    copy_bytes(copy_bytes(copy_bytes(entry->data, event->request), event->response), context);
}

bool sl_text_cache_lookup(SlTextCache *cache, const SlEvent *event, GString *out)
{
    SlBytes context = get_context(event);

    cache->can_store = false;
    if (!is_cacheable(cache, event, context))
        return false;
    set_key(cache->query, event, context);

    const Entry *entry = g_hash_table_lookup(cache->entries, cache->query);
    if (entry && out)
        sl_append_len(out, entry->text, entry->text_length);
    cache->can_store = !entry;
    return entry != nullptr;
}

void sl_text_cache_store(SlTextCache *cache, const SlDecoded *decoded, const char *text,
                         size_t length)
{
    if (!cache->can_store || decoded->findings || decoded->used_other_files ||
        length > MAX_TEXT_SIZE)
        return;

    size_t size = offsetof(Entry, key) + get_key_bytes(cache->query).length;
    if (cache->total_size + size + length > MAX_TOTAL_SIZE) {
        g_hash_table_remove_all(cache->entries);
        sl_arena_reset(cache->arena);
        cache->total_size = 0;
    }

    Entry *entry = memcpy(sl_arena_alloc(cache->arena, size + length), cache->query, size);
    entry->text = memcpy((char *)entry + size, text, length);
    entry->text_length = length;
    g_hash_table_add(cache->entries, entry);
    cache->total_size += size + length;
}
