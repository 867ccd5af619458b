/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/naf.h"

#include "codecs/text.h"

#define UA_PROTOCOL_SIZE 5 /* TS 33.220 annex H */

SL_EXPORTED_FIELD(gba, naf, SL_TEXT, "Network application function", .flags = SL_HOST_NAME);
SL_FIELD(gba, ua_protocol, SL_BYTES, "Ua security protocol");
const SlItem sl_naf_id[] = {
    {&sl_field_gba_naf, .size = SL_ALL_BUT(UA_PROTOCOL_SIZE), .codec = sl_read_utf8},
    {&f_gba_ua_protocol, .size = UA_PROTOCOL_SIZE},
    SL_END,
};
