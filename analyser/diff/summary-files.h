/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The differences between two traces' files, with a line for each file. */
#pragma once

#include "diff/print.h"
#include "summary/page.h"

typedef struct FileList FileList;

FileList *file_list_new(void);
void file_list_free(FileList *list);

void file_list_add(FileList *list, const Settings *settings, const SlDifference *difference);

/* Takes the rest of the page, at most. */
void file_list_print(FileList *list, Page *page);
