/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/ota.h"

#include "card/channel.h"
#include "card/stale.h"
#include "commands/remote/packet.h"
#include "commands/toolkit/secured-packet.h"
#include "sessions/concatenation.h"
#include "sessions/facts.h"
#include "sessions/message.h"
#include "sessions/ota-script.h"

#define TAG_TPDU 0x0b

struct SlOtaSession {
    SlCard *card;
    const SlCommandIndex *commands;
    uint32_t change_count; /* the card's */
    SlJoiner to_card, from_card;

    /* The latest packet that the card has been given, and where its script begins. */
    SlCommandPacket last;
    SlScriptContext start;
    SlSequence sent_sequence;
    uint32_t frame;
    bool awaits_receipt;
    /*
     * What the last packet may have changed. These files become stale at once, unless its receipt
     * is due in a proactive session: then only if that ends without one.
     */
    GPtrArray *doubtful;
    bool is_receipt_due;

    /* Where a chained script has ended, for the next one (TS 102 226 7.0). */
    SlScriptContext chain;
    uint32_t chain_tar;
    bool has_chain;
};

SlOtaSession *sl_ota_session_new(SlCard *card, const SlCommandIndex *commands)
{
    SlOtaSession *session = g_new0(SlOtaSession, 1);

    session->card = card;
    session->commands = commands;
    session->doubtful = g_ptr_array_new();
    return session;
}

void sl_ota_session_free(SlOtaSession *session)
{
    sl_joiner_clear(&session->to_card);
    sl_joiner_clear(&session->from_card);
    sl_command_packet_clear(&session->last);
    g_ptr_array_unref(session->doubtful);
    g_free(session);
}

static void make_doubtful_stale(SlOtaSession *session)
{
    for (guint i = 0; i < session->doubtful->len; i++)
        sl_card_make_stale(session->card, session->doubtful->pdata[i]);
    g_ptr_array_set_size(session->doubtful, 0);
    session->is_receipt_due = false;
}

/*
 * For a packet that cannot be read. Cards link files across applications, and give TARs other uses
 * than annex D does, so all is at stake, unless the packet is for a security domain.
 */
static void make_all_stale(SlOtaSession *session, uint32_t tar)
{
    if (!sl_tar_is_security_domain(sl_tar_kind(tar)))
        sl_card_make_stale(session->card, session->card->logical->mf);
    if (tar == session->chain_tar)
        session->has_chain = false;
}

static bool continues_chain(uint8_t chaining)
{
    return chaining == SL_CHAIN_MORE || chaining == SL_CHAIN_LAST;
}

static SlScriptContext get_start_context(SlOtaSession *session, uint32_t tar, SlBytes script,
                                         SlScriptPurpose purpose)
{
    SlScriptContext start = sl_script_context(session->card, tar, script, purpose);

    if (!continues_chain(sl_script_chaining(script)))
        return start;
    if (session->has_chain && session->chain_tar == tar && session->chain.purpose == purpose)
        return session->chain;
    sl_channel_forget_selection(&start.channel);
    return start;
}

static void store_packet(SlOtaSession *session, const SlEvent *event, SlBytes bytes)
{
    SlCard *card = session->card;
    SlCommandPacket *packet = &session->last;

    sl_command_packet_clear(packet);
    *packet = sl_command_packet(card->arena, session->commands, event->keys, bytes);
    session->sent_sequence = card->now;
    session->frame = card->frame;
    if (packet->script)
        session->start =
            get_start_context(session, packet->tar, sl_packet_script(packet), packet->purpose);
}

static void track_chain(SlOtaSession *session, const SlEvent *event, SlVerdict verdict,
                        const SlScriptContext *end)
{
    const SlCommandPacket *packet = &session->last;
    uint8_t chaining = sl_script_chaining(sl_packet_script(packet));
    SlAnswer answer = sl_remote_answer(event);

    if (verdict == SL_REJECTED ? !continues_chain(chaining)
                               : !chaining && packet->tar != session->chain_tar)
        return;
    session->chain = verdict == SL_REJECTED ? session->start : *end;
    session->chain_tar = packet->tar;
    session->has_chain = verdict == SL_REJECTED ||
                         (chaining && chaining != SL_CHAIN_LAST && !sl_answer_has_failed(&answer));
}

static void run_script(SlOtaSession *session, SlEvent *event, SlVerdict verdict)
{
    SlCard *card = session->card;
    SlScriptContext context = session->start;
    bool is_complete = sl_list_commands(card->arena, session->commands, event, context.purpose,
                                        verdict == SL_REJECTED);

    g_ptr_array_set_size(session->doubtful, 0);
    sl_track_script(card, event, &context, session->sent_sequence, session->doubtful);
    if (!is_complete && verdict != SL_REJECTED && context.purpose == SL_FOR_FILES)
        g_ptr_array_add(session->doubtful, (gpointer)card->logical->mf);
    track_chain(session, event, verdict, &context);
}

/* A receipt whose command packet the trace has not shown. */
static void handle_unpaired_receipt(SlOtaSession *session, SlEvent *event, SlSmsUserData message,
                                    SlBytes bytes)
{
    SlArena *arena = session->card->arena;
    SlReceipt receipt = sl_lone_receipt(arena, bytes);

    if (receipt.verdict != SL_REJECTED)
        make_all_stale(session, receipt.tar);
    sl_attach_remote(arena, event, message, nullptr, (SlBytes){nullptr, 0}, receipt);
}

/* The checking errors of ISO/IEC 7816-4, after which the card has not begun to work. */
static bool is_refused(const SlEvent *envelope)
{
    unsigned sw1 = envelope->first_sw >> 8;

    return sw1 == 0x93 || (sw1 >= 0x67 && sw1 <= 0x6e);
}

static SlBytes get_receipt(const SlEvent *envelope)
{
    return envelope->is_ambiguous ? (SlBytes){nullptr, 0}
                                  : sl_receipt_in_response(envelope->response);
}

static void handle_packet(SlOtaSession *session, SlEvent *event, SlSmsUserData message)
{
    const SlCommandPacket *packet = &session->last;
    const SlCommandPacket before = *packet;
    SlArena *arena = session->card->arena;
    bool was_receipt_due = session->is_receipt_due;
    SlReceipt receipt = {.verdict = is_refused(event) ? SL_REJECTED : SL_NO_VERDICT};

    make_doubtful_stale(session);
    store_packet(session, event, message.data);

    bool has_receipt = sl_receipt_for(arena, event->keys, packet, get_receipt(event), &receipt);
    bool goes_by_message =
        packet->security.spi & SL_SPI_RECEIPT && packet->security.spi & SL_SPI_RECEIPT_BY_SUBMIT;
    /* Of two packets that are alike, nothing tells which one a receipt is for. */
    bool is_duplicate =
        was_receipt_due && before.tar == packet->tar && before.counter == packet->counter;

    session->awaits_receipt = receipt.verdict <= SL_VERDICT_FOLLOWS && !is_duplicate;
    sl_attach_remote(arena, event, message, packet, sl_packet_script(packet), receipt);
    if (packet->script)
        run_script(session, event, receipt.verdict);
    else if (receipt.verdict != SL_REJECTED)
        make_all_stale(session, packet->tar);

    if (session->awaits_receipt &&
        (receipt.verdict == SL_VERDICT_FOLLOWS ||
         (goes_by_message && !has_receipt && sl_announces_command(event))))
        session->is_receipt_due = true;
    else
        make_doubtful_stale(session);
}

static void attach_part(SlArena *arena, SlEvent *event, SlSmsUserData part)
{
    sl_attach_remote(arena, event, part, nullptr, (SlBytes){nullptr, 0},
                     (SlReceipt){.tar = SL_NO_TAR});
}

static SlSmsUserData get_user_data(SlArena *arena, const SlEvent *event)
{
    bool is_from_mobile = sl_event_is(event, SL_CMD_FETCH);

    return sl_sms_user_data(arena, sl_toolkit_object(event, TAG_TPDU), is_from_mobile);
}

static void handle_download(SlOtaSession *session, SlEvent *event)
{
    SlArena *arena = session->card->arena;
    SlSmsUserData message = get_user_data(arena, event);
    SlBytes receipt = get_receipt(event);

    if (message.header.parts > 1 && is_refused(event))
        return;
    message = sl_join_message(&session->to_card, arena, message);

    bool is_command = message.header.security == SL_SMS_COMMAND_PACKET;
    if (is_command && message.data.length > 0) {
        handle_packet(session, event, message);
    } else if (receipt.length > 0) {
        handle_unpaired_receipt(session, event, (SlSmsUserData){.data = {nullptr, 0}}, receipt);
    } else if (is_command && message.header.parts > 1) {
        attach_part(arena, event, message);
        /* The card may have had a part that the trace lacks. */
        if (message.header.part == message.header.parts)
            make_all_stale(session, SL_NO_TAR);
    }
}

static void handle_submission(SlOtaSession *session, SlEvent *event)
{
    SlArena *arena = session->card->arena;
    SlSmsUserData message =
        sl_join_message(&session->from_card, arena, get_user_data(arena, event));
    SlReceipt receipt;

    if (message.header.security != SL_SMS_RESPONSE_PACKET)
        return;
    if (message.data.length == 0) {
        attach_part(arena, event, message);
        return;
    }
    if (!session->awaits_receipt ||
        !sl_receipt_for(arena, event->keys, &session->last, message.data, &receipt)) {
        handle_unpaired_receipt(session, event, message, message.data);
        return;
    }

    /* The script is shown again only if the receipt says what became of it. */
    bool has_outcome =
        session->last.script && (receipt.verdict == SL_REJECTED || receipt.answer.length > 0);

    event->related_frame = session->frame;
    sl_attach_remote(arena, event, message, &session->last,
                     has_outcome ? sl_packet_script(&session->last) : (SlBytes){nullptr, 0},
                     receipt);
    if (has_outcome)
        run_script(session, event, receipt.verdict);
    if (receipt.verdict != SL_VERDICT_FOLLOWS) {
        session->awaits_receipt = false;
        make_doubtful_stale(session);
    }
}

static void track_session_end(SlOtaSession *session, const SlEvent *event)
{
    bool is_other_card = session->change_count != session->card->change_count;

    session->change_count = session->card->change_count;
    if (is_other_card)
        session->awaits_receipt = session->has_chain = false;
    if (is_other_card || event->type == SL_EVENT_RESET) {
        sl_joiner_clear(&session->to_card);
        sl_joiner_clear(&session->from_card);
        make_doubtful_stale(session);
    } else if (sl_event_is(event, SL_CMD_TERMINAL_RESPONSE) && !sl_announces_command(event)) {
        make_doubtful_stale(session);
    }
}

const char *sl_track_ota(SlOtaSession *session, SlEvent *event)
{
    track_session_end(session, event);
    if (sl_is_secured(event->header.cla))
        return nullptr;
    if (sl_is_envelope(event, SL_ENVELOPE_SMS_DOWNLOAD))
        handle_download(session, event);
    else if (sl_fetched_command(event).type == SL_SEND_SHORT_MESSAGE)
        handle_submission(session, event);
    if (!event->remote)
        return nullptr;
    sl_unlink_replaced_values(event->remote);
    return sl_script_failure(session->card->arena, event);
}
