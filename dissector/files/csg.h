/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The fields of a list of closed subscriber groups (TS 31.102 4.4.6.2). */
#pragma once

#include "fields/field.h"

extern const SlField sl_field_csg_list;
extern const SlField sl_field_csg_plmn;
extern const SlField sl_field_csg_extra_plmn;
extern const SlField sl_field_csg_csg;
