/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/values.h"

/* Bytes are searched for only if they have this many different values, and steps between them. */
#define MIN_DISTINCT_BYTES 4
#define MIN_DISTINCT_STEPS 3

#define MIN_MARKED_SIZE 6 /* fewer bytes need all their room to stay different */

bool is_padding(SlBytes bytes)
{
    for (size_t i = 0; i < bytes.length; i++)
        if (bytes.data[i] != 0x00 && bytes.data[i] != 0xff)
            return false;
    return true;
}

/* One FF at the end may belong to the value, and more are room that is not used. */
static SlBytes without_filler(SlBytes bytes)
{
    size_t length = bytes.length;

    while (length > 0 && bytes.data[length - 1] == 0xff)
        length--;
    return length + 1 == bytes.length ? bytes : (SlBytes){bytes.data, length};
}

/* A value such as 00000001 or 01020304 also turns up as a size or a list of records. */
static bool is_distinctive(SlBytes bytes)
{
    bool has_value[256] = {[0x00] = true, [0xff] = true}, has_step[256] = {false};
    size_t values = 0, steps = 0;

    for (size_t i = 0; i < bytes.length; i++) {
        values += !has_value[bytes.data[i]];
        has_value[bytes.data[i]] = true;
        if (i > 0) {
            uint8_t step = (uint8_t)(bytes.data[i] - bytes.data[i - 1]);

            steps += !has_step[step];
            has_step[step] = true;
        }
    }
    return values >= MIN_DISTINCT_BYTES && steps >= MIN_DISTINCT_STEPS;
}

static bool is_printable(SlBytes bytes)
{
    for (size_t i = 0; i < bytes.length; i++)
        if (!g_ascii_isprint(bytes.data[i]))
            return false;
    return bytes.length > MIN_PATTERN_LENGTH;
}

/* Returns the part that was replaced. It starts with `lead_size` times `lead`. */
static SlBytes draw_bytes(PseudonymMap *pseudonyms, const char *kind, SlBytes original,
                          uint8_t lead, size_t lead_size, uint8_t *out)
{
    SlBytes used = is_padding(original) ? (SlBytes){original.data, 0} : without_filler(original);
    g_autofree UnitRange *ranges = g_new(UnitRange, used.length);
    /* The search may find the same bytes in a field of text, which must stay text. */
    UnitRange any = lead_size == 0 && is_printable(used) ? ANY_LETTER : ANY_BYTE;

    for (size_t i = 0; i < used.length; i++)
        ranges[i] = i < lead_size ? ONLY(lead) : any;
    memcpy(out, original.data, original.length);
    pseudonyms_get(pseudonyms, kind, used, ranges, used.length, out);
    return used;
}

void replace_bytes(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    SlBytes used = draw_bytes(pseudonyms, "bytes", original, 0, 0, out);

    if (is_distinctive(used))
        pseudonyms_add_pattern(pseudonyms, used, out, RANK_OTHER);
}

void overwrite_bytes(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    bool is_long = without_filler(original).length >= MIN_MARKED_SIZE;

    draw_bytes(pseudonyms, "unknown", original, OPAQUE_MARKER, is_long ? OPAQUE_MARKER_SIZE : 0,
               out);
}

void overwrite_in_file(PseudonymMap *pseudonyms, const char *path, size_t offset, SlBytes original,
                       uint8_t *out)
{
    g_autoptr(GString) location = g_string_new(nullptr);
    bool is_unused = is_padding(original);

    for (size_t i = 0; i < original.length; i++) {
        out[i] = original.data[i];
        if (is_unused || out[i] == 0xff)
            continue;
        g_string_printf(location, "%s %zu", path, offset + i);
        pseudonyms_get(pseudonyms, location->str, (SlBytes){original.data + i, 1}, &ANY_BYTE, 1,
                       out + i);
    }
}

/* A first byte of 0 chooses the format in which any bits are valid. */
void replace_bitmap(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    draw_bytes(pseudonyms, "bitmap", original, 0x00, 1, out);
}

void replace_time(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    /* Swapped BCD: the year 2020, a month to September, a day and an hour to 9, and so on. */
    static const UnitRange units[] = {{0, 0}, {1, 9}, {1, 9}, {0, 9}, {0, 9}, {0, 9}, {0, 0}};
    uint8_t drawn[G_N_ELEMENTS(units)];

    if (original.length != sizeof(drawn)) {
        replace_bytes(pseudonyms, original, out);
        return;
    }
    pseudonyms_get(pseudonyms, "time", original, units, sizeof(drawn), drawn);
    for (size_t i = 0; i < sizeof(drawn); i++)
        out[i] = (uint8_t)(i == 0 ? 0x02 : drawn[i] << 4);
}

/* C.S0005 2.3.1.1: each digit is stored one lower, and 0 as 9. */
static unsigned cdma_code(const uint8_t *digits, size_t count)
{
    unsigned code = 0;

    for (size_t i = 0; i < count; i++)
        code = code * 10 + (digits[i] - (unsigned)'0' + 9) % 10;
    return code;
}

/* The IMSI's last ten digits come first, in two little-endian numbers. The network's stay. */
void replace_cdma_imsi(PseudonymMap *pseudonyms, const char *min, SlBytes original, uint8_t *out)
{
    uint8_t digits[10];

    if (strlen(min) != sizeof(digits) || strspn(min, "0123456789") != sizeof(digits) ||
        original.length < 5) {
        replace_bytes(pseudonyms, original, out);
        return;
    }
    replace_digits(pseudonyms, SL_PRIVACY_MSIN, (SlBytes){(const uint8_t *)min, sizeof(digits)},
                   digits);

    uint64_t last_seven = cdma_code(digits + 3, 3) << 14 | (cdma_code(digits + 6, 1) + 1) << 10 |
                          cdma_code(digits + 7, 3);
    uint64_t all = last_seven << 16 | cdma_code(digits, 3);

    memcpy(out, original.data, original.length);
    for (size_t i = 0; i < 5; i++)
        out[i] = (uint8_t)(all >> 8 * i);
}

static uint64_t low_bits(unsigned count)
{
    return count >= 64 ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

static uint64_t to_integer(const uint8_t *bytes, size_t length)
{
    uint64_t value = 0;

    for (size_t i = 0; i < length; i++)
        value = value << 8 | bytes[i];
    return value;
}

typedef struct {
    unsigned shift;
    unsigned width; /* 0 if the value is not to be found in the bytes */
} Bits;

/*
 * A node does not say which bits are its own: a cell identity leaves out the last four of its four
 * bytes, and an RNC identity the first four of its two. So they are looked for.
 */
static Bits find_bits(uint64_t value, uint64_t all, unsigned size)
{
    unsigned width = 64 - (unsigned)__builtin_clzll(value);
    unsigned min_width = MAX((width + 3) / 4 * 4, 8);
    unsigned top = all ? 64 - (unsigned)__builtin_clzll(all) : 0;
    unsigned shift = top >= width && all >> (top - width) == value ? top - width : 0;

    while (shift + width <= size && (all >> shift & low_bits(width)) != value)
        shift++;
    if (shift + width > size)
        return (Bits){0, 0};
    while (width < min_width && shift + width < size && !(all >> (shift + width) & 1))
        width++;
    return (Bits){shift, width};
}

/* No nibble is 0 or F: those mark a deleted area, and tell UTRAN's cells from E-UTRAN's. */
static uint64_t draw_integer(PseudonymMap *pseudonyms, uint64_t value, unsigned width)
{
    uint8_t units[16], drawn[16];
    UnitRange ranges[16];
    size_t count = (width + 3) / 4;
    char kind[16];
    uint64_t result = 0;

    for (size_t i = 0; i < count; i++) {
        units[i] = value >> 4 * i & 0x0f;
        ranges[i] = 4 * i + 4 <= width ? (UnitRange){0x1, 0xe}
                                       : (UnitRange){0, (uint8_t)low_bits(width % 4)};
    }
    g_snprintf(kind, sizeof(kind), "%u bits", width);
    pseudonyms_get(pseudonyms, kind, (SlBytes){units, count}, ranges, count, drawn);
    for (size_t i = 0; i < count; i++)
        result |= (uint64_t)drawn[i] << 4 * i;
    return result;
}

/* For a number that is scaled, or lies in scattered bits. The top bit of a byte is often a flag. */
static void replace_scattered(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    UnitRange ranges[sizeof(uint64_t)];

    for (size_t i = 0; i < original.length; i++)
        ranges[i] = original.data[i] & 0x80 ? (UnitRange){0x80, 0xfe} : (UnitRange){0x01, 0x7f};
    pseudonyms_get(pseudonyms, "scattered", original, ranges, original.length, out);
}

void replace_integer(PseudonymMap *pseudonyms, uint64_t value, SlBytes original, uint8_t *out)
{
    if (original.length > sizeof(value)) {
        replace_bytes(pseudonyms, original, out);
        return;
    }

    unsigned size = 8 * (unsigned)original.length;
    uint64_t all = to_integer(original.data, original.length);

    /* Zero, all ones and FFFE mean "none" or "deleted". */
    if (value == 0 || all == low_bits(size) || (size > 8 && all == low_bits(size) - 1))
        return;

    Bits bits = find_bits(value, all, size);
    if (bits.width == 0) {
        replace_scattered(pseudonyms, original, out);
        return;
    }

    uint64_t result = (to_integer(out, original.length) & ~(low_bits(bits.width) << bits.shift)) |
                      draw_integer(pseudonyms, value, bits.width) << bits.shift;
    for (size_t i = original.length; i-- > 0; result >>= 8)
        out[i] = (uint8_t)result;
    if (is_distinctive(original))
        pseudonyms_add_pattern(pseudonyms, original, out, RANK_OTHER);
}
