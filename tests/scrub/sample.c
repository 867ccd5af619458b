/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "scrub/sample.h"

#include "simlens.h"

static Sample *empty_sample(const SlCatalogue *catalogue)
{
    Sample *sample = g_new(Sample, 1);

    *sample = (Sample){catalogue, g_array_new(FALSE, FALSE, sizeof(SlPacket)),
                       g_ptr_array_new_with_free_func(g_free)};
    return sample;
}

static void *keep(Sample *sample, const void *bytes, size_t length)
{
    void *copy = g_malloc(length + 1);

    g_ptr_array_add(sample->owned, copy);
    return length > 0 ? memcpy(copy, bytes, length) : copy;
}

static bool add_packet(const SlPacket *packet, void *user_data)
{
    Sample *sample = user_data;
    SlPacket copy = *packet;

    copy.payload.data = keep(sample, packet->payload.data, packet->payload.length);
    copy.duration = 0; /* a capture has no place for it */
    if (packet->target) {
        SlTarget target = *packet->target;

        target.aid.data = keep(sample, target.aid.data, target.aid.length);
        target.path.data = keep(sample, target.path.data, target.path.length);
        copy.target = keep(sample, &target, sizeof(target));
    }
    g_array_append_val(sample->packets, copy);
    return true;
}

static void add_scripted(const SlPacket *packet, const char *, void *sample)
{
    add_packet(packet, sample);
}

Sample *sample_new(const SlCatalogue *catalogue, const char *script)
{
    Sample *sample = empty_sample(catalogue);

    test_each_packet(script, add_scripted, sample);
    return sample;
}

void sample_free(Sample *sample)
{
    g_array_unref(sample->packets);
    g_ptr_array_unref(sample->owned);
    g_free(sample);
}

static void draw_seeded(uint8_t *bytes, size_t length, void *random)
{
    for (size_t i = 0; i < length; i++)
        bytes[i] = (uint8_t)g_rand_int(random);
}

Sample *sample_scrub(const Sample *sample, GRand *random, GError **error)
{
    g_autoptr(SlScrubber) scrubber = sl_scrubber_new(sample->catalogue, draw_seeded, random);

    for (guint i = 0; i < sample->packets->len; i++)
        sl_scrubber_add(scrubber, &g_array_index(sample->packets, SlPacket, i));
    if (!sl_scrubber_end_trace(scrubber, "sample", error) || !sl_scrubber_finish(scrubber, error))
        return nullptr;

    Sample *scrubbed = empty_sample(sample->catalogue);
    sl_scrubber_emit(scrubber, 0, add_packet, scrubbed);
    return scrubbed;
}

typedef struct {
    Decoding *decoding;
    SlArena *arena;
    const SlEvent *event;
    SlBytes content;
} Decoder;

static char *value_of(const SlNode *node)
{
    GString *value = g_string_new(nullptr);

    if (node->field->type == SL_TEXT)
        g_string_append(value, node->text);
    else if (node->field->type == SL_BYTES)
        sl_append_hex(value, node->bytes);
    else
        g_string_append_printf(value, "%" G_GUINT64_FORMAT, node->number);
    return g_string_free(value, FALSE);
}

static bool may_be_taken_apart(const SlEvent *event, const SlField *field)
{
    if (field->privacy == SL_PRIVACY_OPAQUE)
        return event->joined.length > 0 || (event->has_content && event->end != SL_END_KNOWN);
    if (field->privacy == SL_PRIVACY_CARRIER)
        return event->remote || event->stream.protocol;
    return strcmp(field->filter, "simlens.remote.data") == 0;
}

static void add_leaves(const Decoder *decoder, const SlNode *group, bool is_flagged)
{
    const SlField *last = nullptr;

    for (const SlNode *node = group->first; node; node = node->next) {
        bool flagged = is_flagged || node->field->flags & (SL_SECRET | SL_IDENTITY);

        /* How many entries a secret list has is part of its value. */
        if (!flagged || node->field != last)
            g_string_append_printf(decoder->decoding->outline, " %s", node->field->key);
        last = node->field;
        if (sl_node_has_children(node)) {
            add_leaves(decoder, node, flagged);
            continue;
        }

        g_assert(node->field); /* only the root has none */

        SlBytes all = sl_bytes_of_origin(decoder->event, decoder->content, node->origin);
        Leaf leaf = {node->field, flagged,
                     g_bytes_new(sl_bytes_from(all, node->offset).data, node->length),
                     may_be_taken_apart(decoder->event, node->field), value_of(node)};

        decoder->decoding->is_understood &= node->field->privacy != SL_PRIVACY_OPAQUE;
        g_array_append_val(decoder->decoding->leaves, leaf);
    }
}

static void decode_event(const SlEvent *event, void *user_data)
{
    Decoder *decoder = user_data;
    SlDecoded decoded = sl_decode_event(decoder->arena, event);
    GString *outline = decoder->decoding->outline;
    size_t start = outline->len;

    g_string_append_printf(outline, "\n%s %s %04x",
                           event->command ? event->command->name : sl_event_type_name(event->type),
                           event->file ? event->file->path : "-", event->sw);
    for (const SlFinding *finding = decoded.findings; finding; finding = finding->next)
        g_string_append_printf(outline, " !%s", finding->rule->id);
    g_string_append(decoder->decoding->story, outline->str + start);
    g_string_append_printf(outline, " %d", decoded.tree.status);
    decoder->decoding->is_understood &= decoded.tree.status != SL_CONTENT_PARTIAL;
    decoder->event = event;
    decoder->content = decoded.content;

    /* What is malformed stays so, but may break elsewhere. */
    start = outline->len;
    add_leaves(decoder, decoded.tree.fields, false);
    if (decoded.tree.fault)
        g_string_truncate(outline, start);
    sl_arena_reset(decoder->arena);
}

static void clear_leaf(gpointer leaf)
{
    g_bytes_unref(((Leaf *)leaf)->bytes);
    g_free(((Leaf *)leaf)->value);
}

Decoding *sample_decode(const Sample *sample)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    Decoder decoder = {g_new(Decoding, 1), .arena = arena};
    g_autoptr(SlSenders) senders =
        sl_senders_new(sample->catalogue, SL_TRACK_LATEST, decode_event, &decoder);

    *decoder.decoding = (Decoding){g_array_new(FALSE, FALSE, sizeof(Leaf)), g_string_new(nullptr),
                                   g_string_new(nullptr), true};
    g_array_set_clear_func(decoder.decoding->leaves, clear_leaf);
    for (guint i = 0; i < sample->packets->len; i++)
        sl_senders_feed(senders, &g_array_index(sample->packets, SlPacket, i));
    sl_senders_flush(senders);
    return decoder.decoding;
}

void decoding_free(Decoding *decoding)
{
    g_array_unref(decoding->leaves);
    g_string_free(decoding->outline, TRUE);
    g_string_free(decoding->story, TRUE);
    g_free(decoding);
}

const char *decoding_value(const Decoding *decoding, const char *name, size_t nth)
{
    for (guint i = 0; i < decoding->leaves->len; i++) {
        const Leaf *leaf = &g_array_index(decoding->leaves, Leaf, i);

        if (strcmp(leaf->field->filter + strlen("simlens."), name) == 0 && nth-- == 0)
            return leaf->value;
    }
    g_test_fail_printf("%s is missing from%s", name, decoding->outline->str);
    return "";
}

char *sample_hex(const Sample *sample)
{
    GString *hex = g_string_new(nullptr);

    for (guint i = 0; i < sample->packets->len; i++) {
        sl_append_hex(hex, sample_payload(sample, i));
        sl_append_char(hex, '\n');
    }
    return g_string_free(hex, FALSE);
}
