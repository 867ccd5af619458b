/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * A file that appears whole or not at all. It is written under another name, which goes on a
 * failure or a signal. Only its owner may read it, since traces hold PINs and keys.
 */
#pragma once

#include <stdio.h>

#include "output/protected-files.h"
#include "simlens.h"

typedef struct NewFile NewFile;

/*
 * `-` is stdout; that, a named pipe and a device are written directly. Fails if `path` is in
 * `protected_files` (may be nullptr), to which the commit adds it. One may be open at a time.
 */
NewFile *new_file_open(const char *path, bool overwrite, ProtectedFiles *protected_files,
                       GError **error);

/*
 * For a run with several outputs: fails if new_file_open() would reject one of the
 * nullptr-terminated `paths`, or if two of them are the same file.
 */
bool new_file_check_paths(char *const *paths, bool overwrite, const ProtectedFiles *protected_files,
                          GError **error);

/* False once a write has failed; new_file_commit() then says why. */
bool new_file_write(NewFile *file, const void *bytes, size_t length);

/* Gives the file its name. */
bool new_file_commit(NewFile *file, GError **error);

/* After the commit, for a file that goes on growing. The caller closes the stream. */
FILE *new_file_steal_stream(NewFile *file);

/* Without a commit, nothing is left, and an older file is as it was. */
void new_file_free(NewFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(NewFile, new_file_free)
