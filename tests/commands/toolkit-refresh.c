/* SPDX-License-Identifier: GPL-2.0-or-later */
/* REFRESH: its files by name, what it makes unknown, and its findings (TS 102 223 6.4.7). */
#include "commands/cases.h"

static const TestScript scripts[] = {
    {"files are named",
     "usim\n"
     "801200001a d018 8103010101 82028182 920d 02 3f007fff6f46 3f007f106f99 9000 "
     "=> summary=REFRESH (file change): MF/ADF.USIM/EF.SPN; MF/DF.TELECOM/6f99 | "
     "~'files':[{'fids':'3f00/7fff/6f46','path':'MF/ADF.USIM/EF.SPN'} | findings=[]"},
    {"in the application of the AID",
     "usim\n"
     "8012000026 d024 8103010101 82028182 9207 01 3f007fff6f07 2f10 "
     "a0000000871004ffffffff8907090000 9000 "
     "=> ~'path':'MF/ADF.ISIM/EF.IST'"},
    {"but not in an unknown application",
     "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f07 9000 => !~EF.IMSI | findings=[]"},
    {"by what EF.PBR announced",
     "usim\n"
     "rec 7f10/5f3a/4f30 a804c0024f3a\n"
     "8012000016 d014 8103010101 82028182 9209 01 3f007f105f3a4f3a 9000 "
     "=> ~'path':'MF/DF.TELECOM/DF.PHONEBOOK/EF.ADN'"},
    {"a wrong count", "usim\n"
                      "8012000014 d012 8103010101 82028182 9207 02 3f007fff6f46 9000 "
                      "=> ~EF.SPN | ~another number of files"},
    {"steering of roaming",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200001a d018 8103010107 82028182 720a 00f110 8000 00f120 0080 3a0106 9000 "
     "=> ~'preferred_plmns':[{'mcc':'001','mnc':'01','technologies':['UTRAN']},{'mcc':'001',"
     "'mnc':'02' | "
     "~'enforcement':{'in_menus':false,'in_data_call':true,'in_voice_call':true}\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=decoded"},
    {"a named file is dropped and stays selected",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=decoded\n"
     "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f07 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"other files are kept",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f46 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=decoded"},
    {"a named directory is dropped whole",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "8012000012 d010 8103010102 82028182 9205 01 3f007fff 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"a mode without files drops the application",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200000b d009 8103010100 82028182 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"but not another application",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200001d d01b 8103010105 82028182 2f10 a0000000871004ffffffff8907090000 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=decoded"},
    {"a UICC reset drops every application",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200001d d01b 8103010104 82028182 2f10 a0000000871004ffffffff8907090000 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"an unknown application may be any",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "atr\n"
     "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f07 9000\n"
     "usim\n"
     "00a4080c04 7fff6f07 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"a SIM has no application",
     "gsm\n"
     "a0a4000002 6f07 9f0f\n"
     "a0b0000009 080910101032547698 9000\n"
     "a01200000b d009 8103010100 82028182 9000\n"
     "a0b0000405 1032547698 9000 => path=MF/DF.GSM/EF.IMSI | content=partial"},
    {"another card is still recognised after a reset",
     "atr\n"
     "ef 2fe2 980001214365870921f8\n"
     "801200000b d009 8103010104 82028182 9000\n"
     "atr\n"
     "ef 2fe2 980001214365870931f6 => finding=card_changed"},
    {"a profile change leaves the MF selected",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200000b d009 8103010109 82028182 9000\n"
     "801400000c 8103010109 82028281 8301 00 9000\n"
     "00a4000c02 2fe2 9000 => path=MF/EF.ICCID\n"
     "00a4080c04 7fff6f07 9000 => path!=MF/ADF.USIM/EF.IMSI"},
    {"unless the terminal refuses it",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "801200000b d009 8103010109 82028182 9000\n"
     "801400000d 8103010109 82028281 8302 2002 9000\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=partial"},
    {"a file that must not change",
     "usim\n"
     "8012000012 d010 8103010101 82028182 9205 01 3f002fe2 9000 "
     "=> finding=refresh_names_protected_file | finding!=refresh_names_caution_file | "
     "~should not be changed over the air"},
    {"a file that calls for caution",
     "usim\n"
     "8012000014 d012 8103010106 82028182 9207 01 3f007fff6f07 9000 "
     "=> finding=refresh_names_caution_file | finding!=refresh_names_protected_file"},
    {"a file that may change",
     "usim\n"
     "8012000014 d012 8103010101 82028182 9207 01 3f007fff6f46 9000 "
     "=> finding!=refresh_names_caution_file | finding!=refresh_names_protected_file"},
    {"files of other messages are only named",
     "usim\n"
     "ef 7fff/6f07 080910101032547698\n"
     "8012000014 d012 8103016100 82028183 9207 01 3f007fff6f07 9000 "
     "=> summary=SUBMIT MULTIMEDIA MESSAGE: MF/ADF.USIM/EF.IMSI | findings=[]\n"
     "80c2000011 da0f 82028281 9209 01 3f007f105f3b4f47 9000 "
     "=> ~'path':'MF/DF.TELECOM/DF.MULTIMEDIA/EF.MML'\n"
     "00b0000405 1032547698 9000 => path=MF/ADF.USIM/EF.IMSI | content=decoded"},
};
COMMAND_CASES("toolkit-refresh", scripts);
