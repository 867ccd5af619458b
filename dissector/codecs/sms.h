/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Short messages: the TPDUs of TS 23.040 9.2.2. */
#pragma once

#include "codecs/sms-coding.h"
#include "codecs/sms-header.h"

typedef struct {
    SlSmsHeader header;
    SlBytes data; /* that follows the header */
} SlSmsUserData;

typedef struct {
    /* SUBMIT, COMMAND and DELIVER-REPORT; otherwise DELIVER, STATUS-REPORT and SUBMIT-REPORT. */
    bool from_mobile;
    /* 8-bit data is text that the terminal is yet to pack (TS 31.111 6.4.10). */
    bool packing_required;
    /* EF.SMS has no room for the last byte of the longest TPDU (TS 31.102 4.2.25). */
    bool may_lack_last_byte;
    /*
     * Reads the user data that follows a header with a security element, into the TPDU's group.
     * If nullptr, those bytes are `data`.
     */
    void (*read_secured)(SlReader *r, const SlSmsHeader *header);
    SlSmsUserData *user_data; /* is set, unless it is nullptr */
} SlTpduOptions;

/* A group to hold a TPDU, with a summary for each type. */
extern const SlField sl_field_tpdu;

/* Reads one TPDU into a new group `field` or, if that is nullptr, into the current one. */
void sl_read_tpdu(SlReader *r, const SlField *field, const SlTpduOptions *options);

/* A codec that does the same with no other option. */
void sl_read_tpdu_to_mobile(SlReader *r, const SlField *field);

/* Of a TPDU, for tracking. All zeros if it has none. */
SlSmsUserData sl_sms_user_data(SlArena *arena, SlBytes tpdu, bool from_mobile);

/* For an address of sl_read_sms_address(). */
extern const SlField sl_field_sms_destination;
