/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Pseudonyms for the personal part of host names and URIs. The policy is in fields/host-name.h. */
#pragma once

#include "privacy/scrub/buffer.h"

/*
 * Decides the range of `node`, whose field has the flag SL_HOST_NAME. Returns false, and decides
 * nothing, if the name has a personal part and is coded neither as plain text nor as DNS labels.
 */
bool replace_host_name(ScrubBuffer *buffer, const SlNode *node);

/*
 * Decides the range of `node`, a personal APN: each label with a digit is replaced, except the MCC
 * and the MNC. Returns false, and decides nothing, if the range is not the name's text or labels.
 */
bool replace_apn(ScrubBuffer *buffer, const SlNode *node);
