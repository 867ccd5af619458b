/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/file-description.h"

#include "commands/fcp.h"

static void read_description(SlReader *r)
{
    if (!sl_read_file_control(r))
        sl_read_gsm_response(r);
}

const SlLayout sl_file_description_layout = {"fcp", "[{fcp}|{fci}|{gsm_response}]",
                                             .read = read_description};
