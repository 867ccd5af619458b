/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Finding which application of trace A is which of trace B. Their AIDs need not be equal: two
 * cards' USIMs differ in the last bytes, a log may contain only the first ones, and a trace that
 * starts after the SELECT contains none.
 */
#pragma once

#include "analysis/diff/options.h"

typedef struct {
    const SlFile *file; /* the ADF, or 7FFF if the trace does not identify the application */
    const SlSource *source;
    uint32_t channels; /* a bit for each that it was used on */
    GHashTable *found; /* the files that it has proved to contain, by their `fids` */
    bool exists;       /* a command on it has succeeded */
    bool is_late;      /* it is 7FFF on one channel, and was selected before the trace began */

    /* Unique in its trace. After sl_applications_match(), what has one key is one application. */
    char *key;
    const SlFile *inferred;     /* for a late one: the ADF that it is inferred to be, or nullptr */
    SlBytes distinguishing_aid; /* its AID, if another application has the same name; else empty */
} Application;

/* Those that one trace has used. */
typedef struct {
    GPtrArray *all;          /* of Application, in the order of first use */
    uint32_t known_channels; /* where a reset or an AID has been seen, so that 7FFF is not late */
} Applications;

Applications *sl_applications_new(void);
void sl_applications_free(Applications *applications);

/* Call for each event. Returns the application that its file lies in, or nullptr. */
const Application *sl_applications_add_event(Applications *applications, const SlEvent *event);

/* Call once both traces have been read. */
void sl_applications_match(Applications *const traces[SL_SIDES]);
