/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that simlens knows. Each topic's file declares its own rows. */
#pragma once

#include "fields/reader.h"
#include "wire/apdu.h"

struct SlCard;
struct SlEvent;
struct SlFile;

/* For the commands that other code has to recognise. */
typedef enum {
    SL_CMD_OTHER,
    SL_CMD_UNKNOWN,

    SL_CMD_READ_BINARY,
    SL_CMD_READ_RECORD,
    SL_CMD_RETRIEVE_DATA,
    SL_CMD_UPDATE_BINARY,
    SL_CMD_UPDATE_RECORD,
    SL_CMD_INCREASE,
    SL_CMD_SET_DATA,
    SL_CMD_SEARCH_RECORD,

    SL_CMD_SELECT,
    SL_CMD_STATUS,
    SL_CMD_GET_RESPONSE,
    SL_CMD_MANAGE_CHANNEL,

    SL_CMD_VERIFY_PIN,
    SL_CMD_CHANGE_PIN,
    SL_CMD_DISABLE_PIN,
    SL_CMD_ENABLE_PIN,
    SL_CMD_UNBLOCK_PIN,
    SL_CMD_AUTHENTICATE,

    SL_CMD_TERMINAL_CAPABILITY,
    SL_CMD_TERMINAL_PROFILE,
    SL_CMD_FETCH,
    SL_CMD_TERMINAL_RESPONSE,
    SL_CMD_ENVELOPE,

} SlCommandId;

/* An applet gives instruction bytes its own meanings. */
typedef enum {
    SL_ANYWHERE,
    SL_AMONG_FILES,
    SL_IN_APPLET,
    SL_TOOLKIT_SCOPE, /* among files, and on channel 0 even while an applet is selected there */
} SlCommandScope;

/* What a command's decoder reads from. All add to the same tree. */
typedef struct {
    const struct SlEvent *event;
    SlReader header; /* through sl_p1() and sl_p2() */
    SlReader request;
    SlReader response;
    SlReader joined; /* unlike the two above, it may be left unread */
} SlCommandReaders;

typedef struct {
    uint8_t ins;
    const char *name;
    unsigned classes; /* SlClass */
    SlDirection direction;
    SlCommandId id;
    SlCommandScope scope;
    /* Changes the card's state and completes the event. Runs once, refused commands too. */
    void (*track)(struct SlCard *card, struct SlEvent *event);
    /* A pure function of the event. The content of files is decoded elsewhere, by their layouts. */
    void (*decode)(SlCommandReaders *readers);
    /* In place of `direction`, where it depends on the parameters. */
    SlDirection (*direction_for)(uint8_t p1, uint8_t p2);
    /* For SL_IN_APPLET, if the instruction has this meaning only in some applets or headers. */
    bool (*fits)(const struct SlFile *applet, const SlHeader *header);
    /* For an input that does not say where the command ends: see SlExpectation. */
    SlResponseTest can_return;
} SlCommand;

typedef struct {
    const SlCommand *rows;
    size_t count;
} SlCommandTable;

#define SL_COMMANDS(command_rows)                            \
    static const SlCommandTable G_PASTE(commands_, __LINE__) \
        SL_REGISTER(commands, SlCommandTable) = {(command_rows), G_N_ELEMENTS(command_rows)}

/* Give the byte, and mark it for the next field that is added to readers->header. */
uint8_t sl_p1(SlCommandReaders *readers);
uint8_t sl_p2(SlCommandReaders *readers);

/* Finds commands in one step. */
typedef struct {
    const SlCommand *rows[2][3][256]; /* in an applet or not; class; instruction */
} SlCommandIndex;

void sl_command_index_init(SlCommandIndex *index);

/* Never nullptr: an instruction that is not known gives SL_CMD_UNKNOWN. `applet` may be nullptr. */
const SlCommand *sl_command_find(const SlCommandIndex *index, const SlHeader *header,
                                 const struct SlFile *applet);
