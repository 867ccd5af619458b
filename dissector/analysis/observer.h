/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * An observer reads the events of one card and their facts, in order. Rules and episodes are
 * observers. Each is one file: its private state, and a callback for each trigger that it handles.
 */
#pragma once

#include "analysis/decode.h"
#include "sessions/facts.h"
#include "sessions/message.h"
#include "sessions/result.h"

/* One event can cause several triggers, which then fire in this order. */
typedef enum {
    SL_ON_EVENT, /* any */
    /* A reset follows, or the trace ends; the event is nullptr in the latter case. */
    SL_ON_INTERRUPT,
    SL_ON_RESET,
    SL_ON_NEW_CARD,    /* another card or profile is in use */
    SL_ON_NEW_SESSION, /* either of those */
    SL_ON_STALE_FILES, /* that, or a REFRESH: files may have changed behind the trace */

    /* Commands, unless secure messaging hides their data. */
    SL_ON_COMMAND,      /* any */
    SL_ON_TIMED_ANSWER, /* the input says how long it took */
    SL_ON_SELECT,
    SL_ON_STATUS,
    SL_ON_PIN_COMMAND,
    SL_ON_AUTHENTICATE,
    SL_ON_FETCH,
    SL_ON_TERMINAL_RESPONSE,
    SL_ON_ENVELOPE,
    SL_ON_STORE_DATA,
    SL_ON_GET_IDENTITY,
    SL_ON_ACCESS, /* a read, an update or a search, executed or not */
    SL_ON_OTHER_COMMAND,
    SL_ON_CONTENT, /* an access that gave `value`, unless that is malformed */

    SL_TRIGGER_COUNT
} SlTrigger;

/*
 * `context` is that of the observer's set: SlChecks for a rule, SlScene for an episode. `state` is
 * the observer's own, and starts as zeros.
 */
typedef void (*SlObserverCallback)(void *context, const SlEvent *event, void *state);

typedef struct {
    size_t state_size;
    void (*clear_state)(void *state); /* frees what the state points at; may be nullptr */
    SlObserverCallback on[SL_TRIGGER_COUNT];
} SlObserver;

/* Initialisers for `on`. */
#define SL_ON_TOOLKIT_MESSAGES(callback)                                \
    [SL_ON_FETCH] = (callback), [SL_ON_TERMINAL_RESPONSE] = (callback), \
    [SL_ON_ENVELOPE] = (callback)

/* Observers with their states. */
typedef struct SlObserverSet SlObserverSet;

/* `observers` must outlive the set. They are called in the order of that array. */
SlObserverSet *sl_observer_set_new(const SlObserver *const *observers, size_t count, void *context);
void sl_observer_set_free(SlObserverSet *set);
void sl_observer_set_notify(const SlObserverSet *set, SlTrigger trigger, const SlEvent *event);

/* Returns the one of SL_ON_SELECT to SL_ON_OTHER_COMMAND that applies to the command `event`. */
SlTrigger sl_get_command_trigger(const SlEvent *event);
