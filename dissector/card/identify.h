/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Setting a file's FCP against the file that seems selected. Sniffers drop packets, and a
 * mismatch is often the only sign of a lost SELECT.
 */
#pragma once

#include "card/card.h"
#include "card/file-info.h"

/* Whether the identifier, or an application's AID, is that of the file. */
bool sl_info_describes(const SlFileInfo *info, SlBytes aid, const SlFile *file);

/* The file that the response alone points to, or nullptr. An EF is looked for in `directory`. */
const SlFile *sl_file_described_by(SlCard *card, const SlChannel *channel, const SlFile *directory,
                                   const SlFileInfo *info, SlBytes aid);

/*
 * Whether the structure is wrong for this file, but right for one with the same identifier
 * elsewhere: 4F20 is transparent in DF.GSM-ACCESS, and has records in DF.GRAPHICS. A wrong
 * structure alone proves nothing, since real cards do depart from the specifications.
 */
bool sl_info_fits_elsewhere(const SlCard *card, const SlFile *file, const SlFileInfo *info);

/*
 * Whether the SFI or the structure is wrong for the active application, but right for another on
 * the card: 6F09 is transparent in a USIM, and has records in an ISIM.
 */
bool sl_info_fits_other_application(const SlCard *card, const SlFile *file, const SlFileInfo *info);

/*
 * Whether a SELECT by path could have led to another standard file with this identifier and
 * structure: 6F07 is in both ADF.USIM and DF.GSM. Applications that are not active do not count.
 */
bool sl_info_is_ambiguous(const SlCard *card, const SlChannel *channel, const SlFile *file,
                          const SlFileInfo *info);
