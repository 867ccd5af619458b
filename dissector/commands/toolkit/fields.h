/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields of toolkit messages that findings and episodes look for in a tree. */
#pragma once

#include "fields/reader.h"

extern const SlField sl_field_toolkit_command_type, sl_field_toolkit_result;

/* OPEN CHANNEL */
extern const SlField sl_field_toolkit_remote_address;

/* The event "network rejection" */
extern const SlField sl_field_toolkit_location;
extern const SlField sl_field_toolkit_rejection_cause, sl_field_toolkit_procedure;
extern const SlField sl_field_toolkit_tracking_area, sl_field_toolkit_routing_area;

/* Secured packets */
extern const SlField sl_field_ota_command_packet, sl_field_ota_response_packet;
extern const SlField sl_field_ota_status, sl_field_ota_secured_data;

/* The codecs of the result and the remote address, for those that want no more of a message. */
void sl_read_toolkit_result(SlReader *r, const SlField *field);
void sl_read_toolkit_address(SlReader *r, const SlField *field);
