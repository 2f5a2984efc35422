import { makeStyles, tokens } from "@fluentui/react-components";
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from "react";

const useOwnStyles = makeStyles({
  tabs: {
    display: "flex",
    flexShrink: 0,
    padding: "0 4px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tab: {
    position: "relative",
    padding: "11px 10px",
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground2,
    font: "inherit",
    whiteSpace: "nowrap",
    cursor: "pointer",
    ":hover": { color: tokens.colorNeutralForeground1 },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-4px" },
    // An unseen bold copy of the label keeps a tab from growing when it is chosen.
    "::before": {
      content: "attr(aria-label)",
      display: "block",
      height: 0,
      visibility: "hidden",
      fontWeight: tokens.fontWeightSemibold,
    },
    "&[aria-selected=true]": { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
    "&[aria-selected=true]::after": {
      content: '""',
      position: "absolute",
      inset: "auto 10px 0",
      borderTop: `3px solid ${tokens.colorCompoundBrandStroke}`,
      borderRadius: "2px",
    },
  },
});

interface TabsProps<T extends string> {
  /** Each tab's element has the id `idPrefix` + its name. */
  idPrefix: string;
  labels: Record<T, string>;
  selected: T;
  onSelect: (name: T) => void;
}

/** Fluent's TabList brings a focus library, which is heavy and adds tab stops that are hidden from screen readers. */
export function Tabs<T extends string>({ idPrefix, labels, selected, onSelect }: TabsProps<T>): ReactElement {
  const own = useOwnStyles();
  const names = Object.keys(labels) as T[];
  const root = useRef<HTMLDivElement>(null);

  // The keyboard follows the selected tab from another tab, and out of a panel that has just been hidden.
  useLayoutEffect(() => {
    const active = document.activeElement;
    if (root.current?.contains(active) || active?.closest("[role=tabpanel][hidden]")) {
      document.getElementById(idPrefix + selected)?.focus();
    }
  }, [idPrefix, selected]);

  function move(event: KeyboardEvent): void {
    const at = names.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    onSelect(names.at(to) ?? selected);
  }

  return (
    <div ref={root} role="tablist" className={own.tabs} onKeyDown={move}>
      {names.map((name) => (
        <button
          key={name}
          id={idPrefix + name}
          role="tab"
          className={own.tab}
          aria-label={labels[name]}
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {labels[name]}
        </button>
      ))}
    </div>
  );
}
