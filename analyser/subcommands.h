/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Each is defined in the file of its name. */
#pragma once

#include "settings.h"

extern const Subcommand catalogue_subcommand;
extern const Subcommand check_subcommand;
extern const Subcommand convert_subcommand;
extern const Subcommand decode_subcommand;
extern const Subcommand diff_subcommand;
extern const Subcommand explain_subcommand;
extern const Subcommand files_subcommand;
extern const Subcommand live_subcommand;
extern const Subcommand replay_subcommand;
extern const Subcommand report_subcommand;
extern const Subcommand scrub_subcommand;
extern const Subcommand summary_subcommand;
