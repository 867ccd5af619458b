/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/episodes/episode.h"

#include "base/hash.h"
#include "codecs/plmn.h"

/* Thousands of episodes may wait for an earlier one to end. malloc() is quickest below 1 KiB. */
#define ARENA_BLOCK_SIZE 960

const SlValueName sl_episode_kinds[] = {
    {SL_EPISODE_START_UP, "start_up"},
    {SL_EPISODE_PIN, "pin"},
    {SL_EPISODE_IDENTITY, "identity"},
    {SL_EPISODE_AUTHENTICATION, "authentication"},
    {SL_EPISODE_REGISTRATION, "registration"},
    {SL_EPISODE_SERVICE, "service"},
    {SL_EPISODE_TOOLKIT, "toolkit"},
    {SL_EPISODE_REFRESH, "refresh"},
    {SL_EPISODE_DATA_CHANNEL, "data_channel"},
    {SL_EPISODE_REMOTE_MANAGEMENT, "remote_management"},
    {SL_EPISODE_ESIM, "esim"},
    {SL_EPISODE_MESSAGE, "message"},
    {SL_EPISODE_SHUTDOWN, "shutdown"},
    {0, nullptr},
};

const SlValueName sl_outcomes[] = {{SL_OUTCOME_UNKNOWN, "unknown"},
                                   {SL_OUTCOME_OK, "ok"},
                                   {SL_OUTCOME_FAILED, "failed"},
                                   {0, nullptr}};

SlEpisode *sl_episode_new(SlEpisodeKind kind, const SlEvent *first)
{
    SlArena *arena = sl_arena_new_sized(ARENA_BLOCK_SIZE);
    SlEpisode *episode = sl_arena_alloc(arena, sizeof(SlEpisode));

    *episode = (SlEpisode){
        .kind = kind,
        .frame = first->frames[0],
        .last_frame = first->frames[first->frame_count - 1],
        .time = first->time,
        .last_time = first->time,
        .source = first->source,
        .is_open = true,
        .fields = sl_node_new_root(arena),
        .arena = arena,
        .references = 1,
    };
    return episode;
}

SlEpisode *sl_episode_ref(SlEpisode *episode)
{
    episode->references++;
    return episode;
}

void sl_episode_unref(SlEpisode *episode)
{
    if (--episode->references == 0)
        sl_arena_free(episode->arena);
}

int64_t sl_episode_duration(const SlEpisode *episode)
{
    return sl_time_between(episode->time, episode->last_time);
}

static uint64_t hash_node(uint64_t hash, const SlNode *node, bool only_names)
{
    SlFieldType type = sl_node_type(node);

    if (node->field && node->field->flags & (SL_SECRET | SL_IDENTITY | SL_VOLATILE))
        return hash;
    if (!node->field || sl_node_has_children(node)) {
        for (const SlNode *child = node->first; child; child = child->next)
            hash = hash_node(hash, child, only_names);
        return hash;
    }
    if (only_names && type != SL_ENUM && type != SL_NUMBERED && type != SL_BOOL)
        return hash;

    hash = sl_hash_word(hash, (uint64_t)(node->field - sl_fields()));
    if (type == SL_TEXT)
        return sl_hash_bytes(hash, node->text, node->text_length);
    return type == SL_BYTES ? sl_hash_bytes(hash, node->bytes.data, node->bytes.length)
                            : sl_hash_word(hash, node->number);
}

static uint64_t hash_of(const SlEpisode *episode, bool only_names)
{
    const char *sentence = episode->fields->summary;
    uint64_t hash = sl_hash_word(sl_hash_word(0, episode->kind), episode->outcome);

    if (sentence)
        hash = sl_hash_bytes(hash, sentence, strlen(sentence));
    return hash_node(hash, episode->fields, only_names);
}

uint64_t sl_episode_pattern(const SlEpisode *episode)
{
    return hash_of(episode, false);
}

uint64_t sl_episode_sort(const SlEpisode *episode)
{
    return hash_of(episode, true);
}

const char *sl_episode_imsi(const SlEpisode *episode)
{
    const SlNode *imsi = sl_node_find(episode->fields, &sl_field_imsi);

    return imsi ? imsi->text : nullptr;
}

void sl_episode_set_sentence(SlEpisode *episode, const char *template)
{
    episode->fields->summary = template;
}

void sl_episode_add_number(SlEpisode *episode, const SlField *field, uint64_t number)
{
    sl_node_add(episode->arena, episode->fields, field)->number = number;
}

static void *copy_of(SlArena *arena, const void *data, size_t size)
{
    void *copy = sl_arena_alloc(arena, size);

    return size ? memcpy(copy, data, size) : copy;
}

void sl_episode_add_text(SlEpisode *episode, const SlField *field, const char *text)
{
    SlNode *node = sl_node_add(episode->arena, episode->fields, field);

    node->text_length = strlen(text);
    node->text = copy_of(episode->arena, text, node->text_length + 1);
}

static void copy_node(SlArena *arena, SlNode *group, const SlField *field, const SlNode *node)
{
    SlNode *copy = node->is_list ? group : sl_node_add(arena, group, field);

    if (!node->is_list)
        copy->position = node->position;
    if (sl_node_has_children(node)) {
        if (!node->is_list)
            copy->summary = node->summary || !node->field ? node->summary : node->field->summary;
        for (const SlNode *child = node->first; child; child = child->next)
            copy_node(arena, copy, child->field, child);
    } else if (sl_node_type(node) == SL_TEXT) {
        copy->text = copy_of(arena, node->text, node->text_length + 1);
        copy->text_length = node->text_length;
    } else if (sl_node_type(node) == SL_BYTES) {
        copy->bytes =
            (SlBytes){copy_of(arena, node->bytes.data, node->bytes.length), node->bytes.length};
    } else {
        copy->number = node->number;
    }
}

bool sl_episode_take(SlEpisode *episode, const SlNode *tree, const SlField *field)
{
    const SlNode *node = sl_node_find(tree, field);

    if (node)
        copy_node(episode->arena, episode->fields, field, node);
    return node != nullptr;
}

void sl_episode_take_as(SlEpisode *episode, const SlNode *group, const SlField *field)
{
    if (group)
        copy_node(episode->arena, episode->fields, field, group);
}

SlReader sl_episode_reader(SlEpisode *episode, SlDecoder *decoder, SlBytes bytes)
{
    SlBytes kept = {copy_of(episode->arena, bytes.data, bytes.length), bytes.length};

    decoder->arena = episode->arena;
    return sl_reader(decoder, episode->fields, SL_IN_CONTENT, kept);
}

void sl_episode_read(SlEpisode *episode, SlBytes bytes,
                     void (*codec)(SlReader *r, const SlField *field), const SlField *field)
{
    SlDecoder decoder = {0};
    SlReader r = sl_episode_reader(episode, &decoder, bytes);

    codec(&r, field);
}
