/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The frames of toolkit messages: proactive command, terminal response and envelope. */
#pragma once

#include "card/event.h"
#include "commands/toolkit/objects.h"
#include "fields/reader.h"

void sl_read_proactive_command(SlReader *r);

/* A proactive command without its tag and length, as a remote script has it. */
void sl_read_command_objects(SlReader *r);

void sl_read_terminal_response(SlReader *r);

/* `response` is nullptr if the card refused the envelope, or its response was not seen. */
void sl_read_envelope(SlReader *request, SlReader *response);
