/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The policies of vehicles and aircraft. */
#include "files/cases.h"

#define V2X "MF/DF.TELECOM/DF.V2X/"
#define A2X "MF/DF.TELECOM/DF.A2X/"

static const LayoutCase cases[] = {
    {V2X "EF.VST", "0106",
     "{'encoding':'TS 24.588','services':[{'number':2,'name':'V2X policy over PC5'},"
     "{'number':3,'name':'V2X policy over Uu'}]}",
     .summary = "V2X policy over PC5, V2X policy over Uu (TS 24.588)"},

    {V2X "EF.V2X_CONFIG", "800b '<MgmtTree/>'", "{'document':'<MgmtTree/>'}",
     .summary = "<MgmtTree/>"},
    {V2X "EF.V2X_CONFIG", "8003 010000", "{'policy':'010000'}", .summary = "policy 010000"},
    /* The service table decides, once it is known. */
    {V2X "EF.V2X_CONFIG", "8005 20 '<a/>'", "{'document':' <a/>'}",
     .others = {{SL_EF_VST, 0, "0001"}}},
    {V2X "EF.V2X_CONFIG", "8001 3c", "{'policy':'3c'}", .others = {{SL_EF_VST, 0, "0101"}}},

    {V2X "EF.V2XP_PC5", "a018 0000000100 80 800101 810102 820103 830104 840105 850106 ff",
     "{'validity_timer':256,'indicators':128,'served':'01','not_served':'02',"
     "'tx_profile_rules':'03','privacy':'04','eutra_pc5':'05','nr_pc5':'06'}",
     .summary = "validity timer 256, indicators 0x80"},
    {V2X "EF.V2XP_Uu", "a00c 0000000100 c0 800101 810102",
     "{'validity_timer':256,'indicators':192,'session_rules':'01','plmn_infos':'02'}",
     .summary = "validity timer 256, indicators 0xc0"},

    {A2X "EF.AST", "01", "{'services':[{'number':1,'name':'A2X configuration'}]}",
     .summary = "A2X configuration"},
    {A2X "EF.AST", "0001", "{'services':[{'number':9,'name':null}]}", .summary = nullptr},
    {A2X "EF.A2X_CONFIG", "a006 80 8003 010000 ff*2", "{'indicators':128,'policy':'010000'}",
     .summary = "indicators 0x80, policy 010000"},
    {A2X "EF.A2X_CONFIG", "a001 40 ff", "{'indicators':64}", .summary = "indicators 0x40"},
};
LAYOUT_CASES("v2x", cases);
