/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Hex in and out, for tests that handle many short values. All of it lives in the arena. */
#pragma once

#include "base/append.h"
#include "keys/keys.h"
#include "support/tree-checks.h"

static inline SlBytes from_hex(SlArena *arena, const char *hex)
{
    g_autoptr(GBytes) bytes = test_hex(hex);
    SlBytes view = test_view(bytes);
    uint8_t *copy = sl_arena_alloc(arena, view.length + 1);

    if (view.length > 0)
        memcpy(copy, view.data, view.length);
    return (SlBytes){copy, view.length};
}

static inline const char *to_hex(SlArena *arena, const uint8_t *bytes, size_t length)
{
    g_autoptr(GString) hex = g_string_new(nullptr);

    sl_append_hex(hex, (SlBytes){bytes, length});
    return sl_arena_printf(arena, "%s", hex->str);
}

static inline SlKeys *keys_from(const char *text)
{
    g_autoptr(GError) error = nullptr;
    SlKeys *keys = sl_keys_parse((SlBytes){(const uint8_t *)text, strlen(text)}, &error);

    g_assert_no_error(error);
    return keys;
}
