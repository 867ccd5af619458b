/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What tracking yields for one exchange. Decoding needs nothing else. */
#pragma once

#include "base/finding.h"
#include "card/command.h"
#include "card/file-info.h"
#include "card/file.h"
#include "card/stream.h"
#include "catalogue/content.h"
#include "wire/packet.h"

#define SL_NO_OFFSET UINT32_MAX

typedef enum {
    SL_EVENT_COMMAND,
    SL_EVENT_RESET,
    SL_EVENT_PPS,
    SL_EVENT_DAMAGED,
} SlEventType;

/* What became of a command in a remote script. Any other command has 0. */
typedef enum {
    SL_EXECUTED = 1, /* the receipt says so; it may still have failed */
    SL_UNCONFIRMED,  /* there is no receipt, or it does not tell */
    SL_NOT_EXECUTED, /* the packet was rejected, or the script has ended before it */
} SlExecution;

typedef struct SlRemote SlRemote; /* card/remote.h */
typedef struct SlFacts SlFacts;   /* sessions/facts.h */

/* Which of a capture's cards an event belongs to. */
typedef struct {
    uint32_t index; /* from 0 */
    SlSender sender;
    char name[56]; /* 127.0.0.1:53000 or [::1]:53000; empty if the input has no addresses */
} SlSource;

/* Of a command in a GlobalPlatform secure channel; see card/wrapping.h. */
typedef struct {
    uint8_t level;
    uint8_t mac_size; /* 0 if it is in none */
    bool is_inferred; /* from the lengths, since the trace does not show the channel being opened */
} SlWrapping;

/*
 * The order of the members has no meaning. A new member that decoding or rendering reads must be
 * added to the Key in render/text-cache.c. A new borrowed member must be copied or cleared in
 * trace/journal.c.
 */
typedef struct SlEvent {
    /* Borrowed: valid until the next call of the tracker. */
    const uint32_t *frames;
    const SlFinding *findings;
    SlRemote *remote;     /* nullptr unless it carries a secured packet or a receipt */
    const SlFacts *facts; /* for observers; the journal drops it, so decoding must not read it */
    SlBytes request;
    SlBytes response; /* also all the bytes of an ATR, a PPS or a damaged packet */
    SlBytes joined;   /* the blocks so far, of data that several commands carry */

    /* The position in the trace. The decoded text must not depend on it. */
    const SlSource *source; /* nullptr from a bare tracker, and past the limit of senders */
    int64_t time;           /* of the first frame; see SlPacket */
    SlSequence sequence;
    uint32_t frame_count;
    uint32_t select_frame; /* of the command that made the file current, or 0 */
    /* Of the command that this one answers or continues, or 0. Decoders ask only if it is 0. */
    uint32_t related_frame;
    /* With `stream`: a number that is new for each OPEN CHANNEL, and after a piece was lost. */
    uint32_t connection;
    /* The unit of content after and before a read or update; either may be nullptr. They last as
     * long as the tracker if it keeps history. */
    const SlValue *value;
    const SlValue *previous;

    /* Plain values, and pointers that are valid for the lifetime of the tracker. */
    const SlCommand *command;  /* nullptr for a reset, a PPS or damage */
    const char *damage;        /* a constant */
    const SlFile *application; /* active on the channel */
    const SlFile *file;        /* nullptr if not known, or if the command is about none */
    const SlFile *const
        *named_files;              /* for each path in a toolkit file list; nullptr if not known */
    const struct SlCardKeys *keys; /* those that fit the card; nullptr without a keys file */
    SlEventType type;
    uint32_t offset;      /* or SL_NO_OFFSET */
    uint32_t tag;         /* in a BER-TLV file, or 0 */
    uint32_t file_size;   /* of a transparent file, or 0 */
    SlContentEnd end;     /* of a transparent file or a BER-TLV object */
    SlStreamPiece stream; /* of the channel data that it carries */
    uint16_t sw;          /* the last of the exchange */
    uint16_t first_sw;    /* the answer to the command itself, before any GET RESPONSE */
    SlHeader header;
    SlWrapping wrapping;
    uint8_t channel;
    uint8_t lsi;               /* the logical interface; 0 on a card that has only one */
    uint8_t access_technology; /* the last that the terminal reported: its code plus 1, or 0 */
    uint8_t record;            /* or 0 */
    uint8_t sfi;               /* or 0 */
    uint8_t execution;         /* SlExecution */
    bool misses_traffic;       /* see SlPacket */
    bool may_lack_profile;     /* an eUICC that has shown no enabled profile since its reset */
    bool was_ciphered;         /* it is a remote command that the user's keys have made readable */
    bool ok;
    bool is_ambiguous;     /* `response` may begin with Le, so it is neither tracked nor decoded */
    bool has_content;      /* a read or update that was carried out */
    bool is_repeat;        /* it showed only bytes that were known, with the same values */
    bool file_is_absent;   /* the card says so, and the terminal asked in the right place */
    bool has_target;       /* the input named the file; see SlTarget */
    bool path_is_inferred; /* the trace does not show the directory; this is the likely one */
    /* `file` may be wrong, since a SELECT may have been lost. The content is not stored. */
    bool selection_is_doubtful;
    bool shows_lost_packet; /* it contradicts the selection */
    bool shows_other_card;  /* the ICCID is not the one from before */
} SlEvent;

static inline bool sl_event_is(const SlEvent *event, SlCommandId id)
{
    return event->command && event->command->id == id;
}

/* A command of TS 51.011. */
static inline bool sl_event_is_gsm(const SlEvent *event)
{
    return sl_class_of(event->header.cla) == SL_CLASS_GSM;
}

/* Modems and Android hand a USIM's FCP over in the older form too, whatever the class. */
static inline bool sl_event_has_gsm_response(const SlEvent *event)
{
    return sl_event_is_gsm(event) ||
           (event->has_target && event->response.length > 0 &&
            event->response.data[0] != SL_TAG_FCP && event->response.data[0] != SL_TAG_FCI);
}

/* A command that changes content, whether or not the card carried it out. */
static inline bool sl_event_is_update(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_UPDATE_BINARY) || sl_event_is(event, SL_CMD_UPDATE_RECORD) ||
           sl_event_is(event, SL_CMD_INCREASE) || sl_event_is(event, SL_CMD_SET_DATA);
}

static inline bool sl_event_is_read(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_READ_BINARY) || sl_event_is(event, SL_CMD_READ_RECORD) ||
           sl_event_is(event, SL_CMD_RETRIEVE_DATA);
}

static inline bool sl_event_is_record_access(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_READ_RECORD) || sl_event_is(event, SL_CMD_UPDATE_RECORD);
}

/* A read, an update or a search. */
static inline bool sl_event_is_access(const SlEvent *event)
{
    return sl_event_is_read(event) || sl_event_is_update(event) ||
           sl_event_is(event, SL_CMD_SEARCH_RECORD);
}

static inline bool sl_event_is_pin_command(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_VERIFY_PIN) || sl_event_is(event, SL_CMD_CHANGE_PIN) ||
           sl_event_is(event, SL_CMD_DISABLE_PIN) || sl_event_is(event, SL_CMD_ENABLE_PIN) ||
           sl_event_is(event, SL_CMD_UNBLOCK_PIN);
}

/* P1 of STATUS: what the terminal says of its application (TS 102 221 table 11.8). */
enum {
    SL_STATUS_INITIALISED = 1,
    SL_STATUS_TERMINATING = 2,
};

/* INCREASE is an update too, but the new content is in its response. */
static inline bool sl_content_is_in_request(const SlEvent *event)
{
    return sl_event_is_update(event) && !sl_event_is(event, SL_CMD_INCREASE);
}

/* Returns the file structure that the access `event` requires; SL_LINEAR_FIXED for any records. */
SlStructure sl_get_required_structure(const SlEvent *event);

/* The bytes of a file that a read or an update carried. */
SlBytes sl_event_content_bytes(const SlEvent *event);

const char *sl_event_type_name(SlEventType type);

/* The command's name, or RESET, PPS or DAMAGED. */
const char *sl_event_title(const SlEvent *event);

/* The path without `MF/`, as text shows it; `?` for an access to a file that is not known. */
const char *sl_event_short_path(const SlEvent *event);
