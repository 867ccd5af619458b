/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "catalogue/layout.h"

SL_REGISTRY(layouts, SlLayout);

const SlLayout *sl_layout_at(size_t index)
{
    return &layouts_begin[index];
}

size_t sl_layout_count(void)
{
    return ((uintptr_t)layouts_end - (uintptr_t)layouts_begin) / sizeof(SlLayout);
}

const char *sl_layout_name(const SlLayout *layout)
{
    return layout->name;
}

const SlLayout *sl_layout_find(const char *name)
{
    for (size_t i = 0; i < sl_layout_count(); i++)
        if (g_ascii_strcasecmp(layouts_begin[i].name, name) == 0)
            return &layouts_begin[i];
    return nullptr;
}

SlBytes sl_lookup(const SlReader *r, SlRole role, unsigned record)
{
    const SlSurroundings *surroundings = sl_surroundings(r);

    if (!role || !surroundings || !surroundings->lookup)
        return (SlBytes){nullptr, 0};
    return surroundings->lookup(surroundings->lookup_data, role, record);
}

const SlNode *sl_lookup_fields(const SlReader *r, SlRole role, unsigned record,
                               const SlLayout *layout)
{
    SlContent content = {.bytes = sl_lookup(r, role, record)};

    return sl_decode_content(r->decoder->arena, content.bytes.length ? layout : nullptr, &content,
                             nullptr)
        .fields;
}
