/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The standard files that code has to recognise. A name is only for display, and the user's map may
 * change it. Files of one meaning share a role: EF.IMSI in the USIM and in DF.GSM, for example.
 */
#pragma once

typedef enum {
    SL_NO_ROLE,

    /* Applications and directories */
    SL_ADF_USIM,
    SL_ADF_USIM_NON_IMSI,
    SL_ADF_ISIM,
    SL_ADF_ISD_R,
    SL_ADF_ECASD,
    SL_ADF_ARA_M,
    SL_ADF_PKCS15,
    SL_DF_PKCS15,
    SL_DF_EAP,
    SL_DF_GSM,
    SL_DF_5GS,

    /* The card and the subscription */
    SL_EF_ICCID,
    SL_EF_DIR,
    SL_EF_IMSI,
    SL_EF_SUPI_NAI,
    SL_EF_SUCI_CALC_INFO,
    SL_EF_AD,
    SL_EF_UST,
    SL_EF_EST,
    SL_EF_IST,
    SL_EF_SST,
    SL_EF_VST,
    SL_EF_ECC,
    SL_EF_LI,
    SL_EF_ACC,
    SL_EF_UAC_AIC,
    SL_EF_IPS,
    SL_EF_IPD,
    SL_EF_SMS,

    /* Network selection and registration */
    SL_EF_HPPLMN,
    SL_EF_FPLMN,
    SL_EF_EHPLMN,
    SL_EF_HPLMNWACT,
    SL_EF_ACSGL,
    SL_EF_OCSGL,
    SL_EF_CSGT,
    SL_EF_OCSGT,
    SL_EF_HNBN,
    SL_EF_OHNBN,
    SL_EF_LOCI,
    SL_EF_PSLOCI,
    SL_EF_EPSLOCI,
    SL_EF_5GS3GPPLOCI,
    SL_EF_5GSN3GPPLOCI,
    SL_EF_KEYS,
    SL_EF_KEYSPS,
    SL_EF_EPSNSC,
    SL_EF_5GS3GPPNSC,

    /* The phonebook, and the files that numbers continue in */
    SL_EF_PBR,
    SL_EF_GAS,
    SL_EF_AAS,
    SL_EF_EXT1,
    SL_EF_EXT2,
    SL_EF_EXT3,
    SL_EF_EXT4,
    SL_EF_EXT5,
    SL_EF_EXT6,
    SL_EF_EXT7,
    SL_EF_EXT8,

    /* Files that give the identifiers of other files, and those others */
    SL_EF_IMG,
    SL_EF_IIDF,
    SL_EF_LAUNCH_PAD,
    SL_EF_LAUNCH_SCWS,
    SL_EF_ICON,
    SL_EF_ACDC_OS_CONFIG,
    SL_EF_LSAD,
    SL_EF_TKCDF,
    SL_EF_TVUSD,
    SL_EF_DODF,
    SL_EF_ACMF,
    SL_EF_ACRF,
    SL_EF_ACCF,

    SL_ROLE_COUNT
} SlRole;
