/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What the observers that apply rules share. To add one, declare it at the end of this header and
 * list it in checks.c. They see no command with an ambiguous response, and SL_ON_ACCESS only for a
 * file of the catalogue. SL_ON_RESET follows SlFacts's `is_reset`.
 */
#pragma once

#include "analysis/observer.h"
#include "card/card.h"
#include "card/file-state.h"
#include "wire/status.h"

/* When things last happened to a file; 0 means never. */
typedef struct {
    SlSequence read_attempt_at;  /* the terminal read it, or tried to and was refused */
    SlSequence first_content_at; /* the first read or update since `stale_files_at` */
    SlSequence not_found_at;     /* SELECT did not find it */
    SlSequence initialised_at;   /* of an application: STATUS said that the terminal is ready */
    bool is_malformed;           /* the latest content of a transparent file with a role */
} SlFileHistory;

typedef struct SlChecks {
    SlCard *card;
    SlSequence atr_at;         /* unlike the card's `reset_at`, only a reset that the trace shows */
    SlSequence stale_files_at; /* the last SL_ON_STALE_FILES, or the first event */
    const SlFacts *facts;      /* of the current event */
    const SlFinding *findings; /* likewise */

    /* For checks.c and family.c alone. */
    SlObserverSet *observers;
    GArray *file_histories; /* SlFileHistory, by the file's index */
    GHashTable *reported;   /* see sl_is_first_report() */
} SlChecks;

/*
 * A message says what the bytes show, in one short sentence, and leaves causes to the rule's
 * advice. Repeats are counted by rule and `subject`, such as a path, so the message may name
 * measured values.
 */
#define SL_REPORT_ON(checks, event, id, subject, ...) \
    sl_add_finding((event)->facts->arena, &(checks)->findings, &rule_##id, (subject), __VA_ARGS__)

/* For a message that names nothing but its subject. */
#define SL_REPORT(checks, event, id, ...) SL_REPORT_ON(checks, event, id, nullptr, __VA_ARGS__)

/*
 * Whether the trace holds every command from that event on. A rule that rests on the order of
 * commands, or on one that never came, must ask this first: a host's log has no REFRESH in it,
 * whether or not the card sent one to the modem.
 */
static inline bool sl_is_complete_since(const SlChecks *checks, SlSequence at)
{
    return sl_facts_has_no_gap_since(checks->facts, at);
}

/* Whether what that event showed of a file still holds: no reset or REFRESH has come since. */
static inline bool sl_is_current(const SlChecks *checks, SlSequence at)
{
    return at >= checks->stale_files_at;
}

/* Whether the trace shows which file this is, and the catalogue has a row for it. */
static inline bool sl_is_catalogued(const SlFile *file)
{
    return sl_file_is_identified(file) && file->entry;
}

/* The pointer holds until the next call. */
SlFileHistory *sl_file_history(SlChecks *checks, const SlFile *file);

/*
 * For a fault that lasts, such as a wrong size, which each SELECT would show again. True once for
 * a rule and a file, and then again after a reset or a REFRESH.
 */
bool sl_is_first_report(SlChecks *checks, const SlRule *rule, const SlFile *file);

/* The child that has this role, or nullptr if the trace has not met it. */
const SlFile *sl_child_with_role(SlChecks *checks, const SlFile *directory, SlRole role);

/* Whether it has been read or written since the last reset or REFRESH. `file` may be nullptr. */
bool sl_has_current_content(SlChecks *checks, const SlFile *file);

/* False for content that the rules have already seen since the last reset or REFRESH. */
static inline bool sl_shows_news(SlChecks *checks, const SlEvent *event)
{
    return !event->is_repeat ||
           sl_file_history(checks, event->file)->first_content_at == checks->card->now;
}

/* False if the input has no times. */
static inline bool sl_is_later_by(const SlEvent *event, int64_t time, int64_t seconds)
{
    return sl_time_between(time, event->time) > seconds * SL_SECOND;
}

/* For messages: a node's summary, and "6982 (security status not satisfied)". */
const char *sl_node_phrase(SlChecks *checks, const SlNode *node);
const char *sl_status_phrase(SlChecks *checks, const SlEvent *event, uint16_t sw);

/* Returns a result and its cause: "bearer independent protocol error (channel closed)". */
const char *sl_result_phrase(SlChecks *checks, const SlEvent *terminal_response);

/* A byte of a transparent file, or -1 if it has not been seen. */
int sl_byte_at(const SlValue *value, size_t offset);

extern const SlObserver sl_authentication_rules;
extern const SlObserver sl_chain_rules;
extern const SlObserver sl_data_channel_rules;
extern const SlObserver sl_due_reset_rules;
extern const SlObserver sl_euicc_rules;
extern const SlObserver sl_home_network_rules;
extern const SlObserver sl_imsi_change_rules;
extern const SlObserver sl_inference_rules;
extern const SlObserver sl_initialisation_rules;
extern const SlObserver sl_key_rules;
extern const SlObserver sl_missing_file_rules;
extern const SlObserver sl_packet_security_rules;
extern const SlObserver sl_pin_rules;
extern const SlObserver sl_proactive_form_rules;
extern const SlObserver sl_proactive_session_rules;
extern const SlObserver sl_refresh_rules;
extern const SlObserver sl_refusal_rules;
extern const SlObserver sl_rejection_rules;
extern const SlObserver sl_reset_loop_rules;
extern const SlObserver sl_service_use_rules;
extern const SlObserver sl_slow_answer_rules;
extern const SlObserver sl_suci_rules;
extern const SlObserver sl_toolkit_result_rules;
extern const SlObserver sl_value_rules;
extern const SlObserver sl_wear_rules;
