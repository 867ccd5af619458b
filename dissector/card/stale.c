/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/stale.h"

#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/store.h"

/* A change may be one of structure too. */
static void drop(SlCard *card, const SlFile *file)
{
    sl_store_drop(card, file);
    file->state->inferred_size = 0;
    file->state->info.size = 0;
    file->state->info.record_length = 0;
    file->state->info.record_count = 0;
    /* Only the old ICCID can show that the card has become another. */
    for (const SlFile *child = file->state->first_child; child; child = child->state->next_sibling)
        if (!sl_file_is(child, SL_EF_ICCID))
            drop(card, child);
}

/* The file at the same place in a known application, if the trace has met it. */
static const SlFile *counterpart(SlCard *card, const SlFile *application, const SlFile *file)
{
    if (sl_file_is_application(file))
        return application;
    return sl_card_known_child(card, counterpart(card, application, file->parent), file->fid);
}

void sl_card_make_stale(SlCard *card, const SlFile *file)
{
    if (sl_file_is_identified(file)) {
        if (!sl_file_is(file, SL_EF_ICCID))
            drop(card, file);
        return;
    }
    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *same_file =
            counterpart(card, g_ptr_array_index(card->logical->applications, i), file);

        if (same_file)
            drop(card, same_file);
    }
}
