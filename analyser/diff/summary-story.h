/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Comparing what happened in two traces. */
#pragma once

#include "diff/print.h"
#include "summary/page.h"

/* The episodes of one trace that are not routine, by their sort (see sl_episode_sort()). */
typedef struct Plot Plot;

Plot *plot_new(const SlTextStyle *style);
void plot_free(Plot *plot);

/* An SlEpisodeHandler, with the plot as its data. */
void plot_add(SlEpisode *episode, void *user_data);

/* Where the two first part, and then the sorts of episode that only one has. */
void print_plots(Page *page, size_t most_lines, Plot *const plots[SL_SIDES]);
