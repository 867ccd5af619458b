/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields of the PIN commands that other code looks for in a tree. */
#pragma once

#include "fields/field.h"

extern const SlField sl_field_chv_key, sl_field_pin_result, sl_field_pin_tries_left;
