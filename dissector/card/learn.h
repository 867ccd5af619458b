/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files whose content says something about other files. */
#pragma once

#include "card/card.h"

/* For an access that showed something new. */
void sl_learn_from_content(SlCard *card, SlEvent *event, const SlFile *file);
