/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How long the response to an access must be, for finding where its command ends. */
#include "card/access.h"
#include "card/file-state.h"

#define COUNTER_SIZE                                                            \
    3 /* of EF.ACM, EF.ICT and EF.OCT, the standard files that can be increased \
       */

static SlFileInfo info_of(SlCard *card, const SlApdu *apdu)
{
    const SlFile *file = sl_addressed_file(card, &apdu->header);

    return file ? file->state->info : (SlFileInfo){0};
}

bool sl_can_read_binary(SlCard *card, const SlApdu *apdu)
{
    uint32_t size = info_of(card, apdu).size, offset = sl_offset_of(&apdu->header);

    return size > offset && apdu->response.length == MIN(size - offset, apdu->le);
}

bool sl_can_read_record(SlCard *card, const SlApdu *apdu)
{
    return apdu->response.length > 0 && apdu->response.length == info_of(card, apdu).record_length;
}

/* TS 102 221 11.1.8.2: the new record, then the value that was added. */
bool sl_can_increase(SlCard *card, const SlApdu *apdu)
{
    size_t record_length = info_of(card, apdu).record_length;

    return apdu->response.length ==
           (record_length ? record_length : COUNTER_SIZE) + apdu->request.length;
}
