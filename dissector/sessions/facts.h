/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The protocol facts of one event. sessions/ computes each once; observers only read them. They are
 * valid until the tracker's handler returns. A member that does not apply to the event is zero.
 */
#pragma once

#include "card/inference.h"
#include "codecs/text.h"
#include "commands/toolkit/objects.h"
#include "decode/decode.h"
#include "sessions/reassembly.h"
#include "wire/status.h"

/* What the terminal has declared about itself since the last reset. */
typedef struct {
    uint8_t profile[64];       /* TS 102 223 5.2 defines fewer bytes; further ones are dropped */
    uint8_t profile_length;    /* 0 if the trace has no TERMINAL PROFILE */
    uint8_t access_technology; /* see SlEvent */
} SlTerminal;

typedef struct {
    SlToolkitObjectList list;
    SlCommandDetails details;
} SlMessage;

typedef enum {
    SL_RESULT_ABSENT,
    SL_RESULT_PERFORMED,
    SL_RESULT_REDUNDANT,   /* the timer was already stopped, or the channel already closed */
    SL_RESULT_NAVIGATION,  /* the user leaves a menu or a text, goes back or requests help */
    SL_RESULT_DECLINED,    /* by the user */
    SL_RESULT_BUSY,        /* the card is to retry later */
    SL_RESULT_UNSUPPORTED, /* the terminal lacks a feature that is not essential */
    SL_RESULT_FAILED,
} SlResultClass;

/* Returns true if the terminal reports that the command has not achieved its purpose. */
static inline bool sl_result_is_negative(SlResultClass result)
{
    return result >= SL_RESULT_DECLINED;
}

typedef enum {
    SL_NO_REFUSAL, /* also if the card is busy, or has no toolkit */
    SL_MESSAGE_REFUSED,
    SL_DOWNLOAD_FAILED, /* the terminal sends RP-ERROR for this SMS-PP DOWNLOAD (TS 31.111 7.1.1.1)
                         */
} SlRefusal;

/* A command that the card has announced, and the terminal has not fetched. */
typedef struct {
    SlSequence sequence; /* of the first 91XX; 0 if there is no such command */
    int64_t time;
    unsigned repeat_count;           /* further commands that ended in 91XX */
    unsigned consecutive_poll_count; /* the last of those that were STATUS */
} SlAnnouncement;

typedef struct {
    SlSequence sequence; /* of the FETCH; 0 if there is no such command */
    int64_t time;
    uint32_t frame;
    SlCommandDetails details;
    unsigned poll_count; /* since the FETCH */
    bool has_no_timeout; /* it waits for the user, or may end in a reset */
    bool is_card_busy;   /* the card has responded 9300 since, so it still waits */
    bool has_successor;  /* the card has announced a command since, so it may have the response */
} SlProactiveCommand;

typedef enum {
    SL_NO_LOSS,
    SL_LOST_FETCH,    /* the card accepts a response to a command that was only announced */
    SL_LOST_RESPONSE, /* the card provides its next command (TS 102 221 7.4.2.1) */
} SlProactiveLoss;

/* Starts as zeros. */
typedef struct {
    SlAnnouncement announcement;
    SlProactiveCommand command; /* the last, until the card accepts a response */
    bool is_pending;            /* the terminal still has to respond to `command` */
    bool has_unfetched_command; /* a 91XX since the last FETCH, even if a 9000 has followed */
} SlProactiveSession;

typedef struct {
    const SlProactiveSession *session; /* the state after the event */
    bool has_fetch;                    /* the event is the response to a FETCH in the trace */
    SlProactiveLoss loss;              /* only if no earlier gap explains it */
    /* What was pending until this FETCH, TERMINAL RESPONSE, reset or switch of interface. */
    SlProactiveCommand ended_command;
    SlAnnouncement ended_announcement;
} SlProactiveFacts;

typedef struct {
    const SlFile **files; /* nullptr for an unknown one */
    size_t count;
} SlFileList;

/* Of the FETCH of a REFRESH. */
typedef struct {
    SlFileList named;
    bool may_change_imsi;
} SlRefreshFacts;

#define SL_HOST_NAME_SIZE 256

/* It starts as zeros. Of several look-ups it keeps one: a failed one, or the first with an address.
 */
typedef struct {
    SlStreamProtocol protocol;
    char name[SL_HOST_NAME_SIZE]; /* that was looked up, or of the TLS server */
    uint8_t address[SL_IPV6_SIZE];
    uint8_t address_length; /* 0 if there is none */
    uint8_t failure;        /* see SlStreamPiece */
    bool is_alert_from_card;
} SlChannelContent;

/* One use of a channel identifier, from OPEN CHANNEL to CLOSE CHANNEL. */
typedef struct {
    SlSequence first_sequence; /* of its first event, which identifies it; 0 if it is closed */
    uint8_t id;                /* 0 until it is open, and if the trace does not name it */
    SlTransport transport;
    uint64_t sent_count;     /* the bytes that the terminal has accepted */
    uint64_t received_count; /* the bytes that the card has retrieved */
    uint8_t failed_command;  /* the type of the first command that failed, or 0 */
    bool has_open_command;   /* the trace has its OPEN CHANNEL */
    bool has_peer_data;      /* retrieved, or only reported as available */
    bool is_dropped;
    bool is_dropped_early; /* before the peer had sent anything */
    SlChannelContent content;
} SlBipChannel;

typedef enum {
    SL_BIP_NO_TRANSITION,
    SL_BIP_REQUESTED, /* OPEN CHANNEL is fetched */
    SL_BIP_OPENED,
    SL_BIP_NOT_OPENED,
    SL_BIP_USED, /* any other command, response or event for the channel */
    SL_BIP_DROPPED,
    SL_BIP_CLOSED,
} SlBipTransition;

typedef struct {
    SlBipTransition transition;
    /* The state after the event. nullptr without a transition, and if a closed channel is dropped.
     */
    const SlBipChannel *channel;
    /* With SL_BIP_DROPPED or SL_BIP_CLOSED: the trace proves that the peer has sent nothing. */
    bool is_peer_silent;
    SlBytes remote_address; /* with SL_BIP_REQUESTED: the value of that object */
} SlBipFacts;

static inline bool sl_bip_channel_has_failed(const SlBipChannel *channel)
{
    return channel->failed_command || channel->content.failure || channel->is_dropped_early;
}

typedef enum {
    SL_NETWORK_UNKNOWN,
    SL_NETWORK_REGISTERED, /* a stored registration, or normal service */
    SL_NETWORK_REFUSED,
    SL_NETWORK_LIMITED_SERVICE,
    SL_NETWORK_NO_SERVICE,
} SlNetworkState;

/* TS 31.111 7.5.2.2 and 7.5.25.2 */
typedef enum {
    SL_NO_REJECTION,
    SL_REGISTRATION_REJECTED,
    SL_DATA_CONNECTION_REJECTED,
} SlRejection;

typedef struct {
    bool indicates_service;         /* a call, a message or channel data has used the network */
    SlNetworkState location_status; /* of that event */
    SlRejection rejection;
    int cause; /* of the rejection; -1 if the message has none */
} SlNetworkFacts;

typedef struct {
    uint8_t key; /* the key reference: 01 for PIN1 */
    bool is_puk;
    uint8_t remaining_count;
    bool was_decremented; /* by a wrong value in this command */
} SlRetryCounter;

typedef struct {
    /* The counters that the event shows for the first time, or with another value. */
    SlRetryCounter changes[4];
    uint8_t change_count;
    bool is_due;                 /* PIN1 is enabled, and has not been accepted since the reset */
    SlSequence entered_sequence; /* the last command that presented a PIN or a PUK, or 0 */
} SlPinFacts;

struct SlFacts {
    const SlEvent *event; /* as the tracker delivers it; an observer may be given a copy */
    SlArena *arena;       /* reset after the event */
    SlDecoded *decoded;   /* the cache of sl_event_get_decoded() */

    bool is_reset;              /* also a switch to a logical interface that had its own reset */
    bool is_new_card;           /* another card, profile or logical interface is in use */
    bool misses_traffic;        /* see SlPacket */
    bool follows_discontinuity; /* an SL_PACKET_DISCONTINUITY, and the event is no reset */
    SlSequence gap_sequence;    /* the last sign that the trace has lost or hides a command */
    const SlInferences *inferences;

    const SlTerminal *terminal;
    SlMessage message;
    SlResultClass result; /* of a TERMINAL RESPONSE */
    SlRefusal refusal;    /* by the card, of a toolkit command */
    SlProactiveFacts proactive;
    SlRefreshFacts refresh;
    SlBipFacts bip;
    SlNetworkFacts network;
    SlPinFacts pin;
    const char *script_failure; /* why the remote script has stopped, or nullptr */
};

/* Returns true if the trace contains every command from `sequence` on; false for 0. */
static inline bool sl_facts_has_no_gap_since(const SlFacts *facts, SlSequence sequence)
{
    return !facts->misses_traffic && facts->gap_sequence < sequence;
}

/* "Busy" and "wrong Le" do not count: both ask the terminal to send the command again. */
static inline bool sl_is_refused(const SlEvent *event)
{
    return !sl_status_is_ok(&event->header, event->first_sw) && event->first_sw != 0x9300 &&
           event->first_sw >> 8 != 0x6c;
}

/* Returns true for a STATUS that only checks for the card's presence and for a proactive command.
 */
static inline bool sl_is_poll(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_STATUS) && event->header.p1 == 0;
}

/* Returns true for the STATUS with which the terminal terminates the application's session. */
static inline bool sl_ends_session(const SlEvent *event)
{
    return sl_event_is(event, SL_CMD_STATUS) && !sl_event_is_gsm(event) &&
           event->header.p1 == SL_STATUS_TERMINATING;
}

/* Returns true if the status word is 91XX: the card has a proactive command to be fetched. */
static inline bool sl_announces_command(const SlEvent *event)
{
    return event->sw >> 8 == 0x91;
}

/* Returns false for a signal, and if secure messaging or an ambiguous length hides the data. */
static inline bool sl_is_readable_command(const SlEvent *event)
{
    return event->command && !sl_is_secured(event->header.cla) && !event->is_ambiguous;
}
