/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "output/protected-files.h"

#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

#include "trouble.h"

/* The limit of Linux; it also ends a cycle of links. */
static constexpr int MAX_SYMLINK_DEPTH = 40;

struct ProtectedFiles {
    GHashTable *roles; /* by file id */
};

ProtectedFiles *protected_files_new(void)
{
    ProtectedFiles *files = g_new(ProtectedFiles, 1);

    files->roles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, nullptr);
    return files;
}

void protected_files_free(ProtectedFiles *files)
{
    if (files)
        g_hash_table_unref(files->roles);
    g_free(files);
}

/* `entry_name` is empty for an existing file. Otherwise `status` is that of its directory. */
static char *format_file_id(const struct stat *status, const char *entry_name)
{
    return g_strdup_printf("%ju:%ju/%s", (uintmax_t)status->st_dev, (uintmax_t)status->st_ino,
                           entry_name);
}

/* Follows dangling symbolic links, which realpath() does not. */
static char *get_missing_file_id(const char *path, int symlink_depth)
{
    g_autofree char *directory = g_path_get_dirname(path);
    g_autofree char *entry_name = g_path_get_basename(path);
    g_autofree char *target = g_file_read_link(path, nullptr);
    struct stat status;

    if (target && symlink_depth < MAX_SYMLINK_DEPTH) {
        g_autofree char *target_path =
            g_build_filename(g_path_is_absolute(target) ? "/" : directory, target, nullptr);

        return get_missing_file_id(target_path, symlink_depth + 1);
    }
    return stat(directory, &status) == 0 ? format_file_id(&status, entry_name) : g_strdup(path);
}

/* Both return nullptr for anything but a regular file. */
static char *get_path_id(const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return get_missing_file_id(path, 0);
    return S_ISREG(status.st_mode) ? format_file_id(&status, "") : nullptr;
}

static char *get_descriptor_id(int descriptor)
{
    struct stat status;

    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? format_file_id(&status, "")
                                                                      : nullptr;
}

static void add_file_id(ProtectedFiles *files, char *file_id, const char *role)
{
    if (file_id)
        g_hash_table_insert(files->roles, file_id, (gpointer)role);
}

void protected_files_add_path(ProtectedFiles *files, const char *path, const char *role)
{
    add_file_id(files, get_path_id(path), role);
}

void protected_files_add_descriptor(ProtectedFiles *files, int descriptor, const char *role)
{
    add_file_id(files, get_descriptor_id(descriptor), role);
}

bool protected_files_check_output(const ProtectedFiles *files, const char *path, GError **error)
{
    bool is_stdout = strcmp(path, "-") == 0;
    g_autofree char *file_id = is_stdout ? get_descriptor_id(STDOUT_FILENO) : get_path_id(path);
    const char *role = files && file_id ? g_hash_table_lookup(files->roles, file_id) : nullptr;

    return !role ||
           trouble(error, "cannot write %s: it is %s", is_stdout ? "to stdout" : path, role);
}
