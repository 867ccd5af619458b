/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/plausibility.h"

#include "card/file-state.h"
#include "fields/items.h"

/* A later release may append a byte or two to a file. */
static constexpr size_t MIN_EXCESS_LENGTH = 4;

/* That of EF.IMSI and EF.Kc. Shorter content is valid in too many layouts. */
static constexpr size_t MIN_SECRET_SIZE = 9;

static SlTree decode_as(SlCard *card, const SlFileSpec *spec, SlBytes bytes, SlContentEnd end)
{
    return sl_decode_content(card->arena, spec->layout, &(SlContent){bytes, .end = end},
                             &(SlSurroundings){.spec = spec});
}

bool sl_is_malformed_as(SlCard *card, const SlFile *file, SlBytes bytes)
{
    const SlFileSpec *spec = file->entry->spec;
    size_t size = file->state->info.size ? file->state->info.size : spec->size;

    if (sl_has_records(spec->structure))
        return decode_as(card, spec, bytes, SL_END_KNOWN).fault != nullptr;
    if (size <= bytes.length || size > UINT8_MAX)
        return decode_as(card, spec, bytes, SL_END_UNKNOWN).fault != nullptr;

    /* With the size, a length that exceeds the file is a fault too. */
    uint8_t data[UINT8_MAX], seen[UINT8_MAX];
    SlContent content = {{data, size}, seen, .end = SL_END_KNOWN};

    sl_partial_merge((SlPartialBuffer){data, seen, size}, (SlPartialBytes){}, 0, bytes);
    return sl_decode_content(card->arena, spec->layout, &content, &(SlSurroundings){.spec = spec})
               .fault != nullptr;
}

/* Returns the last run of bytes that the layout gives no meaning, or nullptr. */
static const SlNode *find_unexplained_bytes(const SlTree *tree)
{
    const SlNode *list = sl_node_find(tree->fields, &sl_field_undecoded);

    if (!list)
        list = sl_node_find(tree->fields, &sl_field_reserved);
    return list ? list->last : nullptr;
}

bool sl_exceeds_layout(SlCard *card, const SlFile *file, SlBytes bytes)
{
    if (file->entry->spec->entry_size || bytes.length <= MIN_EXCESS_LENGTH ||
        bytes.length >= SL_SHORTEST_PIECE)
        return false;

    SlTree tree = decode_as(card, file->entry->spec, bytes, SL_END_UNKNOWN);
    const SlNode *excess = tree.fault ? nullptr : find_unexplained_bytes(&tree);

    return excess && excess->length >= MIN_EXCESS_LENGTH &&
           excess->offset + excess->length == bytes.length;
}

static bool has_sensitive_field(const SlNode *group)
{
    for (const SlNode *node = group->first; node; node = node->next)
        if (node->field->flags & (SL_SECRET | SL_IDENTITY) ||
            (sl_node_has_children(node) && has_sensitive_field(node)))
            return true;
    return false;
}

static bool is_secret_as(SlCard *card, const SlFileSpec *spec, SlBytes bytes)
{
    SlTree tree = decode_as(card, spec, bytes, SL_END_KNOWN);

    return tree.status == SL_CONTENT_DECODED && !find_unexplained_bytes(&tree) &&
           has_sensitive_field(tree.fields);
}

/* Searches `directory` and the directories below it. `sfi` is 0 to search by size alone. */
static bool is_secret_in(SlCard *card, const SlEntry *directory, uint8_t sfi, SlBytes bytes)
{
    for (const SlEntry *entry = directory->first_child; entry; entry = entry->next) {
        const SlFileSpec *spec = entry->spec;
        bool is_candidate = (spec->size == bytes.length || (sfi && !spec->size)) &&
                            (!sfi || spec->sfi == sfi) && spec->structure == SL_TRANSPARENT;

        if (is_candidate ? is_secret_as(card, spec, bytes)
                         : spec->structure == SL_DF && is_secret_in(card, entry, sfi, bytes))
            return true;
    }
    return false;
}

/* A terminal that reads, modifies and writes a file leaves most of its bytes as they were. */
static bool resembles_stored_content(const SlFile *file, SlBytes bytes)
{
    SlBytes stored = sl_value_bytes(sl_file_value(file, 0, SL_LATEST));
    size_t equal_count = 0;

    for (size_t i = 0; i < MIN(stored.length, bytes.length); i++)
        equal_count += stored.data[i] == bytes.data[i];
    return 4 * equal_count > 3 * bytes.length;
}

bool sl_resembles_secret_file(SlCard *card, const SlFile *file, uint8_t sfi, SlBytes bytes)
{
    /* Padding is valid in most layouts, and the secret files end in a key or a status. */
    if (bytes.length < MIN_SECRET_SIZE || bytes.length == file->entry->spec->size ||
        bytes.data[bytes.length - 1] == 0xff || !file->entry->parent ||
        resembles_stored_content(file, bytes))
        return false;
    /* The search by SFI includes `file` itself. */
    return is_secret_in(card, file->entry->parent, sfi, bytes) &&
           !(sfi &&
             has_sensitive_field(decode_as(card, file->entry->spec, bytes, SL_END_KNOWN).fields));
}

bool sl_accepts_any_content(SlCard *card, const SlFile *file)
{
    static constexpr uint8_t arbitrary[] = {0xeb, 0xeb, 0xeb, 0xeb, 0xeb, 0xeb};

    return decode_as(card, file->entry->spec, (SlBytes){arbitrary, sizeof(arbitrary)}, SL_END_KNOWN)
               .status == SL_CONTENT_DECODED;
}
