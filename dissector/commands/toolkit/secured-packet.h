/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Secured packets in short messages (TS 102 225, TS 31.115 clause 4). */
#pragma once

#include "codecs/sms-header.h"
#include "commands/remote/tar.h"
#include "keys/unpack.h"

/* The values of sl_field_ota_deciphering are those of SlUnpackState. */
extern const SlField sl_field_ota_counter;
extern const SlField sl_field_ota_deciphering, sl_field_ota_checksum_valid;

/* From the header of the command packet below `fields`. False if there is none. */
bool sl_find_packet_security(const SlNode *fields, SlPacketSecurity *security);

/* For SlTpduOptions.read_secured. */
void sl_read_secured_packet(SlReader *r, const SlSmsHeader *header);

/* The receipt in the card's response to an SMS-PP download, from its length on; or no bytes. */
SlBytes sl_receipt_in_response(SlBytes response);

/* A codec for the card's response to an SMS-PP download, which may be a proof of receipt. */
void sl_read_download_response(SlReader *r, const SlField *field);
