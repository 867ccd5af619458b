/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/field.h"

SL_REGISTRY(fields, SlField);

const SlField *sl_fields(void)
{
    return fields_begin;
}

size_t sl_field_count(void)
{
    return ((uintptr_t)fields_end - (uintptr_t)fields_begin) / sizeof(SlField);
}

const char *sl_value_name(const SlValueName *names, uint64_t value)
{
    for (; names && names->name; names++)
        if (names->value == value)
            return names->name;
    return nullptr;
}
