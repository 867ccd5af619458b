/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/identities.h"

#include "codecs/identity-shape.h"
#include "privacy/scrub/codings.h"

#define NETWORK_DIGITS 5      /* the MCC and a two-digit MNC */
#define MSIN_DIGITS 9         /* or one more */
#define ICCID_ISSUER_DIGITS 7 /* the longest that ITU-T E.118 allows */
#define USUAL_IMSI_DIGITS 14  /* or one more */
#define ICCID_FILE_SIZE 10
#define EID_ISSUER_DIGITS 8
#define EID_DIGITS 32
#define TAC_DIGITS 8   /* the model of a device */
#define IMEI_DIGITS 14 /* without the check digit or the software version */

/* A number ends in the same digits with a country code, a trunk prefix or neither. */
#define SUBSCRIBER_DIGITS 8

/* Part of an identity is searched for only if it has this many different digits. */
#define MIN_DISTINCT_DIGITS 4

static SlBytes get_slice(SlBytes digits, size_t start, size_t end)
{
    return (SlBytes){digits.data + start, end - start};
}

/* The letters that some ICCIDs have stay, since they may be the fault. */
static void draw_digits(PseudonymMap *pseudonyms, const char *kind, SlBytes digits,
                        uint8_t *pseudonym)
{
    g_autofree UnitRange *ranges = g_new(UnitRange, digits.length);

    for (size_t i = 0; i < digits.length; i++)
        ranges[i] = g_ascii_isdigit(digits.data[i]) ? ANY_DIGIT : ONLY(digits.data[i]);
    pseudonyms_get(pseudonyms, kind, digits, ranges, digits.length, pseudonym);
}

static bool is_varied(SlBytes digits)
{
    unsigned seen = 0;

    for (size_t i = 0; i < digits.length; i++)
        seen |= 1U << (digits.data[i] & 0x0f);
    return __builtin_popcount(seen) >= MIN_DISTINCT_DIGITS;
}

static void add_digit_pattern(PseudonymMap *pseudonyms, SlBytes digits, const uint8_t *pseudonym,
                              size_t start, size_t end, Rank rank)
{
    SlBytes part = get_slice(digits, start, end);

    if (part.length >= MIN_NUMBER_PATTERN_LENGTH && is_varied(part))
        pseudonyms_add_pattern(pseudonyms, part, pseudonym + start, rank);
}

/* Replaces the digits from `start` to `end`, which alone tell one subscriber from another. */
static void replace_serial(PseudonymMap *pseudonyms, const char *kind, SlBytes digits, size_t start,
                           size_t end, uint8_t *pseudonym)
{
    memcpy(pseudonym, digits.data, digits.length);
    draw_digits(pseudonyms, kind, get_slice(digits, start, end), pseudonym + start);
    add_digit_pattern(pseudonyms, digits, pseudonym, start, end, RANK_IDENTITY);
}

/* The map key of the first digit of `digits`: the digits that follow it. */
static char *format_digit_kind(SlBytes digits)
{
    return g_strdup_printf("msin before %.*s", (int)digits.length - 1,
                           (const char *)digits.data + 1);
}

/*
 * Replaces the digits that follow a two-digit MNC. A SUCI has them without the MNC, whose length it
 * does not state, so each leading digit is drawn separately and depends only on those after it.
 */
static void replace_msin(PseudonymMap *pseudonyms, SlBytes digits, uint8_t *pseudonym)
{
    size_t leading_count = digits.length - MIN(digits.length - 1, SUBSCRIBER_DIGITS);

    for (size_t i = 0; i < leading_count; i++) {
        g_autofree char *kind = format_digit_kind(sl_bytes_from(digits, i));

        /* With more than one digit as the original, all ten digits are possible results. */
        pseudonyms_get(pseudonyms, kind, sl_bytes_from(digits, i), &ANY_DIGIT, 1, pseudonym + i);
    }
    draw_digits(pseudonyms, "msin", sl_bytes_from(digits, leading_count),
                pseudonym + leading_count);
    add_digit_pattern(pseudonyms, digits, pseudonym, 0, digits.length, RANK_IDENTITY);
    if (digits.length != MSIN_DIGITS)
        add_digit_pattern(pseudonyms, digits, pseudonym, 1, digits.length, RANK_IDENTITY);
}

void preserve_third_mnc_digit(PseudonymMap *pseudonyms, SlBytes imsi)
{
    SlBytes digits = sl_bytes_from(imsi, NETWORK_DIGITS);
    g_autofree char *kind = format_digit_kind(digits);
    uint8_t digit;

    pseudonyms_get(pseudonyms, kind, digits, &ONLY(digits.data[0]), 1, &digit);
}

static void replace_number(PseudonymMap *pseudonyms, SlBytes digits, uint8_t *pseudonym)
{
    size_t prefix = digits.length - MIN(digits.length, SUBSCRIBER_DIGITS);
    SlBytes subscriber = sl_bytes_from(digits, prefix);
    g_autofree char *kind =
        g_strdup_printf("before %.*s", (int)subscriber.length, (const char *)subscriber.data);

    draw_digits(pseudonyms, kind, get_slice(digits, 0, prefix), pseudonym);
    draw_digits(pseudonyms, "number", subscriber, pseudonym + prefix);
    add_digit_pattern(pseudonyms, digits, pseudonym, 0, digits.length, RANK_NUMBER);
    add_digit_pattern(pseudonyms, digits, pseudonym, prefix, digits.length, RANK_NUMBER);
}

static uint8_t luhn_digit(const uint8_t *digits, size_t count)
{
    unsigned sum = 0;

    for (size_t i = 0; i < count; i++) {
        unsigned value = (digits[count - 1 - i] & 0x0fU) * (i % 2 ? 1 : 2);

        sum += value / 10 + value % 10;
    }
    return (uint8_t)('0' + (10 - sum % 10) % 10);
}

/* A check digit that was wrong stays wrong, since that may be the fault. */
static void move_luhn_digit(SlBytes digits, uint8_t *pseudonym, size_t cursor)
{
    int error = digits.data[cursor] - luhn_digit(digits.data, cursor) + 10;

    pseudonym[cursor] = (uint8_t)('0' + (luhn_digit(pseudonym, cursor) - '0' + error) % 10);
}

static void replace_iccid(PseudonymMap *pseudonyms, SlBytes digits, uint8_t *pseudonym)
{
    size_t last = digits.length - 1;

    replace_serial(pseudonyms, "iccid", digits, ICCID_ISSUER_DIGITS, last, pseudonym);
    if (g_ascii_isdigit(digits.data[last]))
        move_luhn_digit(digits, pseudonym, last);
    pseudonyms_add_pattern(pseudonyms, get_slice(digits, 0, last), pseudonym, RANK_IDENTITY);
}

static unsigned modulo_97(const uint8_t *digits, size_t count)
{
    unsigned remaining = 0;

    for (size_t i = 0; i < count; i++)
        remaining = (remaining * 10 + (digits[i] & 0x0fU)) % 97;
    return remaining;
}

/* SGP.02 2.2.2: two check digits make the whole leave 1 when divided by 97. */
static void replace_eid(PseudonymMap *pseudonyms, SlBytes digits, uint8_t *pseudonym)
{
    uint8_t *check = pseudonym + EID_DIGITS - 2;

    replace_serial(pseudonyms, "eid", digits, EID_ISSUER_DIGITS, EID_DIGITS - 2, pseudonym);
    check[0] = check[1] = '0';

    unsigned value =
        (modulo_97(digits.data, EID_DIGITS) + 97 - modulo_97(pseudonym, EID_DIGITS)) % 97;
    value += value < 2 ? 97 : 0;
    check[0] = (uint8_t)('0' + value / 10);
    check[1] = (uint8_t)('0' + value % 10);
}

/* The 15th digit is the check digit, or a 0 in its place (TS 23.003 6.2.1). */
static void replace_imei(PseudonymMap *pseudonyms, SlBytes digits, uint8_t *pseudonym)
{
    uint8_t checked[IMEI_DIGITS + 1], checked_pseudonym[IMEI_DIGITS + 1];

    replace_serial(pseudonyms, "imei", digits, TAC_DIGITS, IMEI_DIGITS, pseudonym);
    memcpy(checked, digits.data, IMEI_DIGITS);
    memcpy(checked_pseudonym, pseudonym, IMEI_DIGITS);
    checked[IMEI_DIGITS] = luhn_digit(checked, IMEI_DIGITS);
    checked_pseudonym[IMEI_DIGITS] = luhn_digit(pseudonym, IMEI_DIGITS);
    if (digits.length == sizeof(checked) &&
        (digits.data[IMEI_DIGITS] != '0' || checked[IMEI_DIGITS] == '0'))
        move_luhn_digit(digits, pseudonym, IMEI_DIGITS);
    pseudonyms_add_pattern(pseudonyms, (SlBytes){checked, IMEI_DIGITS}, pseudonym, RANK_IDENTITY);
    pseudonyms_add_pattern(pseudonyms, (SlBytes){checked, sizeof(checked)}, checked_pseudonym,
                           RANK_IDENTITY);
}

/* As a hex dump shows swapped BCD: 8900101 is written 98001. `skipped` digits are left out. */
static void add_hex_dump_pattern(PseudonymMap *pseudonyms, SlBytes digits, const uint8_t *pseudonym,
                                 size_t skipped)
{
    size_t count = MIN(digits.length - skipped, MAX_PATTERN_LENGTH) / 2 * 2;
    uint8_t dumped[MAX_PATTERN_LENGTH], dumped_pseudonym[MAX_PATTERN_LENGTH];

    for (size_t i = 0; i < count; i++) {
        dumped[i] = digits.data[skipped + (i ^ 1)];
        dumped_pseudonym[i] = pseudonym[skipped + (i ^ 1)];
    }
    add_digit_pattern(pseudonyms, (SlBytes){dumped, count}, dumped_pseudonym, 0, count,
                      RANK_NUMBER);
}

static bool has_usual_length(SlPrivacy kind, size_t count)
{
    static const size_t ranges[][2] = {
        [SL_PRIVACY_IMSI] = {10, 15},
        [SL_PRIVACY_MSIN] = {MSIN_DIGITS, MSIN_DIGITS + 1},
        [SL_PRIVACY_ICCID] = {14, 20},
        [SL_PRIVACY_EID] = {EID_DIGITS, EID_DIGITS},
        [SL_PRIVACY_IMEI] = {IMEI_DIGITS, IMEI_DIGITS + 2},
    };

    return kind < G_N_ELEMENTS(ranges) && ranges[kind][0] <= count && count <= ranges[kind][1];
}

void replace_digits(PseudonymMap *pseudonyms, SlPrivacy kind, SlBytes digits, uint8_t *pseudonym)
{
    size_t count = digits.length;

    if (count == 0)
        return;
    if (!has_usual_length(kind, count))
        kind = SL_PRIVACY_REPLACE;
    switch (kind) {
    case SL_PRIVACY_MSIN:
        replace_msin(pseudonyms, digits, pseudonym);
        return;
    case SL_PRIVACY_IMSI:
        memcpy(pseudonym, digits.data, NETWORK_DIGITS);
        replace_msin(pseudonyms, sl_bytes_from(digits, NETWORK_DIGITS), pseudonym + NETWORK_DIGITS);
        break;
    case SL_PRIVACY_ICCID:
        replace_iccid(pseudonyms, digits, pseudonym);
        break;
    case SL_PRIVACY_EID:
        replace_eid(pseudonyms, digits, pseudonym);
        break;
    case SL_PRIVACY_IMEI:
        replace_imei(pseudonyms, digits, pseudonym);
        break;
    default:
        replace_number(pseudonyms, digits, pseudonym);
        return;
    }
    /* An IMEI has been searched for without its last digits, which differ from place to place. */
    if (kind != SL_PRIVACY_IMEI)
        pseudonyms_add_pattern(pseudonyms, digits, pseudonym, RANK_IDENTITY);
    add_hex_dump_pattern(pseudonyms, digits, pseudonym,
                         kind == SL_PRIVACY_IMSI || kind == SL_PRIVACY_IMEI);
}

/* Returns their count. */
static size_t read_bcd(SlBytes bytes, size_t length, Coding coding, uint8_t *digits)
{
    size_t count = coding_count(coding, length);

    for (size_t i = 0; i < count; i++)
        digits[i] = coding_get(coding, bytes.data, i);
    while (count > 0 && digits[count - 1] == 'f')
        count--;
    return count;
}

/* Lists of networks often have the loose shape of an ICCID, but rarely its check digit. */
static bool is_valid_iccid(const uint8_t *digits, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!g_ascii_isdigit(digits[i]))
            return false;
    return digits[count - 1] == luhn_digit(digits, count - 1);
}

/* If the bytes begin with an IMSI or an ICCID. More is asked of a part than of a whole file. */
static void add_bcd_pattern(PseudonymMap *pseudonyms, SlBytes bytes, bool is_whole_file)
{
    enum {
        BEFORE_IMSI = 3 /* nibbles: the length and the type */
    };
    uint8_t digits[2 * ICCID_FILE_SIZE], pseudonym[2 * ICCID_FILE_SIZE];
    size_t imsi = sl_imsi_length_at(bytes), length = imsi ? imsi : sl_iccid_length_at(bytes);
    size_t count = read_bcd(bytes, length, CODING_SWAPPED_BCD(imsi ? BEFORE_IMSI : 0), digits);

    if (count > 0 &&
        (is_whole_file || (imsi ? count >= USUAL_IMSI_DIGITS : is_valid_iccid(digits, count))))
        replace_digits(pseudonyms, imsi ? SL_PRIVACY_IMSI : SL_PRIVACY_ICCID,
                       (SlBytes){digits, count}, pseudonym);
}

void add_identity_pattern(PseudonymMap *pseudonyms, SlBytes content)
{
    if (content.length <= ICCID_FILE_SIZE)
        add_bcd_pattern(pseudonyms, content, true);
}

void add_bcd_patterns_by_shape(PseudonymMap *pseudonyms, SlBytes value)
{
    for (size_t offset = 0; offset < value.length; offset++)
        add_bcd_pattern(pseudonyms, sl_bytes_from(value, offset), false);
}

void add_text_pattern_by_shape(PseudonymMap *pseudonyms, SlBytes digits)
{
    if (sl_digit_text_length_at(digits) == 0)
        return;

    g_autofree uint8_t *pseudonym = g_malloc(digits.length);
    replace_number(pseudonyms, digits, pseudonym);
    pseudonyms_add_pattern(pseudonyms, digits, pseudonym, RANK_NUMBER);
}
