/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Wireshark's headers, and all that differs between its series. */
#pragma once

#include <wireshark.h>
#include <ws_version.h>

#include <epan/conversation.h>
#include <epan/exceptions.h>
#include <epan/expert.h>
#include <epan/packet.h>
#include <epan/prefs.h>
#include <epan/stat_tap_ui.h>
#include <epan/stats_tree.h>
#include <epan/tap.h>
#include <epan/tfs.h>
#include <wsutil/report_message.h>

#define WIRESHARK_SINCE(major, minor) \
    (WIRESHARK_VERSION_MAJOR * 100 + WIRESHARK_VERSION_MINOR >= (major) * 100 + (minor))

/* The value of a field's or a subtree's index before it is registered. */
#define UNREGISTERED EI_INIT_HF

#if WIRESHARK_SINCE(4, 2)
#define MARK_AS_DEPENDED_UPON(pinfo, frame) mark_frame_as_depended_upon((pinfo)->fd, frame)
#else
#define MARK_AS_DEPENDED_UPON(pinfo, frame) mark_frame_as_depended_upon(pinfo, frame)
#endif

#if WIRESHARK_SINCE(4, 4)
#include <wsutil/plugins.h>
#define PLUGIN_KINDS (WS_PLUGIN_DESC_DISSECTOR | WS_PLUGIN_DESC_TAP_LISTENER)
#define MENU_SEPARATOR STATS_TREE_MENU_SEPARATOR
#else
#define PLUGIN_KINDS 0 /* not asked for */
#define MENU_SEPARATOR "/"
#endif
