/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/file-tree.h"

#include "card/channel.h"
#include "card/file-state.h"
#include "card/store.h"

SlFile *sl_card_add_file(SlCard *card, const SlFile *parent, uint16_t fid, const SlEntry *entry,
                         const char *name)
{
    SlFile *file = g_new0(SlFile, 1);
    char identifier[sizeof("ffff")];

    g_snprintf(identifier, sizeof(identifier), "%04x", fid);
    name = entry ? entry->spec->name : name ? name : identifier;
    file->path = parent ? g_strconcat(parent->path, "/", name, nullptr) : g_strdup(name);
    file->fids =
        parent ? g_strconcat(parent->fids, "/", identifier, nullptr) : g_strdup(identifier);
    file->name = file->path + strlen(file->path) - strlen(name);
    file->entry = entry;
    file->parent = parent;
    file->application = parent ? parent->application : nullptr;
    file->fid = fid;
    file->lsi = card->lsi;
    file->state = g_new0(SlFileState, 1);
    file->index = card->files->len;
    g_ptr_array_add(card->files, file);
    return file;
}

void sl_card_unassign_fid(SlCard *card, const SlFile *file)
{
    sl_store_drop(card, file);
    file->state->is_replaced = true;
    g_hash_table_remove(card->children, file);
    for (size_t i = 0; i < SL_CHANNELS; i++)
        if (card->logical->channels[i].file == file)
            sl_channel_forget_file(&card->logical->channels[i]);
}

/* Lists the directories above it too. False past the limit. */
static bool list_in_parent(SlCard *card, const SlFile *file)
{
    size_t limit = (size_t)SL_MAX_PRESENT_FILES * (file->entry ? 2 : 1);

    if (file->state->is_listed || !file->parent)
        return true;
    if (card->present_count >= limit || !list_in_parent(card, file->parent))
        return false;
    card->present_count++;
    file->state->is_listed = true;
    file->state->next_sibling = file->parent->state->first_child;
    file->parent->state->first_child = file;
    return true;
}

void sl_card_mark_present(SlCard *card, const SlFile *file)
{
    for (; file && !file->state->exists; file = file->parent) {
        file->state->exists = list_in_parent(card, file);
        if (!file->state->exists)
            file->state->info = (SlFileInfo){0}; /* no walk would reach the file to drop it later */
    }
}

static void note_sfi(const SlFile *file, uint8_t sfi)
{
    if (!file->parent || sfi == 0 || sfi >= SL_SFI_VALUES)
        return;

    SlFileState *directory = file->parent->state;
    if (!directory->sfi_owners)
        directory->sfi_owners = g_new0(const SlFile *, SL_SFI_VALUES);

    const SlFile **owner = &directory->sfi_owners[sfi];
    *owner = !*owner || *owner == file ? file : file->parent;
}

void sl_card_describe_file(const SlCard *card, const SlFile *file, const SlFileInfo *info)
{
    file->state->info = *info;
    file->state->info.seen_at = card->now;
    file->state->info.frame = card->frame;
    note_sfi(file, info->sfi);
}

void sl_card_announce_sfi(const SlFile *file, uint8_t sfi)
{
    file->state->announced_sfi = sfi;
    note_sfi(file, sfi);
}

const SlFile *sl_card_known_child(SlCard *card, const SlFile *directory, uint16_t fid)
{
    SlFile key; /* not cleared, since this runs for every SELECT */

    key.parent = directory;
    key.fid = fid;
    return directory ? g_hash_table_lookup(card->children, &key) : nullptr;
}

static size_t depth_of(const SlFile *file)
{
    return file->parent ? 1 + depth_of(file->parent) : 1;
}

const SlFile *sl_card_child(SlCard *card, const SlFile *directory, uint16_t fid)
{
    const SlFile *file = sl_card_known_child(card, directory, fid);

    if (file || !directory)
        return file;

    const SlEntry *entry = sl_entry_child(directory->entry, fid);
    if (!entry && (card->files->len >= SL_MAX_FILES || depth_of(directory) >= SL_MAX_PATH_DEPTH))
        return nullptr;
    file = sl_card_add_file(card, directory, fid, entry, nullptr);
    g_hash_table_add(card->children, (gpointer)file);
    return file;
}

const SlFile *sl_card_assign_fid(SlCard *card, const SlFile *directory, uint16_t fid,
                                 const SlEntry *entry, uint8_t link_type, uint8_t phonebook_record)
{
    const SlFile *before = sl_card_known_child(card, directory, fid);
    const SlFile *file = directory->state->first_child;

    /* The same announcement again gives the same file, also after another came between. */
    while (file && (file->fid != fid || file->entry != entry || file->link_type != link_type ||
                    file->phonebook_record != phonebook_record))
        file = file->state->next_sibling;
    if (file && file == before)
        return file;
    if (!file && (card->files->len >= SL_MAX_FILES || card->present_count >= SL_MAX_PRESENT_FILES))
        return nullptr;

    if (!file) {
        SlFile *added = sl_card_add_file(card, directory, fid, entry, nullptr);

        added->link_type = link_type;
        added->phonebook_record = phonebook_record;
        file = added;
        list_in_parent(card, file);
    }
    if (before) {
        file->state->info = before->state->info;
        note_sfi(file, file->state->info.sfi);
        file->state->exists = before->state->exists;
        sl_card_unassign_fid(card, before);
    }
    file->state->is_replaced = false;
    g_hash_table_add(card->children, (gpointer)file);
    return file;
}
