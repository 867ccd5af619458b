/* SPDX-License-Identifier: GPL-2.0-or-later */
/* PINs and PUKs that run out of tries, and files that are asked for before the PIN. */
#include "analysis/rules/family.h"
#include "codecs/access-rules.h"

SL_RULE(
    pin_blocked, SL_SEVERITY_ERROR, "TS 102 221 11.1.9.1.2", "A PIN or PUK is blocked",
    "Unblock a PIN with its PUK; a blocked PUK is final. If nobody entered a wrong value, look for a PIN that is stored in the modem's or the host's settings.");
SL_RULE(
    pin_last_try, SL_SEVERITY_WARNING, "TS 102 221 11.1.9.1.2", "A PIN or PUK has one try left",
    "One more wrong value blocks it. Make sure that no program sends a stored PIN at each start, and then enter the right one.");

SL_RULE(
    pin_not_verified, SL_SEVERITY_INFO, "TS 102 221 9.4", "A file is refused while PIN1 is due",
    "Terminals try some files before they ask for the PIN. If no VERIFY PIN follows, the terminal is waiting for someone to enter it: do that, or disable the PIN.");

static const char *get_key_name(SlChecks *checks, const SlEvent *event,
                                const SlRetryCounter *counter)
{
    const char *of = counter->is_puk ? "The PUK of " : "";
    const char *name = sl_value_name(sl_field_pin_key.names, counter->key);

    if (sl_event_is_gsm(event))
        return sl_arena_printf(checks->card->arena, "%sCHV%u", of, counter->key);
    return name ? sl_arena_printf(checks->card->arena, "%s%s", of, name)
                : sl_arena_printf(checks->card->arena, "%sPIN %02x", of, counter->key);
}

/* Terminals query the counters repeatedly, so only a change is reported. */
static void check_counters(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    const SlPinFacts *pin = &event->facts->pin;

    for (size_t i = 0; i < pin->change_count; i++) {
        const SlRetryCounter *counter = &pin->changes[i];
        const char *cause = counter->was_decremented ? " after a wrong value" : "";

        if (counter->remaining_count == 0)
            SL_REPORT(checks, event, pin_blocked, "%s is blocked%s.",
                      get_key_name(checks, event, counter), cause);
        else if (counter->remaining_count == 1)
            SL_REPORT(checks, event, pin_last_try, "%s has one try left%s.",
                      get_key_name(checks, event, counter), cause);
    }
}

static void check_access(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (event->facts->pin.is_due && sl_status_is_denied(event->first_sw))
        SL_REPORT(checks, event, pin_not_verified,
                  "The card refuses a file, and PIN1 has not been verified.");
}

const SlObserver sl_pin_rules = {
    .on =
        {
            [SL_ON_SELECT] = check_counters,
            [SL_ON_STATUS] = check_counters,
            [SL_ON_PIN_COMMAND] = check_counters,
            [SL_ON_ACCESS] = check_access,
        },
};
