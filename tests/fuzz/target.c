/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fuzz/target.h"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

int fuzz_open(SlBytes content)
{
    int descriptor = (int)syscall(SYS_memfd_create, "fuzz", 0);

    g_assert_cmpint(descriptor, >=, 0);
    if (content.length > 0)
        g_assert_cmpint(pwrite(descriptor, content.data, content.length, 0), ==, content.length);
    return descriptor;
}

void *fuzz_isolate(SlPacket *packet)
{
    void *copy = g_memdup2(packet->payload.data, packet->payload.length);

    packet->payload.data = copy;
    return copy;
}

void fuzz_discard_output(void)
{
    static bool is_done;

    if (is_done)
        return;

    int nowhere = open("/dev/null", O_WRONLY);
    g_assert(nowhere >= 0);
    g_assert_cmpint(dup2(nowhere, STDOUT_FILENO), ==, STDOUT_FILENO);
    close(nowhere);
    is_done = true;
}
