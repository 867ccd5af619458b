/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/access-rules.h"

#include "fields/tlv.h"

/* ISO/IEC 7816-4 */
enum {
    TAG_ACCESS_MODE = 0x80, /* 81 to 8F describe commands */
    TAG_KEY = 0x83,
    TAG_ALWAYS = 0x90,
    TAG_USAGE = 0x95,
    TAG_NEVER = 0x97,
    TAG_STATE_MACHINE = 0x9c,
    TAG_CONDITION_BYTE = 0x9e,
    TAG_OR = 0xa0,
    TAG_AUTHENTICATION = 0xa4,
    TAG_NOT = 0xa7,
    TAG_AND = 0xaf,
    TAG_CHECKSUM = 0xb4,
    TAG_SIGNATURE = 0xb6,
    TAG_CONFIDENTIALITY = 0xb8,
};

#define USAGE_PIN 0x08
#define MODE_IS_PROPRIETARY 0x80 /* for bits 4 to 7 */
#define LAST_FIXED_MODE 0x04

SL_EXPORTED_FIELD(
    pin, key, SL_ENUM, "Key", .flags = SL_HEX,
    .names = SL_NAMES({0x01, "PIN1"}, {0x02, "PIN1 of application 2"},
                      {0x03, "PIN1 of application 3"}, {0x04, "PIN1 of application 4"},
                      {0x05, "PIN1 of application 5"}, {0x06, "PIN1 of application 6"},
                      {0x07, "PIN1 of application 7"}, {0x08, "PIN1 of application 8"},
                      {0x0a, "ADM1"}, {0x0b, "ADM2"}, {0x0c, "ADM3"}, {0x0d, "ADM4"},
                      {0x0e, "ADM5"}, {0x11, "universal PIN"}, {0x81, "PIN2"},
                      {0x82, "PIN2 of application 2"}, {0x83, "PIN2 of application 3"},
                      {0x84, "PIN2 of application 4"}, {0x85, "PIN2 of application 5"},
                      {0x86, "PIN2 of application 6"}, {0x87, "PIN2 of application 7"},
                      {0x88, "PIN2 of application 8"}, {0x8a, "ADM6"}, {0x8b, "ADM7"},
                      {0x8c, "ADM8"}, {0x8d, "ADM9"}, {0x8e, "ADM10"}));

SL_SHARED_FIELD(
    access_rule, SL_GROUP, "Access rule", .plural = "access_rules",
    .summary = "[{operations}|{commands}|state {state_machine}|nothing][: {condition}]");
SL_EXPORTED_FIELD(access_rule, condition, SL_TEXT, "Condition");
SL_FIELD(access_rule, state_machine, SL_BYTES, "Proprietary state machine");
SL_FIELD(access_rule, command, SL_GROUP, "Command", .plural = "commands",
         .summary = "[CLA {cla} ][{ins} ][P1 {p1} ][P2 {p2}]");
SL_FIELD(access_rule, cla, SL_UINT, "Class", .flags = SL_HEX);
SL_EXPORTED_FIELD(access_rule, ins, SL_ENUM, "Instruction", .flags = SL_HEX,
                  .names = SL_NAMES({0x32, "INCREASE"}, {0xd4, "RESIZE FILE"},
                                    {0xcb, "RETRIEVE DATA"}, {0xdb, "SET DATA"}));
SL_FIELD(access_rule, p1, SL_UINT, "P1", .flags = SL_HEX);
SL_FIELD(access_rule, p2, SL_UINT, "P2", .flags = SL_HEX);

#define OPERATION_FIELD(owner, bit_1, bit_2, bit_3)                                               \
    SL_EXPORTED_FIELD(owner, operation, SL_ENUM, "Operation", .plural = "operations",             \
                      .names =                                                                    \
                          SL_NAMES({0x01, bit_1}, {0x02, bit_2}, {0x04, bit_3},                   \
                                   {0x08, "deactivate"}, {0x10, "activate"}, {0x20, "terminate"}, \
                                   {0x40, "delete"}, {0x80, "proprietary bit 8"},                 \
                                   {0x88, "proprietary bit 4"}, {0x90, "proprietary bit 5"},      \
                                   {0xa0, "proprietary bit 6"}, {0xc0, "proprietary bit 7"}))
OPERATION_FIELD(access_rule, "read/delete child", "update/create EF", "write/create DF");
OPERATION_FIELD(ef_rule, "read", "update", "write");
OPERATION_FIELD(df_rule, "delete child", "create EF", "create DF");

static void add_operation(SlReader *r, SlRuleSubject subject, unsigned mode, unsigned bit)
{
    static const SlField *const fields[] = {
        [SL_RULES_OF_ANY_FILE] = &sl_field_access_rule_operation,
        [SL_RULES_OF_EF] = &sl_field_ef_rule_operation,
        [SL_RULES_OF_DF] = &sl_field_df_rule_operation,
    };

    sl_add_uint(r, fields[subject],
                bit > LAST_FIXED_MODE ? bit | (mode & MODE_IS_PROPRIETARY) : bit);
}

/* Conditions nest freely, so each is put into words: "PIN1 or (PIN2 and ADM1)". */

static const char *join(SlReader *r, const char *before, const char *word, const char *next)
{
    return before ? sl_arena_printf(r->decoder->arena, "%s %s %s", before, word, next) : next;
}

/* Annex E.2.2 */
static const char *read_condition_byte(SlReader *r)
{
    static const SlValueName means[] = {{0x10, "user authentication"},
                                        {0x20, "external authentication"},
                                        {0x40, "secure messaging"}};
    unsigned byte = sl_u8(r), environment = byte & 0x0f;
    const char *text = nullptr;

    if (byte == 0x00 || byte == 0xff)
        return byte ? "never" : "always";
    for (size_t i = 0; i < G_N_ELEMENTS(means); i++)
        if (byte & means[i].value)
            text = join(r, text, byte & 0x80 ? "and" : "or", means[i].name);
    if (!text)
        return sl_arena_printf(r->decoder->arena, "condition 0x%02x", byte);
    return environment ? sl_arena_printf(r->decoder->arena, "%s in SE %u", text, environment)
                       : text;
}

/* Clause 9.5.1 */
static const char *read_authentication(SlReader *r)
{
    const char *text = "authentication";
    unsigned usage = USAGE_PIN;
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        if (object.tag == TAG_KEY && sl_left(&object.value) == 1) {
            unsigned key = sl_u8(&object.value);
            const char *name = sl_value_name(sl_field_pin_key.names, key);

            text = name ? name : sl_arena_printf(r->decoder->arena, "key 0x%02x", key);
        } else if (object.tag == TAG_USAGE && sl_left(&object.value) == 1) {
            usage = sl_u8(&object.value);
        } else {
            sl_add_unknown_tlv(&object);
        }
        sl_close(&object.value);
    }
    return usage == USAGE_PIN
               ? text
               : sl_arena_printf(r->decoder->arena, "%s with usage 0x%02x", text, usage);
}

static bool is_access_mode(uint32_t tag)
{
    return tag >> 4 == TAG_ACCESS_MODE >> 4 || tag == TAG_STATE_MACHINE;
}

static const char *read_conditions(SlReader *r, const char *word, bool nested);

static const char *read_condition(SlTlv *object, bool among_others)
{
    SlReader *value = &object->value;
    const char *text;

    switch (object->tag) {
    case TAG_ALWAYS:
        return "always";
    case TAG_NEVER:
        return "never";
    case TAG_CONDITION_BYTE:
        text = read_condition_byte(value);
        return among_others ? sl_arena_printf(value->decoder->arena, "(%s)", text) : text;
    case TAG_AUTHENTICATION:
        return read_authentication(value);
    case TAG_OR:
    case TAG_AND:
        return read_conditions(value, object->tag == TAG_OR ? "or" : "and", among_others);
    case TAG_NOT:
        text = read_conditions(value, "or", true);
        return text ? sl_arena_printf(value->decoder->arena, "not %s", text) : nullptr;
    case TAG_CHECKSUM:
    case TAG_SIGNATURE:
    case TAG_CONFIDENTIALITY:
        sl_add_unknown_tlv(object);
        return "secure messaging";
    default:
        sl_add_unknown_tlv(object);
        return nullptr;
    }
}

static bool at_condition(const SlReader *r)
{
    uint8_t tag = sl_peek(r, 0);

    return tag != 0x00 && tag != 0xff && !is_access_mode(tag);
}

/* Up to the next access mode. nullptr if there is no condition. */
static const char *read_conditions(SlReader *r, const char *word, bool nested)
{
    const char *text = nullptr;
    unsigned count = 0;
    SlTlv object;

    for (; at_condition(r) && sl_next_tlv(r, SL_TLV_BER, &object); count++) {
        const char *next = read_condition(&object, nested || count > 0 || at_condition(r));

        text = join(r, text, word, next ? next : "an unknown condition");
        sl_close(&object.value);
    }
    return nested && count > 1 ? sl_arena_printf(r->decoder->arena, "(%s)", text) : text;
}

/* The tag's low bits say which bytes of a header each command is described by. */
static void read_commands(SlReader *r, uint32_t tag)
{
    static const SlField *const header[] = {&f_access_rule_cla, &sl_field_access_rule_ins,
                                            &f_access_rule_p1, &f_access_rule_p2};

    while (sl_more(r)) {
        SlReader command = sl_open_group(r, &f_access_rule_command, SL_AS_NEEDED);

        for (size_t i = 0; i < G_N_ELEMENTS(header); i++)
            if (tag & 0x08U >> i)
                sl_read(&command, header[i], 1);
        sl_close(&command);
    }
}

static void read_access_mode(SlTlv *object, SlRuleSubject subject)
{
    SlReader *value = &object->value;

    if (object->tag == TAG_ACCESS_MODE) {
        unsigned mode = sl_u8(value);

        for (unsigned bit = 1; bit < MODE_IS_PROPRIETARY; bit <<= 1)
            if (mode & bit)
                add_operation(value, subject, mode, bit);
    } else if (object->tag == TAG_STATE_MACHINE) {
        sl_read(value, &f_access_rule_state_machine, SL_REST);
    } else {
        read_commands(value, object->tag);
    }
}

/* Annex E.3.2: conditions in a row must all hold. */
static void read_expanded_rule(SlReader *r, SlRuleSubject subject)
{
    SlReader rule = sl_open_group(r, &sl_field_access_rule, SL_AS_NEEDED);
    SlTlv mode;

    if (sl_next_tlv(&rule, SL_TLV_BER, &mode)) {
        read_access_mode(&mode, subject);
        sl_close(&mode.value);

        size_t start = rule.position;
        const char *condition = read_conditions(&rule, "and", false);

        sl_mark_from(&rule, start);
        if (condition)
            sl_add_text(&rule, &sl_field_access_rule_condition, condition);
    }
    sl_close(&rule);
}

void sl_read_expanded_rules(SlReader *r, SlRuleSubject subject)
{
    SlTlv object;

    while (sl_more_than_padding(r) && sl_peek(r, 0) != 0xff) {
        if (sl_peek(r, 0) == 0x00) {
            sl_skip(r, 1);
        } else if (is_access_mode(sl_peek(r, 0))) {
            read_expanded_rule(r, subject);
        } else if (sl_next_tlv(r, SL_TLV_BER, &object)) {
            sl_add_unknown_tlv(&object);
            sl_close(&object.value);
        }
    }
}

/* Annex E.2.1: a condition byte for each bit of the mode, from the highest down. */
void sl_read_compact_rules(SlReader *r, SlRuleSubject subject)
{
    while (sl_more(r)) {
        unsigned mode = sl_u8(r);
        /* Against the text, some cards give bit 8 a condition too. Only the length shows it. */
        bool has_byte_for_all = sl_left(r) == (size_t)__builtin_popcount(mode);

        for (unsigned bit = has_byte_for_all ? 0x80 : 0x40; bit; bit >>= 1) {
            if (!(mode & bit))
                continue;

            SlReader rule = sl_open_group(r, &sl_field_access_rule, 1);
            const char *condition = read_condition_byte(&rule);

            add_operation(&rule, subject, mode, bit);
            sl_add_text(&rule, &sl_field_access_rule_condition, condition);
            sl_close(&rule);
        }
    }
}
