/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/administration.h"

#include "card/applications.h"
#include "card/channel.h"
#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/resolve.h"
#include "card/selection.h"
#include "card/store.h"

static const SlFile *named_or_current_file(SlCard *card, const SlEvent *event)
{
    const SlChannel *channel = sl_card_channel(card, event);

    if (event->request.length > 0)
        return sl_resolve(card, channel, event->header.p1, event->request,
                          (SlSelectResult){.found = event->ok});
    /* The card may have refused the header, before the data that P3 announces. */
    if (event->header.p3 != 0 || event->header.p1 != SL_BY_IDENTIFIER || !channel->file_is_known)
        return nullptr;
    return sl_channel_current(channel);
}

/* TS 102 221 clause 11.1.14.1 */
void sl_track_activation(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *file = named_or_current_file(card, event);

    event->file = file;
    if (event->header.p3 == 0)
        event->select_frame = file ? channel->select_frame : 0;
    else if (event->ok)
        sl_channel_select(card, channel, file);
}

static void forget_subtree(SlCard *card, const SlFile *file)
{
    sl_store_drop(card, file);
    file->state->exists = false;
    file->state->inferred_size = 0;
    if (file != card->logical->unknown_application)
        file->state->info = (SlFileInfo){0};
    for (const SlFile *child = file->state->first_child; child; child = child->state->next_sibling)
        forget_subtree(card, child);
}

static const SlFile *resolve_fid(SlCard *card, const SlEvent *event, uint8_t method,
                                 const SlFileInfo *info)
{
    uint8_t fid[] = {(uint8_t)(info->fid >> 8), (uint8_t)info->fid};

    if (!info->fid)
        return nullptr;
    return sl_resolve(card, sl_card_channel(card, event), method, (SlBytes){fid, sizeof(fid)},
                      (SlSelectResult){event->ok, info->structure});
}

static void count_records(SlFileInfo *info)
{
    if (info->record_length && info->size)
        info->record_count = (uint8_t)MIN(info->size / info->record_length, UINT8_MAX);
}

/* TS 102 222 6.3: the new file lies in the current directory, and becomes current. */
void sl_track_creation(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    SlBytes aid;
    SlFileInfo info = sl_parse_file_info(event->request, false, &aid);
    const SlFile *file = aid.length > 0
                             ? sl_card_application_by_full_aid(card, aid, (SlBytes){nullptr, 0})
                             : resolve_fid(card, event, SL_BY_CHILD_EF, &info);

    event->file = file;
    if (!event->ok)
        return;
    if (sl_file_is_identified(file)) {
        forget_subtree(card, file);
        sl_card_describe_file(card, file, &info);
        if (sl_file_is_application(file))
            file->state->info.structure = SL_ADF;
        count_records(&file->state->info);
    }
    sl_channel_select(card, channel, file);
    if (info.structure == SL_CYCLIC)
        channel->record_pointer = SL_POINTER_UNKNOWN;
}

/* Clause 6.10: the file becomes current. Records may move or go, so none is kept. */
void sl_track_resizing(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    SlBytes aid;
    SlFileInfo wanted = sl_parse_file_info(event->request, false, &aid);
    const SlFile *file = resolve_fid(card, event, SL_BY_IDENTIFIER, &wanted);

    event->file = file;
    if (!event->ok)
        return;
    if (sl_file_is_identified(file) && !sl_counts_as_directory(file)) {
        sl_store_drop(card, file);
        file->state->inferred_size = 0;
        file->state->info.size = wanted.size;
        file->state->info.record_count = 0;
        count_records(&file->state->info);
    }
    sl_channel_select(card, channel, file);
    channel->record_pointer = SL_POINTER_UNKNOWN;
}

static bool lies_in(const SlFile *file, const SlFile *place)
{
    while (file && file != place)
        file = file->parent;
    return file != nullptr;
}

static void deselect_deleted(SlChannel *channel, const SlFile *deleted)
{
    if (lies_in(channel->directory, deleted))
        sl_channel_forget_selection(channel);
    else if (channel->file == deleted)
        sl_channel_forget_file(channel);
    if (channel->application == deleted)
        channel->application = nullptr;
}

/* Clause 6.4. If the file lay in the current directory, that stays current; otherwise cards differ.
 */
void sl_track_deletion(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *file = named_or_current_file(card, event);

    event->file = file;
    if (!event->ok)
        return;
    if (file && file->parent == channel->directory)
        sl_channel_forget_file(channel);
    else
        sl_channel_forget_selection(channel);
    if (!file)
        return;
    forget_subtree(card, file);
    for (size_t i = 0; i < SL_CHANNELS; i++)
        deselect_deleted(&card->logical->channels[i], file);
}

/* Clauses 6.7 and 6.8 end the current file, but some cards take an identifier as well. */
static void track_termination(SlCard *card, SlEvent *event, const SlFile *current)
{
    event->file = event->header.p3 ? named_or_current_file(card, event) : current;
    if (event->ok && event->file != current)
        sl_channel_forget_selection(sl_card_channel(card, event));
}

void sl_track_ef_termination(SlCard *card, SlEvent *event)
{
    track_termination(card, event, sl_card_channel(card, event)->file);
}

void sl_track_df_termination(SlCard *card, SlEvent *event)
{
    track_termination(card, event, sl_card_channel(card, event)->directory);
}
