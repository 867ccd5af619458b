/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The dialogue with the user: text, input, menus, tones and the screen. */
#include "codecs/language.h"
#include "codecs/text-string.h"
#include "codecs/text.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/topic.h"

SL_FIELD(toolkit, alpha_identifier, SL_TEXT, "Alpha identifier", .flags = SL_IDENTITY);
SL_FIELD(toolkit, second_alpha_identifier, SL_TEXT, "Second alpha identifier",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit, text_string, SL_GROUP, "Text string", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, default_text, SL_GROUP, "Default text", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, language, SL_TEXT, "Language");
SL_FIELD(toolkit, help_request, SL_BOOL, "Help requested");
SL_FIELD(toolkit, immediate_response, SL_BOOL, "Immediate response");

SL_FIELD(toolkit, item, SL_GROUP, "Item", .plural = "items", .summary = "{id}[ \"{text}\"]");
SL_FIELD(toolkit_item, id, SL_UINT, "Identifier");
SL_FIELD(toolkit_item, text, SL_TEXT, "Text", .flags = SL_IDENTITY);
SL_FIELD(toolkit, chosen_item, SL_UINT, "Item");
SL_FIELD(toolkit, next_action, SL_ENUM, "Next action", .plural = "next_actions",
         .names = sl_toolkit_commands, .flags = SL_HEX);
static const SlItem item_parts[] = {
    {&f_toolkit_item_id, .size = 1},
    {&f_toolkit_item_text, .size = SL_REST, .codec = sl_read_alpha},
    SL_END,
};

SL_FIELD(toolkit, response_length, SL_GROUP, "Response length",
         .summary = "{minimum} to {maximum} characters");
SL_FIELD(toolkit_response_length, minimum, SL_UINT, "Minimum");
SL_FIELD(toolkit_response_length, maximum, SL_UINT, "Maximum");
static const SlItem response_length_parts[] = {
    {&f_toolkit_response_length_minimum, .size = 1},
    {&f_toolkit_response_length_maximum, .size = 1},
    SL_END,
};

/* TS 102 223 8.16 */
static const SlValueName tones[] = {
    {0x01, "dial tone"},
    {0x02, "called subscriber busy"},
    {0x03, "congestion"},
    {0x04, "radio path acknowledge"},
    {0x05, "radio path not available"},
    {0x06, "error or special information"},
    {0x07, "call waiting tone"},
    {0x08, "ringing tone"},
    {0x10, "general beep"},
    {0x11, "positive acknowledgement"},
    {0x12, "negative acknowledgement"},
    {0x13, "user's ringing tone"},
    {0x14, "user's SMS alert"},
    {0x15, "critical alert"},
    {0x20, "vibrate only"},
    {0x30, "happy tone"},
    {0x31, "sad tone"},
    {0x32, "urgent action tone"},
    {0x33, "question tone"},
    {0x34, "message received tone"},
    {0x40, "melody 1"},
    {0x41, "melody 2"},
    {0x42, "melody 3"},
    {0x43, "melody 4"},
    {0x44, "melody 5"},
    {0x45, "melody 6"},
    {0x46, "melody 7"},
    {0x47, "melody 8"},
    {0, nullptr},
};
SL_FIELD(toolkit, tone, SL_ENUM, "Tone", .names = tones, .flags = SL_HEX);

/* Clauses 8.31 and 8.32 */
SL_FIELD(toolkit, icon, SL_GROUP, "Icon", .plural = "icons", .summary = "image {image_records}");
SL_FIELD(toolkit, item_icons, SL_GROUP, "Icons of the items", .summary = "images {image_records}");
SL_FIELD(toolkit_icon, self_explanatory, SL_BOOL, "Replaces the text");
SL_FIELD(toolkit_icon, image_record, SL_UINT, "Record in EF.IMG", .plural = "image_records");
static const SlItem icon_parts[] = {
    {.size = 1,
     .bits = SL_ITEMS({&f_toolkit_icon_self_explanatory, .mask = 0x01, .inverted = true})},
    {&f_toolkit_icon_image_record, .size = 1, .repeat = SL_TO_THE_END},
    SL_END,
};

SL_FIELD(toolkit, text_attribute, SL_BYTES, "Text attribute", .plural = "text_attributes");
SL_FIELD(toolkit, item_text_attributes, SL_BYTES, "Text attributes of the items");
SL_FIELD(toolkit, frame_id, SL_UINT, "Frame", .plural = "frame_ids");
SL_FIELD(toolkit, frame_layout, SL_BYTES, "Frame layout");
SL_FIELD(toolkit, frames_information, SL_BYTES, "Frames information");
SL_FIELD(toolkit, display_parameters, SL_BYTES, "Display parameters");

static const SlItem objects[] = {
    {&f_toolkit_alpha_identifier, .tag = 0x05, .codec = sl_read_alpha, .optional = true},
    {&f_toolkit_second_alpha_identifier, .tag = 0x05, .codec = sl_read_alpha, .optional = true},
    {&f_toolkit_text_string, .tag = SL_TAG_TEXT_STRING, .codec = sl_read_text_string,
     .optional = true},
    {&f_toolkit_chosen_item, .tag = 0x10, .size = 1},
    {&f_toolkit_help_request, .tag = 0x15, .optional = true},
    {&f_toolkit_default_text, .tag = 0x17, .codec = sl_read_text_string, .optional = true},
    {&f_toolkit_next_action, .tag = 0x18, .size = 1, .repeat = SL_TO_THE_END},
    {&f_toolkit_icon, .tag = 0x1e, .items = icon_parts},
    {&f_toolkit_item_icons, .tag = 0x1f, .items = icon_parts},
    {&f_toolkit_immediate_response, .tag = 0x2b, .optional = true},
    {&f_toolkit_language, .tag = 0x2d, .codec = sl_read_language, .optional = true},
    {&f_toolkit_text_attribute, .tag = 0x50},
    {&f_toolkit_item_text_attributes, .tag = 0x51},
    {&f_toolkit_frame_layout, .tag = 0x66},
    {&f_toolkit_frames_information, .tag = 0x67},
    {&f_toolkit_frame_id, .tag = 0x68, .size = 1},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

/* Clause 8.6 */
SL_FIELD(toolkit, high_priority, SL_BOOL, "High priority");
SL_FIELD(toolkit, wait_for_user, SL_BOOL, "Wait for the user to clear it");
SL_FIELD(toolkit, vibrate, SL_BOOL, "Vibrate");
SL_FIELD(toolkit, digits_only, SL_BOOL, "Digits only");
SL_FIELD(toolkit, ucs2, SL_BOOL, "UCS2");
SL_FIELD(toolkit, yes_or_no, SL_BOOL, "Yes or no");
SL_FIELD(toolkit, immediate_digit, SL_BOOL, "Immediate digit response");
SL_FIELD(toolkit, hide_input, SL_BOOL, "Input is not shown");
SL_FIELD(toolkit, packed_input, SL_BOOL, "Packed input");
SL_FIELD(toolkit, help_available, SL_BOOL, "Help available");
SL_FIELD(toolkit, soft_keys_preferred, SL_BOOL, "Soft keys preferred");
SL_FIELD(toolkit, presentation, SL_ENUM, "Presentation",
         .names = SL_NAMES({0, "not specified"}, {1, "data values"}, {2, "not specified"},
                           {3, "navigation options"}));
SL_FIELD(toolkit, specific_language, SL_BOOL, "Specific language");
SL_FIELD(toolkit, frame_separator, SL_BOOL, "Separator between frames");

static const SlItem display_bits[] = {
    {&f_toolkit_high_priority, .mask = 0x01},
    {&f_toolkit_wait_for_user, .mask = 0x80},
    SL_END,
};

static const SlItem inkey_bits[] = {
    {&f_toolkit_digits_only, .mask = 0x01, .inverted = true},
    {&f_toolkit_ucs2, .mask = 0x02},
    {&f_toolkit_yes_or_no, .mask = 0x04},
    {&f_toolkit_immediate_digit, .mask = 0x08},
    {&f_toolkit_help_available, .mask = 0x80},
    SL_END,
};

static const SlItem input_bits[] = {
    {&f_toolkit_digits_only, .mask = 0x01, .inverted = true},
    {&f_toolkit_ucs2, .mask = 0x02},
    {&f_toolkit_hide_input, .mask = 0x04},
    {&f_toolkit_packed_input, .mask = 0x08},
    {&f_toolkit_help_available, .mask = 0x80},
    SL_END,
};

static const SlItem select_bits[] = {
    {&f_toolkit_presentation, .mask = 0x03},
    {&f_toolkit_soft_keys_preferred, .mask = 0x04},
    {&f_toolkit_help_available, .mask = 0x80},
    SL_END,
};

static const SlItem menu_bits[] = {
    {&f_toolkit_soft_keys_preferred, .mask = 0x01},
    {&f_toolkit_help_available, .mask = 0x80},
    SL_END,
};

SL_FIELD(toolkit, input, SL_GROUP, "Input", .summary = SL_TEXT_SUMMARY);
SL_FIELD(toolkit, hidden_input, SL_GROUP, "Hidden input", .summary = SL_TEXT_SUMMARY,
         .flags = SL_SECRET);
SL_FIELD(toolkit, answer, SL_ENUM, "Answer", .names = SL_NAMES({0, "no"}, {1, "yes"}));

static bool is_set(const SlReader *r, const SlField *flag)
{
    const SlNode *node = sl_node_find_child(r->group, flag);

    return node && node->number;
}

/* Clause 6.8.5: the qualifier says what the user's text string is. */
static void read_input(SlReader *r, const SlField *field)
{
    if (is_set(r, &f_toolkit_hide_input))
        field = &f_toolkit_hidden_input;
    else if (is_set(r, &f_toolkit_yes_or_no) && sl_left(r) == 2 && sl_peek(r, 1) <= 1)
        field = &f_toolkit_answer;

    if (sl_node_find_child(r->group, field))
        return;
    if (field == &f_toolkit_answer) {
        sl_skip(r, 1);
        sl_read(r, field, 1);
    } else {
        sl_read_text_string(r, field);
    }
}

static const SlItem input_answer[] = {
    {&f_toolkit_input, .tag = SL_TAG_TEXT_STRING, .codec = read_input, .optional = true},
    SL_END,
};
static const SlItem menu_objects[] = {
    {&f_toolkit_item, .tag = 0x0f, .items = item_parts, .optional = true},
    SL_END,
};

#define WITH_TEXT SL_COMMAND_SUMMARY "[ {text_string}]"
#define WITH_ITEMS SL_COMMAND_SUMMARY ": [{items}|no items]"
#define INPUT_SUMMARY SL_ANSWER_SUMMARY "[, {input}|, {hidden_input}|, {answer}]"

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x20, SL_COMMAND_SUMMARY "[: {tone}][, {durations}]",
     .qualifier = SL_ITEMS({&f_toolkit_vibrate, .mask = 0x01}),
     .objects = SL_ITEMS({&f_toolkit_tone, .tag = 0x0e, .size = 1})},
    {SL_PROACTIVE_COMMAND, 0x21, WITH_TEXT, .qualifier = display_bits},
    {SL_PROACTIVE_COMMAND, 0x22, WITH_TEXT, .qualifier = inkey_bits,
     .answer_summary = INPUT_SUMMARY, .answer_objects = input_answer},
    {SL_PROACTIVE_COMMAND, 0x23, WITH_TEXT "[, {response_length}]", .qualifier = input_bits,
     .objects = SL_ITEMS({&f_toolkit_response_length, .tag = 0x11, .items = response_length_parts}),
     .answer_summary = INPUT_SUMMARY, .answer_objects = input_answer},
    {SL_PROACTIVE_COMMAND, 0x24, WITH_ITEMS, .qualifier = select_bits, .objects = menu_objects,
     .answer_summary = SL_ANSWER_SUMMARY "[, item {chosen_item}]"},
    {SL_PROACTIVE_COMMAND, 0x25, WITH_ITEMS, .qualifier = menu_bits, .objects = menu_objects},
    {SL_PROACTIVE_COMMAND, 0x28, .summary = WITH_TEXT},
    {SL_PROACTIVE_COMMAND, 0x35, SL_COMMAND_SUMMARY "[ {language}]",
     .qualifier = SL_ITEMS({&f_toolkit_specific_language, .mask = 0x01})},
    {SL_PROACTIVE_COMMAND, 0x50,
     .qualifier = SL_ITEMS({&f_toolkit_frame_separator, .mask = 0x01, .inverted = true})},
    {SL_PROACTIVE_COMMAND, 0x62, SL_COMMAND_SUMMARY "[: {files}]", .qualifier = display_bits},
    {SL_ENVELOPE, 0xd3, .summary = "{envelope_type}[ item {chosen_item}][, {help_request}]"},
    {SL_EVENT_DOWNLOAD, 0x07, .summary = SL_EVENT_SUMMARY "[: {language}]"},
    {SL_EVENT_DOWNLOAD, 0x0c, .objects = SL_ITEMS({&f_toolkit_display_parameters, .tag = 0x40})},
};
SL_TOOLKIT_MESSAGES(messages);
