/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The identifiers that TS 102 221 clause 8.6 reserves, and the limits on names and paths. */
#pragma once

#define SL_FID_MF 0x3f00
#define SL_FID_APPLICATION 0x7fff /* stands for the active application */
#define SL_FID_TELECOM 0x7f10
#define SL_FID_GSM 0x7f20

#define SL_MAX_AID_SIZE 16
#define SL_MAX_PATH_DEPTH 8 /* with the MF */
