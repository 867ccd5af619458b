/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "privacy/scrub/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static constexpr size_t MIN_GROWTH = 4096;
static constexpr size_t MAX_HEAP_SIZE = (size_t)1024 * 1024;

static int open_unlinked_file(GError **error)
{
    g_autofree char *path = nullptr;
    int descriptor = g_file_open_tmp("simlens-XXXXXX", &path, error);

    if (descriptor >= 0)
        unlink(path);
    return descriptor;
}

/* The blocks are allocated first: on a full disk, a write to a sparse mapping raises SIGBUS. */
static bool grow_mapping(Spool *spool, size_t capacity, GError **error)
{
    int descriptor = spool->is_mapped ? spool->descriptor : open_unlinked_file(error);

    if (descriptor < 0)
        return false;

    int cause = posix_fallocate(descriptor, 0, (off_t)capacity);
    void *data = cause ? MAP_FAILED
                       : mmap(nullptr, capacity, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);

    if (data == MAP_FAILED) {
        cause = cause ? cause : errno;
        g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(cause),
                    "cannot grow a temporary file in %s to %zu bytes: %s", g_get_tmp_dir(),
                    capacity, g_strerror(cause));
        if (!spool->is_mapped)
            close(descriptor);
        return false;
    }
    if (spool->is_mapped) {
        munmap(spool->data, spool->capacity);
    } else if (spool->data) {
        memcpy(data, spool->data, spool->length);
        g_free(spool->data);
    }
    *spool = (Spool){data, spool->length, capacity, true, descriptor};
    return true;
}

uint8_t *spool_extend(Spool *spool, size_t size, GError **error)
{
    size_t length = spool->length + size, capacity = length + length / 2 + MIN_GROWTH;

    if (length >= spool->capacity && capacity <= MAX_HEAP_SIZE) {
        spool->data = g_realloc(spool->data, capacity);
        spool->capacity = capacity;
    } else if (length >= spool->capacity && !grow_mapping(spool, capacity, error)) {
        return nullptr;
    }
    spool->length = length;
    return spool->data + length - size;
}

void spool_evict(const Spool *spool)
{
    if (spool->is_mapped)
        madvise(spool->data, spool->capacity, MADV_DONTNEED);
}

void spool_clear(Spool *spool)
{
    if (spool->is_mapped) {
        munmap(spool->data, spool->capacity);
        close(spool->descriptor);
    } else {
        g_free(spool->data);
    }
    *spool = (Spool){};
}
