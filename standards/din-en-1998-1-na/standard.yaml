id: din-en-1998-1-na
title: {de: "DIN EN 1998-1/NA:2023-11", en: "DIN EN 1998-1/NA:2023-11"}
document: DIN EN 1998-1/NA:2023-11
extends: en-1998-1
rules: [din-en-1998-1-na]
routes: [low_seismicity, wind_governs, constructive_rules, calculation]
decisive: calculation
also: [detailing_advice]
headline: [S_apR, S_apR_origin, S, q, S_d, F_b]
compare_with: din-4149
compare_values: [S_apR, a_gR, gamma_I, S, T_B, T_C, q, T_1, S_d, M, lambda, F_b]
