/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/toolkit/refresh.h"

#include "codecs/access-technology.h"
#include "codecs/plmn.h"
#include "commands/toolkit/topic.h"

#define MF_TYPE 0x3f

const SlValueName sl_refresh_modes[] = {
    {SL_REFRESH_INIT_AND_FULL_CHANGE, "initialization and full file change"},
    {SL_REFRESH_FILE_CHANGE, "file change"},
    {SL_REFRESH_INIT_AND_FILE_CHANGE, "initialization and file change"},
    {SL_REFRESH_INIT, "initialization"},
    {SL_REFRESH_UICC_RESET, "UICC reset"},
    {SL_REFRESH_APPLICATION_RESET, "application reset"},
    {SL_REFRESH_SESSION_RESET, "session reset"},
    {SL_REFRESH_STEERING, "steering of roaming"},
    {SL_REFRESH_WLAN_STEERING, "steering of roaming for I-WLAN"},
    {SL_REFRESH_PROFILE_CHANGE, "eUICC profile state change"},
    {SL_REFRESH_APPLICATION_UPDATE, "application update"},
    {0, nullptr},
};

SL_FIELD(toolkit, refresh_mode, SL_ENUM, "Refresh mode", .names = sl_refresh_modes);
SL_FIELD(toolkit, file_count, SL_UINT, "Number of files");
SL_FIELD(toolkit, file, SL_GROUP, "File", .plural = "files", .summary = "[{path}|{fids}]");
SL_FIELD(toolkit_file, fids, SL_TEXT, "Identifiers");
SL_FIELD(toolkit_file, path, SL_TEXT, "Path");

SlBytes sl_take_listed_path(SlBytes *paths)
{
    SlBytes path = {paths->data, 0};

    while (paths->length >= 2 && (path.length == 0 || paths->data[0] != MF_TYPE)) {
        path.length += 2;
        paths->data += 2;
        paths->length -= 2;
    }
    return path;
}

static const char *fids_of(SlArena *arena, SlBytes path)
{
    static const char digits[] = "0123456789abcdef";
    char *text = sl_arena_alloc(arena, path.length / 2 * sizeof("ffff") + 1);
    char *at = text;

    for (size_t i = 0; i < path.length; i++) {
        if (i > 0 && i % 2 == 0)
            *at++ = '/';
        *at++ = digits[path.data[i] >> 4];
        *at++ = digits[path.data[i] & 0x0f];
    }
    *at = '\0';
    return text;
}

static void read_file_list(SlReader *r, const SlField *count_field)
{
    if (!sl_more(r))
        return;

    size_t start = r->position;
    uint64_t stated = sl_read(r, count_field, 1), count = 0;
    SlBytes paths = {r->data + r->position, sl_left(r)};

    for (; paths.length >= 2; count++) {
        SlReader file = sl_open_group(r, &f_toolkit_file, sl_take_listed_path(&paths).length);

        sl_add_text(&file, &f_toolkit_file_fids,
                    fids_of(r->decoder->arena, sl_take(&file, SL_REST)));
        sl_close(&file);
    }
    sl_mark_from(r, start);
    if (count != stated)
        sl_flaw(r, "the list has another number of files than it says");
}

void sl_name_listed_files(SlReader *r, const SlFile *const *named_files)
{
    const SlNode *list = named_files ? sl_node_find_child(r->group, &f_toolkit_file) : nullptr;

    for (SlNode *file = list ? list->first : nullptr; file; file = file->next, named_files++) {
        SlReader in_file =
            sl_reader(r->decoder, file, (SlOrigin)file->origin, (SlBytes){nullptr, 0});

        in_file.mark = file->offset;
        in_file.mark_length = file->length;
        if (*named_files)
            sl_add_text(&in_file, &f_toolkit_file_path, (*named_files)->path);
    }
}

static const SlItem objects[] = {
    {&f_toolkit_file_count, .tag = SL_TAG_FILE_LIST, .codec = read_file_list},
    {&sl_field_aid, .tag = SL_TAG_AID},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

/* Clause 8.103 */
SL_FIELD(toolkit, enforcement, SL_GROUP, "Enforcement policy");
SL_FIELD(toolkit_enforcement, in_menus, SL_BOOL, "Even in menus");
SL_FIELD(toolkit_enforcement, in_data_call, SL_BOOL, "Even in a data call");
SL_FIELD(toolkit_enforcement, in_voice_call, SL_BOOL, "Even in a voice call");
static const SlItem enforcement_bits[] = {
    {&f_toolkit_enforcement_in_menus, .mask = 0x01},
    {&f_toolkit_enforcement_in_data_call, .mask = 0x02},
    {&f_toolkit_enforcement_in_voice_call, .mask = 0x04},
    SL_END,
};

/* TS 31.111 8.90 and 8.97 */
SL_FIELD(toolkit, preferred_plmn, SL_GROUP, "Preferred PLMN", .plural = "preferred_plmns",
         .summary = "{mcc-mnc}[ ({technologies})]");
static const SlItem plmn_with_technologies[] = {
    {.size = 3, .codec = sl_read_plmn}, {.size = 2, .codec = sl_read_access_technologies}, SL_END};

SL_FIELD(toolkit, application_data, SL_BYTES, "Application specific refresh data",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit, sor_cmci, SL_BYTES, "SOR-CMCI");

static const SlItem refresh_objects[] = {
    {&f_toolkit_enforcement, .tag = 0x3a, .size = 1, .bits = enforcement_bits},
    {&f_toolkit_application_data, .tag = 0x3b},
    {&f_toolkit_preferred_plmn, .tag = 0x72, .size = 5, .items = plmn_with_technologies,
     .repeat = SL_UNTIL_PADDING, .omit_erased = true, .optional = true},
    {&f_toolkit_sor_cmci, .tag = 0x73},
    {&f_toolkit_preferred_plmn, .tag = 0x79, .size = 3, .codec = sl_read_plmn,
     .repeat = SL_UNTIL_PADDING, .optional = true},
    SL_END,
};

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, SL_REFRESH_COMMAND,
     SL_COMMAND_SUMMARY " ({refresh_mode})[ of {aid}][: {files}|: {preferred_plmns}]",
     .qualifier = SL_ITEMS({&f_toolkit_refresh_mode, .mask = 0xff}), .objects = refresh_objects},
};
SL_TOOLKIT_MESSAGES(messages);
