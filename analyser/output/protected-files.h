/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The regular files that a run must not overwrite, even with --force: its inputs, and the outputs
 * that it has written. They are identified by device and inode, so every path to a file matches.
 */
#pragma once

#include <glib.h>

typedef struct ProtectedFiles ProtectedFiles;

ProtectedFiles *protected_files_new(void);
void protected_files_free(ProtectedFiles *files);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ProtectedFiles, protected_files_free)

/*
 * `role` is a static string for the error message, such as "the keys file". `path` need not exist
 * yet. Pipes and devices are ignored.
 */
void protected_files_add_path(ProtectedFiles *files, const char *path, const char *role);
void protected_files_add_descriptor(ProtectedFiles *files, int descriptor, const char *role);

/* Fails if `path` is protected. `-` is stdout. `files` may be nullptr. */
bool protected_files_check_output(const ProtectedFiles *files, const char *path, GError **error);
