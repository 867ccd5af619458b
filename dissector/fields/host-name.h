/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The privacy policy of SL_HOST_NAME fields, which redaction and scrubbing share.
 *
 * A host name can encode an identity in any way: as digits, in Base64 or in ENUM order. So only its
 * last two labels are public, and the labels that TS 23.003 defines under 3gppnetwork.org.
 */
#pragma once

#include <stddef.h>

/*
 * The public ranges of a host name or URI, as byte offsets. Each includes its separators:
 *
 *   https://user@device7.example.com:443/path
 *   ^^^^^^^^            ^^^^^^^^^^^^^^^^^
 *   0..scheme_end       domain_start..domain_end
 */
typedef struct {
    size_t scheme_end;
    size_t domain_start;
    size_t domain_end;
} SlPublicRanges;

/*
 * An IP address is public as a whole. If `text` has no valid domain, as for a single label or an
 * activation code, `domain_start` and `domain_end` are both its length.
 */
SlPublicRanges sl_find_public_ranges(const char *text);

/* The length of the URI scheme with which `text` starts, including ":" or "://"; or 0. */
size_t sl_get_scheme_length(const char *text);

/* Returns true if the label at `label` is "mcc" or "mnc" with two or three digits. */
bool sl_is_plmn_label(const char *label);

/* Returns true if `apn` has more than six digits outside its MCC and MNC labels. */
bool sl_is_personal_apn(const char *apn);

/* Returns true if `name` is under 3gppnetwork.org and all of its labels are public. */
bool sl_is_network_domain(const char *name);
