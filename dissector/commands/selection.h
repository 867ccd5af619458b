/* SPDX-License-Identifier: GPL-2.0-or-later */
/* How a command names a file. */
#pragma once

#include "card/command.h"

#define SL_REFERENCE_SUMMARY "[{fid}|{path}|{aid}]"

/* Adds `method` from P1, and the `fid`, `path` or `aid` that the request holds. */
void sl_decode_file_reference(SlCommandReaders *readers);
