/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The one privacy policy, which redaction and scrubbing apply. Each field declares its part. */
#pragma once

#include "fields/tree.h"

typedef struct {
    bool is_masked;   /* redaction masks the whole value */
    SlPrivacy method; /* what scrubbing does with its bytes; never SL_PRIVACY_DEFAULT */
} SlPolicy;

/* `node` is a leaf; `group_flags` has the flags of the groups around it. */
SlPolicy sl_node_get_policy(const SlNode *node, unsigned group_flags);
