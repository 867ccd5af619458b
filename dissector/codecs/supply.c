/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/supply.h"

#define CLASS_COUNT 5
#define KHZ_PER_STEP 100

SL_SHARED_FIELD(supply_class, SL_ENUM, "Supply voltage class", .plural = "supply_classes",
                .names = SL_NAMES({0x01, "A"}, {0x02, "B"}, {0x04, "C"}, {0x08, "D"}, {0x10, "E"}));
SL_EXPORTED_FIELD(supply, clock_stop, SL_ENUM, "Clock stop",
                  .names = SL_NAMES({0x00, "not allowed"}, {0x04, "only at high level"},
                                    {0x08, "only at low level"}, {0x01, "allowed"},
                                    {0x05, "allowed, high level preferred"},
                                    {0x09, "allowed, low level preferred"}));

void sl_add_supply_classes(SlReader *r, unsigned bits)
{
    for (unsigned bit = 1; bit < 1U << CLASS_COUNT; bit <<= 1)
        if (bits & bit)
            sl_add_uint(r, &sl_field_supply_class, bit);
}

void sl_read_supply_classes(SlReader *r, const SlField *)
{
    sl_add_supply_classes(r, sl_u8(r));
}

void sl_read_clock_frequency(SlReader *r, const SlField *field)
{
    uint64_t steps = sl_u8(r);

    if (steps != 0xff)
        sl_add_uint(r, field, steps * KHZ_PER_STEP);
}
