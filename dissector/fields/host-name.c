/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields/host-name.h"

#include <glib.h>
#include <string.h>

#define NETWORK_DOMAIN "3gppnetwork.org"
#define DIGITS "0123456789"

static constexpr size_t MAX_HOST_LENGTH = 255; /* RFC 1035 2.3.4 */
static constexpr size_t MAX_PORT_DIGITS = 5;
static constexpr size_t MAX_DOMAIN_DIGITS = 6; /* more can be a subscriber number */

size_t sl_get_scheme_length(const char *text)
{
    static const char *const schemes[] = {"http://", "https://", "coap://", "coaps://", "ws://",
                                          "wss://",  "sip:",     "sips:",   "tel:",     "mailto:"};

    for (size_t i = 0; i < G_N_ELEMENTS(schemes); i++)
        if (g_ascii_strncasecmp(text, schemes[i], strlen(schemes[i])) == 0)
            return strlen(schemes[i]);
    return 0;
}

/* The start of the label that ends at offset `end` of `name`. */
static size_t find_label_start(const char *name, size_t end)
{
    while (end > 0 && name[end - 1] != '.')
        end--;
    return end;
}

bool sl_is_plmn_label(const char *label)
{
    if (g_ascii_strncasecmp(label, "mcc", 3) != 0 && g_ascii_strncasecmp(label, "mnc", 3) != 0)
        return false;

    const char *code = label + strlen("mcc");
    size_t digit_count = strspn(code, DIGITS);

    return (digit_count == 2 || digit_count == 3) && code[digit_count] == '.';
}

bool sl_is_personal_apn(const char *apn)
{
    size_t digit_count = 0, plmn_label_count = 0;

    for (const char *cursor = apn; *cursor; cursor++) {
        bool starts_label = cursor == apn || cursor[-1] == '.';

        if (starts_label && sl_is_plmn_label(cursor) && ++plmn_label_count <= 2)
            cursor = strchr(cursor, '.');
        digit_count += g_ascii_isdigit(*cursor);
    }
    return digit_count > MAX_DOMAIN_DIGITS;
}

/* `label` is in lower case and ends at a dot. The list omits labels that name an area or a node. */
static bool is_network_label(const char *label)
{
    static const char *const services[] = {"5gc.", "bsf.",  "epc.",   "epdg.", "gan.",
                                           "ics.", "ims.",  "n3iwf.", "nai.",  "pub.",
                                           "sos.", "wlan.", "xcap."};

    for (size_t i = 0; i < G_N_ELEMENTS(services); i++)
        if (g_str_has_prefix(label, services[i]))
            return true;
    return sl_is_plmn_label(label);
}

/* `domain` is two labels in lower case. */
static bool is_valid_domain(const char *domain)
{
    const char *top_level = strchr(domain, '.') + 1;
    size_t digit_count = 0;

    for (const char *cursor = domain; *cursor; cursor++) {
        if (!g_ascii_isalnum(*cursor) && *cursor != '-' && *cursor != '.')
            return false;
        digit_count += g_ascii_isdigit(*cursor);
    }
    return domain[0] != '.' && g_ascii_isalpha(top_level[0]) && digit_count <= MAX_DOMAIN_DIGITS;
}

/* The offset of the first public label of `host`, or `length` if it has none. */
static size_t find_public_labels(const char *host, size_t length)
{
    if (length == 0 || length > MAX_HOST_LENGTH)
        return length;

    g_autofree char *name = g_ascii_strdown(host, (gssize)length);
    if (g_hostname_is_ip_address(name))
        return 0;

    size_t end = length - (name[length - 1] == '.');
    size_t start = find_label_start(name, end);
    if (start == 0)
        return length;
    name[end] = '\0';
    start = find_label_start(name, start - 1);
    if (!is_valid_domain(name + start))
        return length;
    if (strcmp(name + start, NETWORK_DOMAIN) == 0)
        while (start > 0 && is_network_label(name + find_label_start(name, start - 1)))
            start = find_label_start(name, start - 1);
    return start;
}

bool sl_is_network_domain(const char *name)
{
    return g_str_has_suffix(name, "." NETWORK_DOMAIN) &&
           find_public_labels(name, strlen(name)) == 0;
}

/* The offset of the ":443" with which the range from `start` to `end` ends, or `end`. */
static size_t find_port(const char *text, size_t start, size_t end)
{
    size_t offset = end;

    while (offset > start && end - offset < MAX_PORT_DIGITS && g_ascii_isdigit(text[offset - 1]))
        offset--;
    return offset > start && offset < end && text[offset - 1] == ':' ? offset - 1 : end;
}

SlPublicRanges sl_find_public_ranges(const char *text)
{
    size_t length = strlen(text), scheme_end = sl_get_scheme_length(text);
    const SlPublicRanges no_domain = {scheme_end, length, length};

    if (g_hostname_is_ip_address(text))
        return (SlPublicRanges){0, 0, length};

    /* Without a scheme, the last labels may belong to a path or a matching ID (SGP.22 4.1). */
    if (scheme_end == 0 && (strpbrk(text, "$ ") || strchr(text + strcspn(text, "."), '/')))
        return no_domain;

    size_t authority_end = scheme_end ? scheme_end + strcspn(text + scheme_end, "/?#;") : length;
    const char *separator = g_strrstr_len(text, (gssize)authority_end, "@");
    size_t host_start = separator ? (size_t)(separator - text) + 1 : scheme_end;
    size_t host_end = find_port(text, host_start, authority_end);
    size_t start = host_start + find_public_labels(text + host_start, host_end - host_start);

    if (start == host_end)
        return no_domain;
    return (SlPublicRanges){scheme_end, start - (start > scheme_end),
                            authority_end + (authority_end < length)};
}
