/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/lifecycle.h"

#include "card/channel.h"
#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/selection.h"
#include "card/store.h"

static guint hash_parent_and_fid(gconstpointer key)
{
    const SlFile *file = key;

    return file->parent->index * 65599U + file->fid;
}

static gboolean same_parent_and_fid(gconstpointer a, gconstpointer b)
{
    const SlFile *one = a, *other = b;

    return one->parent == other->parent && one->fid == other->fid;
}

static void free_file(gpointer data)
{
    const SlFile *file = data;

    g_free((char *)file->path);
    g_free((char *)file->fids);
    g_free((void *)file->state->sfi_owners);
    g_free(file->state);
    g_free((void *)file);
}

static void add_logical_card(SlCard *card)
{
    card->logical = card->logical_cards[card->lsi] = g_new0(SlLogicalCard, 1);
    card->logical->applications = g_ptr_array_new();
    card->logical->mf =
        sl_card_add_file(card, nullptr, SL_FID_MF, sl_catalogue_root(card->catalogue), nullptr);

    SlFile *application =
        sl_card_add_file(card, card->logical->mf, SL_FID_APPLICATION, nullptr, nullptr);
    application->application = application;
    application->state->info.structure = SL_ADF;
    card->logical->unknown_application = application;

    for (size_t i = 0; i < SL_CHANNELS; i++) {
        card->logical->channels[i].transfer.bytes = g_byte_array_new();
        sl_channel_forget_selection(&card->logical->channels[i]);
    }
}

static void free_logical_card(SlLogicalCard *logical)
{
    for (size_t i = 0; i < SL_CHANNELS; i++)
        g_byte_array_unref(logical->channels[i].transfer.bytes);
    g_ptr_array_unref(logical->applications);
    g_free(logical);
}

SlCard *sl_card_new(const SlCatalogue *catalogue, SlArena *arena, bool keeps_history)
{
    SlCard *card = g_new0(SlCard, 1);

    card->catalogue = catalogue;
    card->arena = arena;
    card->history = keeps_history ? sl_arena_new() : nullptr;
    card->content_limit = SL_MAX_CONTENT_SIZE;
    card->files = g_ptr_array_new_with_free_func(free_file);
    card->children = g_hash_table_new(hash_parent_and_fid, same_parent_and_fid);
    add_logical_card(card);
    return card;
}

void sl_card_free(SlCard *card)
{
    for (size_t lsi = 0; lsi < SL_LSIS; lsi++)
        g_clear_pointer(&card->logical_cards[lsi], free_logical_card);
    g_clear_pointer(&card->file_lists, g_hash_table_unref);
    g_hash_table_unref(card->children);
    sl_store_free(card);
    g_ptr_array_unref(card->files);
    g_free(card);
}

void sl_card_switch_interface(SlCard *card, uint8_t lsi)
{
    if (lsi == card->lsi)
        return;
    card->lsi = lsi;
    card->change_count++;
    card->logical = card->logical_cards[lsi];
    if (!card->logical)
        add_logical_card(card);
}

void sl_card_reset(SlCard *card)
{
    for (size_t i = 0; i < SL_CHANNELS; i++) {
        sl_channel_forget_selection(&card->logical->channels[i]);
        card->logical->channels[i].application = nullptr;
    }
    card->logical->reset_at = card->now;
    card->logical->start_up_steps = 0;
    if (card->logical->profile_is_changing)
        sl_card_forget(card);
    card->logical->profile_is_changing = false;
    sl_channel_select(card, &card->logical->channels[0], card->logical->mf);
}

void sl_card_reset_all(SlCard *card)
{
    sl_card_switch_interface(card, 0);
    for (uint8_t lsi = 1; lsi < SL_LSIS; lsi++) {
        if (card->logical_cards[lsi]) {
            sl_card_switch_interface(card, lsi);
            sl_card_reset(card);
        }
    }
    sl_card_switch_interface(card, 0);
    sl_card_reset(card);
    card->lsi_is_known = true;
}

static void forget_below(SlCard *card, const SlFile *file, SlSequence keep_info_from)
{
    bool has_assigned_fid = file->entry && !file->entry->spec->fid && !sl_file_is_application(file);

    sl_store_drop(card, file);
    if (has_assigned_fid && !file->state->is_replaced)
        sl_card_unassign_fid(card, file);
    if (file != card->logical->unknown_application && file->state->info.seen_at < keep_info_from)
        file->state->info = (SlFileInfo){0};
    file->state->inferred_size = 0;
    file->state->exists = false;
    for (const SlFile *child = file->state->first_child; child; child = child->state->next_sibling)
        forget_below(card, child, keep_info_from);
}

static void forget(SlCard *card, SlSequence keep_info_from)
{
    card->change_count++;
    forget_below(card, card->logical->mf, keep_info_from);
    for (guint i = 0; i < card->logical->applications->len; i++)
        ((const SlFile *)g_ptr_array_index(card->logical->applications, i))->state->in_dir = false;
}

void sl_card_forget(SlCard *card)
{
    forget(card, card->logical->reset_at ? card->logical->reset_at : SL_LATEST);
}

void sl_card_change_profile(SlCard *card)
{
    forget(card, SL_LATEST);
    card->logical->profile_is_changing = true;
}
