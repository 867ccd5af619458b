/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The objects of a toolkit message, without a tree. Tags lack the comprehension flag. */
#pragma once

#include "base/arena.h"
#include "base/ber.h"
#include "commands/toolkit/codes.h"

/* TS 102 223 8.6 */
typedef struct {
    bool present;
    uint8_t number;
    uint8_t type;
    uint8_t qualifier;
} SlCommandDetails;

/* The objects in a proactive command or an envelope, as far as they are there. */
SlBytes sl_toolkit_content(SlBytes message);

/* The value of the first object with this tag. Empty if there is none. */
SlBytes sl_toolkit_find(SlBytes objects, uint32_t tag);

/* Parses the `value` of a command details object. */
SlCommandDetails sl_parse_command_details(SlBytes value);

typedef struct {
    const SlObject *objects;
    size_t count;
    bool is_well_formed; /* only padding follows the last of `objects` */
} SlToolkitObjectList;

/* Lists the complete objects in `objects`, for code that needs several of them. */
SlToolkitObjectList sl_list_toolkit_objects(SlArena *arena, SlBytes objects);
