// USDA's cost-of-living memos, in dollars. docs/estimates.md says which figures were computed.

import type { SnapArea, SnapStandards } from "./standards-shape";

type Limits = Pick<SnapStandards, "netLimits" | "grossLimits">;
type Nationwide = Pick<SnapStandards, "homelessDeduction" | "changeThreshold" | "qcTolerance">;

interface PublishedYear extends Nationwide {
  limits: Record<"most" | "alaska" | "hawaii", Limits>;
  areas: Record<SnapArea, Omit<SnapStandards, keyof Limits | keyof Nationwide>>;
}

/** By federal fiscal year. */
export const PUBLISHED: Readonly<Record<number, PublishedYear>> = {
  2022: {
    homelessDeduction: 159.73,
    changeThreshold: 100,
    qcTolerance: 48,
    limits: {
      most: {
        netLimits: [1074, 1452, 1830, 2209, 2587, 2965, 3344, 3722, 379],
        grossLimits: [1396, 1888, 2379, 2871, 3363, 3855, 4347, 4839, 492],
      },
      alaska: {
        netLimits: [1341, 1815, 2288, 2761, 3235, 3708, 4181, 4655, 474],
        grossLimits: [1744, 2359, 2974, 3590, 4205, 4820, 5436, 6051, 616],
      },
      hawaii: {
        netLimits: [1235, 1670, 2105, 2540, 2975, 3410, 3845, 4280, 435],
        grossLimits: [1606, 2171, 2737, 3302, 3868, 4433, 4999, 5564, 566],
      },
    },
    areas: {
      contiguous: {
        maximums: [250, 459, 658, 835, 992, 1190, 1316, 1504, 188],
        minimum: 20,
        standardDeductions: [177, 184, 215, 246],
        shelterCap: 597,
      },
      "alaska-urban": {
        maximums: [322, 591, 846, 1074, 1276, 1531, 1692, 1934, 242],
        minimum: 26,
        standardDeductions: [303, 303, 303, 308],
        shelterCap: 954,
      },
      "alaska-rural-1": {
        maximums: [411, 753, 1079, 1370, 1627, 1952, 2158, 2466, 308],
        minimum: 33,
        standardDeductions: [303, 303, 303, 308],
        shelterCap: 954,
      },
      "alaska-rural-2": {
        maximums: [500, 917, 1313, 1667, 1980, 2376, 2626, 3002, 375],
        minimum: 40,
        standardDeductions: [303, 303, 303, 308],
        shelterCap: 954,
      },
      hawaii: {
        maximums: [472, 865, 1239, 1573, 1868, 2242, 2478, 2832, 354],
        minimum: 38,
        standardDeductions: [250, 250, 250, 283],
        shelterCap: 805,
      },
      guam: {
        maximums: [369, 677, 969, 1231, 1462, 1754, 1939, 2216, 277],
        minimum: 30,
        standardDeductions: [356, 367, 430, 493],
        shelterCap: 701,
      },
      "virgin-islands": {
        maximums: [322, 590, 845, 1074, 1275, 1530, 1691, 1933, 242],
        minimum: 26,
        standardDeductions: [156, 184, 215, 246],
        shelterCap: 471,
      },
    },
  },
  2023: {
    homelessDeduction: 166.81,
    changeThreshold: 125,
    qcTolerance: 54,
    limits: {
      most: {
        netLimits: [1133, 1526, 1920, 2313, 2706, 3100, 3493, 3886, 394],
        grossLimits: [1473, 1984, 2495, 3007, 3518, 4029, 4541, 5052, 512],
      },
      alaska: {
        netLimits: [1416, 1908, 2400, 2891, 3383, 3875, 4366, 4858, 492],
        grossLimits: [1841, 2480, 3119, 3759, 4398, 5037, 5676, 6315, 640],
      },
      hawaii: {
        netLimits: [1303, 1755, 2208, 2660, 3113, 3565, 4018, 4470, 453],
        grossLimits: [1694, 2282, 2870, 3458, 4047, 4635, 5223, 5811, 589],
      },
    },
    areas: {
      contiguous: {
        maximums: [281, 516, 740, 939, 1116, 1339, 1480, 1691, 211],
        minimum: 23,
        standardDeductions: [193, 193, 225, 258],
        shelterCap: 624,
      },
      "alaska-urban": {
        maximums: [351, 644, 923, 1172, 1391, 1670, 1846, 2109, 264],
        minimum: 28,
        standardDeductions: [330, 330, 330, 330],
        shelterCap: 996,
      },
      "alaska-rural-1": {
        maximums: [448, 822, 1177, 1494, 1774, 2129, 2354, 2690, 336],
        minimum: 36,
        standardDeductions: [330, 330, 330, 330],
        shelterCap: 996,
      },
      "alaska-rural-2": {
        maximums: [545, 1000, 1432, 1819, 2160, 2592, 2865, 3274, 409],
        minimum: 44,
        standardDeductions: [330, 330, 330, 330],
        shelterCap: 996,
      },
      hawaii: {
        maximums: [538, 987, 1413, 1794, 2131, 2557, 2826, 3230, 404],
        minimum: 43,
        standardDeductions: [272, 272, 272, 296],
        shelterCap: 840,
      },
      guam: {
        maximums: [415, 761, 1090, 1385, 1644, 1973, 2181, 2493, 312],
        minimum: 33,
        standardDeductions: [387, 387, 450, 515],
        shelterCap: 732,
      },
      "virgin-islands": {
        maximums: [362, 664, 951, 1208, 1434, 1721, 1903, 2174, 272],
        minimum: 29,
        standardDeductions: [170, 192, 225, 258],
        shelterCap: 492,
      },
    },
  },
  2024: {
    homelessDeduction: 179.66,
    changeThreshold: 125,
    qcTolerance: 56,
    limits: {
      most: {
        netLimits: [1215, 1644, 2072, 2500, 2929, 3357, 3785, 4214, 429],
        grossLimits: [1580, 2137, 2694, 3250, 3807, 4364, 4921, 5478, 557],
      },
      alaska: {
        netLimits: [1518, 2054, 2590, 3125, 3661, 4197, 4733, 5269, 536],
        grossLimits: [1973, 2670, 3366, 4063, 4760, 5456, 6153, 6849, 697],
      },
      hawaii: {
        netLimits: [1398, 1890, 2383, 2875, 3368, 3860, 4353, 4845, 493],
        grossLimits: [1817, 2457, 3098, 3738, 4378, 5018, 5659, 6299, 641],
      },
    },
    areas: {
      contiguous: {
        maximums: [291, 535, 766, 973, 1155, 1386, 1532, 1751, 219],
        minimum: 23,
        standardDeductions: [198, 208, 244, 279],
        shelterCap: 672,
      },
      "alaska-urban": {
        maximums: [374, 686, 983, 1248, 1482, 1778, 1966, 2246, 281],
        minimum: 30,
        standardDeductions: [338, 338, 338, 349],
        shelterCap: 1073,
      },
      "alaska-rural-1": {
        maximums: [477, 875, 1253, 1591, 1890, 2268, 2506, 2865, 358],
        minimum: 38,
        standardDeductions: [338, 338, 338, 349],
        shelterCap: 1073,
      },
      "alaska-rural-2": {
        maximums: [581, 1065, 1525, 1937, 2300, 2760, 3051, 3487, 436],
        minimum: 46,
        standardDeductions: [338, 338, 338, 349],
        shelterCap: 1073,
      },
      hawaii: {
        maximums: [527, 967, 1385, 1759, 2088, 2506, 2770, 3166, 396],
        minimum: 42,
        standardDeductions: [279, 279, 280, 321],
        shelterCap: 905,
      },
      guam: {
        maximums: [430, 788, 1129, 1434, 1703, 2044, 2259, 2581, 323],
        minimum: 34,
        standardDeductions: [397, 416, 487, 558],
        shelterCap: 789,
      },
      "virgin-islands": {
        maximums: [375, 688, 985, 1251, 1485, 1782, 1970, 2252, 282],
        minimum: 30,
        standardDeductions: [174, 208, 244, 279],
        shelterCap: 529,
      },
    },
  },
  2025: {
    homelessDeduction: 190.3,
    changeThreshold: 125,
    qcTolerance: 57,
    limits: {
      most: {
        netLimits: [1255, 1704, 2152, 2600, 3049, 3497, 3945, 4394, 449],
        grossLimits: [1632, 2215, 2798, 3380, 3963, 4546, 5129, 5712, 583],
      },
      alaska: {
        netLimits: [1568, 2129, 2690, 3250, 3811, 4372, 4933, 5494, 561],
        grossLimits: [2038, 2767, 3496, 4225, 4955, 5684, 6413, 7142, 730],
      },
      hawaii: {
        netLimits: [1443, 1959, 2475, 2990, 3506, 4022, 4538, 5054, 516],
        grossLimits: [1876, 2546, 3217, 3887, 4558, 5229, 5899, 6570, 671],
      },
    },
    areas: {
      contiguous: {
        maximums: [292, 536, 768, 975, 1158, 1390, 1536, 1756, 220],
        minimum: 23,
        standardDeductions: [204, 217, 254, 291],
        shelterCap: 712,
      },
      "alaska-urban": {
        maximums: [377, 692, 991, 1258, 1494, 1793, 1982, 2265, 283],
        minimum: 30,
        standardDeductions: [348, 348, 348, 364],
        shelterCap: 1137,
      },
      "alaska-rural-1": {
        maximums: [481, 882, 1263, 1604, 1905, 2287, 2527, 2888, 361],
        minimum: 38,
        standardDeductions: [348, 348, 348, 364],
        shelterCap: 1137,
      },
      "alaska-rural-2": {
        maximums: [586, 1074, 1538, 1953, 2319, 2783, 3076, 3516, 440],
        minimum: 47,
        standardDeductions: [348, 348, 348, 364],
        shelterCap: 1137,
      },
      hawaii: {
        maximums: [517, 948, 1357, 1723, 2046, 2456, 2714, 3102, 388],
        minimum: 41,
        standardDeductions: [287, 287, 292, 335],
        shelterCap: 959,
      },
      guam: {
        maximums: [431, 790, 1132, 1437, 1707, 2049, 2264, 2588, 324],
        minimum: 34,
        standardDeductions: [409, 432, 507, 581],
        shelterCap: 835,
      },
      "virgin-islands": {
        maximums: [376, 689, 987, 1254, 1489, 1787, 1975, 2257, 282],
        minimum: 30,
        standardDeductions: [180, 217, 254, 291],
        shelterCap: 561,
      },
    },
  },
  2026: {
    homelessDeduction: 198.99,
    changeThreshold: 125,
    qcTolerance: 58,
    limits: {
      most: {
        netLimits: [1305, 1763, 2221, 2680, 3138, 3596, 4055, 4513, 459],
        grossLimits: [1696, 2292, 2888, 3483, 4079, 4675, 5271, 5867, 596],
      },
      alaska: {
        netLimits: [1630, 2203, 2776, 3350, 3923, 4496, 5070, 5643, 574],
        grossLimits: [2118, 2864, 3609, 4354, 5100, 5845, 6590, 7336, 746],
      },
      hawaii: {
        netLimits: [1500, 2027, 2555, 3082, 3610, 4137, 4665, 5192, 528],
        grossLimits: [1949, 2635, 3321, 4007, 4692, 5378, 6064, 6750, 686],
      },
    },
    areas: {
      contiguous: {
        maximums: [298, 546, 785, 994, 1183, 1421, 1571, 1789, 218],
        minimum: 24,
        standardDeductions: [209, 223, 261, 299],
        shelterCap: 744,
      },
      "alaska-urban": {
        maximums: [385, 707, 1015, 1285, 1529, 1838, 2031, 2314, 282],
        minimum: 31,
        standardDeductions: [358, 358, 358, 374],
        shelterCap: 1189,
      },
      "alaska-rural-1": {
        maximums: [491, 901, 1295, 1639, 1950, 2344, 2590, 2950, 360],
        minimum: 39,
        standardDeductions: [358, 358, 358, 374],
        shelterCap: 1189,
      },
      "alaska-rural-2": {
        maximums: [598, 1097, 1576, 1995, 2374, 2853, 3152, 3591, 438],
        minimum: 48,
        standardDeductions: [358, 358, 358, 374],
        shelterCap: 1189,
      },
      hawaii: {
        maximums: [506, 929, 1334, 1689, 2010, 2415, 2668, 3040, 371],
        minimum: 41,
        standardDeductions: [295, 295, 300, 344],
        shelterCap: 1003,
      },
      guam: {
        maximums: [439, 806, 1157, 1465, 1743, 2095, 2315, 2637, 322],
        minimum: 35,
        standardDeductions: [420, 445, 522, 598],
        shelterCap: 873,
      },
      "virgin-islands": {
        maximums: [383, 703, 1009, 1278, 1521, 1827, 2019, 2300, 281],
        minimum: 31,
        standardDeductions: [184, 223, 261, 299],
        shelterCap: 586,
      },
    },
  },
  2027: {
    homelessDeduction: 205.66,
    changeThreshold: 150,
    qcTolerance: 59,
    limits: {
      most: {
        netLimits: [1330, 1804, 2277, 2750, 3224, 3697, 4170, 4644, 474],
        grossLimits: [1729, 2345, 2960, 3575, 4191, 4806, 5421, 6037, 616],
      },
      alaska: {
        netLimits: [1663, 2255, 2846, 3438, 4030, 4621, 5213, 5805, 592],
        grossLimits: [2162, 2931, 3700, 4469, 5238, 6008, 6777, 7546, 770],
      },
      hawaii: {
        netLimits: [1530, 2075, 2619, 3163, 3707, 4251, 4795, 5340, 545],
        grossLimits: [1989, 2697, 3404, 4112, 4819, 5527, 6234, 6941, 708],
      },
    },
    areas: {
      contiguous: {
        maximums: [306, 562, 808, 1023, 1217, 1463, 1616, 1841, 225],
        largestBenefit: 3887,
        minimum: 25,
        standardDeductions: [217, 229, 268, 308],
        shelterCap: 769,
      },
      "alaska-urban": {
        maximums: [392, 718, 1032, 1306, 1555, 1868, 2064, 2352, 287],
        largestBenefit: 4965,
        minimum: 31,
        standardDeductions: [371, 371, 371, 385],
        shelterCap: 1229,
      },
      "alaska-rural-1": {
        maximums: [499, 916, 1316, 1666, 1982, 2382, 2632, 2999, 366],
        largestBenefit: 6331,
        minimum: 40,
        standardDeductions: [371, 371, 371, 385],
        shelterCap: 1229,
      },
      "alaska-rural-2": {
        maximums: [608, 1115, 1602, 2027, 2413, 2900, 3204, 3650, 446],
        largestBenefit: 7705,
        minimum: 49,
        standardDeductions: [371, 371, 371, 385],
        shelterCap: 1229,
      },
      hawaii: {
        maximums: [496, 910, 1307, 1655, 1969, 2367, 2615, 2979, 364],
        largestBenefit: 6289,
        minimum: 40,
        standardDeductions: [306, 306, 309, 354],
        shelterCap: 1036,
      },
      guam: {
        maximums: [452, 829, 1191, 1507, 1794, 2156, 2382, 2714, 331],
        largestBenefit: 5729,
        minimum: 36,
        standardDeductions: [435, 457, 536, 614],
        shelterCap: 903,
      },
      "virgin-islands": {
        maximums: [394, 723, 1039, 1315, 1565, 1880, 2078, 2367, 289],
        largestBenefit: 4997,
        minimum: 32,
        standardDeductions: [191, 229, 268, 308],
        shelterCap: 606,
      },
    },
  },
};
