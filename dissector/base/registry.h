/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * Constant tables that the linker gathers from many source files. A field, layout or catalogue
 * row is declared once, beside its use, and the library can still list them all.
 */
#pragma once

/*
 * Nothing names most entries, so without `retain` lld's --gc-sections would discard them. The
 * stated alignment keeps the compiler from padding the entries apart.
 */
#define SL_REGISTER(registry, type) \
    __attribute__((used, retain, section("sl_registry_" #registry), aligned(_Alignof(type))))

/* Declares REGISTRY_begin and REGISTRY_end, for the one file that walks a registry. */
#define SL_REGISTRY(registry, type)                                                 \
    extern const type registry##_begin[] __asm__("__start_sl_registry_" #registry); \
    extern const type registry##_end[] __asm__("__stop_sl_registry_" #registry)
