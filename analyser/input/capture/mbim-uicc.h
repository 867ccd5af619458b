/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * From the requests of MBIM's service for low-level UICC access to the commands that they stand
 * for. The layouts are those of libmbim's mbim-service-ms-uicc-low-level-access.json.
 */
#pragma once

#include "input/capture/slot.h"

typedef struct {
    uint32_t id; /* the CID */
    bool is_set; /* and not a query */
    SlBytes buffer;
    Moment asked;
} UiccRequest;

typedef struct {
    Slot *slot;
    bool is_channel_open[SL_CHANNELS]; /* as far as the capture shows */
} Uicc;

/* Whether a request with this CID becomes a command to the card. */
bool uicc_reaches_card(uint32_t id);

/* `status` is that of the MBIM message; the card's status word is in `answer`. */
void uicc_take_answer(Uicc *uicc, const UiccRequest *request, uint32_t status, SlBytes answer);

void uicc_take_unanswered(Uicc *uicc, const UiccRequest *request, const char *why);
