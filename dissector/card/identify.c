/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/identify.h"

#include "card/applications.h"
#include "card/file-state.h"
#include "card/resolve.h"

bool sl_info_fits_elsewhere(const SlCard *card, const SlFile *file, const SlFileInfo *info)
{
    if (sl_structures_are_compatible(sl_file_structure(file), info->structure))
        return false;
    /* The card itself has given the file another structure since the last reset. */
    if (file->state->info.seen_at > card->logical->reset_at)
        return true;
    for (const SlEntry *entry = card->logical->mf->entry; entry; entry = sl_entry_walk(entry))
        if (entry->spec->fid == file->fid &&
            sl_structures_are_compatible(entry->spec->structure, info->structure))
            return true;
    return false;
}

bool sl_info_describes(const SlFileInfo *info, SlBytes aid, const SlFile *file)
{
    /* An ADF's FCP need have no identifier, but it is not that of an EF. */
    if (!sl_file_is_application(file))
        return info->fid ? info->fid == file->fid : aid.length == 0 || sl_counts_as_directory(file);
    if (aid.length > 0)
        return sl_bytes_start_with(aid, sl_file_aid(file)) && file->state->aid_length > 0;
    /* An ADF may state any identifier of its own, but that of a standard file means that file. */
    return sl_structures_are_compatible(SL_ADF, info->structure) && info->fid != SL_FID_MF &&
           !sl_entry_child(file->entry, info->fid) &&
           !sl_entry_child(file->parent->entry, info->fid);
}

const SlFile *sl_file_described_by(SlCard *card, const SlChannel *channel, const SlFile *directory,
                                   const SlFileInfo *info, SlBytes aid)
{
    if (info->fid == SL_FID_MF)
        return card->logical->mf;
    if (aid.length > 0)
        return sl_card_application_by_full_aid(card, aid, (SlBytes){nullptr, 0});
    if (sl_is_directory(info->structure))
        return sl_resolve_directory(card, channel, info->fid);

    const SlFile *file = sl_resolve_known_child(card, directory, info->fid);
    return file && sl_structures_are_compatible(sl_file_structure(file), info->structure) ? file
                                                                                          : nullptr;
}

bool sl_info_fits_other_application(const SlCard *card, const SlFile *file, const SlFileInfo *info)
{
    const SlFileSpec *spec = sl_file_spec(file);

    if (!spec || !file->parent || file->parent != file->application || !info->structure)
        return false;

    /* The file that has the stated SFI in this application's table, if that is another. */
    const SlEntry *sfi_owner =
        info->sfi && info->sfi != spec->sfi && info->sfi_source == SL_SFI_STATED
            ? sl_entry_child_with_sfi(file->parent->entry, info->sfi)
            : nullptr;
    bool has_other_structure = !sl_structures_are_compatible(spec->structure, info->structure);

    for (guint i = 0; (sfi_owner || has_other_structure) && i < card->logical->applications->len;
         i++) {
        const SlFile *other = g_ptr_array_index(card->logical->applications, i);
        const SlEntry *row = sl_entry_child(other->entry, file->fid);

        if (row && (other->state->in_dir || other->state->exists) && row->spec->sfi &&
            row->spec->sfi == info->sfi &&
            sl_structures_are_compatible(row->spec->structure, info->structure))
            return true;
    }
    return false;
}

bool sl_info_is_ambiguous(const SlCard *card, const SlChannel *channel, const SlFile *file,
                          const SlFileInfo *info)
{
    for (const SlEntry *entry = card->logical->mf->entry; entry; entry = sl_entry_walk(entry)) {
        const SlEntry *top = entry;

        if (entry->spec->fid != info->fid || entry == file->entry ||
            !sl_structures_are_compatible(entry->spec->structure, info->structure))
            continue;
        while (top->parent && top->parent->parent)
            top = top->parent;
        if (!top->spec->aid || !channel->application || top == channel->application->entry)
            return true;
    }
    return false;
}
