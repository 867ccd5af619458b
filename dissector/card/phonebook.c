/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/phonebook.h"

#define TAG_TYPE_1 0xa8
#define TAG_TYPE_3 0xaa

bool sl_pbr_next(SlPbrCursor *cursor)
{
    SlObject object;

    for (;;) {
        while (sl_take_object(&cursor->group, &object)) {
            if (object.value.length < 2)
                continue;
            cursor->tag = object.tag;
            cursor->fid = (uint16_t)sl_big_endian(object.value.data, 2);
            cursor->sfi = object.value.length > 2 ? object.value.data[2] & 0x1f : 0;
            return true;
        }
        do {
            if (!sl_take_object(&cursor->record, &object))
                return false;
        } while (object.tag < TAG_TYPE_1 || object.tag > TAG_TYPE_3);
        cursor->link_type = (uint8_t)(object.tag - TAG_TYPE_1 + 1);
        cursor->group = object.value;
    }
}
