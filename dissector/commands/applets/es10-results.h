/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Result codes and members that several ES10 functions share, for the files that lay them out. */
#pragma once

/* clang-format off */
#define OK {0, "ok"}
#define NOT_FOUND {1, "ICCID or AID not found"}
#define NO_MEMORY {1, "not enough memory"}
#define NOT_DISABLED {2, "profile not in disabled state"}
#define NOT_ENABLED {2, "profile not in enabled state"}
#define POLICY {3, "disallowed by policy"}
#define BUSY {5, "toolkit busy"}
#define ENTERPRISE {6, "disallowed by enterprise rule"}
#define COMMAND_ERROR {7, "command error"}
#define NOT_FOR_RPM {9, "disallowed for remote management"}
#define NO_ROLLBACK {20, "rollback not available"}
#define ECALL_ACTIVE {104, "emergency call active"}
/* Both an ErrorReason and a CancelSessionReason, since SGP.22 version 3. */
#define METADATA_ERRORS \
    {17, "enterprise profiles not supported"}, {18, "enterprise rules not allowed"}, \
    {19, "enterprise profile not allowed"}, {20, "enterprise OID mismatch"}, \
    {21, "error in the enterprise rules"}, {22, "only enterprise profiles allowed"}, \
    {23, "LPA proxy not supported"}
#define UNDEFINED {127, "undefined error"}

/* (owner, names...) defines f_OWNER_result. */
#define RESULT_FIELD(owner, ...) \
    SL_FIELD(owner, result, SL_ENUM, "Result", .flags = SL_RESULT_CODE, .names = SL_NAMES(__VA_ARGS__))
/* clang-format on */

#define RESULT(field) SL_ITEMS({&(field), .tag = 0x80})
