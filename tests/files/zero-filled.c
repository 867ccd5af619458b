/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Some cards fill unused files with 00, which is not PLMN 000-000 or a name of `@`s. */
#include "files/cases.h"

static const LayoutCase cases[] = {
    {"MF/ADF.USIM/DF.5GS/EF.OPL5G", "00*10", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.MSISDN", "00*28", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.CCP2", "00*15", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.LI", "00*4", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.SPN", "00*17", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.PNN", "00*20", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.OPL", "00*8", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.FPLMN", "00*12", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.PLMNwAcT", "00*40", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.EHPLMN", "00*6", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/DF.GSM/EF.PLMNsel", "00*24", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.NETPAR", "00*46", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.SMSP", "00*40", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.LOCI", "00*11", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.EPSLOCI", "00*18", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.Keys", "00*33", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.ICI", "00*28", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.BDN", "00*15", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.EXT2", "00*13", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.ECC", "00*8", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.VGCS", "00*8", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.CNL", "00*12", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.PUCT", "00*5", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.USIM/EF.CBMI", "00*10", "{}", .status = SL_CONTENT_EMPTY},
    {"MF/ADF.ISIM/EF.IMPU", "00*30", "{}", .status = SL_CONTENT_EMPTY},
};
LAYOUT_CASES("zero-filled", cases);
