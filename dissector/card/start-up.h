/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Noticing a reset that the trace does not show. osmo-remsim sends no ATR at a reset, and a sniffer
 * may lose one, so the only evidence is that the terminal does again what it does at a start-up.
 */
#pragma once

#include "card/card.h"

/* After each command has been tracked. */
void sl_watch_for_start_up(SlCard *card, SlEvent *event);

/*
 * For a read by short identifier that seems to address `file`: the MF's file with that identifier,
 * if the bytes are its own. SFI 2 is EF.LI in the USIM, but after a reset it is EF.ICCID. Otherwise
 * `file`, or nullptr if it may be either.
 */
const SlFile *sl_file_after_unseen_reset(SlCard *card, SlEvent *event, const SlFile *file);
