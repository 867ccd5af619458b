/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/timestamp.h"

#define DATE_AND_TIME_SIZE 6
#define ZONE_UNKNOWN 0xff
#define ZONE_IS_WEST 0x08
#define FIRST_YEAR 90 /* the century is not coded; GSM began in the 1990s */

static unsigned swapped_decimal(unsigned byte)
{
    return (byte & 0x0f) * 10 + (byte >> 4);
}

static char *put_two_digits(char *at, unsigned value)
{
    at[0] = (char)('0' + value / 10);
    at[1] = (char)('0' + value % 10);
    return at + 2;
}

static char *put_zone(char *at, unsigned zone)
{
    unsigned quarters = swapped_decimal(zone & ~(unsigned)ZONE_IS_WEST);

    *at++ = zone & ZONE_IS_WEST ? '-' : '+';
    at = put_two_digits(at, quarters / 4);
    *at++ = ':';
    return put_two_digits(at, quarters % 4 * 15);
}

static bool is_on_the_calendar(SlBytes time)
{
    unsigned year = swapped_decimal(time.data[0]);

    return g_date_valid_dmy((GDateDay)swapped_decimal(time.data[2]),
                            (GDateMonth)MIN(swapped_decimal(time.data[1]), 13),
                            (GDateYear)(year + (year >= FIRST_YEAR ? 1900 : 2000))) &&
           swapped_decimal(time.data[3]) < 24 && swapped_decimal(time.data[4]) < 60 &&
           swapped_decimal(time.data[5]) <= 60;
}

/* nullptr if a digit is not decimal. */
static const char *format(SlArena *arena, SlBytes time, unsigned zone)
{
    char *text = sl_arena_alloc(arena, sizeof("2026-12-20T12:34:56+01:00"));
    char *at = put_two_digits(text, swapped_decimal(time.data[0]) >= FIRST_YEAR ? 19 : 20);

    for (size_t i = 0; i < DATE_AND_TIME_SIZE; i++) {
        if (!sl_is_bcd(time.data[i]))
            return nullptr;
        if (i > 0)
            *at++ = "--T::"[i - 1];
        at = put_two_digits(at, swapped_decimal(time.data[i]));
    }
    if (zone != ZONE_UNKNOWN) {
        if (!sl_is_bcd(zone & ~(unsigned)ZONE_IS_WEST))
            return nullptr;
        at = put_zone(at, zone);
    }
    *at = '\0';
    return text;
}

void sl_read_timestamp(SlReader *r, const SlField *field)
{
    SlReader part = sl_open(r, DATE_AND_TIME_SIZE + 1);
    SlBytes time = sl_take(&part, DATE_AND_TIME_SIZE);
    unsigned zone = sl_u8(&part);

    if (!part.stopped && !sl_bytes_erased(time) && !sl_bytes_match(time, "(00)")) {
        const char *text = format(r->decoder->arena, time, zone);

        sl_mark_from(&part, part.start);
        if (!text)
            sl_fault(&part, "a time has a digit that is not decimal");
        else if (!is_on_the_calendar(time))
            sl_fault(&part, "there is no such date or time of day");
        else
            sl_add_text(&part, field, text);
    }
    sl_close(&part);
}

void sl_read_hours_minutes_seconds(SlReader *r, const SlField *field)
{
    SlBytes time = sl_take(r, 3);
    unsigned seconds = 0;

    for (size_t i = 0; i < time.length; i++) {
        if (!sl_is_bcd(time.data[i]))
            sl_fault(r, "a time has a digit that is not decimal");
        seconds = seconds * 60 + swapped_decimal(time.data[i]);
    }
    sl_add_uint(r, field, seconds);
}
