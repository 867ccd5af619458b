/* SPDX-License-Identifier: GPL-2.0-or-later */
/* REFRESH, and the list of files that it and a few other messages carry (TS 102 223 8.18). */
#pragma once

#include "card/file.h"
#include "commands/toolkit/codes.h"
#include "fields/reader.h"

/* The qualifier of REFRESH (clause 8.6). */
typedef enum {
    SL_REFRESH_INIT_AND_FULL_CHANGE,
    SL_REFRESH_FILE_CHANGE,
    SL_REFRESH_INIT_AND_FILE_CHANGE,
    SL_REFRESH_INIT,
    SL_REFRESH_UICC_RESET,
    SL_REFRESH_APPLICATION_RESET,
    SL_REFRESH_SESSION_RESET,
    SL_REFRESH_STEERING,
    SL_REFRESH_WLAN_STEERING,
    SL_REFRESH_PROFILE_CHANGE,
    SL_REFRESH_APPLICATION_UPDATE,
} SlRefreshMode;

extern const SlValueName sl_refresh_modes[];

/* Takes the first path off the paths of a file list. Empty at their end. */
SlBytes sl_take_listed_path(SlBytes *paths);

/* Adds the paths that tracking found to the decoded message's `files`. */
void sl_name_listed_files(SlReader *r, const SlFile *const *named_files);
