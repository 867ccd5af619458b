/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/clock.h"

#include "input/text/scan.h"

#define DAY (86400 * SL_SECOND)
#define JULIAN_EPOCH 719163       /* 1970-01-01 as GDate counts */
#define LATEST_YEAR 2100          /* keeps all sums of times within 64 bits */
#define LEAST_UNIX_TIME 100000000 /* seconds; a smaller count is an uptime */
#define MAX_OFFSET (36500 * DAY)

typedef enum {
    STAMP_ABSOLUTE,
    STAMP_IN_YEAR,
    STAMP_IN_DAY,
    STAMP_COUNT, /* seconds since something began */
} StampKind;

typedef struct {
    StampKind kind;
    int64_t time;
    bool has_fraction;
    uint32_t month, day; /* of STAMP_IN_YEAR, whose time is that of the day */
} Stamp;

/* Exactly `count` digits, and then one of `separators` unless that is nullptr. */
static bool take_field(const char **at, size_t count, const char *separators, uint32_t *value)
{
    const char *text = *at;
    uint32_t number = 0;

    for (; count > 0; count--, text++) {
        if (!g_ascii_isdigit(*text))
            return false;
        number = number * 10 + (uint32_t)(*text - '0');
    }
    if (separators && !(*text && strchr(separators, *text)))
        return false;
    *value = number;
    *at = text + (separators != nullptr);
    return true;
}

/* .250 or ,250, and Zephyr's .250,125 */
static void take_fraction(const char **at, Stamp *stamp)
{
    int64_t scale = SL_SECOND;

    while ((**at == '.' || **at == ',') && g_ascii_isdigit((*at)[1]) && scale > 1000) {
        for (++*at; g_ascii_isdigit(**at); ++*at)
            stamp->time += (**at - '0') * (scale /= 10);
        stamp->has_fraction = true;
    }
}

static bool take_time_of_day(const char **at, Stamp *stamp)
{
    uint32_t hour, minute, second;

    if (!(take_field(at, 2, ":", &hour) || take_field(at, 1, ":", &hour)) ||
        !take_field(at, 2, ":", &minute) || !take_field(at, 2, nullptr, &second) || minute > 59 ||
        second > 60)
        return false;
    stamp->time = (hour * 3600 + minute * 60 + second) * SL_SECOND;
    take_fraction(at, stamp);

    /* 00:20:00:01 is bytes. */
    return !g_ascii_isxdigit(**at) && !(**at == ':' && g_ascii_isxdigit((*at)[1]));
}

static bool add_date(Stamp *stamp, uint32_t year, uint32_t month, uint32_t day)
{
    GDate date;

    if (year < 1970 || year > LATEST_YEAR || month > G_DATE_DECEMBER ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, (GDateYear)year))
        return false;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, (GDateDay)day, (GDateMonth)month, (GDateYear)year);
    stamp->time += (g_date_get_julian(&date) - JULIAN_EPOCH) * DAY;
    stamp->kind = STAMP_ABSOLUTE;
    return true;
}

/* 2025-01-15T12:00:01.250+01:00, or with a space and no zone */
static bool take_iso(const char **at, Stamp *stamp)
{
    uint32_t year, month, day, hours, minutes;

    if (!take_field(at, 4, "-/", &year) || !take_field(at, 2, "-/", &month) ||
        !take_field(at, 2, "t _", &day) || !take_time_of_day(at, stamp))
        return false;

    const char *zone = *at + (**at != '\0');
    if (**at == 'z') {
        ++*at;
    } else if ((**at == '+' || **at == '-') &&
               (take_field(&zone, 2, ":", &hours) || take_field(&zone, 2, nullptr, &hours)) &&
               take_field(&zone, 2, nullptr, &minutes)) {
        stamp->time += (**at == '+' ? -SL_SECOND : SL_SECOND) * (hours * 3600 + minutes * 60);
        *at = zone;
    }
    return add_date(stamp, year, month, day);
}

/* Osmocom's 20250115120001250 */
static bool take_compact(const char **at, Stamp *stamp)
{
    uint32_t year, month, day, hour, minute, milliseconds;

    if (!take_field(at, 4, nullptr, &year) || !take_field(at, 2, nullptr, &month) ||
        !take_field(at, 2, nullptr, &day) || !take_field(at, 2, nullptr, &hour) ||
        !take_field(at, 2, nullptr, &minute) || !take_field(at, 5, " ", &milliseconds))
        return false;
    stamp->time = (hour * 3600 + minute * 60) * SL_SECOND + milliseconds * (SL_SECOND / 1000);
    stamp->has_fraction = true;
    return add_date(stamp, year, month, day);
}

static bool take_month_name(const char **at, uint32_t *month)
{
    static const char *const names[] = {"jan ", "feb ", "mar ", "apr ", "may ", "jun ",
                                        "jul ", "aug ", "sep ", "oct ", "nov ", "dec "};

    for (uint32_t i = 0; g_ascii_isalpha(**at) && i < G_N_ELEMENTS(names); i++) {
        if (scan_word(at, names[i])) {
            *month = i + 1;
            return true;
        }
    }
    return false;
}

/* logcat's 01-15 12:00:01.250, syslog's Jan 15 12:00:01, and ctime's with a year after it */
static bool take_month_and_day(const char **at, Stamp *stamp)
{
    uint32_t year;

    if (!(take_field(at, 2, "-", &stamp->month) || take_month_name(at, &stamp->month)) ||
        !(take_field(at, 2, " ", &stamp->day) || take_field(at, 1, " ", &stamp->day)) ||
        !take_time_of_day(at, stamp))
        return false;

    const char *after = *at + (**at == ' ');
    stamp->kind = STAMP_IN_YEAR;
    if (!stamp->has_fraction && take_field(&after, 4, " ", &year) &&
        add_date(stamp, year, stamp->month, stamp->day))
        *at = after;
    return true;
}

static bool take_bare_time(const char **at, Stamp *stamp)
{
    stamp->kind = STAMP_IN_DAY;
    return take_time_of_day(at, stamp);
}

/* [0012.250], [   12.250000], [1700000000.012100], [01:02.5] or Zephyr's [100:00:01.007,000] */
static bool take_bracketed(const char **at, Stamp *stamp)
{
    uint64_t seconds = 0;
    uint32_t part;

    stamp->kind = STAMP_COUNT;
    if (!scan_word(at, "["))
        return false;
    for (; scan_number(at, 10, &part) && (seconds = seconds * 60 + part) < UINT32_MAX; ++*at) {
        if (**at == ':') {
            stamp->kind = STAMP_IN_DAY;
            continue;
        }
        if (seconds >= LEAST_UNIX_TIME)
            stamp->kind = STAMP_ABSOLUTE;
        stamp->time = (int64_t)seconds * SL_SECOND;
        take_fraction(at, stamp);

        /* [812] is a process. */
        return (stamp->has_fraction || stamp->kind == STAMP_IN_DAY) && scan_word(at, "]");
    }
    return false;
}

/* 1700000000.012 */
static bool take_unix_time(const char **at, Stamp *stamp)
{
    uint32_t seconds;

    if (scan_digits(*at) != 10 || (*at)[10] != '.' || !scan_number(at, 10, &seconds))
        return false;
    stamp->time = seconds * SL_SECOND;
    take_fraction(at, stamp);
    return stamp->has_fraction;
}

/* Returns where the stamp ends, or nullptr. */
static const char *take_stamp(const char *text, Stamp *stamp)
{
    static bool (*const shapes[])(const char **, Stamp *) = {
        take_bracketed, take_iso, take_month_and_day, take_bare_time, take_unix_time, take_compact,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        const char *at = text;

        *stamp = (Stamp){.kind = STAMP_ABSOLUTE};
        if (shapes[i](&at, stamp))
            return at;
    }
    return nullptr;
}

/* Without a year it is 1970, which gets a 29 February only if the log has one. */
static bool place_in_year(Clock *clock, Stamp *stamp)
{
    clock->has_leap_day |= stamp->month == G_DATE_FEBRUARY && stamp->day == 29;
    if (!add_date(stamp, clock->has_leap_day ? 1972 : 1970, stamp->month, stamp->day))
        return false;
    stamp->time -= clock->has_leap_day ? 730 * DAY : 0;
    stamp->kind = STAMP_IN_YEAR;
    return true;
}

void clock_restart_count(Clock *clock)
{
    if (!clock->is_count)
        return;
    clock->offset = MIN(clock->offset + clock->last, MAX_OFFSET);
    clock->last = 0;
}

static int64_t unwrap(Clock *clock, Stamp *stamp)
{
    if (stamp->kind == STAMP_ABSOLUTE)
        return MAX(stamp->time, 0);
    if (stamp->kind == STAMP_IN_YEAR && !place_in_year(clock, stamp))
        return SL_NO_TIME;

    int64_t step_back = clock->last - stamp->time;
    int64_t period = stamp->kind == STAMP_IN_DAY ? DAY : (365 + clock->has_leap_day) * DAY;

    if (stamp->kind == STAMP_COUNT && step_back > SL_SECOND)
        clock_restart_count(clock);
    else if (stamp->kind != STAMP_COUNT && clock->last < period && step_back > period / 2)
        clock->offset = MIN(clock->offset + period, MAX_OFFSET);
    clock->last = stamp->time;
    clock->is_count = stamp->kind == STAMP_COUNT;
    return stamp->time + clock->offset;
}

int64_t clock_read(Clock *clock, const char *text, size_t length)
{
    Stamp best = {.time = SL_NO_TIME}, stamp;

    /* A daemon's own stamp may follow the journal's, which has only whole seconds. */
    for (size_t i = 0; i < length && text[i] && !best.has_fraction; i++) {
        bool begins_word = i == 0 || text[i] == '[' || strchr(" [(<", text[i - 1]);
        const char *end = begins_word && text[i] != ' ' ? take_stamp(text + i, &stamp) : nullptr;

        if (end && (best.time == SL_NO_TIME || stamp.has_fraction))
            best = stamp;
        if (end)
            i = (size_t)(end - text) - 1;
    }
    return best.time == SL_NO_TIME ? SL_NO_TIME : unwrap(clock, &best);
}

const char *clock_skip(const char *text)
{
    Stamp stamp;
    const char *at = text;

    /* Most lines of bytes can be told at once: a stamp has a separator early on. */
    if (text[0] != '[' && scan_hex_digits(text) > strlen("1700000000"))
        return text;

    const char *end = take_stamp(text, &stamp);
    if (!end && scan_word(&at, "[") && (end = take_stamp(at, &stamp)) && !scan_word(&end, "]"))
        end = nullptr;
    return end ? scan_spaces(end) : text;
}
