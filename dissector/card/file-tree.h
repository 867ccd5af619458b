/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files that the trace has named. Functions that create one return nullptr past a limit. */
#pragma once

#include "card/card.h"

/* For the MF and for applications; other files come from sl_card_child(). Never nullptr. */
SlFile *sl_card_add_file(SlCard *card, const SlFile *parent, uint16_t fid, const SlEntry *entry,
                         const char *name);

/* The file with this identifier in a directory, or nullptr if the trace has not met it. */
const SlFile *sl_card_known_child(SlCard *card, const SlFile *directory, uint16_t fid);

/* The same, made if need be. nullptr for a nullptr directory. */
const SlFile *sl_card_child(SlCard *card, const SlFile *directory, uint16_t fid);

/* Gives an identifier the meaning that another file announces: "4F3A is EF.ADN", says EF.PBR. */
const SlFile *sl_card_assign_fid(SlCard *card, const SlFile *directory, uint16_t fid,
                                 const SlEntry *entry, uint8_t link_type, uint8_t phonebook_record);

/* Takes that meaning away again. */
void sl_card_unassign_fid(SlCard *card, const SlFile *file);

/* Notes that the card has this file, and so the directories above it. */
void sl_card_mark_present(SlCard *card, const SlFile *file);

/* Keeps what the current event says of a file, in place of what was known. */
void sl_card_describe_file(const SlCard *card, const SlFile *file, const SlFileInfo *info);

/* Another file, such as EF.PBR, gives this one a short identifier. */
void sl_card_announce_sfi(const SlFile *file, uint8_t sfi);
