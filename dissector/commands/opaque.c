/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/opaque.h"

/* They may hold keys. */
SL_FIELD(opaque, request, SL_BYTES, "Request", .flags = SL_SECRET, .privacy = SL_PRIVACY_OPAQUE);
SL_FIELD(opaque, response, SL_BYTES, "Response", .flags = SL_SECRET, .privacy = SL_PRIVACY_OPAQUE);

void sl_decode_opaque(SlCommandReaders *readers)
{
    if (sl_more(&readers->request))
        sl_read(&readers->request, &f_opaque_request, SL_REST);
    if (sl_more(&readers->response))
        sl_read(&readers->response, &f_opaque_response, SL_REST);
}
