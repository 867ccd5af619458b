/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the user's keys show of an authentication: which side has which key, and its SQN. */
#include "analysis/rules/family.h"
#include "commands/authentication.h"

#define REMEMBERED_CHALLENGES 64
#define IND_MASK 0x1f /* the usual length of the index in an SQN, TS 33.102 C.3 */

SL_RULE(
    key_missing, SL_SEVERITY_INFO, "TS 33.102 6.3", "The keys file has no K for this card",
    "Its authentications are not verified. Add a row for the card, or capture from the reset on, so that the trace shows the ICCID.");
SL_RULE(
    network_key_wrong, SL_SEVERITY_ERROR, "TS 33.102 6.3.2",
    "The network does not use the key of the keys file",
    "The terminal cannot register. Compare K, OP or OPc, and the algorithm, in the network's subscriber record with the row.");
SL_RULE(
    card_key_wrong, SL_SEVERITY_ERROR, "TS 33.102 6.3.3",
    "The card does not hold the key of the keys file",
    "Check that the row is this card's, and that the card has not been programmed anew since the file was made. If pySim has encrypted the column, give --column-key.");
SL_RULE(
    op_opc_confused, SL_SEVERITY_ERROR, "TS 35.206 4.1", "OP and OPc are confused",
    "The OPc is derived from the OP and K, so one cannot stand for the other. Enter the value in the field of its own name.");
SL_RULE(
    sqn_replayed, SL_SEVERITY_WARNING, "TS 33.102 C.2.2",
    "The network uses a sequence number again",
    "A card that checks asks to resynchronise each time. See that the network stores the number after each challenge.");
SL_RULE(
    sqn_backward, SL_SEVERITY_WARNING, "TS 33.102 C.2.2",
    "The network's sequence number is behind the card's",
    "One resynchronisation mends this. If it comes again, the network does not take the number from the card's AUTS.");
SL_RULE(
    sqn_ahead, SL_SEVERITY_WARNING, "TS 33.102 C.2.1",
    "The network's sequence number is too far ahead of the card's",
    "If a resynchronisation does not mend this, lower the number in the network's subscriber record.");

typedef struct {
    const SlFile *application; /* a USIM and an ISIM may each keep their own numbers */
    uint32_t row;
    uint64_t sqn;
} Accepted;

typedef struct {
    Accepted accepted[REMEMBERED_CHALLENGES]; /* a ring */
    size_t accepted_count;
    uint32_t proven_row; /* whose key the card has shown that it holds, or 0 */
    const SlFile *proven_application;
} State;

static void forget_card(void *, const SlEvent *, void *state)
{
    *(State *)state = (State){.accepted_count = 0};
}

static bool is_confused(SlSide side)
{
    return side.use == SL_USES_OP_AS_OPC || side.use == SL_USES_OPC_AS_OP;
}

/* `who` ends with the verb "take" or "takes". */
static void report_confusion(SlChecks *checks, const SlEvent *event, SlSide side, const char *who,
                             const char *advice)
{
    const char *op = side.algorithm == SL_TUAK ? "TOP" : "OP";
    const char *opc = side.algorithm == SL_TUAK ? "TOPc" : "OPc";
    bool op_as_opc = side.use == SL_USES_OP_AS_OPC;

    SL_REPORT(checks, event, op_opc_confused, "%s the %s of row %u for the %s. %s", who,
              op_as_opc ? op : opc, side.row, op_as_opc ? opc : op, advice);
}

/* A row with only a K can be verified only if the card runs the test algorithm. */
static const char *hint_for(SlSide side)
{
    return side.algorithm == SL_TEST_ALGORITHM
               ? " The row has no OP or OPC, so only the test algorithm was tried."
               : "";
}

static void check_network(SlChecks *checks, const SlEvent *event, const State *state,
                          SlSide network)
{
    bool card_is_proven = state->proven_row && state->proven_application == event->application;

    if (is_confused(network))
        report_confusion(checks, event, network, "The network is at fault: it takes",
                         "Correct the subscriber's entry there.");
    else if (card_is_proven)
        SL_REPORT(checks, event, network_key_wrong,
                  "The network is at fault: the card holds the key of row %u, and the challenge "
                  "was made with another key or algorithm.",
                  state->proven_row);
    else
        SL_REPORT(checks, event, network_key_wrong,
                  "The network is at fault if row %u is right for this card: the challenge was "
                  "made with another key or algorithm.%s",
                  network.row, hint_for(network));
}

/* The card has taken a challenge that does not fit the row, so the two sides agree. */
static void check_file(SlChecks *checks, const SlEvent *event, SlSide network)
{
    if (is_confused(network))
        report_confusion(checks, event, network,
                         "The keys file is at fault: the card and the network both take",
                         "Move the value to the other column.");
    else
        SL_REPORT(checks, event, card_key_wrong,
                  "The keys file is at fault: the card and the network agree, on another key or "
                  "algorithm than that of row %u.%s",
                  network.row, hint_for(network));
}

/* The challenge fits the row, or has no MAC, as in GSM. */
static void check_card(SlChecks *checks, const SlEvent *event, SlVerdict verdict)
{
    if (is_confused(verdict.card))
        report_confusion(checks, event, verdict.card, "The card takes",
                         "Either the card or the keys file is at fault.");
    else if (event->sw == SL_SW_WRONG_MAC && verdict.network.row_has_other_algorithm)
        SL_REPORT(checks, event, network_key_wrong,
                  "The network is at fault: it has the K of row %u, but runs the test algorithm "
                  "(XOR) with it.",
                  verdict.network.row);
    else if (event->sw == SL_SW_WRONG_MAC && verdict.network.use == SL_USES_ROW)
        SL_REPORT(checks, event, card_key_wrong,
                  "The card is at fault: it refuses a challenge that was made correctly with the "
                  "key of row %u and %s, so it holds another key or runs another algorithm.",
                  verdict.network.row,
                  verdict.network.algorithm == SL_MILENAGE ? "Milenage"
                  : verdict.network.algorithm == SL_TUAK   ? "TUAK"
                                                           : "the test algorithm");
    else if (verdict.card.use == SL_USES_OTHER_KEY)
        SL_REPORT(checks, event, card_key_wrong,
                  "The card is at fault: its answer was not made with the key and algorithm of "
                  "row %u, so the network will reject it.",
                  verdict.network.use == SL_USES_ROW ? verdict.network.row : verdict.card.row);
}

static void check_keys(SlChecks *checks, const SlEvent *event, const State *state,
                       SlVerdict verdict)
{
    /* 61XX counts, even if the answer is never fetched. */
    bool card_takes_challenge = event->ok;

    if (verdict.network.use == SL_USES_ROW || verdict.network.use == SL_NOT_JUDGED)
        check_card(checks, event, verdict);
    /* Some test cards do not verify the MAC. Their answer then still shows their key. */
    else if (card_takes_challenge && verdict.card.use != SL_USES_ROW)
        check_file(checks, event, verdict.network);
    else
        check_network(checks, event, state, verdict.network);
}

/*
 * An SQN ends in an index, and the card keeps the highest number for each index. So a lower SQN
 * than the last is in order, as long as its index is another.
 */
static void check_sqn(SlChecks *checks, const SlEvent *event, const State *state, SlVerdict verdict,
                      bool resynchronises)
{
    uint64_t sqn = verdict.network.sqn;
    bool knows_card_sqn = resynchronises && verdict.card.use == SL_USES_ROW;
    bool is_replayed = knows_card_sqn && sqn == verdict.card.sqn;
    bool is_behind = knows_card_sqn && sqn < verdict.card.sqn;
    const char *remark = !resynchronises && verdict.card.use == SL_USES_ROW
                             ? " The card takes it all the same, so it does not check."
                             : "";

    for (size_t i = 0; i < MIN(state->accepted_count, REMEMBERED_CHALLENGES); i++) {
        const Accepted *earlier = &state->accepted[i];

        if (earlier->application != event->application || earlier->row != verdict.network.row)
            continue;
        is_replayed |= sqn == earlier->sqn;
        is_behind |= sqn < earlier->sqn && (sqn & IND_MASK) == (earlier->sqn & IND_MASK);
    }

    if (is_replayed)
        SL_REPORT(checks, event, sqn_replayed,
                  "The card has accepted this sequence number before: the network does not "
                  "advance it, or a challenge is being replayed.%s",
                  remark);
    else if (is_behind)
        SL_REPORT(
            checks, event, sqn_backward,
            "The network's sequence number is lower than one that the card has accepted, as "
            "after a reset of the subscriber's entry or use of the card in another network.%s",
            remark);
    else if (knows_card_sqn)
        SL_REPORT(checks, event, sqn_ahead,
                  "The card refuses a sequence number that is higher than its own: the network's "
                  "has jumped further ahead than the card allows.");
}

static void check_authentication(void *context, const SlEvent *event, void *data)
{
    SlChecks *checks = context;
    State *state = data;

    if (!event->keys)
        return;

    SlAuthentication seen = sl_authentication_in(sl_event_get_decoded(event)->tree.fields);
    SlVerdict verdict = sl_verify_authentication(event->keys, &seen);

    if (!verdict.has_key && seen.rand.length > 0 &&
        sl_is_first_report(checks, &rule_key_missing, checks->card->logical->mf))
        SL_REPORT(checks, event, key_missing,
                  "No row of the keys file with a K fits this card. A row fits once the trace has "
                  "shown its ICCID or IMSI, or if it has neither.");
    if (verdict.card.use == SL_USES_ROW) {
        state->proven_row = verdict.card.row;
        state->proven_application = event->application;
    }
    check_keys(checks, event, state, verdict);

    /* A test USIM keeps no sequence number, and a test set sends the same one each time. */
    if (verdict.network.use != SL_USES_ROW || verdict.network.algorithm == SL_TEST_ALGORITHM)
        return;
    check_sqn(checks, event, state, verdict, seen.auts.length > 0);
    if (seen.res.length > 0)
        state->accepted[state->accepted_count++ % REMEMBERED_CHALLENGES] =
            (Accepted){event->application, verdict.network.row, verdict.network.sqn};
}

const SlObserver sl_key_rules = {
    .state_size = sizeof(State),
    .on = {[SL_ON_NEW_CARD] = forget_card, [SL_ON_AUTHENTICATE] = check_authentication},
};
