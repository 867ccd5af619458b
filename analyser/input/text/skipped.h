/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Counts the commands in lines that a log's format does not read, so that they can be reported. */
#pragma once

#include "input/text/scan.h"

/* Zero-initialised. A signature is INS, P1 and P2, or 0 for none. */
typedef struct {
    uint64_t count;
    uint32_t first_line_number; /* valid if `count` is not 0 */
    uint32_t read_signature;    /* of the last command that was read */
    uint32_t skipped_signature; /* of the last command that was counted */
} SkippedCommands;

/* Counts the line if it contains the bytes of a common command that was not just read. */
void skipped_commands_add_line(SkippedCommands *self, const Line *line);

/* Counts a command that the format has recognised but cannot emit. */
void skipped_commands_add(SkippedCommands *self, uint32_t line_number);

/* Notes a command that was read. An echo or a lower layer's copy next to it is not counted. */
void skipped_commands_exclude(SkippedCommands *self, SlBytes command);
