/* SPDX-License-Identifier: GPL-2.0-or-later */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for realpath() and sigaction() */
#include "output/new-file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "trouble.h"

static constexpr char OUTPUT_ROLE[] = "another output of this run";

static const int fatal_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU};

struct NewFile {
    const char *name;  /* as it was given */
    char *destination; /* the same, with symbolic links followed */
    char *draft;       /* nullptr if it is written directly, and after the commit */
    bool overwrite;
    ProtectedFiles *protected_files;
    FILE *stream;
    int cause; /* of the first failure */
};

static const char *volatile draft_to_remove;

static void remove_draft_and_die(int number)
{
    if (draft_to_remove)
        unlink(draft_to_remove);
    signal(number, SIG_DFL);
    raise(number);
}

static int create_draft(NewFile *file)
{
    g_autofree char *folder = g_path_get_dirname(file->destination);
    g_autofree char *draft = g_build_filename(folder, ".simlens-XXXXXX", nullptr);
    sigset_t all, before;

    /* A signal that is ignored, as under nohup, stays so. */
    for (size_t i = 0; i < G_N_ELEMENTS(fatal_signals); i++) {
        struct sigaction action;

        if (sigaction(fatal_signals[i], nullptr, &action) == 0 && action.sa_handler == SIG_DFL)
            signal(fatal_signals[i], remove_draft_and_die);
    }
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);

    int descriptor = g_mkstemp_full(draft, O_WRONLY | O_CLOEXEC, 0600);
    if (descriptor >= 0)
        draft_to_remove = file->draft = g_steal_pointer(&draft);
    sigprocmask(SIG_SETMASK, &before, nullptr);
    return descriptor;
}

/* Something that is written directly, such as a named pipe. */
static bool is_stream(const char *path)
{
    struct stat status;

    return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISBLK(status.st_mode);
}

/* Sets errno if it fails. */
static int open_destination(NewFile *file)
{
    if (strcmp(file->name, "-") == 0)
        return dup(STDOUT_FILENO);
    if (is_stream(file->name))
        return open(file->name, O_WRONLY | O_CLOEXEC);
    file->destination = realpath(file->name, nullptr);
    if (!file->destination)
        file->destination = g_strdup(file->name);
    return create_draft(file);
}

static bool cannot_write(const NewFile *file, int cause, GError **error)
{
    return trouble(error, "cannot write %s: %s%s",
                   strcmp(file->name, "-") == 0 ? "to stdout" : file->name, g_strerror(cause),
                   cause == EEXIST ? "; --force overwrites it" : "");
}

static bool check_path(const char *path, bool overwrite, const ProtectedFiles *protected_files,
                       GError **error)
{
    struct stat status;

    if (!protected_files_check_output(protected_files, path, error))
        return false;
    return overwrite || strcmp(path, "-") == 0 || is_stream(path) || lstat(path, &status) != 0 ||
           cannot_write(&(NewFile){.name = path}, EEXIST, error);
}

bool new_file_check_paths(char *const *paths, bool overwrite, const ProtectedFiles *protected_files,
                          GError **error)
{
    g_autoptr(ProtectedFiles) outputs = protected_files_new();

    for (; *paths; paths++) {
        if (g_strv_contains((const char *const *)paths + 1, *paths) ||
            !protected_files_check_output(outputs, *paths, nullptr))
            return trouble(error, "two traces would be written to %s; give one -o FILE for each",
                           *paths);
        if (!check_path(*paths, overwrite, protected_files, error))
            return false;
        if (strcmp(*paths, "-") == 0)
            protected_files_add_descriptor(outputs, STDOUT_FILENO, OUTPUT_ROLE);
        else
            protected_files_add_path(outputs, *paths, OUTPUT_ROLE);
    }
    return true;
}

NewFile *new_file_open(const char *path, bool overwrite, ProtectedFiles *protected_files,
                       GError **error)
{
    g_autoptr(NewFile) file = g_new0(NewFile, 1);

    file->name = path;
    file->overwrite = overwrite;
    file->protected_files = protected_files;
    if (!check_path(path, overwrite, protected_files, error))
        return nullptr;

    int descriptor = open_destination(file);
    if (descriptor >= 0 && (file->stream = fdopen(descriptor, "wb")) != nullptr)
        return g_steal_pointer(&file);
    cannot_write(file, errno, error);
    if (descriptor >= 0)
        close(descriptor);
    return nullptr;
}

bool new_file_write(NewFile *file, const void *bytes, size_t length)
{
    if (!file->cause && length > 0 && fwrite(bytes, 1, length, file->stream) < length)
        file->cause = errno;
    return !file->cause;
}

/* Unlike rename(), link() fails if someone has taken the name meanwhile. FAT has no links. */
static bool give_name(const NewFile *file)
{
    if (!file->overwrite) {
        if (link(file->draft, file->destination) == 0)
            return unlink(file->draft) == 0;
        if (errno == EEXIST || access(file->destination, F_OK) == 0) {
            errno = EEXIST;
            return false;
        }
    }
    return rename(file->draft, file->destination) == 0;
}

bool new_file_commit(NewFile *file, GError **error)
{
    if (file->cause)
        return cannot_write(file, file->cause, error);
    /* A full disk may show only when the data is written out. */
    if (fflush(file->stream) != 0 ||
        (file->draft && (fsync(fileno(file->stream)) != 0 || !give_name(file))))
        return cannot_write(file, errno, error);
    /* On a case-insensitive file system, two new paths are known to be one file only from here. */
    if (file->draft && file->protected_files)
        protected_files_add_path(file->protected_files, file->destination, OUTPUT_ROLE);
    draft_to_remove = nullptr;
    g_clear_pointer(&file->draft, g_free);
    return true;
}

FILE *new_file_steal_stream(NewFile *file)
{
    return g_steal_pointer(&file->stream);
}

void new_file_free(NewFile *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->draft)
        unlink(file->draft);
    draft_to_remove = nullptr;
    g_free(file->draft);
    g_free(file->destination);
    g_free(file);
}
