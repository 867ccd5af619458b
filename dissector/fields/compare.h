/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What differs between two decoded trees. */
#pragma once

#include "base/append.h"
#include "fields/tree.h"

typedef struct {
    const char *field;    /* keys from the root, with a list entry's position: `plmns[3].mcc` */
    const SlNode *before; /* nullptr if it was added */
    const SlNode *after;  /* nullptr if it was removed */
    unsigned flags;       /* SlFieldFlags of the field and of the groups around it */
} SlChange;

/* The change's `field` lasts for the call only. */
typedef void (*SlChangeHandler)(const SlChange *change, void *user_data);

/*
 * Reports each difference at the deepest level that both trees have. Lists are aligned, so an
 * entry that was inserted is one change.
 */
void sl_compare_trees(const SlNode *before, const SlNode *after, SlChangeHandler handler,
                      void *user_data);

/* Hashes the field and the value of `node`, which may be nullptr, and of its descendants. */
uint64_t sl_hash_node(uint64_t seed, const SlNode *node);

/* Extend the name of a group by one of its members, or that of a list by an entry (from 0). */
void sl_append_field_key(GString *field, const SlNode *member);
void sl_append_field_position(GString *field, const SlNode *entry, size_t index);
