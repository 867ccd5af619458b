/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/discontinuity.h"

static CardContinuity *find_card(Discontinuities *self, const SlSender *sender)
{
    for (size_t i = 0; i < self->card_count; i++)
        if (memcmp(&self->cards[i].sender, sender, sizeof(*sender)) == 0)
            return &self->cards[i];
    if (self->card_count < G_N_ELEMENTS(self->cards))
        self->cards[self->card_count++].sender = *sender;
    return &self->cards[self->card_count - 1];
}

void discontinuities_add(Discontinuities *self, const SlSender *sender, uint32_t line_number)
{
    find_card(self, sender)->line_number = line_number;
}

void discontinuities_add_to_all(Discontinuities *self, uint32_t line_number)
{
    for (size_t i = 0; i < self->card_count; i++)
        self->cards[i].line_number = line_number;
}

/*
 * Returns true if the exchange succeeded and shows that the state which it needs was still valid:
 * a GET RESPONSE, a command to a named application, or a command on a logical channel that was sent
 * before `line_number`. Modems report a profile switch in the middle of such exchanges.
 */
static bool is_continuation(const SlPacket *packet, uint32_t line_number)
{
    SlBytes payload = packet->payload;

    if (packet->damage || packet->command_length < SL_CASE_1_SIZE ||
        payload.length < packet->command_length + SL_STATUS_SIZE)
        return false;

    SlHeader header = sl_command_header((SlBytes){payload.data, packet->command_length});
    uint32_t sw = sl_big_endian(payload.data + payload.length - SL_STATUS_SIZE, SL_STATUS_SIZE);
    if (!sl_status_is_ok(&header, (uint16_t)sw))
        return false;
    if (packet->target)
        return packet->target->aid.length > 0 && packet->target->path.length == 0;
    return header.ins == SL_INS_GET_RESPONSE ||
           (packet->frame < line_number && sl_channel_of(header.cla) > 0);
}

bool discontinuities_consume(Discontinuities *self, const SlPacket *packet)
{
    CardContinuity *card = find_card(self, &packet->sender);
    bool has_state = card->has_traffic;

    card->has_traffic = true;
    if (card->line_number == 0 || is_continuation(packet, card->line_number))
        return false;

    /* A command that was pending at that line may have run on either side of it. */
    if (packet->frame >= card->line_number)
        card->line_number = 0;
    return has_state && packet->kind != SL_PACKET_ATR;
}
