/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "analysis/rules/service-table.h"

#include "card/file-tree.h"

const SlFile *sl_service_table(SlChecks *checks, const SlFile *owner)
{
    SlRole role = sl_file_is(owner, SL_ADF_ISIM) ? SL_EF_IST
                  : owner && owner->application  ? SL_EF_UST
                                                 : SL_EF_SST;
    const SlFile *table = sl_child_with_role(checks, owner, role);

    return sl_has_current_content(checks, table) ? table : nullptr;
}

SlServiceState sl_service_state(SlChecks *checks, const SlFile *owner, unsigned number)
{
    const SlFile *table = sl_service_table(checks, owner);
    const SlValue *value = table ? sl_file_value(table, 0, SL_LATEST) : nullptr;

    if (!value)
        return SL_SERVICE_UNKNOWN;

    /* A SIM has two bits to a service: allocated, and activated. */
    unsigned width = owner->application ? 1 : 2;
    unsigned bit = (number - 1) * width, mask = ((1U << width) - 1) << bit % 8;
    uint32_t size = table->state->info.size ? table->state->info.size : table->state->inferred_size;
    int byte = sl_byte_at(value, bit / 8);

    /* A service past the end of the table is off, but one in a part that was not read may be on. */
    if (byte < 0)
        return size && bit / 8 >= size ? SL_SERVICE_OFF : SL_SERVICE_UNKNOWN;
    return ((unsigned)byte & mask) == mask ? SL_SERVICE_ON : SL_SERVICE_OFF;
}

bool sl_requirements_apply(const SlEvent *event, const SlFile *file)
{
    return sl_file_is(file, SL_EF_ICCID) || file->entry->spec->of_sim == sl_event_is_gsm(event);
}

const SlFile *sl_service_owner(SlChecks *checks, const SlEvent *event, const SlFile *file)
{
    if (file->application)
        return file->application;
    if (file->entry->spec->of_sim)
        return sl_card_known_child(checks->card, checks->card->logical->mf, SL_FID_GSM);
    return sl_file_is(event->application, SL_ADF_USIM) ? event->application : nullptr;
}

unsigned sl_service_requiring(SlChecks *checks, const SlFile *owner, const SlFile *file)
{
    const SlFileSpec *spec = file->entry->spec;
    /* TS 31.102 4.4.11.8: only a USIM that calculates the SUCI itself may hide this file. */
    bool is_optional =
        sl_file_is(file, SL_EF_SUCI_CALC_INFO)
            ? sl_service_state(checks, owner, SL_SERVICE_SUCI_BY_USIM) != SL_SERVICE_OFF
            : spec->optional;

    if (is_optional ||
        (spec->and_service && sl_service_state(checks, owner, spec->and_service) != SL_SERVICE_ON))
        return 0;
    for (size_t i = 0; i < G_N_ELEMENTS(spec->services) && spec->services[i]; i++)
        if (sl_service_state(checks, owner, spec->services[i]) == SL_SERVICE_ON)
            return spec->services[i];
    return 0;
}
