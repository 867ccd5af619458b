/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What tracking adds to an event that carries remote management (TS 102 226): an SMS-PP DOWNLOAD
 * with a secured packet, or a SEND SHORT MESSAGE with its receipt.
 *
 * Each command of the script is an event within that event. It is not given to the tracker's
 * handler, so code that follows the terminal never takes it for the terminal's own.
 */
#pragma once

#include "card/event.h"
#include "keys/unpack.h"

/* Of a longer script, the rest is not tracked, and all content counts as stale. */
#define SL_MAX_SCRIPT_COMMANDS 1024

typedef enum {
    SL_NO_SCRIPT,
    SL_SCRIPT_COMPACT,
    SL_SCRIPT_DEFINITE, /* the two expanded formats, by the coding of their length */
    SL_SCRIPT_INDEFINITE,
} SlScriptFormat;

/* Some of the bytes of the carrying event's `joined`. */
typedef struct {
    uint32_t offset;
    uint32_t length;
} SlRange;

typedef struct {
    /*
     * It has the frames, time and sequence of the event that carries it, so it is decoded with the
     * card as the whole script has left it. Without `has_status`, 9000 stands in for the status.
     */
    SlEvent event;
    bool has_status; /* a receipt need not give any but the last command's */
    SlRange whole;
    SlRange request;
    SlRange response;
} SlRemoteCommand;

struct SlRemote {
    /* These three make up the event's `joined`. Each may be empty. */
    SlRange script; /* in the clear */
    SlRange answer; /* likewise */
    SlRange packet; /* as it was sent, if the event brings the last missing of its parts */
    uint8_t parts;
    bool awaits_parts; /* the event brings a part of a packet, and others are missing */

    SlScriptFormat format;
    SlPacketSecurity security; /* of the command packet, which also says how its receipt is */
    bool has_security;
    bool was_ciphered;
    const SlFile *application; /* the one that the TAR is inferred to stand for, or nullptr */
    SlRemoteCommand *commands;
    uint32_t command_count;
};

static inline size_t sl_remote_command_count(const SlEvent *event)
{
    return event->remote ? event->remote->command_count : 0;
}

static inline const SlEvent *sl_remote_command(const SlEvent *event, size_t index)
{
    return &event->remote->commands[index].event;
}

/* The event's `remote`, with all that it borrows, for one who keeps the event. nullptr for none. */
SlRemote *sl_remote_copy(SlArena *arena, const SlEvent *event);
