/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/identity-numbers.h"

#include "fields/tree.h"

struct SlIdentityNumbers {
    GHashTable *tables; /* by field: a table from value to number */
};

static void free_table(gpointer table)
{
    g_hash_table_unref(table);
}

SlIdentityNumbers *sl_identity_numbers_new(void)
{
    SlIdentityNumbers *numbers = g_new(SlIdentityNumbers, 1);

    numbers->tables = g_hash_table_new_full(nullptr, nullptr, nullptr, free_table);
    return numbers;
}

void sl_identity_numbers_free(SlIdentityNumbers *numbers)
{
    if (numbers)
        g_hash_table_unref(numbers->tables);
    g_free(numbers);
}

void sl_append_identity_number(GString *out, SlIdentityNumbers *numbers, const SlField *field,
                               const char *value)
{
    GHashTable *table = g_hash_table_lookup(numbers->tables, field);

    if (!table) {
        table = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, nullptr);
        g_hash_table_insert(numbers->tables, (gpointer)field, table);
    }

    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(table, value));
    if (number == 0 && g_hash_table_size(table) < SL_MAX_IDENTITY_NUMBERS) {
        number = g_hash_table_size(table) + 1;
        g_hash_table_insert(table, g_strdup(value), GUINT_TO_POINTER(number));
    }
    if (number)
        g_string_append_printf(out, "<%s %u>", field->label, number);
    else
        g_string_append(out, SL_MASK);
}
