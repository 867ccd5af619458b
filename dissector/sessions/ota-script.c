/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/ota-script.h"

#include "card/access.h"
#include "card/applications.h"
#include "card/channel.h"
#include "card/file-state.h"
#include "card/resolve.h"
#include "card/selection.h"
#include "card/transfer.h"

#define STATUS_TRUNCATED 0x62f1 /* TS 102 226 5.1.1 */

/* Like sl_channel_select(), but it does not take the file's existence as shown. */
static void assume_selection(SlChannel *channel, const SlFile *file)
{
    sl_channel_forget_selection(channel);
    if (!file)
        return;
    channel->directory = sl_counts_as_directory(file) ? file : file->parent;
    channel->file = channel->directory == file ? nullptr : file;
    channel->file_is_known = true;
}

/*
 * Only the card's issuer knows which ADF a TAR is linked to. Two TARs are by convention the
 * USIM's. Any other is taken for the USIM only if the trace shows no other ADF.
 */
static const SlFile *infer_adf(SlCard *card, uint32_t tar)
{
    static const uint8_t usim_aid[] = {0xa0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x02};
    const SlFile *usim = card->logical->channels[0].application;

    if (!sl_file_is(usim, SL_ADF_USIM))
        usim = sl_card_application_by_partial_aid(card, (SlBytes){usim_aid, sizeof(usim_aid)});
    if (tar == SL_FIRST_ADF_TAR || tar == SL_SYSMOCOM_USIM_TAR)
        return usim;
    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *other = g_ptr_array_index(card->logical->applications, i);

        if (other != usim && sl_file_structure(other) == SL_ADF &&
            (other->state->in_dir || other->state->exists))
            return nullptr;
    }
    return usim;
}

/* Returns true if `apdu` selects a relative identifier 6FXX or 5FXX, which the MF cannot contain.
 */
static bool selects_below_directory(const SlApdu *apdu)
{
    return apdu->header.ins == SL_INS_SELECT && apdu->header.p1 != SL_BY_NAME &&
           apdu->header.p1 != SL_BY_PATH_FROM_MF && apdu->request.length >= 2 &&
           (apdu->request.data[0] == 0x6f || apdu->request.data[0] == 0x5f);
}

/*
 * Returns true if `script` starts in an ADF. Issuers also link TARs of the SIM file system's range
 * to ADFs. The script's first command shows that: it has a UICC's class, not A0.
 */
static bool starts_in_adf(uint32_t tar, SlBytes script)
{
    SlStepCursor cursor = sl_script_steps(script);

    if (sl_tar_kind(tar) != SL_TAR_SIM_FILES)
        return sl_tar_kind(tar) == SL_TAR_ADF_FILES;
    for (SlStep step; sl_next_step(&cursor, &step);)
        if (step.tag == SL_STEP_COMMAND)
            return sl_class_of(step.apdu.header.cla) != SL_CLASS_GSM &&
                   (tar == SL_SYSMOCOM_USIM_TAR || selects_below_directory(&step.apdu));
    return false;
}

SlScriptContext sl_script_context(SlCard *card, uint32_t tar, SlBytes script,
                                  SlScriptPurpose purpose)
{
    static const uint8_t isd_aid[] = {0xa0, 0x00, 0x00, 0x01, 0x51, 0x00, 0x00, 0x00};
    SlScriptContext context = {.purpose = purpose};
    SlTarKind kind = sl_tar_kind(tar);
    const SlFile *start = sl_tar_manages_files(kind) ? card->logical->mf : nullptr;

    if (starts_in_adf(tar, script)) {
        context.application = infer_adf(card, tar);
        start = context.application ? context.application : card->logical->unknown_application;
    } else if (kind == SL_TAR_ISD) {
        context.application =
            sl_card_application_by_partial_aid(card, (SlBytes){isd_aid, sizeof(isd_aid)});
    }
    context.channel.application = context.application;
    assume_selection(&context.channel, start);
    return context;
}

static void assume_access(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *file = sl_file_to_access(card, event);
    SlStructure structure = file ? sl_file_structure(file) : SL_STRUCTURE_UNKNOWN;
    bool is_binary = event->offset != SL_NO_OFFSET;
    bool is_record = sl_event_is_record_access(event);

    if (event->sfi && file)
        assume_selection(channel, file);
    else if (event->sfi)
        sl_channel_forget_file(channel);
    channel->record_pointer = SL_POINTER_UNKNOWN;

    event->file = file;
    event->has_content = event->ok && (is_binary || is_record) &&
                         (!structure || sl_has_records(structure) == is_record) &&
                         sl_event_content_bytes(event).length > 0;
    if (is_binary) {
        event->file_size = file ? file->state->info.size : 0;
        event->end = event->file_size ? SL_END_KNOWN : SL_END_UNKNOWN;
    }
}

/* Finds the command's file as if the card had carried it out, but learns nothing from it. */
static void assume_command(SlCard *card, SlEvent *event)
{
    SlChannel *channel = sl_card_channel(card, event);

    if (sl_event_is(event, SL_CMD_SELECT)) {
        event->file = sl_file_to_select(card, event);
        assume_selection(channel, event->file);
    } else if (sl_event_is_access(event)) {
        assume_access(card, event);
    } else {
        /* An administrative command that was refused is given its file, and changes nothing. */
        event->ok = false;
        event->command->track(card, event);
        event->ok = true;
        if (event->header.ins == SL_INS_DELETE_FILE && event->file &&
            event->file->parent == channel->directory)
            sl_channel_forget_file(channel);
        else if (event->request.length > 0)
            assume_selection(channel,
                             event->header.ins == SL_INS_DELETE_FILE ? nullptr : event->file);
    }
}

/*
 * A receipt may come after the terminal has read the script's update, or has written over it. What
 * the terminal has shown is then the later, and must stay.
 */
static bool has_newer_content(SlCard *card, SlEvent access, SlSequence sent_sequence)
{
    const SlFile *file = sent_sequence < card->now ? sl_file_to_access(card, &access) : nullptr;

    for (uint32_t i = 0; file && i < file->state->unit_count; i++) {
        const SlValue *value = file->state->units[i].value;

        if (value && value->length > 0 && value->since > sent_sequence && value->since < card->now)
            return true;
    }
    return false;
}

static bool may_change_content(const SlEvent *event)
{
    uint8_t ins = event->header.ins;

    return sl_event_is_update(event) || ins == SL_INS_CREATE_FILE || ins == SL_INS_DELETE_FILE ||
           ins == SL_INS_RESIZE_FILE;
}

static void add_doubtful(GPtrArray *doubtful, const SlFile *file)
{
    if (!g_ptr_array_find(doubtful, file, nullptr))
        g_ptr_array_add(doubtful, (gpointer)file);
}

static void track_file_command(SlCard *card, SlEvent *event, SlSequence sent_sequence,
                               GPtrArray *doubtful)
{
    const SlCommand *command = event->command;
    bool may_have_run = event->ok && event->execution != SL_NOT_EXECUTED;

    /* A script has neither logical channels nor secure messaging, so these could be anything. */
    if (command->id == SL_CMD_UNKNOWN || sl_channel_of(event->header.cla) != 0 ||
        sl_is_secured(event->header.cla)) {
        if (may_have_run)
            add_doubtful(doubtful, card->logical->mf);
        sl_channel_forget_selection(sl_card_channel(card, event));
        return;
    }
    if (!command->track || (command->scope != SL_AMONG_FILES && command->id != SL_CMD_SELECT))
        return;

    if (event->execution != SL_EXECUTED ||
        (sl_event_is_access(event) &&
         (event->sw == STATUS_TRUNCATED || has_newer_content(card, *event, sent_sequence))))
        assume_command(card, event);
    else
        command->track(card, event);

    if (may_have_run && may_change_content(event) &&
        (event->execution == SL_UNCONFIRMED || !sl_file_is_identified(event->file)))
        add_doubtful(doubtful, event->file ? event->file : card->logical->mf);
}

/* Its commands only join their blocks, which is right whether or not they were executed. */
static void track_domain_command(SlCard *card, SlEvent *event, const SlFile *domain)
{
    const SlCommand *command = event->command;

    event->file = domain;
    if (command->track && !sl_is_secured(event->header.cla) &&
        (command->scope == SL_IN_APPLET || command->ins == SL_INS_STORE_DATA))
        command->track(card, event);
}

/* A later command changes the channel's transfer. Each has all blocks so far, hence the budget. */
static void copy_joined(SlArena *arena, SlEvent *event, size_t *budget)
{
    SlBytes joined = event->joined;

    event->joined = (SlBytes){nullptr, 0};
    if (joined.length == 0 || joined.length > *budget)
        return;
    *budget -= joined.length;
    event->joined.data = memcpy(sl_arena_alloc(arena, joined.length), joined.data, joined.length);
    event->joined.length = joined.length;
}

void sl_track_script(SlCard *card, SlEvent *carrier, SlScriptContext *context,
                     SlSequence sent_sequence, GPtrArray *doubtful)
{
    SlRemote *remote = carrier->remote;
    g_autoptr(GByteArray) blocks = g_byte_array_new();
    size_t budget = SL_MAX_TRANSFER_SIZE;
    size_t inference_count = card->inferences.count;
    /* The commands are those of channel 0, so the script's selection takes its place for a while.
     */
    SlChannel *channel = &card->logical->channels[0];
    const SlChannel of_terminal = *channel;

    *channel = context->channel;
    channel->transfer = (SlTransfer){.bytes = blocks};
    card->corrected_length = 0;
    remote->application = context->application;

    for (size_t i = 0; i < remote->command_count; i++) {
        SlEvent *event = &remote->commands[i].event;

        event->application = channel->application;
        if (context->purpose == SL_FOR_DOMAIN)
            track_domain_command(card, event, context->application);
        else
            track_file_command(card, event, sent_sequence, doubtful);

        event->path_is_inferred = event->file && event->file->application &&
                                  event->file->application == context->application;
        /* These refer to lost packets and to the terminal's frames. */
        card->inferences.count = inference_count;
        event->select_frame = event->related_frame = 0;
        copy_joined(card->arena, event, &budget);
    }

    context->channel = *channel;
    context->channel.transfer = (SlTransfer){0};
    *channel = of_terminal;
    /* As after an update of EF.PBR, which has given the identifier to another file. */
    if (channel->file && channel->file->state->is_replaced)
        sl_channel_forget_file(channel);
}

void sl_unlink_replaced_values(SlRemote *remote)
{
    g_autoptr(GHashTable) kept = g_hash_table_new(nullptr, nullptr);

    for (size_t i = remote->command_count; i-- > 0;) {
        SlEvent *event = &remote->commands[i].event;
        uint32_t key = event->record ? event->record : event->tag;

        if (!event->value || event->value != sl_file_value(event->file, key, SL_LATEST) ||
            !g_hash_table_add(kept, (gpointer)event->value)) {
            event->value = event->previous = nullptr;
            event->is_repeat = false;
        }
    }
}
