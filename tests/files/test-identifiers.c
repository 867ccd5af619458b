/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The files that the specifications list are in the catalogue, each EF with a layout. */
#include "catalogue/catalogue.h"

#define FILES_IN_ANNEX_E 217

/* Identifier and name of each file, without "EF."; 4FXX where another file gives the identifier. */
typedef struct {
    const char *directory;
    const char *files;
} Listing;

/* TS 31.102 V17.16.0 annex E */
static const Listing annex_e[] = {
    {"MF", "2F00:DIR 2F05:PL 2F06:ARR 2F08:UMPC 2FE2:ICCID"},
    {"MF/ADF.USIM",
     "6F01:eAKA 6F05:LI 6F06:ARR 6F07:IMSI 6F08:Keys 6F09:KeysPS 6F2C:DCK 6F31:HPPLMN 6F32:CNL "
     "6F37:ACMmax 6F38:UST 6F39:ACM 6F3B:FDN 6F3C:SMS 6F3E:GID1 6F3F:GID2 6F40:MSISDN "
     "6F41:PUCT 6F42:SMSP 6F43:SMSS 6F45:CBMI 6F46:SPN 6F47:SMSR 6F48:CBMID 6F49:SDN 6F4B:EXT2 "
     "6F4C:EXT3 6F4D:BDN 6F4E:EXT5 6F4F:CCP2 6F50:CBMIR 6F55:EXT4 6F56:EST 6F57:ACL 6F58:CMI "
     "6F5B:START-HFN 6F5C:THRESHOLD 6F60:PLMNwAcT 6F61:OPLMNwAcT 6F62:HPLMNwAcT 6F73:PSLOCI "
     "6F78:ACC 6F7B:FPLMN 6F7E:LOCI 6F80:ICI 6F81:OCI 6F82:ICT 6F83:OCT 6FAD:AD 6FB1:VGCS "
     "6FB2:VGCSS 6FB3:VBS 6FB4:VBSS 6FB5:eMLPP 6FB6:AaeM 6FB7:ECC 6FC3:Hiddenkey 6FC4:NETPAR "
     "6FC5:PNN 6FC6:OPL 6FC7:MBDN 6FC8:EXT6 6FC9:MBI 6FCA:MWIS 6FCB:CFIS 6FCC:EXT7 6FCD:SPDI "
     "6FCE:MMSN 6FCF:EXT8 6FD0:MMSICP 6FD1:MMSUP 6FD2:MMSUCP 6FD3:NIA 6FD4:VGCSCA 6FD5:VBSCA "
     "6FD6:GBABP 6FD7:MSK 6FD8:MUK 6FD9:EHPLMN 6FDA:GBANL 6FDB:EHPLMNPI 6FDC:LRPLMNSI "
     "6FDD:NAFKCA 6FDE:SPNI 6FDF:PNNI 6FE2:NCP-IP 6FE3:EPSLOCI 6FE4:EPSNSC 6FE6:UFC "
     "6FE7:UICCIARI 6FE8:NASCONFIG 6FEC:PWS 6FED:FDNURI 6FEE:BDNURI 6FEF:SDNURI 6FF0:IAL "
     "6FF1:IPS 6FF2:IPD 6FF3:ePDGId 6FF4:ePDGSelection 6FF5:ePDGIdEm 6FF6:ePDGSelectionEm "
     "6FF7:FromPreferred 6FF8:IMSConfigData 6FF9:3GPPPSDATAOFF 6FFA:3GPPPSDATAOFFservicelist "
     "6FFB:TVCONFIG 6FFC:XCAPConfigData 6FFD:EARFCNList 6FFE:MuDMiDConfigData"},
    {"MF/ADF.USIM-INI", "6FE9:CERT"},
    {"MF/ADF.USIM-RN", "6FEA:RNid 6FEB:SCCmax"},
    {"MF/ADF.USIM/DF.5GS",
     "4F01:5GS3GPPLOCI 4F02:5GSN3GPPLOCI 4F03:5GS3GPPNSC 4F04:5GSN3GPPNSC 4F05:5GAUTHKEYS "
     "4F06:UAC_AIC 4F07:SUCI_Calc_Info 4F08:OPL5G 4F09:SUPI_NAI 4F0A:Routing_Indicator "
     "4F0B:URSP 4F0C:TN3GPPSNN 4F0D:CAG 4F0E:SOR-CMCI 4F0F:DRI 4F10:5GSEDRX 4F11:5GNSWO_CONF "
     "4F15:MCHPPLMN 4F16:KAUSF_DERIVATION"},
    {"MF/ADF.USIM/DF.5G_ProSe",
     "4F01:5G_PROSE_ST 4F02:5G_PROSE_DD 4F03:5G_PROSE_DC 4F04:5G_PROSE_U2NRU 4F05:5G_PROSE_RU "
     "4F06:5G_PROSE_UIR"},
    {"MF/ADF.USIM/DF.ACDC", "4F01:ACDC_LIST 4FXX:ACDC_OS_CONFIG"},
    {"MF/ADF.USIM/DF.GSM-ACCESS", "4F20:Kc 4F52:KcGPRS 4F63:CPBCCH 4F64:InvScan"},
    {"MF/ADF.USIM/DF.HNB", "4F81:ACSGL 4F82:CSGT 4F83:HNBN 4F84:OCSGL 4F85:OCSGT 4F86:OHNBN"},
    {"MF/ADF.USIM/DF.PHONEBOOK",
     "4F22:PSC 4F23:CC 4F24:PUID 4F30:PBR 4FXX:AAS 4FXX:ADN 4FXX:ANR 4FXX:CCP1 4FXX:EMAIL "
     "4FXX:EXT1 4FXX:GAS 4FXX:GRP 4FXX:IAP 4FXX:PBC 4FXX:SNE 4FXX:UID"},
    {"MF/ADF.USIM/DF.ProSe",
     "4F01:PROSE_MON 4F02:PROSE_ANN 4F03:PROSEFUNC 4F04:PROSE_RADIO_COM 4F05:PROSE_RADIO_MON "
     "4F06:PROSE_RADIO_ANN 4F07:PROSE_POLICY 4F08:PROSE_PLMN 4F09:PROSE_GC 4F10:PST "
     "4F11:PROSE_UIRC 4F12:PROSE_GM_DISCOVERY 4F13:PROSE_RELAY 4F14:PROSE_RELAY_DISCOVERY"},
    {"MF/ADF.USIM/DF.SNPN", "4F01:PWS_SNPN 4F02:NID"},
    {"MF/ADF.USIM/DF.SoLSA", "4F30:SAI 4F31:SLL 4FXX:LSAD"},
    {"MF/ADF.USIM/DF.TV", "4FXX:TVUSD"},
    {"MF/ADF.USIM/DF.WLAN",
     "4F41:Pseudo 4F42:UPLMNWLAN 4F43:OPLMNWLAN 4F44:UWSIDL 4F45:OWSIDL 4F46:WRI 4F47:HWSIDL "
     "4F48:WEHPLMNPI 4F49:WHPI 4F4A:WLRPLMN 4F4B:HPLMNDAI"},
    {"MF/DF.TELECOM", "6F54:SUME 6FE0:ICE_DN 6FE1:ICE_FF 6FE5:PSISMSC"},
    {"MF/DF.TELECOM/DF.GRAPHICS", "4F20:IMG 4F21:ICE_graphics 4FXX:IIDF"},
    {"MF/DF.TELECOM/DF.MCS", "4F01:MST 4F02:MCS_CONFIG"},
    {"MF/DF.TELECOM/DF.MULTIMEDIA", "4F47:MML 4F48:MMDF"},
    {"MF/DF.TELECOM/DF.V2X", "4F01:VST 4F02:V2X_CONFIG 4F03:V2XP_PC5 4F04:V2XP_Uu"},
};

/* TS 51.011 V4.15.0 figure 8 */
static const Listing figure_8[] = {
    {"MF", "7F20:DF.GSM 7F10:DF.TELECOM 7F22:DF.IS-41 7F23:DF.FP-CTS"},
    {"MF/DF.TELECOM",
     "6F3A:ADN 6F3B:FDN 6F3C:SMS 6F3D:CCP 6F40:MSISDN 6F42:SMSP 6F43:SMSS 6F44:LND 6F47:SMSR "
     "6F49:SDN 6F4A:EXT1 6F4B:EXT2 6F4C:EXT3 6F4D:BDN 6F4E:EXT4 5F50:DF.GRAPHICS 6F58:CMI "
     "6F4F:ECCP"},
    {"MF/DF.GSM",
     "5F30:DF.IRIDIUM 5F31:DF.GLOBALSTAR 5F32:DF.ICO 5F33:DF.ACeS 5F40:DF.EIA-TIA-553 "
     "5F60:DF.CTS 5F70:DF.SoLSA 5F3C:DF.MExE 6F05:LP 6F07:IMSI 6F20:Kc 6F2C:DCK 6F30:PLMNsel "
     "6F31:HPPLMN 6F32:CNL 6F37:ACMmax 6F38:SST 6F39:ACM 6F3E:GID1 6F3F:GID2 6F41:PUCT "
     "6F45:CBMI 6F46:SPN 6F48:CBMID 6F74:BCCH 6F78:ACC 6F7B:FPLMN 6F7E:LOCI 6FAD:AD 6FAE:Phase "
     "6FB1:VGCS 6FB2:VGCSS 6FB3:VBS 6FB4:VBSS 6FB5:eMLPP 6FB6:AAeM 6FB7:ECC 6F50:CBMIR 6F51:NIA "
     "6F52:KcGPRS 6F53:LOCIGPRS 6F54:SUME 6F60:PLMNwAcT 6F61:OPLMNwAcT 6F62:HPLMNwAcT "
     "6F63:CPBCCH 6F64:InvScan 6FC5:PNN 6FC6:OPL 6FC7:MBDN 6FC8:EXT6 6FC9:MBI 6FCA:MWIS "
     "6FCB:CFIS 6FCC:EXT7 6FCD:SPDI 6FCE:MMSN 6FCF:EXT8 6FD0:MMSICP 6FD1:MMSUP 6FD2:MMSUCP"},
    {"MF/DF.GSM/DF.SoLSA", "4F30:SAI 4F31:SLL"},
    {"MF/DF.GSM/DF.MExE", "4F40:MExE-ST 4F41:ORPK 4F42:ARPK 4F43:TPRPK"},
};

static void check_file(const SlEntry *directory, const char *listed)
{
    g_auto(GStrv) parts = g_strsplit(listed, ":", 2);
    bool is_ef = !g_str_has_prefix(parts[1], "DF.");
    g_autofree char *name = g_strconcat(is_ef ? "EF." : "", parts[1], nullptr);
    const SlEntry *entry = sl_entry_child_named(directory, name);
    guint64 fid = g_str_equal(parts[0], "4FXX") ? 0 : g_ascii_strtoull(parts[0], nullptr, 16);

    if (!entry)
        g_test_fail_printf("%s has no row for %s", directory->path, name);
    else if (entry->spec->fid != fid)
        g_test_fail_printf("%s is not %s", entry->path, parts[0]);
    else if (is_ef && !entry->spec->layout)
        g_test_fail_printf("%s has no layout", entry->path);
}

/* Gives the number of files. */
static size_t check_listings(const Listing *listings, size_t listing_count)
{
    g_autoptr(SlCatalogue) catalogue = sl_catalogue_new();
    size_t count = 0;

    for (size_t i = 0; i < listing_count; i++) {
        const SlEntry *directory = sl_catalogue_find(catalogue, listings[i].directory);
        g_auto(GStrv) files = g_strsplit(listings[i].files, " ", -1);

        g_assert_nonnull(directory);
        for (char **file = files; *file; file++, count++)
            check_file(directory, *file);
    }
    return count;
}

static void test_annex_e(void)
{
    g_assert_cmpuint(check_listings(annex_e, G_N_ELEMENTS(annex_e)), ==, FILES_IN_ANNEX_E);
}

static void test_figure_8(void)
{
    check_listings(figure_8, G_N_ELEMENTS(figure_8));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/identifiers/usim", test_annex_e);
    g_test_add_func("/identifiers/sim", test_figure_8);
    return g_test_run();
}
