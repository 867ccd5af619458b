/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.5MBSUECONFIG of Release 18: 5G multicast and broadcast services, known by name only. */
#include "catalogue/layout.h"

static const SlFileSpec in_usim[] = {
    {0x5ff1, "DF.5MBSUECONFIG", "5G multicast and broadcast services", SL_DF,
     .clause = "TS 31.102 4.4.14", .services = {147}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_5mbs[] = {
    {0x4f01, "EF.5MBSUECONFIG", "5MBS UE pre-configuration", SL_TRANSPARENT,
     .clause = "TS 31.102 4.4.14.2", .layout_unconfirmed = true, .services = {147}},
};
SL_CATALOGUE("MF/ADF.USIM/DF.5MBSUECONFIG", in_5mbs);
