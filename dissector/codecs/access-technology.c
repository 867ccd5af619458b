/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/access-technology.h"

/* Each has the value of its bit. */
enum {
    UTRAN = 0x8000,
    E_UTRAN = 0x4000,
    E_UTRAN_WB = 0x2000,
    E_UTRAN_NB = 0x1000,
    GSM_FAMILY = 0x0080,
    EC_GSM_IOT = 0x0008,
    GSM = 0x0004,
};

static const SlValueName technologies[] = {
    {0x0800, "NG-RAN"},
    {E_UTRAN_WB, "E-UTRAN WB-S1"},
    {E_UTRAN_NB, "E-UTRAN NB-S1"},
    {UTRAN, "UTRAN"},
    {GSM, "GSM"},
    {EC_GSM_IOT, "EC-GSM-IoT"},
    {0x0040, "GSM COMPACT"},
    {0x0020, "cdma2000 HRPD"},
    {0x0010, "cdma2000 1xRTT"},
    {0x0400, "satellite NG-RAN"},
    {0x0200, "satellite E-UTRAN WB-S1"},
    {0x0100, "satellite E-UTRAN NB-S1"},
    {0, nullptr},
};

SL_FIELD(act, technology, SL_ENUM, "Access technology", .names = technologies,
         .plural = "technologies");

/* Tables 4.2.5.1 and 4.2.5.2: modes count only with their family's bit, and none means both. */
static unsigned resolve_modes(unsigned bits, unsigned family, unsigned modes)
{
    if (!(bits & family))
        return bits & ~modes;
    return bits & modes ? bits : bits | modes;
}

/* To people, the two modes of E-UTRAN together are just E-UTRAN. nullptr if the list says it as
 * well.
 */
static const char *summarise(SlArena *arena, unsigned bits)
{
    const char *text = nullptr;

    if (!(bits & E_UTRAN_WB) || !(bits & E_UTRAN_NB))
        return nullptr;
    for (const SlValueName *technology = technologies; technology->name; technology++) {
        const char *name = technology->value == E_UTRAN_WB ? "E-UTRAN" : technology->name;

        if (bits & technology->value && technology->value != E_UTRAN_NB)
            text = text ? sl_arena_printf(arena, "%s, %s", text, name) : name;
    }
    return text;
}

void sl_read_access_technologies(SlReader *r, const SlField *field)
{
    SlReader part = sl_open_group(r, field, 2);
    unsigned bits = (unsigned)sl_uint(&part, 2);

    bits = resolve_modes(bits, E_UTRAN, E_UTRAN_WB | E_UTRAN_NB);
    bits = resolve_modes(bits, GSM_FAMILY, GSM | EC_GSM_IOT);
    sl_add_list(&part, &f_act_technology);
    for (const SlValueName *technology = technologies; technology->name; technology++)
        if (bits & technology->value)
            sl_add_uint(&part, &f_act_technology, technology->value);
    if (!part.stopped)
        sl_node_list(r->decoder->arena, part.group, &f_act_technology)->summary =
            summarise(r->decoder->arena, bits);
    sl_close(&part);
}
