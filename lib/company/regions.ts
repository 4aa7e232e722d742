interface Choice {
  value: string;
  label: string;
  detail?: string;
}

const LOCALES =
  `ar-AE ar-EG ar-SA bg-BG ca-ES cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-SG
  en-US en-ZA es-AR es-CL es-CO es-ES es-MX et-EE fi-FI fr-BE fr-CA fr-CH fr-FR he-IL hi-IN hr-HR hu-HU id-ID is-IS it-CH
  it-IT ja-JP ko-KR lt-LT lv-LV ms-MY nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sr-RS sv-SE th-TH tr-TR
  uk-UA vi-VN zh-CN zh-HK zh-TW`.split(/\s+/);

/** `current` is offered too, since the first run takes whatever the browser names. */
export function localeChoices(current: string): Choice[] {
  const names = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
  return [...new Set([current, ...LOCALES])]
    .map((value) => ({ value, label: names.of(value) ?? value, detail: value }))
    .sort((a, b) => a.label.localeCompare(b.label, "en"));
}

export function timeZoneChoices(current: string): Choice[] {
  return [...new Set([current, "UTC", ...Intl.supportedValuesOf("timeZone")])].map((value) => ({
    value,
    label: value.replaceAll("_", " "),
  }));
}
