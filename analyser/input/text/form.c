/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/form.h"

#include "input/text/request.h"

const LogForm *const log_forms[] = {
    &xti_form,    &android_form,  &lpac_form,     &lpac_stdio_form,     &openeuicc_form,
    &remsim_form, &cardem_form,   &softsim_form,  &clog_form,           &gppro_form,
    &pcscd_form,  &sniffer_form,  &hex_dump_form, &modem_protocol_form, &uart_form,
    &pysim_form,  &scriptor_form, &at_form,       &plain_form,
};

void log_form_finish(const LogForm *form, Log *log, void *state)
{
    log->line.text = "";
    if (form->finish)
        form->finish(log, state);
    requests_abandon(log, nullptr);
}

const LogForm *log_form_find(const char *name)
{
    for (size_t i = 0; i < FORM_COUNT; i++)
        if (log_forms[i]->name && g_ascii_strcasecmp(log_forms[i]->name, name) == 0)
            return log_forms[i];
    return nullptr;
}

static gint compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

char *log_form_names(void)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (size_t i = 0; i < FORM_COUNT; i++)
        if (log_forms[i]->name)
            g_ptr_array_add(names, (gpointer)log_forms[i]->name);
    g_ptr_array_sort(names, compare_names);
    g_ptr_array_add(names, nullptr);
    return g_strjoinv(", ", (char **)names->pdata);
}
