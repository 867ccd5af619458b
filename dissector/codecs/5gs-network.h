/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The parts of a 5G network: tracking areas, slices, data networks and closed access groups. */
#pragma once

#include "fields/reader.h"

extern const SlField sl_field_dnn, sl_field_sst, sl_field_sd;

/* Codecs that add their fields in the group `field` or, if that is nullptr, in the current one. */

/* Six bytes (TS 24.501 9.11.3.8): mcc, mnc, tac. See sl_read_tai() for a deleted area. */
void sl_read_5gs_tai(SlReader *r, const SlField *field);

/* The value of an S-NSSAI (TS 24.501 9.11.2.8), from all the bytes that are left. */
void sl_read_s_nssai(SlReader *r, const SlField *field);

/* An entry of a CAG information list with its length (TS 31.102 4.4.11.14). */
void sl_read_cag_entry(SlReader *r, const SlField *field);

/* Adds the group `field`, which repeats, for each area in the value of TS 24.501 9.11.3.9. */
void sl_read_5gs_tai_list(SlReader *r, const SlField *field);

/*
 * A codec for a DNN or FQDN in all the bytes that are left. It should be made of labels, but
 * TS 31.121 clause 19.1.1 and some networks write plain text, so both are read.
 */
void sl_read_dotted_name(SlReader *r, const SlField *field);

/* Summary templates for those groups. That of a tracking area is SL_TAI_SUMMARY. */
#define SL_S_NSSAI_SUMMARY "SST {=sst}[ SD {sd}]"
#define SL_CAG_ENTRY_SUMMARY \
    "{mcc-mnc}: [CAG {first_cag_id} to {last_cag_id}|CAG {cag_ids}|no CAG][ ({cag_only})]"
