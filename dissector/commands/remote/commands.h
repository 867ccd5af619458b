/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Making events of a script's commands, each with what the answer says of it. */
#pragma once

#include "commands/remote/script.h"

/* The bytes that a range of the event's SlRemote stands for. */
static inline SlBytes sl_remote_bytes(const SlEvent *event, SlRange range)
{
    return range.length ? (SlBytes){event->joined.data + range.offset, range.length}
                        : (SlBytes){nullptr, 0};
}

static inline SlAnswer sl_remote_answer(const SlEvent *event)
{
    return sl_parse_answer(sl_remote_bytes(event, event->remote->answer), event->remote->format);
}

/* Whom a script is for, which decides what its instructions mean. */
typedef enum {
    SL_FOR_UNKNOWN,
    SL_FOR_FILES,
    SL_FOR_DOMAIN,
} SlScriptPurpose;

/* For a TAR that does not tell: unknown, unless the bytes are a whole script of known commands. */
SlScriptPurpose sl_guess_purpose(const SlCommandIndex *index, SlBytes script);

/*
 * Sets the `commands` of the event's SlRemote, still without their files. `is_rejected` says that
 * the packet never reached its application. False if the script holds more than could be listed.
 */
bool sl_list_commands(SlArena *arena, const SlCommandIndex *index, SlEvent *event,
                      SlScriptPurpose purpose, bool is_rejected);

/* "UPDATE BINARY of EF.SPN fails with 6982 ...", or nullptr unless the answer says that it failed.
 */
const char *sl_script_failure(SlArena *arena, const SlEvent *event);
