/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the administrative data and the service tables of several applications share. */
#pragma once

#include "fields/field.h"

/* The first byte of EF.AD (TS 31.102 4.2.18). */
extern const SlValueName sl_operation_modes[];

extern const SlField sl_field_ad_mnc_length;

#define SL_SERVICES_SUMMARY "[{#services} available: {=services}|none available]"
