import { Input, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { parseSeatsText } from "../../functions/read/number-text";
import { formatAddress } from "../../sheet/address";
import { sum } from "../../tables/arrays";
import type { Derived } from "../../tables/derive/derive";
import { textOf } from "../../tables/grid";
import { districtKey, type Seats, type SeatsChoice } from "../../tables/derive/seats";
import { Choice } from "../ui/Choice";
import { ExpressionField } from "../ui/ExpressionField";
import { Notice } from "../ui/Notice";
import { useStyles } from "../ui/styles";
import { enumerate, type PartProps } from "./props";

/** More districts than this are quicker filled in on the sheet. */
const MOST_TYPED = 60;

const useOwnStyles = makeStyles({
  typed: { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(130px, 1fr))", gap: "4px 12px" },
  district: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 48px",
    alignItems: "center",
    columnGap: "4px",
    fontSize: tokens.fontSizeBase200,
  },
  name: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

/** Where the seats of the districts come from. */
export function DistrictSeats({
  taken,
  derived,
  seats,
  text,
  say,
}: PartProps & { derived: Derived; seats: Seats }): ReactElement {
  const [styles, own] = [useStyles(), useOwnStyles()];
  const { districts } = derived.contests;
  const said = taken.answers.seats;
  const names = districts.map(
    ({ label }, at) => (label && textOf(label)) || `${text.scaffold.districts} ${at + 1}`,
  );
  const numbers = seats.cells.map(
    ({ value, spot }) => spot?.number ?? (Number(value) || parseSeatsText(String(value)) || 0),
  );
  const missing = names.filter(
    (_, at) => seats.cells[at].value === "" || seats.cells[at].spot?.type === "empty",
  );
  const typed = said?.from === "typed" ? said.typed : {};

  const choose = (from: SeatsChoice["from"]): void => {
    // Typing starts from the seats that were found, so that one of them can be changed.
    const found = districts.flatMap((district, at) =>
      numbers[at] > 0 ? [[districtKey(district), numbers[at]] as const] : [],
    );
    say({ seats: from === "typed" ? { from, typed: Object.fromEntries(found) } : { from } });
  };
  const type = (at: number, digits: string): void => {
    if (/^\d{0,9}$/.test(digits))
      say({
        seats: {
          from: "typed",
          typed: { ...typed, [districtKey(districts[at])]: digits === "" ? "" : Number(digits) },
        },
      });
  };

  return (
    <>
      <Choice
        label={text.seats.label}
        hint={sum(numbers) > 0 ? text.seats.total(sum(numbers)) : undefined}
        value={seats.from}
        choices={(["table", "range", "typed"] as const).map((from) => [from, text.seats.from[from]])}
        onChange={choose}
      />
      {seats.from === "range" && (
        <ExpressionField
          label={text.seats.range}
          value={
            (said?.from === "range" ? said.address : undefined) ??
            (seats.area ? formatAddress(seats.area) : "")
          }
          expects="any"
          sheet={taken.selection.sheet}
          onChange={(address) => say({ seats: { from: "range", address, cells: [] } })}
        />
      )}
      {seats.from === "typed" && districts.length <= MOST_TYPED && (
        <div role="group" aria-label={text.seats.label} className={own.typed}>
          {names.map((name, at) => (
            <label key={districtKey(districts[at])} className={own.district}>
              <span className={own.name} title={name}>
                {name}
              </span>
              <Input
                size="small"
                inputMode="numeric"
                className={styles.control}
                value={String(seats.cells[at].value)}
                onChange={(_, data) => type(at, data.value.trim())}
              />
            </label>
          ))}
        </div>
      )}
      {missing.length > 0 && (
        <Notice tone="warning">
          {text.seats.missing(enumerate(missing, 3, text))} {seats.from === "typed" && text.seats.later}
        </Notice>
      )}
    </>
  );
}
