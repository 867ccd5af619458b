/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/toolkit/objects.h"

constexpr uint8_t THREE_BYTE_TAG = 0x7f;
constexpr uint8_t PADDING = 0xff;

/* Advances `*objects` past its first object (TS 101 220 7.1.1), unless that is incomplete. */
static bool consume_object(SlBytes *objects, SlObject *object)
{
    if (objects->length == 0 || objects->data[0] == PADDING)
        return false;

    bool is_long = objects->data[0] == THREE_BYTE_TAG;
    SlBytes remaining = sl_bytes_from(*objects, is_long ? 3 : 1);
    size_t length;

    if (!sl_take_length(&remaining, &length) || length > remaining.length)
        return false;
    object->tag =
        is_long ? sl_big_endian(objects->data + 1, 2) & 0x7fffU : objects->data[0] & 0x7fU;
    object->value = (SlBytes){remaining.data, length};
    *objects = sl_bytes_from(remaining, length);
    return true;
}

SlBytes sl_toolkit_find(SlBytes objects, uint32_t tag)
{
    for (SlObject object; consume_object(&objects, &object);)
        if (object.tag == tag)
            return object.value;
    return (SlBytes){};
}

SlToolkitObjectList sl_list_toolkit_objects(SlArena *arena, SlBytes objects)
{
    SlObject *list = sl_arena_alloc(arena, (objects.length / 2 + 1) * sizeof(SlObject));
    size_t count = 0;

    while (consume_object(&objects, &list[count]))
        count++;
    return (SlToolkitObjectList){list, count, objects.length == 0 || objects.data[0] == PADDING};
}

SlBytes sl_toolkit_content(SlBytes message)
{
    SlBytes content = sl_bytes_from(message, 1);
    size_t length;

    return sl_take_length(&content, &length) ? (SlBytes){content.data, MIN(length, content.length)}
                                             : (SlBytes){};
}

SlCommandDetails sl_parse_command_details(SlBytes value)
{
    if (value.length < 3)
        return (SlCommandDetails){};
    return (SlCommandDetails){true, value.data[0], value.data[1], value.data[2]};
}
