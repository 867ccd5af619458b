/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/skipped.h"

/* Keeps the search linear in the length of a line. */
constexpr size_t MAX_CANDIDATES_PER_LINE = 8;

static uint32_t get_signature(SlBytes command)
{
    return command.length >= SL_CASE_1_SIZE ? sl_big_endian(command.data + 1, 3) : 0;
}

/*
 * Returns true if the byte after the one at `text` is a common INS. Each of these has a letter in
 * hex, so no decimal number matches.
 */
static bool has_common_instruction(const char *text)
{
    static const uint8_t instructions[] = {
        SL_INS_SELECT,        SL_INS_READ_BINARY,   SL_INS_READ_RECORD,
        SL_INS_UPDATE_BINARY, SL_INS_UPDATE_RECORD, SL_INS_GET_RESPONSE,
        SL_INS_ENVELOPE,      SL_INS_STORE_DATA,    SL_INS_STATUS,
    };
    const char *ins = text + 2;

    while (*ins == ' ' || *ins == ':' || *ins == ',')
        ins++;
    if (ins[0] == '0' && ins[1] == 'x')
        ins += 2;
    return ins[0] >= 'a' && ins[0] <= 'f' && g_ascii_isxdigit(ins[1]) &&
           memchr(instructions, g_ascii_xdigit_value(ins[0]) << 4 | g_ascii_xdigit_value(ins[1]),
                  sizeof(instructions));
}

static uint32_t find_signature(const Line *line)
{
    size_t candidate_count = 0;

    for (const char *cursor = line->text; *cursor && candidate_count < MAX_CANDIDATES_PER_LINE;
         cursor++) {
        bool starts_word =
            cursor == line->text || !g_ascii_isalnum(cursor[-1]) || cursor[-1] == 'x';

        if (!starts_word || !g_ascii_isxdigit(cursor[0]) || !g_ascii_isxdigit(cursor[1]) ||
            !has_common_instruction(cursor))
            continue;
        candidate_count++;

        const char *end = cursor;
        SlBytes bytes = scan_bytes(line, &end);
        if (is_only_command(bytes) || is_whole_exchange(bytes))
            return get_signature(bytes);
    }
    return 0;
}

void skipped_commands_add(SkippedCommands *self, uint32_t line_number)
{
    if (self->count++ == 0)
        self->first_line_number = line_number;
    self->skipped_signature = 0;
}

void skipped_commands_add_line(SkippedCommands *self, const Line *line)
{
    uint32_t signature = find_signature(line);

    if (signature && signature != self->read_signature && signature != self->skipped_signature) {
        skipped_commands_add(self, line->number);
        self->skipped_signature = signature;
    }
}

void skipped_commands_exclude(SkippedCommands *self, SlBytes command)
{
    self->read_signature = get_signature(command);
    if (self->skipped_signature && self->skipped_signature == self->read_signature) {
        self->count--;
        self->skipped_signature = 0;
    }
}
