/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What tracking infers from an event beyond its bytes. analysis/rules/inferences.c reports it. */
#pragma once

#include "card/file.h"

typedef enum {
    SL_SELECTION_DOUBTED,
    SL_SELECTION_CONTRADICTED,
    SL_SELECTION_CORRECTED,
    SL_RESET_SUSPECTED,
    SL_ICCID_CHANGED,
    SL_PROFILE_SWITCHED,
} SlInferenceKind;

typedef struct {
    SlInferenceKind kind;
    const char *reason;     /* the evidence, as a clause; may be nullptr */
    const SlFile *expected; /* the file that seemed selected, or nullptr */
    const SlFile *actual;   /* with SL_SELECTION_CORRECTED */
} SlInference;

/* Those of one event, in order. Only a remote script exceeds the capacity, and it reports none. */
typedef struct {
    SlInference items[8];
    size_t count;
} SlInferences;

static inline void sl_inferences_add(SlInferences *inferences, SlInference inference)
{
    if (inferences->count < G_N_ELEMENTS(inferences->items))
        inferences->items[inferences->count++] = inference;
}
