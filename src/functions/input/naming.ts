import type { Messages } from "../../text/formulas";
import type { Call, Naming } from "../call";
import { OPTIONS, type OptionName } from "../options/declarations";
import { positionOf } from "../read/grid";
import { labelText } from "../read/labels";
import { spreadOver, type Layout } from "./layout";
import type { Structure } from "./structure";

export interface ElectionNaming extends Naming {
  /** A list's label under an option, as typed; `""` where it has none. */
  label(option: OptionName, list: number): string;
  /** A list's name without its district. */
  name(text: Messages, list: number): string;
}

/** Names are made only when a table or a message asks for them, but their range is checked at once. */
export function namingOf(
  call: Call,
  layout: Layout,
  structure: Omit<Structure, "seats">,
  against?: string,
): ElectionNaming {
  const { districts, parties, districtNames } = structure;
  const readers = new Map<OptionName, (list: number) => string>();
  for (const option of ["names", "alliances", "sub-alliances", "regions"] as const) {
    const grid = call.options.get(option);
    const cellFor = grid && spreadOver(layout, against)(grid);
    if (cellFor) readers.set(option, (list) => labelText(grid.cells[cellFor(list)]));
  }
  const label = (option: OptionName, list: number): string => readers.get(option)?.(list) ?? "";

  let firstNamed: Map<number, number> | undefined;
  const listOf = (party: number): number => {
    if (!parties) return party;
    if (!firstNamed) {
      const first = (firstNamed = new Map<number, number>());
      parties.forEach((own, list) => {
        const known = first.get(own);
        if (known === undefined || (!label("names", known) && label("names", list))) first.set(own, list);
      });
    }
    return firstNamed.get(party) as number;
  };
  const unnamed = (text: Messages, list: number): string =>
    against ? text.item(list + 1) : text.list((layout.kind === "wide" && parties ? parties[list] : list) + 1);
  const party = (text: Messages, index: number): string =>
    label("names", listOf(index)) || unnamed(text, listOf(index));
  const name = (text: Messages, list: number): string =>
    label("names", list) || party(text, parties?.[list] ?? list);
  const district = (text: Messages, index: number): string =>
    districtNames[index] || text.district(index + 1);
  const listIn = (text: Messages, list: number): string =>
    districts ? `${name(text, list)} (${district(text, districts[list])})` : name(text, list);
  const regionOf = (list: number): string =>
    label("regions", list) ||
    label(
      "regions",
      (districts ?? []).findIndex((own, other) => own === districts?.[list] && label("regions", other)),
    );

  return {
    cellOf: (option, index) => {
      const grid = call.options.get(option);
      if (!grid) return undefined;
      const cell = OPTIONS[option].perList ? spreadOver(layout, against)(grid)(index) : index;
      return positionOf({ grid, index: cell });
    },
    label,
    name,
    party,
    district,
    list: listIn,
    claimant: (text, list, level) =>
      level === "list"
        ? listIn(text, list)
        : name(text, list) + (level === "region" ? ` (${regionOf(list)})` : ""),
    place: (text, place) => [
      ...(place.nation ? [text.nation] : []),
      ...(place.district === undefined ? [] : [district(text, place.district)]),
      ...(place.alliance === undefined ? [] : [text.alliance(label("alliances", place.alliance))]),
      ...(place.subAlliance === undefined
        ? []
        : [text.subAlliance(label("sub-alliances", place.subAlliance))]),
    ],
  };
}
