/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The confidence in the selection. A sniffer can lose a SELECT without notice, so each access is
 * compared with the FCP, the catalogue and the earlier accesses since the EF was selected.
 */
#pragma once

#include "card/card.h"

typedef enum : uint8_t {
    SL_CONFIDENCE_HIGH,         /* nothing indicates another file */
    SL_CONFIDENCE_DOUBTFUL,     /* another file is likely: see SlEvent.selection_is_doubtful */
    SL_CONFIDENCE_CONTRADICTED, /* the file is unknown */
} SlConfidence;

typedef struct {
    SlConfidence confidence;
    const char *reason; /* a constant clause that quotes no content; nullptr if it is high */
} SlAssessment;

/*
 * Assesses whether the access `event` has addressed `file`, which is nullptr if the channel has no
 * known current EF. Call it before the content is stored, and before an SFI changes the selection.
 */
SlAssessment sl_assess_access(SlCard *card, const SlEvent *event, const SlFile *file);

/* Adds the tracked access `event` to the SlAccessHistory of its channel. */
void sl_record_access(SlCard *card, const SlEvent *event);
