/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How a card describes a file: the FCP, an applet's FCI and the response of a classic SIM. */
#pragma once

#include "fields/reader.h"

/* The values of sl_field_fcp_structure: those of the file descriptor, TS 102 221 table 11.5. */
enum {
    SL_FCP_TRANSPARENT = 0x01,
    SL_FCP_LINEAR_FIXED = 0x02,
    SL_FCP_CYCLIC = 0x06,
    SL_FCP_DF = 0x38,
    SL_FCP_BER_TLV = 0x39,
};

/* What the FCP and the GSM response both say. */
extern const SlField sl_field_fcp_structure, sl_field_fcp_fid, sl_field_fcp_size;
extern const SlField sl_field_fcp_record_length, sl_field_fcp_record_count;
extern const SlField sl_field_fcp_available_memory;

#define SL_FILE_SUMMARY "[{structure}][, {record_count} x {record_length}|, {size}]"

/* Adds `fcp` or `fci`, even from one cut short. False, with nothing read, if it is neither. */
bool sl_read_file_control(SlReader *r);

/* Adds `fcp` from the data of CREATE FILE or RESIZE FILE. */
void sl_read_wanted_fcp(SlReader *r);

/* Adds `gsm_response`, from as much of it as the terminal fetched. */
void sl_read_gsm_response(SlReader *r);
