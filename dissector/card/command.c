/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/command.h"

SL_REGISTRY(commands, SlCommandTable);

static const SlCommand unknown = {.name = "UNKNOWN", .id = SL_CMD_UNKNOWN};

static uint8_t header_byte(SlCommandReaders *readers, size_t position)
{
    readers->header.position = position;
    return sl_u8(&readers->header);
}

uint8_t sl_p1(SlCommandReaders *readers)
{
    return header_byte(readers, offsetof(SlHeader, p1));
}

uint8_t sl_p2(SlCommandReaders *readers)
{
    return header_byte(readers, offsetof(SlHeader, p2));
}

static void add_row(SlCommandIndex *index, const SlCommand *row)
{
    for (unsigned bit = 0; bit < G_N_ELEMENTS(index->rows[0]); bit++) {
        const SlCommand **in_applet = &index->rows[true][bit][row->ins];

        if (!(row->classes & 1U << bit))
            continue;
        if (row->scope != SL_IN_APPLET)
            index->rows[false][bit][row->ins] = row;
        if (row->scope == SL_IN_APPLET || (row->scope != SL_AMONG_FILES && !*in_applet))
            *in_applet = row;
    }
}

void sl_command_index_init(SlCommandIndex *index)
{
    size_t count = ((uintptr_t)commands_end - (uintptr_t)commands_begin) / sizeof(SlCommandTable);

    memset(index, 0, sizeof(*index));
    for (const SlCommandTable *table = commands_begin; table < commands_begin + count; table++)
        for (size_t i = 0; i < table->count; i++)
            add_row(index, &table->rows[i]);
}

const SlCommand *sl_command_find(const SlCommandIndex *index, const SlHeader *header,
                                 const struct SlFile *applet)
{
    SlClass class = sl_class_of(header->cla);

    if (class == SL_CLASS_OTHER)
        return &unknown;

    const SlCommand *row = index->rows[applet != nullptr][__builtin_ctz(class)][header->ins];
    if (row && row->fits && !row->fits(applet, header)) {
        row = sl_command_find(index, header, nullptr);
        return row->scope == SL_ANYWHERE ? row : &unknown;
    }
    if (row && row->scope == SL_TOOLKIT_SCOPE && applet && sl_channel_of(header->cla) != 0)
        return &unknown;
    return row ? row : &unknown;
}
