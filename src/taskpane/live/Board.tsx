import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { Standings } from "../../functions";
import { textOf } from "../../text";
import { Elected } from "../candidates/Candidates";
import { usePane } from "../context";
import { isGrave } from "../count/findings";
import type { Election } from "../call/election";
import { Outputs } from "../outputs/Outputs";
import type { Open } from "../state/state";
import { useStyles } from "../ui/styles";
import { Chart } from "./Chart";
import { toColour, withColoursFor } from "./colours";
import { shapesOf } from "./drawing";
import { LastSeat } from "./LastSeat";
import { PartyTable } from "./PartyTable";
import { legendOf, seatsInWords, type Scene } from "./poster";
import { ChartExport } from "./ChartExport";
import { changesOf, majorityOf, rowsOf, seatsIn, type SecureSeats } from "./rows";
import { inSeatingOrder } from "./seating";
import { Coalition, Summary } from "./Summary";

interface BoardProps extends Pick<Scene, "caveats" | "outstanding"> {
  placed: Open;
  election: Election;
  standings: Standings;
  before?: Standings;
  district: number | undefined;
  secure?: SecureSeats;
  /** The field for the votes outstanding. */
  children: ReactNode;
}

/** A list keeps the colour that it was first shown with, whatever its rank or row. Only the user's choice is stored. */
function useColours(standings: Standings): Readonly<Record<string, string>> {
  const chosen = usePane().state.settings.colours;
  const [given, setGiven] = useState<Readonly<Record<string, string>>>({});
  const colours = useMemo(
    () => withColoursFor(toColour(standings), { ...given, ...chosen }),
    [standings, given, chosen],
  );
  if (Object.keys(colours).length > Object.keys(given).length) setGiven(colours);
  return colours;
}

/** The standings as they are now. */
export function Board({
  placed,
  election,
  standings,
  before,
  district,
  secure,
  caveats,
  outstanding,
  children,
}: BoardProps): ReactElement {
  const { state, screen, language, numbers } = usePane();
  const { settings } = state;
  const words = textOf(language).live;
  const styles = useStyles();
  const seats = seatsIn(standings, district);
  const rows = useMemo(() => {
    const all = rowsOf(standings, district, secure);
    // In a table of districts, a party that did not stand here has a cell all the same.
    return district === undefined || all.every(({ votes }) => votes === 0)
      ? all
      : all.filter((row) => row.votes > 0);
  }, [standings, district, secure]);
  const changes = useMemo(() => {
    const isComparable =
      before &&
      (district === undefined || before.districts[district]?.name === standings.districts[district].name);
    return isComparable ? changesOf(rows, rowsOf(before, district)) : undefined;
  }, [rows, before, standings, district]);
  const colours = useColours(standings);
  const coalition = useMemo(
    () => new Set(rows.filter(({ key }) => settings.coalition.includes(key)).map(({ key }) => key)),
    [rows, settings.coalition],
  );

  const seated = useMemo(() => inSeatingOrder(rows, settings.seating), [rows, settings.seating]);
  const drawing = {
    shapes: useMemo(() => shapesOf(seated, seats, colours, coalition), [seated, seats, colours, coalition]),
    figure: numbers.count(seats),
    unit: words.seats(seats),
    majority: seats > 0 ? words.majority(numbers.count(majorityOf(seats))) : "",
  };
  const scene: Scene = {
    standings,
    district,
    rows: seated,
    colours,
    coalition,
    drawing,
    caveats,
    outstanding,
  };

  return (
    <>
      <div className={styles.stack}>
        <Chart
          drawing={drawing}
          description={seatsInWords(legendOf(scene, numbers), language)}
          isInDoubt={screen?.followed?.findings.some(isGrave)}
        />
        <Summary
          rows={rows}
          seats={seats}
          changes={changes}
          regularSeats={district === undefined ? standings.regularSeats : undefined}
        />
        <PartyTable rows={rows} seats={seats} changes={changes} colours={colours} coalition={coalition} />
        <Coalition rows={rows} seats={seats} coalition={coalition} />
      </div>
      <LastSeat election={election} standings={standings} district={district} />
      {children}
      <ChartExport placed={placed} scene={scene} />
      <Outputs placed={placed} />
      <Elected placed={placed} standings={standings} />
    </>
  );
}
