/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The files of ADF.CSIM, and of DF.CDMA on an R-UIM. Their identifiers and structures are those of
 * the test profiles of GSMA TS.48. Short identifiers are learnt from the card.
 */
#include "catalogue/layout.h"

extern const SlLayout sl_layout_adn, sl_layout_cdma_ad, sl_layout_cdma_imsi, sl_layout_cdma_li,
    sl_layout_cdma_model, sl_layout_cdma_sms, sl_layout_cdma_spn, sl_layout_cdmahome,
    sl_layout_csim_st, sl_layout_cst, sl_layout_ext, sl_layout_ext8, sl_layout_gid,
    sl_layout_gsm_ecc, sl_layout_ici, sl_layout_mdn, sl_layout_mipupp, sl_layout_mmscp,
    sl_layout_mmsn, sl_layout_mmsup, sl_layout_oci, sl_layout_prl, sl_layout_ruimid;

#define CSIM .clause = "3GPP2 C.S0065 5.2"
#define RUIM .clause = "3GPP2 C.S0023 3.4"
#define BOTH .clause = "3GPP2 C.S0065 5.2, C.S0023 3.4"
#define NAME_ONLY .layout_unconfirmed = true

static const SlFileSpec in_both[] = {
    {0x6f21, "EF.COUNT", "Call count", SL_CYCLIC, BOTH, NAME_ONLY},
    {0x6f22, "EF.IMSI_M", "IMSI based on the MIN", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_cdma_imsi},
    {0x6f23, "EF.IMSI_T", "True IMSI", SL_TRANSPARENT, BOTH, .layout = &sl_layout_cdma_imsi},
    {0x6f24, "EF.TMSI", "Temporary mobile subscriber identity", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f25, "EF.AH", "Analogue home SID", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f26, "EF.AOP", "Analogue operational parameters", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f27, "EF.ALOC", "Analogue location and registration indicators", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f28, "EF.CDMAHOME", "Home SID and NID", SL_LINEAR_FIXED, BOTH,
     .layout = &sl_layout_cdmahome},
    {0x6f29, "EF.ZNREGI", "Zone-based registration indicators", SL_LINEAR_FIXED, BOTH, NAME_ONLY},
    {0x6f2a, "EF.SNREGI", "System and network registration indicators", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f2b, "EF.DISTREGI", "Distance-based registration indicators", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f2c, "EF.ACCOLC", "Access overload class", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f2d, "EF.TERM", "Call termination mode preferences", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f2e, "EF.SSCI", "Suggested slot cycle index", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f2f, "EF.ACP", "Analogue channel preferences", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f30, "EF.PRL", "Preferred roaming list", SL_TRANSPARENT, BOTH, .layout = &sl_layout_prl},
    {0x6f31, "EF.RUIMID", "UIM identifier", SL_TRANSPARENT, BOTH, .layout = &sl_layout_ruimid},
    {0x6f33, "EF.SPC", "Service programming code", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f34, "EF.OTAPASPC", "OTAPA and SPC enabled", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f35, "EF.NAMLOCK", "NAM lock", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f36, "EF.OTA", "OTASP and OTAPA features", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f37, "EF.SP", "Service preferences", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f38, "EF.ESN_MEID_ME", "ESN or MEID of the terminal", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f3a, "EF.LI", "Language indication", SL_TRANSPARENT, BOTH, .layout = &sl_layout_cdma_li},
    {0x6f3c, "EF.SMS", "Short messages", SL_LINEAR_FIXED, BOTH, .layout = &sl_layout_cdma_sms},
    {0x6f3d, "EF.SMSP", "Short message service parameters", SL_LINEAR_FIXED, BOTH, NAME_ONLY},
    {0x6f3e, "EF.SMSS", "SMS status", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f3f, "EF.SSFC", "Supplementary service feature codes", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f41, "EF.SPN", "Service provider name", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_cdma_spn},
    {0x6f42, "EF.USGIND", "Usage indicator of the UIM identifier", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f43, "EF.AD", "Administrative data", SL_TRANSPARENT, BOTH, .layout = &sl_layout_cdma_ad},
    {0x6f44, "EF.MDN", "Mobile directory number", SL_LINEAR_FIXED, BOTH, .layout = &sl_layout_mdn},
    {0x6f45, "EF.MAXPRL", "Maximum preferred roaming list", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f46, "EF.SPCS", "Status of the service programming code", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f47, "EF.ECC", "Emergency call codes", SL_TRANSPARENT, BOTH, .layout = &sl_layout_gsm_ecc},
    {0x6f48, "EF.ME3GPDOPC", "Packet data capability of the terminal", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f49, "EF.3GPDOPM", "Packet data operation mode", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f4a, "EF.SIPCAP", "Simple IP capabilities", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f4b, "EF.MIPCAP", "Mobile IP capabilities", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f4c, "EF.SIPUPP", "Simple IP user profiles", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f4d, "EF.MIPUPP", "Mobile IP user profiles", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_mipupp},
    {0x6f4e, "EF.SIPSP", "Simple IP status", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f4f, "EF.MIPSP", "Mobile IP status", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f50, "EF.SIPPAPSS", "Simple IP PAP shared secrets", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f55, "EF.MECRP", "Configuration request parameters of the terminal", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f56, "EF.HRPDCAP", "HRPD access authentication capabilities", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f57, "EF.HRPDUPP", "HRPD access authentication user profile", SL_TRANSPARENT, BOTH,
     NAME_ONLY},
    {0x6f58, "EF.CSSPR", "Protocol revision of the roaming list", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f59, "EF.ATC", "Access terminal class", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f5a, "EF.EPRL", "Extended preferred roaming list", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_prl},
    {0x6f5e, "EF.BCSMSP", "Broadcast short message parameters", SL_LINEAR_FIXED, BOTH, NAME_ONLY},
    {0x6f65, "EF.MMSN", "MMS notification", SL_LINEAR_FIXED, BOTH, .layout = &sl_layout_mmsn,
     .extension = SL_EF_EXT8},
    {0x6f66, "EF.EXT8", "Extension 8", SL_LINEAR_FIXED, BOTH, .layout = &sl_layout_ext8,
     .role = SL_EF_EXT8},
    {0x6f67, "EF.MMSICP", "MMS issuer connectivity parameters", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_mmscp},
    {0x6f68, "EF.MMSUP", "MMS user preferences", SL_LINEAR_FIXED, BOTH, .layout = &sl_layout_mmsup},
    {0x6f69, "EF.MMSUCP", "MMS user connectivity parameters", SL_TRANSPARENT, BOTH,
     .layout = &sl_layout_mmscp},
    {0x6f6b, "EF.3GCIK", "3G ciphering and integrity keys", SL_TRANSPARENT, BOTH, NAME_ONLY},
    {0x6f6d, "EF.GID1", "Group identifier level 1", SL_TRANSPARENT, BOTH, .layout = &sl_layout_gid},
    {0x6f6e, "EF.GID2", "Group identifier level 2", SL_TRANSPARENT, BOTH, .layout = &sl_layout_gid},
    {0x6f74, "EF.SF_EUIMID", "Short form expanded UIM identifier", SL_TRANSPARENT, BOTH, NAME_ONLY},
};
SL_CATALOGUE("MF/ADF.CSIM", in_both);
SL_CATALOGUE("MF/DF.CDMA", in_both);

static const SlFileSpec in_csim[] = {
    {0x6f32, "EF.CSIM_ST", "CSIM service table", SL_TRANSPARENT, CSIM,
     .layout = &sl_layout_csim_st},
    {0x6f3b, "EF.FDN", "Fixed dialling numbers", SL_LINEAR_FIXED, CSIM, .layout = &sl_layout_adn,
     .extension = SL_EF_EXT2},
    {0x6f70, "EF.HOME_TAG", "Home system tag", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f71, "EF.GROUP_TAG", "Group tag list", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f72, "EF.SPECIFIC_TAG", "Specific tag list", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f73, "EF.CALL_PROMPT", "Call prompt list", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f75, "EF.EST", "Enabled services table", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f76, "EF.HiddenKey", "Key for hidden phonebook entries", SL_TRANSPARENT, CSIM, NAME_ONLY},
    {0x6f79, "EF.SDN", "Service dialling numbers", SL_LINEAR_FIXED, CSIM, .layout = &sl_layout_adn,
     .extension = SL_EF_EXT3},
    {0x6f7a, "EF.EXT2", "Extension 2", SL_LINEAR_FIXED, CSIM, .layout = &sl_layout_ext,
     .role = SL_EF_EXT2},
    {0x6f7b, "EF.EXT3", "Extension 3", SL_LINEAR_FIXED, CSIM, .layout = &sl_layout_ext,
     .role = SL_EF_EXT3},
    {0x6f7c, "EF.ICI", "Incoming call information", SL_CYCLIC, CSIM, .layout = &sl_layout_ici,
     .extension = SL_EF_EXT5},
    {0x6f7d, "EF.OCI", "Outgoing call information", SL_CYCLIC, CSIM, .layout = &sl_layout_oci,
     .extension = SL_EF_EXT5},
    {0x6f7e, "EF.EXT5", "Extension 5", SL_LINEAR_FIXED, CSIM, .layout = &sl_layout_ext,
     .role = SL_EF_EXT5},
    {0x6f7f, "EF.CCP2", "Capability configuration parameters 2", SL_LINEAR_FIXED, CSIM, NAME_ONLY},
    {0x6f81, "EF.Model", "Model of the terminal", SL_TRANSPARENT, CSIM,
     .layout = &sl_layout_cdma_model},
};
SL_CATALOGUE("MF/ADF.CSIM", in_csim);

static const SlFileSpec in_cdma[] = {
    {0x6f32, "EF.CST", "CDMA service table", SL_TRANSPARENT, RUIM, .layout = &sl_layout_cst},
    {0x6f90, "EF.Model", "Model of the terminal", SL_TRANSPARENT, RUIM,
     .layout = &sl_layout_cdma_model},
};
SL_CATALOGUE("MF/DF.CDMA", in_cdma);
