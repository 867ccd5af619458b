/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Prints the library's part of the public surface, a fact on each line; see surface.py. */
#include <stdio.h>

#include "simlens.h"

static const char *const type_names[] = {
    [SL_GROUP] = "group", [SL_UINT] = "uint",         [SL_INT] = "int",     [SL_BOOL] = "bool",
    [SL_ENUM] = "enum",   [SL_NUMBERED] = "numbered", [SL_BYTES] = "bytes", [SL_TEXT] = "text",
};

/* The flags whose effect a user can see. */
static const SlValueName flags[] = {
    {SL_SECRET, "secret"},     {SL_IDENTITY, "personal"}, {SL_HOST_NAME, "host-name"},
    {SL_VOLATILE, "volatile"}, {SL_HEX, "hex"},
};

static void print_field(const SlField *field)
{
    printf("field %s %s key=%s", field->filter, type_names[field->type], field->key);
    if (field->plural)
        printf(" list=%s", field->plural);
    putchar('\n');

    for (size_t i = 0; i < G_N_ELEMENTS(flags); i++)
        if (field->flags & flags[i].value)
            printf("flag %s %s\n", field->filter, flags[i].name);
}

int main(void)
{
    for (size_t i = 0; i < sl_field_count(); i++)
        print_field(&sl_fields()[i]);
    for (size_t i = 0; i < sl_layout_count(); i++)
        printf("layout %s\n", sl_layout_name(sl_layout_at(i)));
    for (size_t i = 0; i < sl_rule_count(); i++)
        printf("rule %s\n", sl_rules()[i].id);
    return 0;
}
