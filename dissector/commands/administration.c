/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that make, change and end files (TS 102 222, TS 102 221 11.1.14 and 11.1.15). */
#include "card/administration.h"

#include "commands/fcp.h"
#include "commands/selection.h"

static void decode_reference(SlCommandReaders *readers)
{
    if (!sl_more(&readers->request))
        return;
    sl_decode_file_reference(readers);
    sl_set_summary(&readers->header, "by {method} " SL_REFERENCE_SUMMARY);
}

static void decode_wanted_fcp(SlCommandReaders *readers)
{
    if (sl_more(&readers->request))
        sl_read_wanted_fcp(&readers->request);
    sl_set_summary(&readers->header, readers->event->file ? "{fcp}" : "[{fid}, ]{fcp}");
}

/* clang-format off */
#define ON_FILES(tracker, decoder) \
    SL_DATA_TO_CARD, .scope = SL_AMONG_FILES, .track = (tracker), .decode = (decoder)
/* clang-format on */

static const SlCommand commands[] = {
    {SL_INS_DEACTIVATE_FILE, "DEACTIVATE FILE", SL_CLASS_ISO,
     ON_FILES(sl_track_activation, decode_reference)},
    {SL_INS_ACTIVATE_FILE, "ACTIVATE FILE", SL_CLASS_ISO,
     ON_FILES(sl_track_activation, decode_reference)},
    {SL_INS_DEACTIVATE_FILE, "INVALIDATE", SL_CLASS_GSM,
     ON_FILES(sl_track_activation, decode_reference)},
    {SL_INS_ACTIVATE_FILE, "REHABILITATE", SL_CLASS_GSM,
     ON_FILES(sl_track_activation, decode_reference)},
    {SL_INS_CREATE_FILE, "CREATE FILE", SL_CLASS_ISO,
     ON_FILES(sl_track_creation, decode_wanted_fcp)},
    {SL_INS_DELETE_FILE, "DELETE FILE", SL_CLASS_ISO,
     ON_FILES(sl_track_deletion, decode_reference)},
    {SL_INS_RESIZE_FILE, "RESIZE FILE", SL_CLASS_ETSI,
     ON_FILES(sl_track_resizing, decode_wanted_fcp)},
    {0xe6, "TERMINATE DF", SL_CLASS_ISO, ON_FILES(sl_track_df_termination, decode_reference)},
    {0xe8, "TERMINATE EF", SL_CLASS_ISO, ON_FILES(sl_track_ef_termination, decode_reference)},
    {0xfe, "TERMINATE CARD USAGE", SL_CLASS_ISO, SL_DATA_TO_CARD, .scope = SL_AMONG_FILES},
};
SL_COMMANDS(commands);
