/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Pseudonyms for text. A node does not say how its text is coded, so each coding is tried. */
#include "fields/host-name.h"
#include "privacy/scrub/codings.h"
#include "privacy/scrub/values.h"

#define MAX_LETTERS_IN_NUMBER 4 /* pauses and wild digits, or an ICCID's hex digits */
#define DIGITS_IN_A_RECORD 20   /* of a dialling number; an extension record has the rest */
#define UCS2_MARK 0x80
#define MAX_LABEL_LENGTH 63
#define DIGITS "0123456789"

static SlBytes get_bytes(const GString *text)
{
    return (SlBytes){(const uint8_t *)text->str, text->len};
}

static GString *decimal_digits_in(SlBytes bytes, Coding coding)
{
    GString *digits = g_string_new(nullptr);

    for (size_t i = 0; i < coding_count(coding, bytes.length); i++)
        if (g_ascii_isdigit(coding_get(coding, bytes.data, i)))
            g_string_append_c(digits, (char)coding_get(coding, bytes.data, i));
    return digits;
}

/* An odd number of digits may be filled up with a 0 in place of F. */
static bool matches_digits(const GString *coded, const GString *digits, bool exactly)
{
    size_t shared = MIN(coded->len, digits->len);

    if (shared == 0 || memcmp(coded->str, digits->str, shared) != 0)
        return false;
    return coded->len == digits->len ||
           (!exactly && (coded->len == digits->len + 1 ||
                         (coded->len < digits->len && coded->len > DIGITS_IN_A_RECORD / 2)));
}

/* Half-bytes that are no digits stay: the filler, `*`, `#` and a pause. */
static bool replace_bcd(PseudonymMap *pseudonyms, SlPrivacy kind, SlBytes text, SlBytes original,
                        uint8_t *out)
{
    const Coding codings[] = {CODING_SWAPPED_BCD(0), CODING_SWAPPED_BCD(1), CODING_PLAIN_BCD};
    g_autoptr(GString) digits = decimal_digits_in(text, CODING_BYTES);

    for (size_t attempt = 0; attempt < 2 * G_N_ELEMENTS(codings); attempt++) {
        Coding coding = codings[attempt % G_N_ELEMENTS(codings)];
        g_autoptr(GString) coded = decimal_digits_in(original, coding);
        size_t count = MIN(coded->len, digits->len);

        if (!matches_digits(coded, digits, attempt < G_N_ELEMENTS(codings)))
            continue;

        g_autofree uint8_t *pseudonym = g_malloc(count);
        replace_digits(pseudonyms, kind, (SlBytes){get_bytes(digits).data, count}, pseudonym);
        memcpy(out, original.data, original.length);
        for (size_t i = 0, done = 0; done < count; i++)
            if (g_ascii_isdigit(coding_get(coding, original.data, i)))
                coding_put(coding, out, i, pseudonym[done++]);
        return true;
    }
    return false;
}

static size_t count_letters(SlBytes text)
{
    size_t count = 0;

    for (size_t i = 0; i < text.length; i++)
        count += g_ascii_isalpha(text.data[i]) || text.data[i] >= 0x80;
    return count;
}

/* One byte for each character, with `?` for those beyond ASCII. */
static GString *convert_to_ascii(const char *text)
{
    GString *ascii = g_string_new(nullptr);

    for (; *text; text = g_utf8_next_char(text))
        g_string_append_c(ascii, (uint8_t)*text < 0x80 ? *text : '?');
    return ascii;
}

/* Where `@ims.mnc001.mcc001.3gppnetwork.org` starts, which only names the network; or the end. */
static size_t start_of_home_domain(const GString *text)
{
    const char *cursor = strrchr(text->str, '@');

    return cursor && sl_is_network_domain(cursor + 1) ? (size_t)(cursor - text->str) : text->len;
}

/* A long sequence of digits gets the pseudonym that it has as a number or an IMSI. */
static void replace_numbers_in(PseudonymMap *pseudonyms, const GString *ascii, size_t domain,
                               uint8_t *pseudonym)
{
    for (size_t cursor = 0; cursor < domain; cursor++) {
        size_t length = strspn(ascii->str + cursor, DIGITS);
        bool is_imsi = cursor + length == domain && domain < ascii->len && length >= 14;

        if (length >= MIN_NUMBER_PATTERN_LENGTH)
            replace_digits(pseudonyms, is_imsi ? SL_PRIVACY_IMSI : SL_PRIVACY_REPLACE,
                           (SlBytes){get_bytes(ascii).data + cursor, length}, pseudonym + cursor);
        cursor += length;
    }
}

/*
 * A digit becomes a digit, and anything else a letter: even the lengths of words would tell
 * something. Only an address keeps its scheme and its punctuation, so that it stays one.
 */
static uint8_t *draw_text(PseudonymMap *pseudonyms, SlBytes text, const GString *ascii,
                          bool is_secret)
{
    bool is_address = !is_secret && !strchr(ascii->str, ' ');
    size_t start = is_address ? sl_get_scheme_length(ascii->str) : 0;
    size_t domain = is_address ? start_of_home_domain(ascii) : ascii->len;
    g_autofree UnitRange *ranges = g_new(UnitRange, ascii->len);
    uint8_t *pseudonym = g_malloc(ascii->len);

    for (size_t i = 0; i < ascii->len; i++) {
        char c = ascii->str[i];

        if (i < start || i >= domain || (is_address && strchr("@:./+*#", c)))
            ranges[i] = ONLY(c);
        else
            ranges[i] = g_ascii_isdigit(c) ? ANY_DIGIT : ANY_LETTER;
    }
    pseudonyms_get(pseudonyms, is_secret ? "secret" : "text", text, ranges, ascii->len, pseudonym);
    replace_numbers_in(pseudonyms, ascii, domain, pseudonym);
    if (text.length == ascii->len && text.length >= MIN_TEXT_PATTERN_LENGTH &&
        count_letters(text) > 0)
        pseudonyms_add_pattern(pseudonyms, text, pseudonym, RANK_OTHER);
    return pseudonym;
}

/* Letters and digits have the same codes in ASCII, UCS2 and the GSM alphabet. */
static bool matches_coding(const GString *ascii, SlBytes original, Coding coding)
{
    size_t count = coding_count(coding, original.length), agreed = 0;

    if (count < ascii->len)
        return false;
    for (size_t i = 0; i < count; i++) {
        uint8_t unit = coding_get(coding, original.data, i);

        if (i >= ascii->len) {
            if (unit != 0x00 && unit != 0xff && unit != '\r')
                return false;
        } else if (g_ascii_isalnum(ascii->str[i])) {
            if (unit != (uint8_t)ascii->str[i])
                return false;
            agreed++;
        }
    }
    return agreed > 0 || (coding.step == 16 && count == ascii->len);
}

static bool find_coding(const GString *ascii, SlBytes original, Coding *found)
{
    uint8_t first = original.data[0];
    Coding codings[10] = {CODING_BYTES, CODING_UCS2(first == UCS2_MARK ? 2 : 1)};
    size_t count = 2;

    if (first <= MAX_LABEL_LENGTH) /* a host name, with lengths in place of its dots */
        codings[count++] = (Coding){8, 8, 8, false};
    for (uint8_t fill_bits = 0; fill_bits < 7; fill_bits++)
        codings[count++] = CODING_SEPTETS(fill_bits);
    for (size_t i = 0; i < count; i++) {
        *found = codings[i];
        if (matches_coding(ascii, original, *found))
            return true;
    }
    return false;
}

static void put_text(Coding coding, const GString *ascii, const uint8_t *pseudonym,
                     SlBytes original, uint8_t *out)
{
    memset(out, 0x00, original.length);
    if (coding.first / 8 > (coding.step == 16)) /* the mark of UCS2, or the length of a label */
        out[0] = original.data[0];
    for (size_t i = 0; i < coding_count(coding, original.length); i++) {
        bool is_kept = i >= ascii->len || !g_ascii_isalnum(pseudonym[i]);

        coding_put(coding, out, i, is_kept ? coding_get(coding, original.data, i) : pseudonym[i]);
    }
}

/* Bytes from 61 to 7A are valid in every coding of text. */
static void replace_with_letters(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    g_autofree UnitRange *ranges = g_new(UnitRange, original.length);

    for (size_t i = 0; i < original.length; i++)
        ranges[i] = ANY_LETTER;
    pseudonyms_get(pseudonyms, "letters", original, ranges, original.length, out);
    if (original.length >= MIN_TEXT_PATTERN_LENGTH)
        pseudonyms_add_pattern(pseudonyms, original, out, RANK_OTHER);
}

/* In 10.0.0.0/8 or fd00::/8, which are no one's. */
static void replace_ip_address(PseudonymMap *pseudonyms, SlBytes original, uint8_t *out)
{
    UnitRange ranges[16] = {ONLY(original.length == 4 ? 10 : 0xfd)};

    for (size_t i = 1; i < original.length; i++)
        ranges[i] = ANY_BYTE;
    pseudonyms_get(pseudonyms, "address", original, ranges, original.length, out);
    if (original.length > 4)
        pseudonyms_add_pattern(pseudonyms, original, out, RANK_OTHER);
}

void replace_text(PseudonymMap *pseudonyms, const SlNode *node, SlPrivacy kind, bool is_secret,
                  SlBytes original, uint8_t *out)
{
    SlBytes text = {(const uint8_t *)node->text, node->text_length};
    g_autoptr(GString) ascii = convert_to_ascii(node->text);
    bool is_binary_address = (original.length == 4 || original.length == 16) &&
                             !sl_bytes_equal(text, original) &&
                             g_hostname_is_ip_address(node->text);
    Coding coding;

    if (is_padding(original)) {
        /* But 00 00 in BCD is a number, and 0000 a well-known key. */
        if (!replace_bcd(pseudonyms, kind, text, original, out))
            memcpy(out, original.data, original.length);
        return;
    }
    if (is_binary_address) {
        replace_ip_address(pseudonyms, original, out);
        return;
    }
    if (count_letters(text) <= (is_secret ? 0 : MAX_LETTERS_IN_NUMBER) &&
        !sl_bytes_start_with(original, text) && replace_bcd(pseudonyms, kind, text, original, out))
        return;

    /* Even if the coding is not found, this has the text and its numbers searched for. */
    g_autofree uint8_t *pseudonym = draw_text(pseudonyms, text, ascii, is_secret);
    if (find_coding(ascii, original, &coding))
        put_text(coding, ascii, pseudonym, original, out);
    else
        replace_with_letters(pseudonyms, original, out);
}
