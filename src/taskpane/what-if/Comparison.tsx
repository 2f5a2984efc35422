import type { ReactElement } from "react";
import type { MethodName } from "../../core";
import { CellError, type Standings } from "../../functions";
import { textOf } from "../../text";
import type { Language } from "../../text/languages";
import { usePane } from "../context";
import { rowsOf } from "../live/rows";
import { METHOD_WORDS } from "../ui/names";
import { seatsText } from "../ui/seat-range";
import { Change } from "../ui/Change";
import { useStyles } from "../ui/styles";
import { useFirst } from "../ui/useFirst";
import type { Variant } from "./variants";

export function shortName(method: MethodName, language: Language): string {
  return METHOD_WORDS[method] ?? textOf(language).help.methods[method].label.split(" (")[0];
}

interface ComparisonProps {
  now: Standings;
  variants: readonly Variant[];
  district: number | undefined;
}

/** The seats now, and under each variant with the difference. */
export function Comparison({ now, variants, district }: ComparisonProps): ReactElement {
  const { language, text, numbers } = usePane();
  const words = textOf(language).whatIf;
  const styles = useStyles();
  const columns = variants.flatMap(({ method, result }) =>
    result instanceof CellError
      ? []
      : { method, rows: new Map(rowsOf(result, district).map((row) => [row.key, row])) },
  );
  const rows = rowsOf(now, district).filter(({ votes }) => votes > 0);
  const winsSomewhere = ({ key, most }: (typeof rows)[number]): boolean =>
    most > 0 || columns.some((column) => column.rows.get(key)?.most);
  const winners = rows.filter(winsSomewhere);
  const [shown, more] = useFirst(
    [...winners, ...rows.filter((row) => !winsSomewhere(row))],
    Math.min(Math.max(winners.length, 8), 20),
  );
  return (
    <div className={styles.stack}>
      <div className={styles.scroller} tabIndex={0} role="group" aria-label={words.comparison}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">{text.list}</th>
              <th scope="col">{words.now}</th>
              {columns.map(({ method }) => (
                <th
                  key={method}
                  scope="col"
                  style={{ width: 44 }}
                  title={textOf(language).help.methods[method].label}
                >
                  {shortName(method, language)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.key}>
                <th scope="row">
                  <span className={styles.twoLines} title={row.name}>
                    {row.name}
                  </span>
                </th>
                <td>
                  <strong>{seatsText(row, numbers)}</strong>
                </td>
                {columns.map((column) => {
                  const other = column.rows.get(row.key) ?? row;
                  const isDecided = other.fewest === other.most && row.fewest === row.most;
                  return (
                    <td key={column.method}>
                      <Change by={isDecided ? other.fewest - row.fewest : 0} /> {seatsText(other, numbers)}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </div>
  );
}
