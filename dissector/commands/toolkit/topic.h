/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What a toolkit topic declares: its data objects, and the messages that carry them.
 *
 * A data object is an SlItem with a `tag`. It is `optional` if it may be empty, which gives an
 * empty text, list or group. A flag is an object that is only there or not. Rows with the same tag
 * take that tag's objects in turn. A tag with several meanings (TS 101 220 table 7.23) stands in
 * the rows of each message that uses it, which come before those that hold for all messages.
 */
#pragma once

#include "card/event.h"
#include "commands/toolkit/objects.h"
#include "fields/items.h"

typedef enum {
    SL_PROACTIVE_COMMAND, /* by type of command */
    SL_LOCAL_INFORMATION, /* the answer to PROVIDE LOCAL INFORMATION, by qualifier */
    SL_ENVELOPE,          /* by tag */
    SL_EVENT_DOWNLOAD,    /* by event */
    SL_TOOLKIT_KINDS
} SlToolkitKind;

typedef struct {
    SlToolkitKind kind;
    uint8_t code;
    const char *summary;
    const SlItem *qualifier; /* each with a `mask` */
    const SlItem *objects;
    /* In place of `qualifier`, where the objects decide. May give nullptr. */
    const SlItem *(*qualifier_for)(SlBytes objects);

    /* Of the TERMINAL RESPONSE to a command. */
    const char *answer_summary;
    const SlItem *answer_objects;

    /* Reads the card's response to an envelope that it took, even if that has no bytes. */
    SlCodec read_response;
} SlToolkitMessage;

typedef struct {
    const SlToolkitMessage *rows;
    size_t count;
} SlToolkitTable;

#define SL_TOOLKIT_MESSAGES(message_rows)                                                       \
    static const SlToolkitTable message_table SL_REGISTER(toolkit_messages, SlToolkitTable) = { \
        (message_rows), G_N_ELEMENTS(message_rows)}

typedef struct {
    const SlItem *rows;
} SlToolkitObjects;

/* The objects that mean the same in all messages. */
#define SL_TOOLKIT_OBJECTS(object_rows)                                     \
    static const SlToolkitObjects object_table SL_REGISTER(toolkit_objects, \
                                                           SlToolkitObjects) = {(object_rows)}

/* How the summaries of commands, their answers and events begin. */
#define SL_COMMAND_SUMMARY "{command_type}[ \"{alpha_identifier}\"]"
#define SL_ANSWER_SUMMARY "{command_type}[: {result}]"
#define SL_EVENT_SUMMARY "EVENT {events}"

/* Never nullptr: a message that no topic has gives an empty row. */
const SlToolkitMessage *sl_toolkit_message(SlToolkitKind kind, uint8_t code);

/* Reads the next object by the rows `own`, which may be nullptr, or else by those of every topic.
 */
bool sl_read_toolkit_object(SlReader *r, const SlItem *own);
void sl_read_toolkit_objects(SlReader *r, const SlItem *own);

/* Reads the value of one object by itself. It must mean the same in all messages. */
void sl_read_toolkit_value(const SlReader *value, uint8_t short_tag);
