/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Memory for one decoded event, given back all at once. */
#pragma once

#include <glib.h>

/* ASan takes a block for one allocation, unless it is told of the pieces and they lie apart. */
#if defined(SIMLENS_ASAN) && __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>

#define SL_ARENA_GAP 8
#define SL_ARENA_OPEN(memory, size) ASAN_UNPOISON_MEMORY_REGION(memory, size)
#define SL_ARENA_CLOSE(memory, size) ASAN_POISON_MEMORY_REGION(memory, size)
#else
#define SL_ARENA_GAP 0
#define SL_ARENA_OPEN(memory, size) (void)0
#define SL_ARENA_CLOSE(memory, size) (void)0
#endif

typedef struct {
    char *next;
    size_t room;
    GPtrArray *blocks;
    size_t block_size;
} SlArena;

SlArena *sl_arena_new(void);
/* For one of many arenas that each hold little. */
SlArena *sl_arena_new_sized(size_t block_size);
void sl_arena_free(SlArena *arena);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlArena, sl_arena_free)

/* Ends the life of everything allocated so far. */
void sl_arena_reset(SlArena *arena);

void sl_arena_grow(SlArena *arena, size_t size);

/* The memory is not cleared. */
static inline void *sl_arena_alloc(SlArena *arena, size_t size)
{
    size_t taken = (size + SL_ARENA_GAP + 7) & ~(size_t)7;

    if (taken > arena->room)
        sl_arena_grow(arena, taken);

    void *memory = arena->next;
    arena->next += taken;
    arena->room -= taken;
    SL_ARENA_OPEN(memory, size);
    return memory;
}

char *sl_arena_printf(SlArena *arena, const char *format, ...) G_GNUC_PRINTF(2, 3);
char *sl_arena_vprintf(SlArena *arena, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);
