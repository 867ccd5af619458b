/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What tracking needs from the response to SELECT or STATUS, read without building a tree. */
#pragma once

#include "card/file.h"

#define SL_TAG_FCP 0x62
#define SL_TAG_FCI 0x6f

typedef enum {
    SL_SFI_UNSTATED,
    SL_SFI_IMPLIED, /* the FCP has no tag 88, so the identifier's low five bits count */
    SL_SFI_STATED,  /* in tag 88; the SFI is 0 if that says "none" */
} SlSfiSource;

/* A zero means that the response does not say. */
typedef struct {
    SlSequence seen_at;
    uint32_t frame;
    SlStructure structure;
    uint32_t size;
    uint16_t fid;
    uint16_t record_length;
    uint8_t record_count;
    uint8_t sfi;
    SlSfiSource sfi_source;
} SlFileInfo;

/* From an FCP, an FCI or a GSM response, even one cut short. `aid` gets the DF name, if any. */
SlFileInfo sl_parse_file_info(SlBytes response, bool gsm, SlBytes *aid);

typedef enum {
    SL_PIN1_UNSTATED,
    SL_PIN1_DISABLED,
    SL_PIN1_ENABLED,
} SlPin1Status;

/* What such a response for a directory says of PIN1, or of CHV1. */
SlPin1Status sl_pin1_status(SlBytes response, bool gsm);
