/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/remote/tar.h"

SL_EXPORTED_FIELD(ota, tar, SL_BYTES, "Toolkit application reference");
SL_FIELD(ota, tar_name, SL_ENUM, "Application of the TAR",
         .names = SL_NAMES({SL_TAR_ISD, "issuer security domain"},
                           {SL_TAR_SHARED_FILES, "UICC shared file system"},
                           {SL_TAR_SIM_FILES, "SIM file system"},
                           {SL_TAR_ADF_FILES, "ADF file system"},
                           {SL_TAR_PAYMENT, "Visa mobile payment"},
                           {SL_TAR_USAT_INTERPRETER, "USAT interpreter"},
                           {SL_TAR_WEB_SERVER, "smart card web server"},
                           {SL_TAR_WEB_SERVER_AGENT, "web server's administrative agent"},
                           {SL_TAR_MULTIPLEXING, "multiplexing application"},
                           {SL_TAR_CASD, "controlling authority security domain"},
                           {SL_TAR_AUDIENCE_MEASUREMENT, "BCAST audience measurement"},
                           {SL_TAR_LWM2M, "LwM2M application"},
                           {SL_TAR_AUTHORISED_DOMAIN, "security domain, authorised management"},
                           {SL_TAR_DELEGATED_DOMAIN, "security domain, delegated management"},
                           {SL_TAR_PROPRIETARY, "proprietary toolkit application"}));

/* Table D.1 */
static const struct {
    uint32_t first, last;
    SlTarKind kind;
} allocations[] = {
    {0x000000, 0x000000, SL_TAR_ISD},
    {0xb00000, 0xb00000, SL_TAR_SHARED_FILES},
    {0xb00001, 0xb00001, SL_TAR_ADF_FILES},
    {0xb00002, 0xb0000f, SL_TAR_SHARED_FILES},
    {0xb00010, 0xb0001f, SL_TAR_SIM_FILES},
    {0xb00020, 0xb0011f, SL_TAR_ADF_FILES},
    {0xb00120, 0xb0012f, SL_TAR_SHARED_FILES},
    {0xb00130, 0xb0013f, SL_TAR_SIM_FILES},
    {0xb00140, 0xb001ff, SL_TAR_ADF_FILES},
    {0xb10000, 0xb10005, SL_TAR_PAYMENT},
    {0xb20000, 0xb200ff, SL_TAR_USAT_INTERPRETER},
    {0xb20100, 0xb20100, SL_TAR_ISD},
    {0xb20101, 0xb20101, SL_TAR_WEB_SERVER},
    {0xb20102, 0xb20102, SL_TAR_WEB_SERVER_AGENT},
    {0xb20200, 0xb20200, SL_TAR_MULTIPLEXING},
    {0xb20201, 0xb20201, SL_TAR_CASD},
    {0xb20202, 0xb20202, SL_TAR_AUDIENCE_MEASUREMENT},
    {0xb20203, 0xb20203, SL_TAR_LWM2M},
    {0xb20210, 0xb2021f, SL_TAR_AUTHORISED_DOMAIN},
    {0xb20220, 0xb2022f, SL_TAR_DELEGATED_DOMAIN},
    {0xbfff00, 0xbfffff, SL_TAR_PROPRIETARY},
};

SlTarKind sl_tar_kind(uint32_t tar)
{
    for (size_t i = 0; i < G_N_ELEMENTS(allocations); i++)
        if (tar >= allocations[i].first && tar <= allocations[i].last)
            return allocations[i].kind;
    return SL_TAR_OF_ISSUER;
}

void sl_read_tar(SlReader *r)
{
    SlBytes tar = sl_take(r, SL_TAR_SIZE);
    SlTarKind kind = sl_tar_kind(sl_big_endian(tar.data, tar.length));

    sl_add_bytes(r, &sl_field_ota_tar, tar);
    if (kind != SL_TAR_OF_ISSUER)
        sl_add_uint(r, &f_ota_tar_name, kind);
}
