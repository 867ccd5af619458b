/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Maintains what the rules share, and derives their triggers from each event. */
#include "analysis/rules/checks.h"

#include "analysis/rules/capture.h"
#include "commands/toolkit/refresh.h"

/* An event's findings come in this order. */
static const SlObserver *const observers[] = {
    &sl_inference_rules,
    &sl_refresh_rules,
    &sl_missing_file_rules,
    &sl_value_rules,
    &sl_chain_rules,
    &sl_home_network_rules,
    &sl_suci_rules,
    &sl_wear_rules,
    &sl_imsi_change_rules,
    &sl_pin_rules,
    &sl_refusal_rules,
    &sl_authentication_rules,
    &sl_key_rules,
    &sl_packet_security_rules,
    &sl_initialisation_rules,
    &sl_service_use_rules,
    &sl_reset_loop_rules,
    &sl_due_reset_rules,
    &sl_euicc_rules,
    &sl_proactive_form_rules,
    &sl_proactive_session_rules,
    &sl_slow_answer_rules,
    &sl_toolkit_result_rules,
    &sl_data_channel_rules,
    &sl_rejection_rules,
};

SlChecks *sl_checks_new(SlCard *card)
{
    SlChecks *checks = g_new0(SlChecks, 1);

    checks->card = card;
    checks->stale_files_at = 1;
    checks->file_histories = g_array_new(FALSE, TRUE, sizeof(SlFileHistory));
    checks->reported = g_hash_table_new(nullptr, nullptr);
    checks->observers = sl_observer_set_new(observers, G_N_ELEMENTS(observers), checks);
    return checks;
}

void sl_checks_free(SlChecks *checks)
{
    sl_observer_set_free(checks->observers);
    g_hash_table_unref(checks->reported);
    g_array_unref(checks->file_histories);
    g_free(checks);
}

static void mark_files_stale(SlChecks *checks, const SlEvent *event)
{
    checks->stale_files_at = checks->card->now;
    g_hash_table_remove_all(checks->reported);
    sl_observer_set_notify(checks->observers, SL_ON_STALE_FILES, event);
}

static void notify_session_change(SlChecks *checks, const SlEvent *event)
{
    bool is_new_card = event->facts->is_new_card, is_reset = event->facts->is_reset;

    if (event->type == SL_EVENT_RESET)
        checks->atr_at = event->sequence;
    if (!is_new_card && !is_reset)
        return;
    if (is_reset)
        sl_observer_set_notify(checks->observers, SL_ON_RESET, event);
    if (is_new_card)
        sl_observer_set_notify(checks->observers, SL_ON_NEW_CARD, event);
    sl_observer_set_notify(checks->observers, SL_ON_NEW_SESSION, event);
    mark_files_stale(checks, event);
}

static bool is_malformed(SlChecks *checks, const SlEvent *event)
{
    SlCard *card = checks->card;

    return sl_decode_value(card->arena, event->file, 0, event->value, event->file_size, card->now)
               .fault != nullptr;
}

static void check_access(SlChecks *checks, const SlEvent *event)
{
    if (!sl_is_catalogued(event->file) || event->selection_is_doubtful)
        return;

    sl_observer_set_notify(checks->observers, SL_ON_ACCESS, event);

    SlFileHistory *history = sl_file_history(checks, event->file);
    if (!sl_event_is_update(event))
        history->read_attempt_at = checks->card->now;
    if (!event->has_content || !event->value)
        return;

    /* Malformed content may be another file's, so no rule may judge or quote it. */
    if (!event->is_repeat && event->offset != SL_NO_OFFSET && sl_file_role(event->file))
        history->is_malformed = is_malformed(checks, event);
    if (history->is_malformed) {
        history->first_content_at = 0;
        return;
    }
    if (!sl_is_current(checks, history->first_content_at))
        history->first_content_at = checks->card->now;
    sl_observer_set_notify(checks->observers, SL_ON_CONTENT, event);
}

/* Steering of roaming only hands the terminal a list of networks. */
static bool is_refresh_of_files(SlCommandDetails command)
{
    return command.type == SL_REFRESH_COMMAND && command.qualifier != SL_REFRESH_STEERING &&
           command.qualifier != SL_REFRESH_WLAN_STEERING;
}

static void check_command(SlChecks *checks, const SlEvent *event)
{
    SlTrigger trigger = sl_get_command_trigger(event);

    sl_observer_set_notify(checks->observers, SL_ON_COMMAND, event);
    if (checks->card->answer_duration)
        sl_observer_set_notify(checks->observers, SL_ON_TIMED_ANSWER, event);
    if (trigger == SL_ON_ACCESS) {
        check_access(checks, event);
        return;
    }
    /* If a file is missing or deactivated (62xx), the terminal has done what it can to read it. */
    if (trigger == SL_ON_SELECT && sl_is_catalogued(event->file) &&
        (!event->ok || event->first_sw >> 8 == 0x62))
        sl_file_history(checks, event->file)->read_attempt_at = checks->card->now;
    if (is_refresh_of_files(sl_fetched_command(event)))
        mark_files_stale(checks, event);
    sl_observer_set_notify(checks->observers, trigger, event);
}

const SlFinding *sl_check_event(SlChecks *checks, const SlEvent *event)
{
    checks->facts = event->facts;
    checks->findings = nullptr;
    sl_observer_set_notify(checks->observers, SL_ON_EVENT, event);
    notify_session_change(checks, event);
    if (event->facts->follows_discontinuity)
        mark_files_stale(checks, event);
    if (event->type == SL_EVENT_DAMAGED)
        sl_report_damaged_packet(checks, event);
    else if (sl_is_readable_command(event))
        check_command(checks, event);
    return checks->findings;
}
