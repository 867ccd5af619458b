/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "base/arena.h"

#include <stdio.h>

#define USUAL_BLOCK_SIZE ((size_t)64 * 1024)
#define USUAL_TEXT_SIZE 256 /* a finding fits, so it is formatted once */

SlArena *sl_arena_new(void)
{
    return sl_arena_new_sized(USUAL_BLOCK_SIZE);
}

/* The first block lies behind the arena itself, and `blocks` is nullptr until a second is needed.
 */
SlArena *sl_arena_new_sized(size_t block_size)
{
    SlArena *arena = g_malloc(sizeof(SlArena) + block_size);

    *arena = (SlArena){.block_size = block_size};
    sl_arena_reset(arena);
    return arena;
}

void sl_arena_free(SlArena *arena)
{
    if (arena)
        g_clear_pointer(&arena->blocks, g_ptr_array_unref);
    g_free(arena);
}

void sl_arena_reset(SlArena *arena)
{
    if (arena->blocks)
        g_ptr_array_unref(g_steal_pointer(&arena->blocks));
    arena->next = (char *)(arena + 1);
    arena->room = arena->block_size;
    SL_ARENA_CLOSE(arena->next, arena->room);
}

void sl_arena_grow(SlArena *arena, size_t size)
{
    if (!arena->blocks)
        arena->blocks = g_ptr_array_new_with_free_func(g_free);
    arena->room = MAX(size, arena->block_size);
    arena->next = g_malloc(arena->room);
    SL_ARENA_CLOSE(arena->next, arena->room);
    g_ptr_array_add(arena->blocks, arena->next);
}

char *sl_arena_vprintf(SlArena *arena, const char *format, va_list arguments)
{
    char *text = sl_arena_alloc(arena, USUAL_TEXT_SIZE);
    va_list copy;

    va_copy(copy, arguments);
    size_t size = (size_t)g_vsnprintf(text, USUAL_TEXT_SIZE, format, copy) + 1;
    va_end(copy);
    if (size > USUAL_TEXT_SIZE) {
        text = sl_arena_alloc(arena, size);
        g_vsnprintf(text, size, format, arguments);
    }
    return text;
}

char *sl_arena_printf(SlArena *arena, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    char *text = sl_arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}
