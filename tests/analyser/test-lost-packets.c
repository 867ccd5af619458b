/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Whichever packet a sample trace loses, no new warning blames the card or the terminal. */
#include "support/run.h"

typedef struct {
    const char *name;
    const char *options; /* to ignore the faults that the complete trace has */
} Sample;

static const Sample samples[] = {
    {"attach-good", ""},
    {"classic-sim", ""},
    {"usim-start-up", ""},
    {"modem-esim", "--ignore data_channel_failed"},
};

static void test_each_lost_packet(gconstpointer data)
{
    const Sample *sample = data;
    g_autofree char *output = test_output(
        "grep '^[0-9a-fA]' $TRACES/%s.txt >complete; "
        "for line in $(seq $(wc -l <complete)); do sed ${line}d complete >lossy; "
        "simlens check --ignore selection_lost %s lossy >findings || cat findings; done; "
        "test $line -gt 50",
        sample->name, sample->options);

    g_assert_cmpstr(output, ==, "");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autofree char *path = g_strconcat("/lost-packet/", samples[i].name, nullptr);

        g_test_add_data_func(path, &samples[i], test_each_lost_packet);
    }
    return g_test_run();
}
