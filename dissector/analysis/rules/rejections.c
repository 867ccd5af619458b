/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Rejections by a network, which the terminal reports to a card that has asked for these events. */
#include "analysis/rules/family.h"
#include "commands/toolkit/names.h"

SL_RULE(
    network_rejection, SL_SEVERITY_WARNING, "TS 31.111 7.5.2",
    "A network rejects a registration or a data connection",
    "The cause is the network's, and the ENVELOPE says which network that is. Check the subscription, its roaming agreements and the APN. A terminal that roams may be rejected by several networks before one accepts it, so look at the location status that follows.");

static void check_event(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    const SlNetworkFacts *network = &event->facts->network;

    if (!network->rejection)
        return;

    bool is_registration = network->rejection == SL_REGISTRATION_REJECTED;
    const char *request = is_registration ? "the registration" : "a data connection";
    const char *name = sl_value_name(is_registration ? sl_mobility_causes : sl_session_causes,
                                     (uint8_t)network->cause);

    if (network->cause < 0)
        SL_REPORT(checks, event, network_rejection, "A network rejects %s.", request);
    else if (name)
        SL_REPORT(checks, event, network_rejection, "A network rejects %s: %s (cause %d).", request,
                  name, network->cause);
    else
        SL_REPORT(checks, event, network_rejection, "A network rejects %s with cause %d.", request,
                  network->cause);
}

const SlObserver sl_rejection_rules = {.on = {[SL_ON_ENVELOPE] = check_event}};
