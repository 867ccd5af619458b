/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Which apps of a phone may use an applet, or have carrier privileges: the rules of GlobalPlatform
 * Secure Element Access Control, in the ARA-M and in an eUICC's profile metadata.
 */
#pragma once

#include "fields/items.h"

/* A codec for a list of REF-AR-DOs. It adds `access_rules`, and takes no field. */
void sl_read_applet_rules(SlReader *r, const SlField *field);

/* What is sent to the ARA-M, and what it answers. Bytes that are no such object are left unread. */
void sl_read_ara_request(SlReader *r);
void sl_read_ara_response(SlReader *r);
