/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/euicc.h"

#include "base/ber.h"
#include "card/interface.h"

/* Returns true if the first TB for T=15 has the eUICC bit (TS 102 221 table 6.7). */
static bool has_euicc_feature(SlBytes atr)
{
    enum : unsigned {
        GLOBAL_PROTOCOL = 0x0f,
        HAS_TA = 0x10,
        HAS_TB = 0x20,
        HAS_TD = 0x80,
        EUICC_FEATURE = 0x82,
    };

    /* `offset` is that of T0, and then of each TDi. */
    for (size_t offset = 1; offset < atr.length;) {
        unsigned indicator = atr.data[offset];
        size_t tb_offset = offset + (indicator & HAS_TA ? 2 : 1);

        if (offset > 1 && (indicator & 0x0f) == GLOBAL_PROTOCOL && indicator & HAS_TB)
            return tb_offset < atr.length && (atr.data[tb_offset] & EUICC_FEATURE) == EUICC_FEATURE;
        if (!(indicator & HAS_TD))
            break;
        offset += (size_t)__builtin_popcount(indicator >> 4);
    }
    return false;
}

/* Returns the ATR of a reset, or of MANAGE LSI (TS 102 221 11.1.25.2); otherwise no bytes. */
static SlBytes get_atr(const SlEvent *event)
{
    SlBytes response = event->response;
    SlObject object;

    if (event->type == SL_EVENT_RESET)
        return response;
    return sl_event_resets_card(event) && sl_take_object(&response, &object) ? object.value
                                                                             : (SlBytes){};
}

/* A log may start after the ISD-R's selection. An ES10 response repeats its request's tag BFXX. */
static bool is_es10_exchange(const SlEvent *event)
{
    return event->header.ins == SL_INS_STORE_DATA && event->request.length >= 2 &&
           event->request.data[0] == 0xbf &&
           sl_bytes_start_with(event->response, (SlBytes){event->request.data, 2});
}

static bool indicates_euicc(const SlEvent *event)
{
    return has_euicc_feature(get_atr(event)) ||
           (event->ok && (sl_file_is(event->file, SL_ADF_ISD_R) ||
                          sl_file_is(event->file, SL_ADF_ECASD) || is_es10_exchange(event)));
}

/* EF.ICCID is no evidence: some eUICCs have a placeholder in their default file system. */
static bool is_in_profile(const SlFile *file)
{
    return file && (sl_file_is(file->application, SL_ADF_USIM) || sl_file_is(file, SL_DF_GSM));
}

void sl_track_euicc(SlCard *card, SlEvent *event)
{
    card->is_euicc = card->is_euicc || card->logical->profile_is_changing || indicates_euicc(event);
    if (event->ok && is_in_profile(event->file))
        card->logical->profile_use_sequence = card->now;
    event->may_lack_profile =
        card->is_euicc && (card->logical->profile_is_changing ||
                           card->logical->profile_use_sequence <= card->logical->reset_at);
}
