/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Runs a target without libFuzzer. Each argument is an input, or a folder of inputs. */
#include "fuzz/target.h"

static void replay(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, nullptr);

    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, nullptr);

        replay(child);
    }
    if (folder)
        return;

    g_autofree char *content = nullptr;
    size_t size;
    g_printerr("%s\n", path);
    g_assert_true(g_file_get_contents(path, &content, &size, nullptr));

    /* Without the closing NUL, which would hide a read past the end. */
    g_autofree uint8_t *exact = g_memdup2(content, size);
    LLVMFuzzerTestOneInput(exact, size);
}

int main(int argc, char **argv)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    for (int i = 1; i < argc; i++)
        replay(argv[i]);
    return argc > 1 ? 0 : 2;
}
