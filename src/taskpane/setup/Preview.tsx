import type { ReactElement } from "react";
import { CellError, type ResultCell, type Standings } from "../../functions";
import { usePane } from "../context";
import type { Finding } from "../count/findings";
import { Unreadable } from "../call/resolve";
import { FormulaProblem } from "../ui/FormulaProblem";
import { Notice, Problem } from "../ui/Notice";
import { bySeats, seatsText } from "../ui/seat-range";
import { useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";

const FEW = 10;
const MOST_COLUMNS = 20;

function SeatsPreview({ standings, hidesTies }: { standings: Standings; hidesTies?: boolean }): ReactElement {
  const { text, numbers } = usePane();
  const styles = useStyles();
  const { parties, districts, ties } = standings;
  // A short table is easiest to check in the sheet's order. Of a long one, the winners matter.
  const [shown, more] = useFirst(parties.length > FEW + 2 ? [...parties].sort(bySeats) : parties, FEW);
  return (
    <>
      {ties.length > 0 && !hidesTies && (
        <Notice tone="warning">
          {ties[0].message} {text.setup.lotLater}
        </Notice>
      )}
      <table className={styles.table} aria-label={text.setup.preview}>
        <thead>
          <tr>
            <th scope="col">{text.list}</th>
            <th scope="col">{text.parameters.votes}</th>
            <th scope="col">{text.parameters.seats}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((party, index) => (
            <tr key={index}>
              <th scope="row">{party.name}</th>
              <td>{numbers.count(party.votes)}</td>
              <td>
                <strong>{seatsText(party, numbers)}</strong>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      {districts.length > 1 && (
        <p className={styles.hint}>{text.setup.summed(numbers.count(districts.length))}</p>
      )}
    </>
  );
}

function GridPreview({ rows }: { rows: ResultCell[][] }): ReactElement {
  const { text, numbers } = usePane();
  const styles = useStyles();
  const [shown, more] = useFirst(rows, FEW);
  const textOf = (cell: ResultCell): string =>
    cell instanceof CellError
      ? cell.code
      : typeof cell === "number"
        ? numbers.count(cell)
        : typeof cell === "string"
          ? cell
          : cell
            ? text.yes
            : text.no;
  return (
    <>
      <Problem problem={rows.flat().find((cell) => cell instanceof CellError)} />
      <div className={styles.scroller} tabIndex={0} role="group" aria-label={text.setup.preview}>
        <table className={styles.table} style={{ width: "auto", minWidth: 96 }}>
          <tbody>
            {shown.map((cells, row) => (
              <tr key={row}>
                {cells.slice(0, MOST_COLUMNS).map((cell, column) => (
                  <td key={column} style={{ textAlign: typeof cell === "number" ? "right" : "left" }}>
                    {textOf(cell)}
                  </td>
                ))}
                {cells.length > MOST_COLUMNS && <td>…</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </>
  );
}

interface PreviewProps {
  sheet: string;
  hidesTies?: boolean;
  findings?: readonly Finding[];
}

export function Preview({ sheet, hidesTies, findings }: PreviewProps): ReactElement | null {
  const { call, result } = usePane().screen?.preview ?? {};
  if (!call || !result) return null;
  if (result instanceof CellError || result instanceof Unreadable)
    return <FormulaProblem problem={result} call={call} sheet={sheet} findings={findings} />;
  return Array.isArray(result) ? (
    <GridPreview rows={result} />
  ) : (
    <SeatsPreview standings={result} hidesTies={hidesTies} />
  );
}
