/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What the tracker knows of a file as of the latest event. Wireshark decodes an event again long
 * after, so decoding must not depend on any of it: scripts/check-layers keeps this header from it.
 */
#pragma once

#include "card/file-info.h"

/* Content is kept in units: a transparent file (key 0), a record by number or an object by tag. */
typedef struct {
    uint32_t key;
    SlValue *value; /* may be nullptr */
} SlUnit;

struct SlFileState {
    uint8_t aid[SL_MAX_AID_SIZE]; /* of an application; the card may complete it later */
    uint8_t aid_length;
    int occurrence; /* among those with this partial AID: 0 for the first, 1 for the next */
    SlSequence activated_at;
    bool in_dir;            /* EF.DIR lists it */
    bool exists;            /* the card has shown it */
    bool is_replaced;       /* its identifier now means another file, as after a new EF.PBR */
    bool is_listed;         /* it is among its parent's children below */
    uint8_t announced_sfi;  /* by EF.PBR or EF.ACDC_LIST */
    uint32_t inferred_size; /* from where a read ended, for a file whose FCP was not seen */
    SlFileInfo info;
    const SlFile *first_child; /* of all that the card has ever shown or announced; none leaves */
    const SlFile *next_sibling;
    /*
     * By SFI, the only child that has ever had it, or the directory itself if several have. nullptr
     * until a child has one.
     */
    const SlFile **sfi_owners;
    SlUnit *units; /* sorted by key */
    uint32_t unit_count;
};

static inline SlBytes sl_file_aid(const SlFile *file)
{
    return (SlBytes){file->state->aid, file->state->aid_length};
}

/* As the card says, or else as the catalogue does. */
static inline SlStructure sl_file_structure(const SlFile *file)
{
    if (file->state->info.structure || !file->entry)
        return file->state->info.structure;
    return file->entry->spec->structure;
}
