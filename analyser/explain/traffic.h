/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Explaining what goes between card and terminal, by tracking it as a trace of one packet. */
#pragma once

#include "settings.h"

/* Each is false, with the error set, if the packet is damaged. */

/* An ATR, a PPS or a command with its answer, as `decode -v` shows it. */
bool explain_packet(const Settings *settings, SlPacketKind kind, SlBytes bytes, GError **error);

bool explain_command(const Settings *settings, SlBytes command, GError **error);

/* A proactive command, an envelope or a terminal response, without the command that carries it. */
bool explain_toolkit(const Settings *settings, uint8_t ins, SlBytes message, GError **error);

/* Lower-case text with a request such as AT+CRSM, and perhaps its answer. */
bool explain_at_request(const Settings *settings, const char *text, GError **error);
