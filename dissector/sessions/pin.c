/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/pin.h"

#include "card/file-state.h"
#include "codecs/access-rules.h"

static void update_counter(SlPinSession *session, SlPinFacts *facts, SlRetryCounter counter)
{
    uint8_t *stored = &session->counters[counter.is_puk][counter.key];

    if (*stored != counter.remaining_count + 1)
        facts->changes[facts->change_count++] = counter;
    *stored = counter.remaining_count + 1;
}

static void handle_pin_command(SlPinSession *session, const SlEvent *event, SlPinFacts *facts)
{
    bool is_entered = event->request.length > 0;
    bool has_count = (event->sw & 0xfff0) == 0x63c0;
    SlRetryCounter counter = {event->header.p2, sl_event_is(event, SL_CMD_UNBLOCK_PIN),
                              has_count ? event->sw & 0x0f : 0, is_entered && has_count};

    if (sl_event_is_gsm(event) && counter.key == 0) /* UNBLOCK CHV's reference for CHV1 */
        counter.key = 1;
    if (is_entered)
        session->entered_sequence = event->sequence;
    if (event->ok) { /* for a VERIFY without data, this means that no PIN is needed */
        session->has_accepted_pin |= is_entered;
        session->is_due &= !is_entered && counter.key != SL_PIN1;
    }
    if (is_entered && event->ok) {
        /* The correct PIN resets its counter, and the correct PUK resets both. */
        session->counters[false][counter.key] = 0;
        session->counters[counter.is_puk][counter.key] = 0;
    } else if (has_count || event->sw == 0x6983 || event->sw == 0x9840) {
        update_counter(session, facts, counter);
    }
}

/* TS 51.011 9.2.1: a SIM returns its counters in the description of a directory. */
static void read_chv_status(SlPinSession *session, const SlEvent *event, SlPinFacts *facts)
{
    enum {
        TYPE_OFFSET = 6,
        COUNTERS_OFFSET = 18,
        COUNTER_COUNT = 4, /* CHV1, its PUK, CHV2, its PUK */
        TYPE_MF = 1,
        TYPE_DF = 2,
        INITIALISED = 0x80,
    };
    const uint8_t *bytes = event->response.data;

    if (!sl_event_is_gsm(event) || !event->ok ||
        event->response.length < COUNTERS_OFFSET + COUNTER_COUNT ||
        (bytes[TYPE_OFFSET] != TYPE_MF && bytes[TYPE_OFFSET] != TYPE_DF))
        return;
    for (unsigned i = 0; i < COUNTER_COUNT; i++) {
        uint8_t status = bytes[COUNTERS_OFFSET + i];

        if (status & INITIALISED)
            update_counter(session, facts,
                           (SlRetryCounter){(uint8_t)(i / 2 + 1), i % 2, status & 0x0f, false});
    }
}

static void handle_command(SlPinSession *session, const SlEvent *event, bool is_complete,
                           SlPinFacts *facts)
{
    if (sl_event_is_access(event)) {
        session->is_due &= is_complete; /* a lost packet may have been the PIN */
    } else if (sl_event_is_pin_command(event) && !event->file) { /* an applet has its own keys */
        handle_pin_command(session, event, facts);
    } else if (sl_event_is(event, SL_CMD_STATUS)) {
        read_chv_status(session, event, facts);
    } else if (sl_event_is(event, SL_CMD_SELECT)) {
        read_chv_status(session, event, facts);
        if (!session->is_due && !session->has_accepted_pin && is_complete && event->ok &&
            event->file && sl_is_directory(sl_file_structure(event->file)))
            session->is_due =
                sl_pin1_status(event->response, sl_event_is_gsm(event)) == SL_PIN1_ENABLED;
    }
}

void sl_track_pins(SlPinSession *session, const SlEvent *event, SlSequence reset_sequence,
                   SlPinFacts *facts)
{
    if (event->facts->is_reset || event->facts->is_new_card)
        *session = (SlPinSession){.entered_sequence = session->entered_sequence};
    if (sl_is_readable_command(event))
        handle_command(session, event, sl_facts_has_no_gap_since(event->facts, reset_sequence),
                       facts);
    facts->is_due = session->is_due;
    facts->entered_sequence = session->entered_sequence;
}
