/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Advice of charge: the call meter, its limit and the price of a unit. */
#include "catalogue/layout.h"
#include "codecs/text.h"

SL_FIELD(acm, units, SL_UINT, "Accumulated units", .flags = SL_VOLATILE);
SL_LAYOUT(acm, .summary = "{units} units", .items = SL_ITEMS({&f_acm_units, .size = 3}),
          .ff_is_a_value = true);

SL_FIELD(acmmax, units, SL_UINT, "Maximum units");

static void read_limit(SlReader *r)
{
    if (sl_read(r, &f_acmmax_units, 3) == 0)
        sl_set_summary(r, "no limit");
}

SL_LAYOUT(acmmax, .summary = "up to {units} units", .read = read_limit, .ff_is_a_value = true);

SL_FIELD(puct, currency, SL_TEXT, "Currency");
SL_FIELD(puct, elementary_price, SL_UINT, "Elementary price per unit");
SL_FIELD(puct, exponent, SL_INT, "Power of ten");
SL_FIELD(puct, price, SL_TEXT, "Price per unit");

/* The price is text, so that it is exact. */
static void read_price(SlReader *r, const SlField *field)
{
    unsigned bits = (unsigned)sl_uint(r, 2);
    unsigned elementary = (bits >> 8) << 4 | (bits & 0x0f);
    bool negative = bits & 0x10;
    int places = (int)(bits >> 5 & 0x07);
    uint64_t factor = 1;

    for (int i = 0; i < places; i++)
        factor *= 10;
    sl_add_uint(r, &f_puct_elementary_price, elementary);
    sl_add_int(r, &f_puct_exponent, negative ? -places : places);
    if (negative && places > 0)
        sl_add_printf(r, field, "%u.%0*u", (unsigned)(elementary / factor), places,
                      (unsigned)(elementary % factor));
    else
        sl_add_printf(r, field, "%" G_GUINT64_FORMAT, (guint64)(elementary * factor));
}

#define NO_PRICE "ffffff0000"

SL_LAYOUT(puct, .summary = "{price}[ {currency}] per unit", .erased = NO_PRICE "|" SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_puct_currency, .size = 3, .codec = sl_read_gsm},
                            {&f_puct_price, .size = 2, .codec = read_price}));

static const SlFileSpec in_usim[] = {
    {0x6f37, "EF.ACMmax", "Maximum of the accumulated call meter", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.7", .layout = &sl_layout_acmmax, .services = {13}, .ota = SL_OTA_YES,
     .initial = "000000"},
    /* The short identifier is only recommended: a card may give none or another. */
    {0x6f39, "EF.ACM", "Accumulated call meter", SL_CYCLIC, .sfi = 0x1c,
     .clause = "TS 31.102 4.2.9", .layout = &sl_layout_acm, .services = {13}, .ota = SL_OTA_YES,
     .initial = "000000"},
    {0x6f41, "EF.PUCT", "Price per unit and currency table", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.13", .layout = &sl_layout_puct, .services = {13}, .ota = SL_OTA_YES,
     .initial = NO_PRICE},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f37, "EF.ACMmax", "Maximum of the accumulated call meter", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.6", .layout = &sl_layout_acmmax, .services = {5}, .ota = SL_OTA_YES,
     .initial = "000000", .of_sim = true},
    {0x6f39, "EF.ACM", "Accumulated call meter", SL_CYCLIC, .clause = "TS 51.011 10.3.8",
     .layout = &sl_layout_acm, .services = {5}, .ota = SL_OTA_YES, .initial = "000000",
     .of_sim = true},
    {0x6f41, "EF.PUCT", "Price per unit and currency table", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.12", .layout = &sl_layout_puct, .services = {5}, .ota = SL_OTA_YES,
     .initial = NO_PRICE, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
