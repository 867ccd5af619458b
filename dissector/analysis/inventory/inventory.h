/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files that a trace has named, with their access counts and content. */
#pragma once

#include "card/event.h"

typedef enum {
    SL_PRESENCE_UNKNOWN,
    SL_PRESENCE_PRESENT,
    SL_PRESENCE_ABSENT,
} SlPresence;

typedef struct SlListedFile SlListedFile;
struct SlListedFile {
    const SlFile *file;
    SlSequence min_stale_sequence; /* older values may belong to a previous card */
    GPtrArray *children;           /* nullptr if it has none */
    SlPresence presence;
    bool path_is_inferred; /* for at least one access */
    bool is_unconfirmed;   /* a script has updated it last, and no PoR confirms the result */
    bool has_deciphered;   /* some of its content came in a ciphered script */
    uint32_t reads;
    uint32_t updates;
    uint32_t remote_updates; /* those among them that a script has made */
    uint32_t failures;       /* of SELECTs, reads and updates */
    uint32_t size;           /* of a transparent file, as its last access knew it; or 0 */
};

typedef struct {
    const SlSource *source;
    SlListedFile *root;         /* nullptr until a file is named */
    GPtrArray *files;           /* of SlListedFile or nullptr, by the file's index */
    uint32_t change_frame;      /* where this card replaced another, or 0 */
    SlSequence change_sequence; /* of the event that read the new ICCID, or 0 */
} SlCardFiles;

typedef struct {
    GPtrArray *cards; /* of SlCardFiles or nullptr, ordered by source and then by LSI */
    bool has_several_sources;
    uint32_t unknown_accesses; /* reads and updates of files that are not known */
} SlInventory;

SlInventory *sl_inventory_new(void);
void sl_inventory_free(SlInventory *inventory);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlInventory, sl_inventory_free)

/* An SlEventHandler, for a tracker in mode SL_TRACK_INVENTORY, which must outlive the inventory's
 * use. */
void sl_inventory_add_event(const SlEvent *event, void *inventory);

bool sl_listed_file_is_directory(const SlListedFile *listed);

typedef struct {
    uint32_t key; /* 0 in a transparent file; otherwise a record number or a BER-TLV tag */
    const SlValue *value;
} SlContentEntry;

/* The state of a file after the last event. */
typedef struct {
    SlPresence presence;
    SlStructure structure;
    uint16_t record_length; /* or 0 */
    uint8_t record_count;   /* or 0 */
    GArray *entries;        /* of SlContentEntry, sorted by key */
    bool is_stale;          /* they are the last that were seen, and may have changed since */
    uint32_t size;          /* in bytes, or 0 */
    uint32_t seen_bytes;
    bool is_complete;
    bool is_initial; /* all that was seen is the pre-personalisation value */
} SlFileContent;

SlFileContent sl_listed_file_get_content(const SlListedFile *listed);
void sl_file_content_clear(SlFileContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlFileContent, sl_file_content_clear)
