/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The decoded tree: typed values with their byte ranges. */
#pragma once

#include "base/arena.h"
#include "base/bytes.h"
#include "fields/field.h"

/* The bytes that a node's range counts in. */
typedef enum {
    SL_IN_CONTENT,  /* the file from its first byte, or the record */
    SL_IN_HEADER,   /* CLA INS P1 P2 P3 */
    SL_IN_REQUEST,  /* the event's request */
    SL_IN_RESPONSE, /* the event's response; also an ATR or PPS */
    SL_IN_JOINED,   /* the event's joined blocks */
} SlOrigin;

#define SL_MASK "<redacted>"

typedef struct SlNode SlNode;
struct SlNode {
    const SlField *field; /* nullptr for the root */
    SlNode *next;
    union {
        uint64_t number; /* SL_UINT, SL_BOOL, SL_ENUM, SL_NUMBERED */
        int64_t integer; /* SL_INT */
        SlBytes bytes;
        struct {
            const char *text; /* ends with a NUL */
            size_t text_length;
            const char *original_text; /* of a masked SL_ENUMERATED field; never printed */
        };
        struct { /* a group, a list or the root */
            SlNode *first;
            SlNode *last;
            const char *summary; /* replaces the field's; for a list, it is plain text */
        };
    };
    uint32_t offset;
    uint32_t length;
    uint16_t position; /* from 1, in a list whose unused entries are left out; otherwise 0 */
    uint8_t origin;    /* SlOrigin */
    bool is_list;      /* holds the repetitions of `field` */
    bool is_masked;    /* its value is text that contains SL_MASK, whatever the field's type */
};

/* The type of the node's value. */
static inline SlFieldType sl_node_type(const SlNode *node)
{
    return node->is_masked ? SL_TEXT : node->field ? node->field->type : SL_GROUP;
}

static inline bool sl_node_has_children(const SlNode *node)
{
    return node->is_list || !node->field || node->field->type == SL_GROUP;
}

/* The name that a node has in its group. */
static inline const char *sl_node_key(const SlNode *node)
{
    return node->is_list ? node->field->plural : node->field->key;
}

SlNode *sl_node_new_root(SlArena *arena);

/* The arena that was passed to sl_node_new_root() for `root`. */
SlArena *sl_node_get_arena(const SlNode *root);

/* Appends to a group; a field that repeats goes into the group's list for it. */
SlNode *sl_node_add(SlArena *arena, SlNode *group, const SlField *field);

/* The group's list for a field that repeats, made if it is not there yet. */
SlNode *sl_node_list(SlArena *arena, SlNode *group, const SlField *field);

/* Returns the first direct child with `field`, or nullptr. */
const SlNode *sl_node_find_child(const SlNode *group, const SlField *field);

/*
 * The node of a field, or its list if it repeats: a child if there is one, otherwise the first
 * found deeper. nullptr if there is none, or if `group` is nullptr.
 */
const SlNode *sl_node_find(const SlNode *group, const SlField *field);

/* The same by key, for summary templates. Code names the field, which the compiler can check. */
const SlNode *sl_node_find_key(const SlNode *group, const char *key, size_t length);

/* Takes out the groups that hold nothing. */
void sl_node_prune(SlNode *group);

/* Whether any value stands below this node. */
bool sl_node_has_values(const SlNode *node);
