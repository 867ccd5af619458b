/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Authentication to the network, and the pairing of card and terminal that can bar it. */
#include "analysis/rules/family.h"
#include "analysis/rules/service-table.h"

#define SERVICE_PAIRING 102
#define GSM_RAND_SIZE 16
#define TAG_SYNC_FAILURE 0xdc

SL_RULE(
    authentication_failed, SL_SEVERITY_ERROR, "TS 31.102 7.1.1.1",
    "The card finds the MAC of a challenge wrong",
    "The card and the network do not share a key, so the terminal cannot register. Compare Ki, OP or OPc, and the algorithm, in the card and in the network's subscriber record.");
SL_RULE(
    authentication_refused, SL_SEVERITY_WARNING, "TS 31.102 7.3",
    "The card does not run an authentication",
    "The network gets no answer to its challenge, so the registration fails. Check that the PIN is verified, that the application is selected on this channel, and that the card has the security context in P2.");
SL_RULE(
    authentication_resynchronised, SL_SEVERITY_INFO, "TS 31.102 7.1.1.1",
    "The card asks the network to resynchronise",
    "Once is routine, as after the card was used on another core network. If it keeps happening, the network does not take the new sequence number: compare how both sides handle SQN.");
SL_RULE(
    pairing_failed, SL_SEVERITY_ERROR, "TS 31.102 5.4.13",
    "The card does not pair with the terminal",
    "The card is locked to certain devices, and authenticates in no other. Check that the terminal gives its IMEI through the toolkit, and that EF.IAL allows it.");

static bool asks_to_resynchronise(const SlEvent *event)
{
    SlBytes response = event->response;

    return !sl_event_is_gsm(event) && event->header.ins == SL_INS_AUTHENTICATE &&
           response.length > 2 && response.data[0] == TAG_SYNC_FAILURE &&
           response.data[1] == response.length - 2;
}

/*
 * TS 31.102 5.4.13: a USIM that is not paired answers 6985. So does any USIM while the current
 * directory lies outside it, which has to be ruled out.
 */
static bool is_refused_for_pairing(SlChecks *checks, const SlEvent *event)
{
    const SlFile *directory = checks->card->logical->channels[event->channel].directory;

    return event->sw == 0x6985 && sl_file_is(event->application, SL_ADF_USIM) && directory &&
           directory->application == event->application &&
           sl_service_state(checks, event->application, SERVICE_PAIRING) == SL_SERVICE_ON;
}

/* Other applications, such as CDMA's, have other functions under this instruction. */
static bool is_3gpp_authentication(const SlEvent *event)
{
    if (sl_event_is_gsm(event))
        return event->header.p3 == GSM_RAND_SIZE;
    return !event->application || sl_file_is(event->application, SL_ADF_USIM) ||
           sl_file_is(event->application, SL_ADF_ISIM);
}

static void check_authentication(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (!is_3gpp_authentication(event))
        return;
    if (event->sw == 0x9862)
        SL_REPORT(checks, event, authentication_failed,
                  "The card finds the MAC of the network's challenge wrong.");
    else if (is_refused_for_pairing(checks, event))
        SL_REPORT(checks, event, pairing_failed,
                  "The card has pairing (service %d), and refuses to authenticate.",
                  SERVICE_PAIRING);
    else if (asks_to_resynchronise(event))
        SL_REPORT(checks, event, authentication_resynchronised,
                  "The card finds the network's sequence number out of range.");
    else if (sl_is_refused(event))
        SL_REPORT(checks, event, authentication_refused,
                  "The card answers an authentication with %s.",
                  sl_status_phrase(checks, event, event->first_sw));
}

/* TS 31.102 4.2.101: EF.IPS is a log, and only its first record is about the last pairing. */
static void check_pairing_log(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (sl_file_is(event->file, SL_EF_IPS) && event->record == 1 && !event->is_repeat &&
        sl_event_is_read(event) &&
        sl_bytes_start_with(sl_value_bytes(event->value), (SlBytes){(const uint8_t *)"KO", 2}))
        SL_REPORT(checks, event, pairing_failed,
                  "The card's last pairing with a terminal failed, as %s shows.",
                  event->file->name);
}

const SlObserver sl_authentication_rules = {
    .on = {[SL_ON_AUTHENTICATE] = check_authentication, [SL_ON_CONTENT] = check_pairing_log},
};
