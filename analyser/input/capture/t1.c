/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/t1.h"

#define PROLOGUE_SIZE 3 /* NAD, PCB, LEN */

enum {
    PCB_NOT_INFORMATION = 0x80,
    PCB_NUMBER = 0x40,
    PCB_MORE = 0x20,
    PCB_RESYNCHRONISE = 0xc0,
    PCB_ABORT = 0xc2,
};

bool t1_is_block(SlBytes bytes)
{
    uint8_t check = 0;

    if (bytes.length <= PROLOGUE_SIZE || bytes.length != PROLOGUE_SIZE + bytes.data[2] + 1U)
        return false;
    for (size_t i = 0; i < bytes.length; i++)
        check ^= bytes.data[i];
    return check == 0;
}

/* N(S) alternates, so an I-block with the number of the one before is that block again. */
static bool is_new_information(uint8_t *last_number, SlBytes block)
{
    uint8_t number = block.data[1] & PCB_NUMBER ? 2 : 1;

    if (block.data[1] & PCB_NOT_INFORMATION || number == *last_number)
        return false;
    *last_number = number;
    return true;
}

static SlBytes information_of(SlBytes block)
{
    return (SlBytes){block.data + PROLOGUE_SIZE, block.data[2]};
}

static void take_supervision(T1 *t1, Slot *slot, uint8_t pcb)
{
    if (pcb != PCB_RESYNCHRONISE && pcb != PCB_ABORT)
        return;
    slot_abandon_command(slot, "its T=1 transfer was broken off");
    t1->command_goes_on = false;
    if (pcb == PCB_RESYNCHRONISE)
        *t1 = (T1){0};
}

void t1_take(T1 *t1, Slot *slot, Moment asked, SlBytes sent, SlBytes received)
{
    take_supervision(t1, slot, sent.data[1]);
    if (is_new_information(&t1->last_numbers[0], sent)) {
        if (t1->command_goes_on)
            slot_continue_command(slot, information_of(sent));
        else
            slot_begin_command(slot, asked, information_of(sent));
        t1->command_goes_on = sent.data[1] & PCB_MORE;
    }

    /* The host asks again for a damaged block. */
    if (!t1_is_block(received))
        return;
    take_supervision(t1, slot, received.data[1]);
    if (!is_new_information(&t1->last_numbers[1], received))
        return;
    if (received.data[1] & PCB_MORE)
        slot_continue_answer(slot, information_of(received));
    else
        slot_end_answer(slot, information_of(received));
}
