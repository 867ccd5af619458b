/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The 5GS mobile identity (TS 24.501 clause 9.11.3.4). */
#pragma once

#include "fields/reader.h"

extern const SlField sl_field_routing_indicator, sl_field_protection_scheme, sl_field_suci_nai;

/*
 * Codecs that begin at octet 4, which has the type of identity. They add their fields in the
 * group `field` or, if that is nullptr, in the current one.
 */
void sl_read_5g_guti(SlReader *r, const SlField *field); /* 11 bytes */
void sl_read_suci(SlReader *r, const SlField *field);    /* all that is left */

/* Any type, from all the bytes that are left. Adds `identity_type` too, and sets the summary. */
void sl_read_5gs_identity(SlReader *r, const SlField *field);

/* Summary templates for those groups. */
#define SL_5G_GUTI_SUMMARY "[{mcc-mnc} ]AMF {amf_region}/{amf_set}/{amf_pointer} 5G-TMSI {tmsi}"
#define SL_SUCI_SUMMARY                                                       \
    "SUCI [{nai}|{mcc-mnc}, routing {routing_indicator}, {protection_scheme}" \
    "[, MSIN {msin}|, key {key_id}]]"
