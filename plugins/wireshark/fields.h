/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the plugin registers: its own fields, and one for each field and rule of the library. */
#pragma once

#include "compat.h"
#include "simlens.h"

typedef enum {
    HF_COMMAND,
    HF_CHANNEL,
    HF_SOURCE,
    HF_PATH,
    HF_FIDS,
    HF_PATH_INFERRED,
    HF_AMBIGUOUS,
    HF_LSI,
    HF_SFI,
    HF_RECORD,
    HF_OFFSET,
    HF_TAG,
    HF_SW,
    HF_STATUS,
    HF_STATUS_OK,
    HF_DATA,
    HF_CONTENT,
    HF_SUMMARY,
    HF_FINDING,
    HF_FRAME_SELECT,
    HF_FRAME_COMMAND,
    HF_FRAME_RESPONSE,
    HF_FRAME_RELATED,
    HF_FRAME_ABANDONED,
    HF_PREVIOUS_FRAME,
    HF_PREVIOUS_CHANGED,
    HF_PREVIOUS_OLD,
    HF_PREVIOUS_NEW,
    HF_EPISODE,
    HF_EPISODE_KIND,
    HF_EPISODE_FIRST,
    HF_EPISODE_LAST,
    HF_EPISODE_OUTCOME,
    HF_EPISODE_SUMMARY,
    HF_EPISODE_ROUTINE,
    HF_STORY,
    HF_COUNT
} OwnField;

typedef enum {
    ETT_SIMLENS,
    ETT_PATH,
    ETT_STATUS,
    ETT_PREVIOUS,
    ETT_CHANGE,
    ETT_ABANDONED,
    ETT_EPISODE,
    ETT_COUNT
} OwnSubtree;

typedef struct {
    int protocol;
    int hf[HF_COUNT];
    int ett[ETT_COUNT];
    expert_field damaged;
} OwnIds;

/* A subtree of its own for each field, since Wireshark remembers by that which are open. */
typedef struct {
    int hf;
    int group_ett;
    int list_ett;
} FieldIds;

extern OwnIds own_ids;

void fields_register(int protocol);

const FieldIds *fields_ids(const SlField *field);
expert_field *fields_expert(const SlRule *rule);

/* Wireshark's value names are for 32 bits; other numbers get 64. */
static inline bool fields_is_wide(const SlField *field)
{
    return field->type == SL_UINT && !field->names;
}
