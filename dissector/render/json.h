/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The decoded tree as JSON. */
#pragma once

#include "base/append.h"
#include "fields/tree.h"
#include "render/json-writer.h"

/* Writes the value of `node`: an object for a group, an array for a list. */
void sl_json_add_node(GString *out, const char *key, const SlNode *node);
