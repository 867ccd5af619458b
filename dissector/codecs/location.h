/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where a subscriber is registered, and under which temporary identity. */
#pragma once

#include "fields/reader.h"

/*
 * Codecs that add their fields in the group `field` or, if that is nullptr, in the current one.
 * Nothing is added for an area that has no country and a code that stands for "deleted".
 */
void sl_read_lai(SlReader *r, const SlField *field); /* TS 24.008 10.5.1.3: mcc, mnc, lac */
void sl_read_rai(SlReader *r, const SlField *field); /* TS 24.008 10.5.5.15: the same and rac */
void sl_read_tai(SlReader *r, const SlField *field); /* TS 24.301 9.9.3.32: mcc, mnc, tac */

/*
 * Set beside an area's code of 0 or FF..FE. A terminal writes that, and keeps the PLMN, when it
 * deletes the area (TS 24.008 10.5.1.3, TS 24.301 9.9.3.32).
 */
extern const SlField sl_field_area_deleted;

/* Reads an area's code, and adds that flag too if it applies. */
void sl_read_area_code(SlReader *r, const SlField *field, size_t size);

/* Whether the next bytes are an area that has neither a country nor a code. */
bool sl_is_no_area(const SlReader *r, size_t code_size);

/* A codec for the last byte of EF.LOCI and its like. The summary points out a reserved value. */
void sl_read_update_status(SlReader *r, const SlField *field);

/* The 11 bytes of an EPS mobile identity that holds a GUTI (TS 24.301 9.9.3.12). */
void sl_read_eps_guti(SlReader *r, const SlField *field);

/* Summary templates for those groups. */
#define SL_AREA_SUMMARY(code) "[{mcc-mnc} ][({deleted})|" code "]"
#define SL_LAI_SUMMARY SL_AREA_SUMMARY("LAC {lac}")
#define SL_RAI_SUMMARY SL_AREA_SUMMARY("LAC {lac}[ RAC {rac}]")
#define SL_TAI_SUMMARY SL_AREA_SUMMARY("TAC {tac}")
#define SL_EPS_GUTI_SUMMARY "[{mcc-mnc} ]MME {mme_group}/{mme_code} M-TMSI {m_tmsi}"
