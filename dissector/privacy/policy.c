/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/policy.h"

#include "fields/host-name.h"

static constexpr unsigned SENSITIVE = SL_SECRET | SL_IDENTITY;

static SlPolicy get_field_policy(const SlField *field, unsigned group_flags)
{
    bool is_sensitive = (field->flags | group_flags) & SENSITIVE;
    /* In a flagged group, an enumeration or a boolean states how the other fields are coded. */
    bool is_selector =
        (field->type == SL_ENUM || field->type == SL_BOOL) && !(field->flags & SENSITIVE);
    /* A nonce, a MAC or a signature could confirm a guess at a replaced value. */
    bool is_nonce = field->type == SL_BYTES && field->flags & SL_VOLATILE;

    if (field->flags & SL_HOST_NAME || field->privacy == SL_PRIVACY_APN) {
        if (is_sensitive)
            return (SlPolicy){true, SL_PRIVACY_REPLACE};
        return (SlPolicy){false, field->privacy ? field->privacy : SL_PRIVACY_HOST_NAME};
    }
    if (field->privacy != SL_PRIVACY_DEFAULT)
        return (SlPolicy){is_sensitive, field->privacy};
    return (SlPolicy){is_sensitive, (is_sensitive && !is_selector) || is_nonce ? SL_PRIVACY_REPLACE
                                                                               : SL_PRIVACY_KEEP};
}

SlPolicy sl_node_get_policy(const SlNode *node, unsigned group_flags)
{
    SlPolicy policy = get_field_policy(node->field, group_flags);

    if (policy.method != SL_PRIVACY_APN)
        return policy;
    return sl_is_personal_apn(node->text) ? (SlPolicy){true, SL_PRIVACY_APN}
                                          : (SlPolicy){false, SL_PRIVACY_KEEP};
}
