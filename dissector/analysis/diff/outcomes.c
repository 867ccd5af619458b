/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/diff/outcomes.h"

#include "wire/status.h"

static uint16_t normalise_status(const SlEvent *event)
{
    unsigned sw1 = event->sw >> 8;

    if (event->ok)
        return COMMON_SW_OK;
    if (sl_status_is_not_found(event->sw))
        return COMMON_SW_NOT_FOUND;
    if (sw1 == 0x67 || sw1 == 0x6b || sw1 == 0x6c || event->sw == 0x6a83 || event->sw == 0x9402)
        return COMMON_SW_OUT_OF_RANGE;

    /* From TS 51.011 9.4 to TS 102 221 10.2.1. */
    switch (event->sw) {
    case 0x9400: /* no EF selected */
        return 0x6986;
    case 0x9408: /* the command does not suit the file's structure */
        return 0x6981;
    case 0x9804: /* access condition not fulfilled */
        return 0x6982;
    case 0x9810: /* the file is invalidated */
        return 0x6984;
    default:
        return event->sw;
    }
}

Outcome sl_get_access_outcome(const SlEvent *event)
{
    size_t length = event->ok ? sl_event_content_bytes(event).length : MAX(event->header.p3, 1U);

    return (Outcome){
        .frame = event->frames[0],
        .end_offset = event->offset == SL_NO_OFFSET ? 0 : event->offset + (uint32_t)length,
        .sw = event->sw,
        .common_sw = normalise_status(event),
        .header = event->header,
    };
}

const Outcome *sl_outcomes_find(const Outcomes *outcomes, uint16_t common_sw)
{
    for (size_t i = 0; i < outcomes->count; i++)
        if (outcomes->all[i].common_sw == common_sw)
            return &outcomes->all[i];
    return nullptr;
}

bool sl_outcomes_add(Outcomes *outcomes, const Outcome *outcome)
{
    Outcome *known = (Outcome *)sl_outcomes_find(outcomes, outcome->common_sw);

    if (known && outcome->common_sw == COMMON_SW_OK)
        known->end_offset = MAX(known->end_offset, outcome->end_offset);
    else if (!known && outcomes->count < MAX_OUTCOMES)
        outcomes->all[outcomes->count++] = *outcome;
    return !known;
}
