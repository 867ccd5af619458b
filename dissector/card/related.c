/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Finding the file that goes with another, as of an earlier event. The list of a directory's
 * children only grows, and a child that came later has no value at that event. So the answer is
 * the same whenever it is asked for.
 */
#include "card/file-state.h"
#include "card/phonebook.h"

static bool announces(const SlValue *pbr_record, const SlFile *file)
{
    SlPbrCursor cursor = {.record = sl_value_bytes(pbr_record)};

    while (sl_pbr_next(&cursor))
        if (cursor.fid == file->fid)
            return true;
    return false;
}

/* A phonebook may have several EF.EXT1, and the records of EF.PBR may share one. */
static bool goes_with(const SlFile *file, const SlFile *other, SlSequence at)
{
    if (!other->phonebook_record)
        return true;

    const SlValue *pbr_record = file->phonebook_record
                                    ? sl_related_value(file, SL_EF_PBR, file->phonebook_record, at)
                                    : nullptr;
    return pbr_record ? announces(pbr_record, other)
                      : other->phonebook_record == file->phonebook_record;
}

const SlValue *sl_related_value(const SlFile *file, SlRole role, uint32_t key, SlSequence at)
{
    const SlFile *directory = file->parent;
    const SlValue *found = nullptr;

    while (directory && !sl_entry_child_with_role(directory->entry, role))
        directory = directory->parent;
    if (!directory)
        return nullptr;

    for (const SlFile *other = directory->state->first_child; other;
         other = other->state->next_sibling) {
        const SlValue *value = sl_file_is(other, role) ? sl_file_value(other, key, at) : nullptr;

        if (!value || !goes_with(file, other, at))
            continue;
        if (found)
            return nullptr;
        found = value;
    }
    return found;
}
