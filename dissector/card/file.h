/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A file of the card in the trace. All of this header is safe to use while decoding. */
#pragma once

#include "card/value.h"
#include "catalogue/catalogue.h"

typedef struct SlFileState SlFileState;

/* Fixed for as long as the tracker lives. */
typedef struct SlFile SlFile;
struct SlFile {
    const char *path;     /* MF/ADF.USIM/EF.IMSI; safe for a terminal and for JSON as it is */
    const char *fids;     /* 3f00/7fff/6f07 */
    const char *name;     /* the last part of the path */
    const SlEntry *entry; /* nullptr if the catalogue does not know it */
    const SlFile *parent;
    const SlFile *application; /* the one that it lies in, or is; nullptr outside any */
    SlBytes first_aid;         /* of an application: as first seen, so perhaps only its beginning */
    uint32_t index;            /* from 0, in the order in which files were first met */
    uint16_t fid;
    uint8_t lsi;       /* each logical interface has files of its own, under the same paths */
    uint8_t link_type; /* 1 to 3 if EF.PBR announced it, */
    uint8_t phonebook_record; /* and in which of its records first */

    /* What changes as the trace goes on. Only tracking may include its card/file-state.h. */
    SlFileState *state;
};

static inline const SlFileSpec *sl_file_spec(const SlFile *file)
{
    return file && file->entry ? file->entry->spec : nullptr;
}

static inline SlRole sl_file_role(const SlFile *file)
{
    return file && file->entry ? file->entry->spec->role : SL_NO_ROLE;
}

static inline bool sl_file_is(const SlFile *file, SlRole role)
{
    return sl_file_role(file) == role;
}

/* Without `MF/`, as text shows it. */
static inline const char *sl_file_short_path(const SlFile *file)
{
    return file->parent ? file->path + strlen("MF/") : file->path;
}

static inline bool sl_file_is_application(const SlFile *file)
{
    return file->application == file;
}

/*
 * False for nullptr, and for 7FFF and its files while the trace has not said which application is
 * active: 7fff/6f07 may be EF.IMSI or EF.IST, so nothing is kept of it.
 */
static inline bool sl_file_is_identified(const SlFile *file)
{
    return file && (!file->application || file->application->first_aid.length > 0);
}

/*
 * What the file held after an event, or nullptr. `key` is 0 for a transparent file, and otherwise a
 * record number or a BER-TLV tag. Without history, only the latest event can be asked for.
 */
const SlValue *sl_file_value(const SlFile *file, uint32_t key, SlSequence at);

/*
 * The same for the file with a role that goes with `file`, in its directory or one above: the
 * EF.EXT1 of an EF.ADN, or the EF.AD of an EF.IMSI.
 */
const SlValue *sl_related_value(const SlFile *file, SlRole role, uint32_t key, SlSequence at);
