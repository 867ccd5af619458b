/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Toolkit application references: whom a secured packet is for (TS 101 220 annex D). */
#pragma once

#include "fields/reader.h"

#define SL_TAR_SIZE 3
#define SL_FIRST_ADF_TAR 0xb00001
/* In the SIM file system's range, but the USIM's TAR on sysmocom's cards. */
#define SL_SYSMOCOM_USIM_TAR 0xb00011

typedef enum {
    SL_TAR_OF_ISSUER, /* or reserved */
    SL_TAR_ISD,
    SL_TAR_SHARED_FILES,
    SL_TAR_SIM_FILES,
    SL_TAR_ADF_FILES,
    SL_TAR_PAYMENT,
    SL_TAR_USAT_INTERPRETER,
    SL_TAR_WEB_SERVER,
    SL_TAR_WEB_SERVER_AGENT,
    SL_TAR_MULTIPLEXING,
    SL_TAR_CASD,
    SL_TAR_AUDIENCE_MEASUREMENT,
    SL_TAR_LWM2M,
    SL_TAR_AUTHORISED_DOMAIN,
    SL_TAR_DELEGATED_DOMAIN,
    SL_TAR_PROPRIETARY,
} SlTarKind;

SlTarKind sl_tar_kind(uint32_t tar);

static inline bool sl_tar_manages_files(SlTarKind kind)
{
    return kind == SL_TAR_SHARED_FILES || kind == SL_TAR_SIM_FILES || kind == SL_TAR_ADF_FILES;
}

static inline bool sl_tar_is_security_domain(SlTarKind kind)
{
    return kind == SL_TAR_ISD || kind == SL_TAR_CASD || kind == SL_TAR_AUTHORISED_DOMAIN ||
           kind == SL_TAR_DELEGATED_DOMAIN;
}

/* Reads `tar`, and adds `tar_name` for one that the annex allocates. */
void sl_read_tar(SlReader *r);

extern const SlField sl_field_ota_tar;
