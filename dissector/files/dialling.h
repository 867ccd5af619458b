/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files of dialling numbers share (TS 31.102 4.4.2.3). */
#pragma once

#include "catalogue/chain.h"

/* A name and a number, as in EF.ADN. The row's `extension` names the file of its chains. */
extern const SlLayout sl_layout_adn;
extern const SlLayout sl_layout_ext, sl_layout_ccp;

extern const SlField sl_field_adn_name;

#define SL_DIALLING_NUMBER_SIZE 14

/*
 * A codec for the length, TON/NPI, digits and the two record numbers. The number is completed by
 * its chain as far as the trace has shown it.
 */
void sl_read_dialling_number(SlReader *r, const SlField *unused);

/* The items of a name and a number that `more` bytes follow. */
/* clang-format off */
#define SL_NAME_AND_NUMBER(more)                                                \
    {&sl_field_adn_name, .size = SL_ALL_BUT(SL_DIALLING_NUMBER_SIZE + (more)),  \
     .codec = sl_read_alpha},                                                   \
    {.size = SL_DIALLING_NUMBER_SIZE, .codec = sl_read_dialling_number}
/* clang-format on */

#define SL_NUMBER_SUMMARY "[{number}][ subaddress {subaddress}][ ({extension})]"
#define SL_NAME_AND_NUMBER_SUMMARY "[{name} ]" SL_NUMBER_SUMMARY
