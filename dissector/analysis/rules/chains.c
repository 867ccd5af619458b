/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A dialling number that is too long for its record goes on in a chain of extension records. The
 * terminal may read or write the number and its extensions in any order, so both are watched.
 */
#include "analysis/rules/family.h"
#include "catalogue/chain.h"
#include "decode/decode.h"

/* Of one card. A file of extension records has 254 at most, and most have 10. */
#define MAX_CHAINS 256

SL_RULE(
    extension_chain_broken, SL_SEVERITY_WARNING, "TS 31.102 4.4.2.4",
    "A chain of extension records loops, or ends in a free or bad record",
    "The number is shown or dialled without its end, and a loop can hang a terminal. Delete the entry and store it again.");

typedef struct {
    const SlFile *file; /* the number's */
    uint8_t record;
    bool is_checked;               /* and none of its records has changed since */
    uint8_t extension_records[32]; /* a bit for each that the chain passes through */
} Chain;

typedef struct {
    uint32_t count;
    Chain chains[MAX_CHAINS];
} Chains;

static Chain *find_chain(Chains *known, const SlFile *file, uint8_t record)
{
    for (size_t i = 0; i < known->count; i++)
        if (known->chains[i].file == file && known->chains[i].record == record)
            return &known->chains[i];
    return nullptr;
}

static bool passes_through(const Chain *chain, uint8_t record)
{
    return chain->extension_records[record / 8] & 1U << record % 8;
}

/* Sets `extension_records`. Gives the node with the SlChainState, or nullptr if there is no chain.
 */
static const SlNode *follow(SlChecks *checks, Chain *chain)
{
    const SlValue *value = sl_file_value(chain->file, chain->record, SL_LATEST);

    memset(chain->extension_records, 0, sizeof(chain->extension_records));
    if (!value || sl_bytes_erased(sl_value_bytes(value)))
        return nullptr;

    SlTree tree = sl_decode_value(checks->card->arena, chain->file, chain->record, value, 0,
                                  checks->card->now);
    const SlNode *extension = tree.fault ? nullptr : sl_node_find(tree.fields, &sl_field_extension);
    const SlNode *records =
        extension ? sl_node_find(extension, &sl_field_extension_record) : nullptr;

    if (!records)
        return nullptr;
    for (const SlNode *link = records->first; link; link = link->next)
        chain->extension_records[link->number / 8] |= (uint8_t)(1U << link->number % 8);
    return sl_node_find(extension, &sl_field_chain);
}

static const char *extension_name(const SlFile *file)
{
    return sl_entry_beside_or_above(file->entry, file->entry->spec->extension)->spec->name;
}

static void check_chain(SlChecks *checks, const SlEvent *event, Chain *chain,
                        const SlNode *state_node)
{
    SlChainState state = state_node ? (SlChainState)state_node->number : SL_CHAIN_COMPLETE;

    /* A change takes several updates, and between them a chain may well end in a free record. */
    chain->is_checked =
        state != SL_CHAIN_NOT_SEEN && (state == SL_CHAIN_LOOPS || !sl_event_is_update(event));
    if (chain->is_checked && state != SL_CHAIN_COMPLETE)
        SL_REPORT(checks, event, extension_chain_broken, "The chain in %s from record %u of %s %s.",
                  extension_name(chain->file), chain->record, sl_file_short_path(chain->file),
                  sl_value_name(sl_field_chain.names, state));
}

static void check_number(SlChecks *checks, const SlEvent *event, Chains *known)
{
    if (event->is_repeat)
        return;

    Chain chain = {.file = event->file, .record = event->record};
    Chain *stored = find_chain(known, event->file, event->record);
    const SlNode *state_node = follow(checks, &chain);

    if (!state_node) {
        if (stored)
            *stored = known->chains[--known->count];
        return;
    }
    /*
     * A read that shows another number than before means that the card has changed it. The card
     * may have changed the extension records too, so wait until they are read again.
     */
    if (sl_event_is_update(event) || !event->previous)
        check_chain(checks, event, &chain, state_node);
    if (!stored && known->count < MAX_CHAINS)
        stored = &known->chains[known->count++];
    if (stored)
        *stored = chain;
}

/* Checks each chain again that passes through the record, if it is an extension record. */
static void check_extension_record(SlChecks *checks, const SlEvent *event, Chains *known)
{
    for (size_t i = 0; i < known->count; i++) {
        Chain *chain = &known->chains[i];

        if (passes_through(chain, event->record) && !(chain->is_checked && event->is_repeat) &&
            sl_file_is(event->file, chain->file->entry->spec->extension))
            check_chain(checks, event, chain, follow(checks, chain));
    }
}

static void check_record(void *checks, const SlEvent *event, void *state)
{
    if (!event->record)
        return;
    if (event->file->entry->spec->extension)
        check_number(checks, event, state);
    else if (sl_file_role(event->file))
        check_extension_record(checks, event, state);
}

static void forget_chains(void *, const SlEvent *, void *state)
{
    ((Chains *)state)->count = 0;
}

const SlObserver sl_chain_rules = {
    .state_size = sizeof(Chains),
    .on = {[SL_ON_NEW_CARD] = forget_chains, [SL_ON_CONTENT] = check_record},
};
