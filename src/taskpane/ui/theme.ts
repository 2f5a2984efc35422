import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";

/** Greens around Excel's own, from dark to light. */
const GREENS: BrandVariants = {
  10: "#03160b",
  20: "#052912",
  30: "#073a1c",
  40: "#094624",
  50: "#0a5325",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#4cb87a",
  110: "#66c68e",
  120: "#83d2a3",
  130: "#a0ddb9",
  140: "#b9e6cb",
  150: "#d2efde",
  160: "#e9f7ef",
};

export const THEMES: Record<"light" | "dark", Theme> = {
  light: createLightTheme(GREENS),
  // Fluent's own are nearly black and a loud orange, too harsh for notices that stay in sight all night.
  dark: {
    ...createDarkTheme(GREENS),
    colorNeutralBackground3: "#333333",
    colorStatusWarningBackground1: "#3a3322",
    colorStatusWarningBorder1: "#8a7433",
  },
};
