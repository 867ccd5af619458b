/* SPDX-License-Identifier: GPL-2.0-or-later */
#pragma once

#include "catalogue/content.h"

/* Decodes an FCP, an FCI or a GSM SELECT response without its command; for sl_decode_content(). */
extern const SlLayout sl_file_description_layout;
