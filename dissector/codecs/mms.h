/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Multimedia messages in their WAP implementation (OMA MMS encapsulation protocol, clause 7). */
#pragma once

#include "fields/reader.h"

#define SL_MMS_WAP 0x01 /* its bit among the implementations */

/* For sl_read_bit_table(), from the byte of TS 31.102 clause 4.2.67. */
extern const SlField sl_field_mms_implementation;

/*
 * A codec for all the bytes that are left: headers and, after a content type, the body. They go
 * into the group `field` or, if that is nullptr, into the current one.
 */
void sl_read_mms(SlReader *r, const SlField *field);
