/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What output and messages call a trace under --redact, since file names often hold identities. */
#pragma once

/* Gives each of `paths` the label "trace 1", "trace 2" and so on. nullptr removes all labels. */
void trace_labels_set(char *const *paths);

/* Returns `path` if it has no label. The label is valid until trace_labels_set() is called. */
const char *trace_labels_get(const char *path);
