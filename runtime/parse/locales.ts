// How each locale writes numbers and dates, after CLDR 48. Intl cannot tell us, as a page and its server must agree:
// Chromium has no data for Icelandic or Albanian, and gives English marks for Bosnian and Kazakh.
import { quote } from "../rules/show.js";

export interface NumberStyle {
  decimal: string;
  group: string;
  /** The size of each group but the last, which has three digits. India writes 12,34,567. */
  groupSize: number;
}

/** A region or script is listed only where it differs from its language. */
const STYLES: [decimal: string, group: string, groupSize: number, locales: string][] = [
  [
    ".",
    ",",
    3,
    "ak am ar ars asa bem bez bgc bho bm bo ce ceb cgg chr ckb csw cy dav doi ebu ee en es-419 es-BR es-BZ es-CU " +
      "es-DO es-GT es-HN es-MX es-NI es-PA es-PE es-PR es-SV es-US fa ff-Adlm fil ga gaa gd guz gv ha haw he ig ii " +
      "ja jmc kam kde ki kk-Arab kk-CN kln km kn ko ks ksb ku-Arab ku-IQ kw lg lrc luo luy mai mas mer mg mi mn mni " +
      "ms mt my mzn naq nd nqo nso nus nyn om pa-Arab pa-PK pcm qu raj rof rwk saq sat sbp sd shn si sn so st sw " +
      "syr ta-MY ta-SG teo th ti to ug ur vai vun xog yi yo yue zh zu",
  ],
  [".", ",", 2, "as bn brx ccp dz en-IN gu hi kok kxv ml mr ne or pa sa ta te xnr"],
  [".", " ", 3, "ba dje khq mfe ses twq tyv xh"],
  [".", "'", 3, "de-CH de-LI en-CH gsw it-CH tn"],
  [
    ",",
    ".",
    3,
    "ar-DZ ar-LY ar-MA ar-TN ast az bs ca da de dsb el en-AT en-BE en-DE en-DK en-ES en-ID en-IT en-NL en-PL en-RO " +
      "en-SI es eu fo fr-LU fr-MA fur fy gl hr hsb ia id is it jgo jv kgp kkj kl ku lb lij ln lo lu mgh mk ms-BN " +
      "ms-ID mua nds nl nnh pms pt qu-BO rn ro rw sc scn seh sg sl sr su sw-CD tr vi vmw wo yrl",
  ],
  [
    ",",
    " ",
    3,
    "af agq ar-LB ar-MR bas be bg blo br bua cs cv de-AT dua dyo en-CZ en-EE en-FI en-FR en-GE en-HU en-LT en-LV " +
      "en-NO en-PT en-SE en-SK en-UA en-ZA eo es-CR et ewo ff fi fr hu hy ie ka kab kea kk ksf ksh ky lt lv nb nmg " +
      "nn no oc os pl prg ps pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL rm ru sah se shi sk " +
      "smn sq sv szl tg tk tok tt tzm uk uz vec yav zgh",
  ],
  [",", "'", 3, "lmo wae"],
];

export function numberStyleOf(locale: string): NumberStyle {
  for (const name of namesOf(locale)) {
    for (const [decimal, group, groupSize, locales] of STYLES) {
      if (locales.split(" ").includes(name)) return { decimal, group, groupSize };
    }
  }
  throw new RangeError(`The locale ${quote(locale)} is not known here. Give a language tag such as "de-DE".`);
}

/** Which of day and month comes first in a date that ends with the year. */
export type DateOrder = "day-month" | "month-day" | "either";

const ENGLISH_DAY_FIRST_REGIONS =
  "001 150 AE AG AI AT AU BB BE BM BS BW BZ CC CH CK CM CX CY CZ DE DG DK DM EE ER ES FI FJ FK FM FR GB GD GE GG GH " +
  "GI GM GS GY HK HU ID IE IL IM IN IO IT JE JM KE KI KN KY LC LR LS LT LV MG MO MS MT MU MV MW MY NA NF NG NL NO " +
  "NR NU NZ PG PK PL PN PT PW RO RW SB SC SD SG SH SI SK SL SS SX SZ TC TK TO TT TV TZ UA UG VC VG VU WS ZM ZW";

/**
 * A language that is not listed puts the day first. "either" is for those that put the year first or use both orders,
 * and for English without a known region.
 */
const DATE_ORDERS: [order: DateOrder, locales: string][] = [
  ["day-month", "ff-Adlm se-FI sv-FI zh-HK zh-MO"],
  [
    "month-day",
    "blo ceb chr ee en-AS en-BI en-GU en-MH en-MP en-PH en-PR en-UM en-US en-VI es-PA es-PR fil ks om or sd-Deva " +
      "sd-IN ti xh",
  ],
  [
    "either",
    "af ak bgc bho bo ce csw cv dz en eo eu fa ff fr-CA fur gaa gsw guz gv ha hu ii ja jgo jmc kab kam kde khq ki " +
      "kk-Arab kk-CN kl kln ko ks-Deva ksb ksh ku-Arab ku-IQ kw ky lg lmo lrc lt luo luy mas mer mfe mg mn mt mzn " +
      "naq nd ne nqo nyn os pa-Arab pa-PK ps raj rof rwk sah saq sat sbp sd se seh ses sg shi shn si sn so st sv " +
      "teo tn tok tyv tzm ug uz-AF uz-Arab vai vun wae xog yue zgh zh zu",
  ],
];

export function dateOrderOf(locale: string): DateOrder {
  for (const name of namesOf(locale)) {
    if (name.startsWith("en-") && ENGLISH_DAY_FIRST_REGIONS.split(" ").includes(name.slice(3))) return "day-month";
    for (const [order, locales] of DATE_ORDERS) if (locales.split(" ").includes(name)) return order;
  }
  return "day-month";
}

/** The most specific first, or none for text that is no language tag. */
function namesOf(locale: string): string[] {
  try {
    const { language, script, region } = new Intl.Locale(locale);
    return [`${language}-${region}`, `${language}-${script}`, language];
  } catch {
    return [];
  }
}
