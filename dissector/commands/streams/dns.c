/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/streams/dns.h"

#include "codecs/text.h"

/* The header, clause 4.1.1 */
enum {
    AT_FLAGS = 2,
    AT_QUESTION_COUNT = 4,
    AT_ANSWER_COUNT = 6,
    AT_AUTHORITY_COUNT = 8,
    AT_ADDITIONAL_COUNT = 10,
    HEADER_SIZE = 12
};
#define FLAG_RESPONSE 0x8000
#define OPCODE_MASK 0x7800
#define FLAG_TRUNCATED 0x0200
#define RESPONSE_CODE_MASK 0x000f
#define NO_ADDRESS 0xff /* simlens's own, beside the response codes */

#define MAX_NAME_SIZE 255
#define MAX_LABEL_SIZE 63
#define MAX_POINTERS 127 /* one for each label */
#define POINTER 0xc0
#define ESCAPE_SIZE 4
static_assert(SL_DNS_NAME_TEXT_SIZE >= MAX_NAME_SIZE * ESCAPE_SIZE);

#define QUESTION_TAIL_SIZE 4 /* after the name: type and class */
#define RECORD_TAIL_SIZE 10  /* those, the time to live and the length of the data */
#define CLASS_INTERNET 1

enum {
    TYPE_A = 1,
    TYPE_NS = 2,
    TYPE_CNAME = 5,
    TYPE_PTR = 12,
    TYPE_AAAA = 28,
    TYPE_SRV = 33
};

static const SlValueName types[] = {
    {TYPE_A, "A"},     {TYPE_NS, "NS"}, {TYPE_CNAME, "CNAME"}, {6, "SOA"},
    {TYPE_PTR, "PTR"}, {15, "MX"},      {16, "TXT"},           {TYPE_AAAA, "AAAA"},
    {TYPE_SRV, "SRV"}, {35, "NAPTR"},   {39, "DNAME"},         {46, "RRSIG"},
    {64, "SVCB"},      {65, "HTTPS"},   {255, "ANY"},          {0, nullptr},
};

const SlValueName sl_dns_failures[] = {
    {0, "no error"},        {1, "format error"}, {2, "server failure"},      {3, "no such name"},
    {4, "not implemented"}, {5, "refused"},      {NO_ADDRESS, "no address"}, {0, nullptr},
};

#define QUESTION "[ for {name} ({type})]"
#define REMARKS "[ ({truncated})][ ({incomplete})]"
#define ANSWER "DNS answer" QUESTION

SL_FIELD(dns, message, SL_GROUP, "DNS message", .plural = "dns_messages",
         .summary = "DNS query" QUESTION REMARKS);
SL_FIELD(dns, id, SL_UINT, "Transaction", .flags = SL_HEX | SL_VOLATILE);
SL_FIELD(dns, response, SL_BOOL, "Response");
SL_FIELD(dns, truncated, SL_BOOL, "truncated");
SL_FIELD(dns, response_code, SL_ENUM, "Response code", .names = sl_dns_failures);
SL_FIELD(dns, name, SL_TEXT, "Name", .flags = SL_HOST_NAME);
SL_FIELD(dns, type, SL_ENUM, "Type", .names = types);
SL_FIELD(dns, answer, SL_GROUP, "Answer", .plural = "answers",
         .summary = "{type}[ {address}| {target}| {data}][ port {port}]");
SL_FIELD(dns, ttl, SL_UINT, "Time to live", .unit = "s", .flags = SL_VOLATILE);
SL_FIELD(dns, address, SL_TEXT, "Address");
SL_FIELD(dns, target, SL_TEXT, "Target", .flags = SL_HOST_NAME);
SL_FIELD(dns, priority, SL_UINT, "Priority");
SL_FIELD(dns, weight, SL_UINT, "Weight");
SL_FIELD(dns, port, SL_UINT, "Port");
SL_FIELD(dns, data, SL_BYTES, "Data", .flags = SL_IDENTITY);

static unsigned word_at(SlBytes message, size_t offset)
{
    return sl_big_endian(message.data + offset, 2);
}

/* As in a zone file (clause 5.1), a byte that is no plain character is \DDD. */
static char *put_label(char *text, SlBytes label)
{
    for (size_t i = 0; i < label.length; i++) {
        uint8_t byte = label.data[i];

        if (byte > ' ' && byte <= '~' && byte != '.' && byte != '\\')
            *text++ = (char)byte;
        else
            text += g_snprintf(text, ESCAPE_SIZE + 1, "\\%03u", byte);
    }
    *text = '.';
    return text + 1;
}

/*
 * Moves `*at` past a name, and writes the name at `*text` unless that is nullptr. A pointer (clause
 * 4.1.4) must go backwards.
 */
static SlMatch walk_name(SlBytes message, size_t *at, char **text)
{
    size_t size = 1, pointers = 0;

    for (size_t next = *at; next < message.length;) {
        uint8_t length = message.data[next];
        size_t end = next + (length >= POINTER ? 2 : 1U + length);

        if (length > MAX_LABEL_SIZE && length < POINTER)
            return SL_NO_MESSAGE;
        if (end > message.length)
            break;
        if (pointers == 0)
            *at = end;
        if (length == 0)
            return SL_WHOLE_MESSAGE;

        if (length >= POINTER) {
            end = word_at(message, next) - (POINTER << 8);
            if (end < HEADER_SIZE || end >= next || ++pointers > MAX_POINTERS)
                return SL_NO_MESSAGE;
        } else if ((size += 1U + length) > MAX_NAME_SIZE) {
            return SL_NO_MESSAGE;
        } else if (text) {
            *text = put_label(*text, (SlBytes){message.data + next + 1, length});
        }
        next = end;
    }
    return SL_PART_OF_MESSAGE;
}

/* The same for a name and the fixed bytes after it. */
static SlMatch skip_entry(SlBytes message, size_t *at, size_t tail_size)
{
    SlMatch match = walk_name(message, at, nullptr);

    *at += tail_size;
    return match == SL_WHOLE_MESSAGE && *at > message.length ? SL_PART_OF_MESSAGE : match;
}

bool sl_dns_has_question(SlBytes message)
{
    return word_at(message, AT_QUESTION_COUNT) > 0;
}

static SlMatch skip_question(SlBytes bytes, size_t *at)
{
    unsigned flags = word_at(bytes, AT_FLAGS);

    if (flags & OPCODE_MASK || word_at(bytes, AT_QUESTION_COUNT) > 1)
        return SL_NO_MESSAGE;
    if (!sl_dns_has_question(bytes))
        return flags & FLAG_RESPONSE && flags & RESPONSE_CODE_MASK &&
                       word_at(bytes, AT_ANSWER_COUNT) == 0
                   ? SL_WHOLE_MESSAGE
                   : SL_NO_MESSAGE;

    SlMatch match = skip_entry(bytes, at, QUESTION_TAIL_SIZE);
    if (match == SL_PART_OF_MESSAGE)
        return SL_TOO_SHORT_TO_TELL;
    return match == SL_WHOLE_MESSAGE && word_at(bytes, *at - 2) == CLASS_INTERNET ? match
                                                                                  : SL_NO_MESSAGE;
}

SlFraming sl_frame_dns(SlBytes bytes)
{
    if (bytes.length < HEADER_SIZE)
        return (SlFraming){SL_TOO_SHORT_TO_TELL, 0};

    size_t at = HEADER_SIZE;
    SlMatch match = skip_question(bytes, &at);
    unsigned records = word_at(bytes, AT_ANSWER_COUNT) + word_at(bytes, AT_AUTHORITY_COUNT) +
                       word_at(bytes, AT_ADDITIONAL_COUNT);

    for (; match == SL_WHOLE_MESSAGE && records > 0; records--) {
        match = skip_entry(bytes, &at, RECORD_TAIL_SIZE);
        if (match == SL_WHOLE_MESSAGE && (at += word_at(bytes, at - 2)) > bytes.length)
            match = SL_PART_OF_MESSAGE;
    }
    return (SlFraming){match, at};
}

/* Clause 4.2.2. The stated length and the message's own must agree. */
SlFraming sl_frame_dns_over_tcp(SlBytes bytes)
{
    if (bytes.length < SL_DNS_LENGTH_SIZE)
        return (SlFraming){SL_TOO_SHORT_TO_TELL, 0};

    size_t size = SL_DNS_LENGTH_SIZE + word_at(bytes, 0);
    SlFraming inner = sl_frame_dns(
        sl_bytes_from((SlBytes){bytes.data, MIN(size, bytes.length)}, SL_DNS_LENGTH_SIZE));
    bool agrees = inner.match == SL_WHOLE_MESSAGE ? SL_DNS_LENGTH_SIZE + inner.size == size
                                                  : bytes.length < size;

    return (SlFraming){agrees && size <= SL_MAX_STREAM_MESSAGE ? inner.match : SL_NO_MESSAGE, size};
}

/* Cards ask for AAAA first and go on with A, so an empty answer is a failure only for A. */
uint8_t sl_dns_failure(SlBytes message)
{
    unsigned flags = word_at(message, AT_FLAGS);
    size_t at = HEADER_SIZE;

    if (!(flags & FLAG_RESPONSE))
        return 0;
    if (flags & RESPONSE_CODE_MASK)
        return flags & RESPONSE_CODE_MASK;
    if (flags & FLAG_TRUNCATED || word_at(message, AT_ANSWER_COUNT) > 0)
        return 0;
    walk_name(message, &at, nullptr);
    return word_at(message, at) == TYPE_A ? NO_ADDRESS : 0;
}

/* Makes a string of what walk_name() has written. It drops the last dot, but the root is ".". */
static void end_name(char *text, char *end)
{
    if (end == text)
        memcpy(text, ".", sizeof("."));
    else
        end[-1] = '\0';
}

static bool is_address(uint64_t type, size_t size)
{
    return (type == TYPE_A && size == SL_IPV4_SIZE) || (type == TYPE_AAAA && size == SL_IPV6_SIZE);
}

SlBytes sl_dns_look_up(SlBytes message, char name[SL_DNS_NAME_TEXT_SIZE])
{
    size_t at = HEADER_SIZE;
    char *end = name;

    name[0] = '\0';
    if (!sl_dns_has_question(message))
        return (SlBytes){nullptr, 0};
    walk_name(message, &at, &end);
    end_name(name, end);
    at += QUESTION_TAIL_SIZE;

    for (unsigned count = word_at(message, AT_ANSWER_COUNT); count > 0; count--) {
        skip_entry(message, &at, RECORD_TAIL_SIZE);

        SlBytes data = {message.data + at, word_at(message, at - 2)};
        if (is_address(word_at(message, at - RECORD_TAIL_SIZE), data.length))
            return data;
        at += data.length;
    }
    return (SlBytes){nullptr, 0};
}

static void read_name(SlReader *r, const SlField *field, SlBytes message)
{
    char text[SL_DNS_NAME_TEXT_SIZE], *end = text;
    size_t start = (size_t)(sl_rest(r).data - message.data), at = start;

    if (walk_name(message, &at, &end) != SL_WHOLE_MESSAGE) {
        sl_fault(r, "a name is malformed");
        return;
    }
    sl_take(r, at - start);
    end_name(text, end);
    sl_add_printable(r, field, (SlBytes){(const uint8_t *)text, strlen(text)});
}

static void read_answer(SlReader *r, SlBytes message)
{
    SlReader answer = sl_open_group(r, &f_dns_answer, SL_AS_NEEDED);

    read_name(&answer, &f_dns_name, message);

    uint64_t type = sl_read(&answer, &f_dns_type, 2);
    sl_skip_framing(&answer, 2);
    sl_read(&answer, &f_dns_ttl, 4);

    SlReader data = sl_open_stated(&answer, sl_read_framing(&answer, 2));
    if (is_address(type, sl_left(&data))) {
        (type == TYPE_A ? sl_read_ipv4 : sl_read_ipv6)(&data, &f_dns_address);
    } else if (type == TYPE_CNAME || type == TYPE_NS || type == TYPE_PTR) {
        read_name(&data, &f_dns_target, message);
    } else if (type == TYPE_SRV) { /* RFC 2782 */
        sl_read(&data, &f_dns_priority, 2);
        sl_read(&data, &f_dns_weight, 2);
        sl_read(&data, &f_dns_port, 2);
        read_name(&data, &f_dns_target, message);
    } else {
        sl_read(&data, &f_dns_data, SL_REST);
    }
    sl_close(&data);
    sl_close(&answer);
}

/* The lengths of the labels of a truncated name. Its labels get no field. */
static void skip_truncated_name(SlReader *r)
{
    while (sl_more(r))
        sl_skip(r, sl_read_framing(r, 1));
}

/* A record that is not displayed. Its data is zero-filled, since a later name may point into it. */
static void read_record_framing(SlReader *r, SlBytes message)
{
    static const SlField record_data = {.type = SL_BYTES, .privacy = SL_PRIVACY_ZERO_FILL};
    size_t offset = (size_t)(sl_rest(r).data - message.data);

    if (walk_name(message, &offset, nullptr) == SL_PART_OF_MESSAGE)
        skip_truncated_name(r);
    else
        read_name(r, &f_dns_name, message);
    sl_skip_framing(r, RECORD_TAIL_SIZE - 2);

    size_t length = sl_read_framing(r, 2);
    sl_read(r, &record_data, MIN(length, sl_left(r)));
}

/* An alias often comes first and is long, so the line gives the first address if there is one. */
static const char *response_summary(unsigned flags, unsigned answer_count, bool is_whole)
{
    if (flags & RESPONSE_CODE_MASK)
        return ANSWER ": {response_code}" REMARKS;
    if (!is_whole || (answer_count == 0 && flags & FLAG_TRUNCATED))
        return ANSWER REMARKS;
    if (answer_count > 1)
        return ANSWER ": [{address} (of {#answers} records)|{answers}]" REMARKS;
    return ANSWER ": [{address}|{answers}|no record]" REMARKS;
}

void sl_read_dns(SlReader *r, bool is_whole)
{
    SlBytes message = sl_rest(r);
    unsigned answer_count = word_at(message, AT_ANSWER_COUNT);

    sl_enter(r, &f_dns_message);
    if (!is_whole)
        sl_add_uint(r, &sl_field_stream_incomplete, true);
    sl_read(r, &f_dns_id, 2);

    unsigned flags = (unsigned)sl_uint(r, 2);
    sl_add_uint(r, &f_dns_response, flags & FLAG_RESPONSE);
    if (flags & FLAG_RESPONSE) {
        sl_add_uint(r, &f_dns_truncated, flags & FLAG_TRUNCATED);
        sl_add_uint(r, &f_dns_response_code, flags & RESPONSE_CODE_MASK);
        sl_set_summary(r, response_summary(flags, answer_count, is_whole));
    }
    sl_skip_framing(r, HEADER_SIZE - AT_QUESTION_COUNT);
    if (sl_dns_has_question(message)) {
        read_name(r, &f_dns_name, message);
        sl_read(r, &f_dns_type, 2);
        sl_skip_framing(r, 2);
    }
    for (unsigned i = 0; is_whole && i < answer_count && sl_more(r); i++)
        read_answer(r, message);
    while (r->decoder->records_framing && sl_more(r))
        read_record_framing(r, message);
}
