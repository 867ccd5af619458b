/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The bearer capability of a circuit-switched call (TS 24.008 10.5.4.5). */
#pragma once

#include "fields/reader.h"

/* A codec for its value, from octet 3 on, into the group `field` or, if nullptr, the current one.
 */
void sl_read_bearer_capability(SlReader *r, const SlField *field);

#define SL_BEARER_CAPABILITY_SUMMARY \
    "{transfer_capability}[, {speech_versions}][, {user_rate}][, {connection_element}]"
