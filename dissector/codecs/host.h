/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The address of a server, such as a P-CSCF or an ePDG (TS 31.102 4.2.103). */
#pragma once

#include "fields/reader.h"

/*
 * A codec for a type byte and then an FQDN, an IPv4 or an IPv6 address. Adds `address_type` and
 * `address`, in the group `field` or, if that is nullptr, in the current one. Nothing is added if
 * the bytes are erased.
 */
void sl_read_host(SlReader *r, const SlField *field);
