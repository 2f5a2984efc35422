import { makeStyles, tokens } from "@fluentui/react-components";

export const FOCUS_RING = {
  ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "1px" },
} as const;

/** Set off from the seats beside it, lest "−1 2" be read as one number. */
const BADGE = {
  padding: "0 3px",
  borderRadius: tokens.borderRadiusMedium,
  fontSize: tokens.fontSizeBase200,
  fontWeight: tokens.fontWeightSemibold,
} as const;

/** The few shapes that every view is built from. */
export const useStyles = makeStyles({
  view: { display: "flex", flexDirection: "column", gap: "18px" },
  stack: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  form: { display: "flex", flexDirection: "column", gap: "12px", minWidth: 0 },
  tight: { display: "flex", flexDirection: "column", gap: "2px", minWidth: 0 },
  wrap: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px" },
  between: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  start: { alignSelf: "flex-start" },
  control: {
    width: "100%",
    minWidth: 0,
    "& select, & input": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  },
  text: { margin: 0, overflowWrap: "anywhere" },
  hint: {
    margin: 0,
    overflowWrap: "anywhere",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  heading: {
    margin: 0,
    overflowWrap: "anywhere",
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightSemibold,
  },
  list: { margin: 0, padding: 0, listStyle: "none" },
  scroller: { overflowX: "auto", ...FOCUS_RING },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "4px 0 4px 10px", textAlign: "right", fontWeight: tokens.fontWeightRegular },
    "& td": { whiteSpace: "nowrap" },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
    "& tbody th": { overflowWrap: "anywhere", minWidth: "72px" },
    "& thead th": {
      color: tokens.colorNeutralForeground3,
      fontSize: tokens.fontSizeBase200,
      verticalAlign: "bottom",
    },
    "& tbody tr": { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
    "& strong": { fontWeight: tokens.fontWeightSemibold },
  },
  twoLines: {
    display: "-webkit-box",
    WebkitBoxOrient: "vertical",
    WebkitLineClamp: 2,
    overflow: "hidden",
    hyphens: "auto",
  },
  gain: {
    ...BADGE,
    color: tokens.colorPaletteGreenForeground2,
    backgroundColor: tokens.colorPaletteGreenBackground2,
  },
  loss: {
    ...BADGE,
    color: tokens.colorPaletteRedForeground2,
    backgroundColor: tokens.colorPaletteRedBackground2,
  },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    margin: "-1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
});
