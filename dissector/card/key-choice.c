/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/key-choice.h"

#include "codecs/bcd.h"

#define ICCID_SIZE 10
#define MAX_IMSI_SIZE 8

SlKeyChoice sl_key_choice(const SlKeys *file)
{
    return (SlKeyChoice){.file = file, .rows = file ? sl_keys_for_card(file, "", "") : nullptr};
}

/* These two give "" for a file that has been seen only in part. */

static const char *iccid_in(SlArena *arena, const SlValue *value)
{
    if (value->has_gaps || value->length < ICCID_SIZE)
        return "";
    return sl_bcd_digits(arena, (SlBytes){value->bytes, ICCID_SIZE}, 0, SL_DIGITS_HEX);
}

/* TS 31.102 4.2.2: a length, then half a byte for the type of identity, then the digits. */
static const char *imsi_in(SlArena *arena, const SlValue *value)
{
    if (value->has_gaps || value->length < 2 || value->bytes[0] >= value->length ||
        value->bytes[0] > MAX_IMSI_SIZE)
        return "";
    return sl_bcd_digits(arena, (SlBytes){value->bytes + 1, value->bytes[0]}, 1, SL_DIGITS_HEX);
}

void sl_key_choice_follow(SlKeyChoice *choice, const SlCard *card, const SlEvent *event)
{
    if (choice->change_count != card->change_count) {
        *choice = sl_key_choice(choice->file);
        choice->change_count = card->change_count;
    }
    if (event->value && sl_file_is(event->file, SL_EF_ICCID))
        g_strlcpy(choice->iccid, iccid_in(card->arena, event->value), sizeof(choice->iccid));
    else if (event->value && sl_file_is(event->file, SL_EF_IMSI))
        g_strlcpy(choice->imsi, imsi_in(card->arena, event->value), sizeof(choice->imsi));
    else
        return;
    choice->rows = sl_keys_for_card(choice->file, choice->iccid, choice->imsi);
}
