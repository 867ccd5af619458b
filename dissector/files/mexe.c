/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.MExE: the root keys with which a terminal verifies downloaded programs (TS 23.057). */
#include "catalogue/layout.h"

static const SlValueName services[] = {
    {1, "operator root public key"},
    {2, "administrator root public key"},
    {3, "third party root public key"},
    {0, nullptr},
};
SL_FIELD(mexe_st, service, SL_NUMBERED, "Service", .names = services, .plural = "services");
SL_FIELD(mexe_st, inactive_service, SL_NUMBERED, "Service that is not activated", .names = services,
         .plural = "inactive_services");

SL_LAYOUT(mexe_st, .summary = "[{services}|none available]", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_mexe_st_service, .codec = sl_read_bit_table}));

static void read_sim_services(SlReader *r)
{
    sl_read_two_bit_table(r, &f_mexe_st_service, &f_mexe_st_inactive_service);
}
SL_LAYOUT(gsm_mexe_st, .read = read_sim_services, .ff_is_a_value = true,
          .summary = "[{services}|none available][; not activated: {inactive_services}]");

SL_FIELD(root_key, valid, SL_BOOL, "Valid");
SL_FIELD(root_key, authority, SL_BOOL, "Certificate of an authority");
SL_FIELD(root_key, certificate_type, SL_ENUM, "Type of certificate",
         .names = SL_NAMES({0, "WTLS"}, {1, "X.509"}, {2, "X9.68"}));
SL_FIELD(root_key, file_id, SL_BYTES, "Data file", .flags = SL_FILE_ID);
SL_FIELD(root_key, offset, SL_UINT, "Offset in the data file");
SL_FIELD(root_key, length, SL_UINT, "Length in the data file");
SL_FIELD(root_key, key_id, SL_BYTES, "Key identifier");
SL_FIELD(root_key, certificate_id, SL_BYTES, "Certificate identifier");

static const SlItem descriptor[] = {
    {.size = 1, .bits = SL_ITEMS({&f_root_key_valid, .mask = 0x01, .inverted = true})},
    {.size = 1, .bits = SL_ITEMS({&f_root_key_authority, .mask = 0x01})},
    {&f_root_key_certificate_type, .size = 1},
    {&f_root_key_file_id, .size = 2},
    {&f_root_key_offset, .size = 2},
    {&f_root_key_length, .size = 2},
    {&f_root_key_key_id, .size = SL_LV},
    SL_END,
};

#define DESCRIPTOR_SUMMARY \
    "[{valid}|Invalid] {certificate_type} certificate, {length} bytes at {offset} in file {file_id}"

SL_LAYOUT(root_key, .erased = SL_ZERO_FILLED, .summary = DESCRIPTOR_SUMMARY, .items = descriptor);
SL_LAYOUT(tprpk, .erased = SL_ZERO_FILLED, .summary = DESCRIPTOR_SUMMARY,
          .items = SL_ITEMS({.items = descriptor}, {&f_root_key_certificate_id, .size = SL_LV}));

/* Only the descriptors know where one certificate ends and the next begins. */
SL_FIELD(tkcdf, certificates, SL_BYTES, "Keys and certificates");
SL_LAYOUT(tkcdf, .summary = "{certificates}", .items = SL_ITEMS({.field = &f_tkcdf_certificates}));

static const SlFileSpec in_usim[] = {
    {0x5f3c, "DF.MExE", "Mobile execution environment", SL_DF, .clause = "TS 31.102 4.4.4",
     .services = {41}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_usim_mexe[] = {
    {0x4f40, "EF.MExE-ST", "MExE service table", SL_TRANSPARENT, .clause = "TS 31.102 4.4.4.1",
     .layout = &sl_layout_mexe_st, .services = {41}},
    {0x4f41, "EF.ORPK", "Operator root public key", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.4.2",
     .layout = &sl_layout_root_key, .services = {41}, .points_at = SL_EF_TKCDF},
    {0x4f42, "EF.ARPK", "Administrator root public key", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.4.4.3", .layout = &sl_layout_root_key, .services = {41},
     .points_at = SL_EF_TKCDF},
    {0x4f43, "EF.TPRPK", "Third party root public key", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.4.4.4", .layout = &sl_layout_tprpk, .services = {41},
     .points_at = SL_EF_TKCDF},
    {0, "EF.TKCDF", "Trusted key and certificate data", SL_TRANSPARENT,
     .clause = "TS 31.102 4.4.4.5", .layout = &sl_layout_tkcdf, .role = SL_EF_TKCDF},
};
SL_CATALOGUE("MF/ADF.USIM/DF.MExE", in_usim_mexe);

static const SlFileSpec in_gsm[] = {
    {0x5f3c, "DF.MExE", "Mobile execution environment", SL_DF, .clause = "TS 51.011 10.4.2",
     .services = {49}, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

/* On a SIM, EF.MExE-ST says which of the keys are there. */
static const SlFileSpec in_gsm_mexe[] = {
    {0x4f40, "EF.MExE-ST", "MExE service table", SL_TRANSPARENT, .clause = "TS 51.011 10.4.2.1",
     .layout = &sl_layout_gsm_mexe_st, .services = {49}, .of_sim = true},
    {0x4f41, "EF.ORPK", "Operator root public key", SL_LINEAR_FIXED, .clause = "TS 51.011 10.4.2.2",
     .layout = &sl_layout_root_key, .services = {49}, .optional = true, .points_at = SL_EF_TKCDF,
     .of_sim = true},
    {0x4f42, "EF.ARPK", "Administrator root public key", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.4.2.3", .layout = &sl_layout_root_key, .services = {49},
     .optional = true, .points_at = SL_EF_TKCDF, .of_sim = true},
    {0x4f43, "EF.TPRPK", "Third party root public key", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.4.2.4", .layout = &sl_layout_tprpk, .services = {49}, .optional = true,
     .points_at = SL_EF_TKCDF, .of_sim = true},
    {0, "EF.TKCDF", "Trusted key and certificate data", SL_TRANSPARENT,
     .clause = "TS 51.011 10.4.2.5", .layout = &sl_layout_tkcdf, .role = SL_EF_TKCDF},
};
SL_CATALOGUE("MF/DF.GSM/DF.MExE", in_gsm_mexe);
