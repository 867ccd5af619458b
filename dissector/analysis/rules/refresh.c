/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Files in a REFRESH that should not change over the air. */
#include "analysis/rules/family.h"

SL_RULE(
    refresh_names_protected_file, SL_SEVERITY_WARNING, "TS 31.102 annex A",
    "A REFRESH names a file that should not change over the air",
    "The terminal writes this file itself, so a change over the air can be lost or can break its session. Take the file out of the update.");
SL_RULE(
    refresh_names_caution_file, SL_SEVERITY_INFO, "TS 31.102 annex A",
    "A REFRESH names a file that should change over the air only with caution",
    "Registration depends on this file. If the terminal loses service after this, look at the file's new value.");

static void check_named_files(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    const SlFileList *list = &event->facts->refresh.named;

    for (size_t i = 0; i < list->count; i++) {
        const SlFileSpec *spec = sl_file_spec(list->files[i]);

        if (spec && spec->ota == SL_OTA_NO)
            SL_REPORT(checks, event, refresh_names_protected_file,
                      "A REFRESH names %s, which should not be changed over the air.",
                      sl_file_short_path(list->files[i]));
        else if (spec && spec->ota == SL_OTA_CAUTION)
            SL_REPORT(checks, event, refresh_names_caution_file,
                      "A REFRESH names %s, which calls for caution over the air.",
                      sl_file_short_path(list->files[i]));
    }
}

const SlObserver sl_refresh_rules = {.on = {[SL_ON_EVENT] = check_named_files}};
