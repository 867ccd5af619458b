/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where an event's bytes are shown: in the frame if they are there, otherwise in a bytes tab. */
#pragma once

#include "frame.h"

typedef struct {
    tvbuff_t *tvb;
    int offset;
    int length;
} Place;

typedef struct {
    const Frame *frame;
    SlBytes content;
    tvbuff_t *tabs[SL_IN_JOINED + 1]; /* by origin; each is made when it is first needed */
    size_t commands_shown;            /* of a remote script */
} Places;

/* Bytes of the frame's event, as a node gives them. */
Place places_find(Places *places, SlOrigin origin, size_t offset, size_t length);

/* A byte of the command's header; no bytes if the command is in another frame. */
Place places_of_header(const Frame *frame, size_t offset, size_t length);

/* The bytes of the file that the event carried. */
Place places_of_data(Places *places);

Place places_of_status(const Frame *frame);
Place places_of_payload(const Frame *frame);
Place places_nowhere(const Frame *frame);
