/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The functions of an IoT eUICC, as the ASN.1 of SGP.32 codes them. */
#include "commands/cases.h"

#define ISD_R "usim\n0070000001 01 9000\n01a4040c10 a0000005591010ffffffff8900000100 9000\n"

static const TestScript scripts[] = {
    {"orders for profiles", ISD_R
     "81e291003d bf513a3034800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a010a30e5a0a9800103254769810321405005f3701aa -> bf5120a01e3018800b65696d2e6578616d706c6"
     "581010183010730038301005f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: enable 89000123456789012341 (Rollback "
     "allowed) -> enable: ok | finding=profile_switched | ~'counter':1 | ~'sequence_number':7\n"
     "81e2910049 bf51463040800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a01ca40c5a0a98001032547698103214a50c5a0a980010325476981032145f3701aa -> bf5123a021301b8"
     "00b65696d2e6578616d706c6581010183010730068401020201035f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: disable 89000123456789012341; delete "
     "89000123456789012341 -> disable: profile not in enabled state; processing terminated: "
     "interrupted | finding!=profile_switched\n"
     "81e2910030 bf512d3027800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a003bf2d005f3701aa -> bf5138a0363030800b65696d2e6578616d706c65810101830107301bbf2d18a01"
     "6e3145a0a980010325476981032149f7001019f2601ff5f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: list profiles -> list profiles: "
     "89000123456789012341 enabled | ~'is_fallback':true | findings=[]\n"
     "81e291003d bf513a3034800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a010a80c5a0a98001032547698103214a9005f3701aa -> bf5123a021301b800b65696d2e6578616d706c6"
     "581010183010730068d01028e01005f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: set the fallback 89000123456789012341; "
     "unset the fallback -> set the fallback: fallback not allowed; unset the fallback: ok\n"
     "81e2910042 bf513f3039800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a015a7138000810388370a820a64702e6578616d706c655f3701aa 9000"
     " => ~'enables_immediately':true,'smdp_oid':'2.999.10','default_smdp':'dp.example' | "
     "findings=[]\n"},
    {"a switch whose result is not fetched", ISD_R
     "81e291003b bf51383032800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a00ea30c5a0a980010325476981032145f3701aa 6120"
     " => finding=profile_switched\n"},
    {"orders for eIMs", ISD_R
     "81e291004d bf514a3044800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a120a81e8009622e6578616d706c658201028301008401ffa504a0020500870207805f3701aa -> bf5122a"
     "020301a800b65696d2e6578616d706c658101018301073005a8038401055f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: add eIM b.example -> add eIM: token 5 | "
     "~'association_token':-1,'public_key':'0500' | ~retrieval by HTTPS\n"
     "81e291003c bf51393033800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a10fa90d800b65696d2e6578616d706c655f3701aa -> bf5120a01e3018800b65696d2e6578616d706c658"
     "1010183010730038901025f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: delete eIM eim.example -> delete eIM: ok,"
     " no eIM is left | findings=[]\n"
     "81e291002f bf512c3026800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a102ab005f3701aa -> bf5131a02f3029800b65696d2e6578616d706c658101018301073014ab12a010300"
     "e8009622e6578616d706c658201025f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: list eIMs -> list eIMs: b.example | "
     "~'id_type':'FQDN'\n"},
    {"a package that is refused", ISD_R
     "81e291003b bf51383032800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a00ea30c5a0a980010325476981032145f3701aa -> bf511ba1193013800b65696d2e6578616d706c65810"
     "1010201045f3701aa 9000"
     " => summary=LoadEuiccPackage from eim.example: enable 89000123456789012341 -> replayed |"
     " finding!=profile_switched\n"
     "81e291003b bf51383032800b65696d2e6578616d706c655a108900101201234123401234567890122481010"
     "1a00ea30c5a0a980010325476981032145f3701aa -> bf510fa20d800b65696d2e6578616d706c65 9000"
     " => summary=LoadEuiccPackage from eim.example: enable 89000123456789012341 -> unknown "
     "eIM or invalid signature\n"},
    {"results that wait for the eIM", ISD_R
     "81e2910007 bf2b04a0028200 -> bf2b25a223bf5120a01e3018800b65696d2e6578616d706c65810101830"
     "10730038301015f3701aa 9000"
     " => summary=RetrieveNotificationsList: 7 enable: ICCID or AID not found to eim.example |"
     " findings=[]\n"},
    {"the other functions", ISD_R
     "81e2910006 bf5d038001ff -> bf5d03800106 9000"
     " => summary=ExecuteFallbackMechanism (With REFRESH): no fallback profile | "
     "finding!=profile_switched\n"
     "81e2910006 bf5803800100 -> bf5803020101 9000"
     " => summary=ProfileRollback: rollback not allowed | finding!=profile_switched\n"
     "81e2910006 bf5803800100 -> bf5826020100bf5120a01e3018800b65696d2e6578616d706c65810101830"
     "10730038c01005f3701aa 9000"
     " => summary=ProfileRollback: ok | ~'action':'roll back' | finding=profile_switched\n"
     "81e2910014 bf5711a00f300d800b65696d2e6578616d706c65 -> bf5704a0020500 9000"
     " => summary=AddInitialEim eim.example: ok\n"
     "81e2910003 bf5500 -> bf551ca01a3018800b65696d2e6578616d706c658109612e6578616d706c65 9000"
     " => summary=GetEimConfigurationData: eim.example | ~'fqdn':'a.example'\n"
     "81e2910003 bf5600 -> bf5608a006a501aaa601bb 9000"
     " => ~'eum_certificate':'aa','euicc_certificate':'bb'\n"
     "81e2910007 bf640482020204 -> bf6406800101810100 9000"
     " => summary=eUICCMemoryReset (IoT) eIMs: nothing to delete | ~'eim_result':'ok'\n"
     "81e2910003 bf2200 -> bf22138203020500900101b409a00504030102008200 9000"
     " => summary=GetEUICCInfo2: SGP.22 2.5.0, SGP.32 1.2.0 | ~'assistant':'in the eUICC' | "
     "~'has_fallback':true\n"},
};
COMMAND_CASES("es10-iot", scripts);
