/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The catalogue: which file has which identifier in which directory, and its layout. */
#pragma once

#include <glib.h>

#include "base/bytes.h"
#include "base/registry.h"
#include "catalogue/identifiers.h"
#include "catalogue/roles.h"

#define SL_SFI_VALUES 32 /* a short file identifier has five bits */

typedef struct SlKeys SlKeys;
typedef struct SlLayout SlLayout;

typedef enum {
    SL_STRUCTURE_UNKNOWN,
    SL_TRANSPARENT,
    SL_LINEAR_FIXED,
    SL_CYCLIC,
    SL_BER_TLV,
    SL_DF,
    SL_ADF,    /* an application with files */
    SL_APPLET, /* an application without */
} SlStructure;

/* Whether changing a file over the air is advised: annex A of TS 31.102, annex I of TS 51.011. */
typedef enum {
    SL_OTA_UNSTATED,
    SL_OTA_YES,
    SL_OTA_CAUTION,
    SL_OTA_NO,
} SlOtaAdvice;

/* A row of the specification's table of a directory. */
typedef struct {
    uint16_t fid; /* 0 for an application, and for a file that another file points at */
    const char *name;
    const char *description;
    SlStructure structure;
    uint8_t sfi;
    const char *clause;
    const SlLayout *layout;
    bool layout_unconfirmed; /* known by name only: no text or two implementations give a layout */
    SlRole role;

    /* For the files that registration rests on: their size, or else that of a list's entry. */
    uint8_t size;
    uint8_t entry_size;

    bool of_sim;         /* the next four hold only in class A0, and the services are EF.SST's */
    bool mandatory;      /* there whenever its directory is */
    uint8_t services[4]; /* it must be there if one of these is available, */
    uint8_t and_service; /* and this one too; numbers of the application's service table */
    bool optional;       /* it belongs to those services, but may still be absent */
    SlOtaAdvice ota;
    const char *initial; /* the pre-personalisation value, as a pattern for sl_bytes_match() */

    const char *aid;  /* of an application: how its AID begins, in hex */
    SlRole twin_of;   /* the directory beside it, whose files this one has too */
    SlRole extension; /* the file that its records continue in */
    SlRole points_at; /* the files, beside or below it, whose identifiers it holds */
    uint8_t pbr_tag;  /* under which EF.PBR announces it */
} SlFileSpec;

typedef struct {
    const char *directory;
    const SlFileSpec *rows;
    size_t count;
} SlFileTable;

/* Puts an array of rows into a directory, given as "MF" or "MF/ADF.USIM/DF.5GS". */
#define SL_CATALOGUE(directory_path, file_rows)                                             \
    static const SlFileTable G_PASTE(table_, __LINE__) SL_REGISTER(tables, SlFileTable) = { \
        (directory_path), (file_rows), G_N_ELEMENTS(file_rows)}

/* A row in its place. */
typedef struct SlEntry SlEntry;
struct SlEntry {
    const SlFileSpec *spec;
    const char *path; /* MF/ADF.USIM/EF.IMSI */
    const char *fids; /* 3f00/7fff/6f07; xxxx for a file with no fixed identifier */
    SlEntry *parent;
    SlEntry *first_child;
    SlEntry *next;
    struct SlChildIndex *index; /* the catalogue's own */
    SlEntry *next_by_name;
    SlEntry *next_by_fid;
};

typedef struct SlCatalogue SlCatalogue;

SlCatalogue *sl_catalogue_new(void);
void sl_catalogue_free(SlCatalogue *catalogue);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCatalogue, sl_catalogue_free)

/* Adds a row, or replaces the one with its identifier. `spec` must outlive the catalogue. */
const SlEntry *sl_catalogue_add(SlCatalogue *catalogue, const SlEntry *directory,
                                const SlFileSpec *spec);

/* Keeps g_malloc()ed memory for as long as the catalogue lives, and returns it. */
void *sl_catalogue_own(SlCatalogue *catalogue, void *memory);

/*
 * The user's keys go with the catalogue, as the rows of a map do: both are what is known of the
 * cards before the trace begins. It takes them over. Set them before any tracker is made.
 */
void sl_catalogue_set_keys(SlCatalogue *catalogue, SlKeys *keys);
const SlKeys *sl_catalogue_keys(const SlCatalogue *catalogue); /* nullptr if there are none */

const SlEntry *sl_catalogue_root(const SlCatalogue *catalogue);

/* By whole path, with or without `MF/`, in any letter case. nullptr if there is none. */
const SlEntry *sl_catalogue_find(const SlCatalogue *catalogue, const char *path);

/*
 * By the end of a path, in names or identifiers and in any letter case: `EF.IMSI`,
 * `DF.GSM/6f07`. Of several, the USIM's, or else the one nearest the MF. nullptr if there is none.
 */
const SlEntry *sl_catalogue_find_file(const SlCatalogue *catalogue, const char *path);

/* The application whose row's AID is the longest beginning of this one, or nullptr. */
const SlEntry *sl_catalogue_application(const SlCatalogue *catalogue, SlBytes aid);

/* These take a nullptr directory, and give nullptr if there is no such child. */
const SlEntry *sl_entry_child(const SlEntry *directory, uint16_t fid);
const SlEntry *sl_entry_child_named(const SlEntry *directory, const char *name);
const SlEntry *sl_entry_child_with_sfi(const SlEntry *directory, uint8_t sfi);
const SlEntry *sl_entry_child_with_role(const SlEntry *directory, SlRole role);

/* The file with this role in the nearest directory around `entry` that has one, or nullptr. */
const SlEntry *sl_entry_beside_or_above(const SlEntry *entry, SlRole role);

/* The entry after this one in a depth-first walk, or nullptr. */
const SlEntry *sl_entry_walk(const SlEntry *entry);

static inline bool sl_is_application(SlStructure structure)
{
    return structure == SL_ADF || structure == SL_APPLET;
}

static inline bool sl_is_directory(SlStructure structure)
{
    return structure == SL_DF || sl_is_application(structure);
}

static inline bool sl_has_records(SlStructure structure)
{
    return structure == SL_LINEAR_FIXED || structure == SL_CYCLIC;
}

/*
 * Returns true if one file can have both structures `a` and `b`. An unknown structure matches any,
 * cards make a cyclic file of a linear one, and an ADF looks like a DF.
 */
static inline bool sl_structures_are_compatible(SlStructure a, SlStructure b)
{
    return !a || !b || a == b || (sl_has_records(a) && sl_has_records(b)) ||
           (sl_is_directory(a) && sl_is_directory(b));
}

/* nullptr for SL_STRUCTURE_UNKNOWN. */
const char *sl_structure_name(SlStructure structure);

/* Every layout of the library. */
const SlLayout *sl_layout_at(size_t index);
size_t sl_layout_count(void);
const char *sl_layout_name(const SlLayout *layout);
const SlLayout *sl_layout_find(const char *name); /* in any letter case; nullptr if there is none */
