/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a host asks of the card in a USB modem, by MBIM's service for low-level UICC access. */
#pragma once

#include "input/capture/slot.h"

#define MAX_MBIM_REQUESTS 64

typedef struct Mbim Mbim;

/* Whether a control transfer holds a command, its answer, or a fragment of one of these. */
bool mbim_is_message(SlBytes bytes, size_t missing);

Mbim *mbim_new(Feed *feed, unsigned bus, unsigned device);

/* Gives what still waits. */
void mbim_free(Mbim *mbim);

/* For bytes that mbim_is_message() accepts. True if they are of that service. */
bool mbim_feed(Mbim *mbim, SlBytes bytes, size_t missing);
