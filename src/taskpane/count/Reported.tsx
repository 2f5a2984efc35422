import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shortened } from "../../functions";
import { textOf } from "../../text";
import { usePane } from "../context";
import { CellLink, Linked } from "../ui/CellLink";
import { useNoticeClass } from "../ui/Notice";
import { Outcome } from "../ui/Outcome";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { useFirst } from "../ui/useFirst";
import type { Audit } from "./audit-types";
import { settingAside } from "./mend";
import type { Place } from "./places";
import { countIn, inState } from "./status";

const useOwnStyles = makeStyles({
  track: {
    display: "flex",
    height: "4px",
    marginTop: "2px",
    borderRadius: "2px",
    overflow: "hidden",
    backgroundColor: tokens.colorNeutralBackground6,
  },
  reported: { backgroundColor: tokens.colorCompoundBrandBackground },
  partial: { backgroundColor: tokens.colorPaletteMarigoldBackground3 },
});

/** So many complete places that all differ from their ballots suggest that the two count different things. */
const MANY_DIFFERENCES = 2;

function PartialPlace({ place: { name, area, lack } }: { place: Place }): ReactElement {
  const { language, numbers } = usePane();
  const { lacks } = textOf(language).count;
  return (
    <li>
      {name && <b>{shortened(name)} </b>}
      {lack?.kind !== "counts" && <CellLink area={area} />}{" "}
      {lack?.kind === "counts" ? (
        <Linked area={lack.cell} sentence={lacks.counts} />
      ) : lack?.kind === "sum" ? (
        lacks.sum(numbers.count(lack.counted), numbers.count(lack.expected))
      ) : (
        lack && lacks[lack.kind]
      )}
    </li>
  );
}

/** How many polling places have reported, and by name those that are only partly in. */
export function Reported({
  id,
  audit: { places = [], unchecked, uncounted, table },
}: {
  id: number;
  audit: Audit;
}): ReactElement | null {
  const { language, numbers } = usePane();
  const words = textOf(language).count;
  const [styles, own] = [useStyles(), useOwnStyles()];
  const box = mergeClasses(useNoticeClass("warning"), styles.stack);
  const action = useAction();
  const [reported, partial] = [inState(places, "reported"), inState(places, "partial")];
  const [shown, more] = useFirst(partial, 3);
  // While a list is left out, no place is complete.
  const lacksList = uncounted.some(({ axis }) => axis !== table.counts.added);
  if (places.length === 0 || lacksList) return null;
  const all = places.length + uncounted.filter(({ axis }) => axis === table.counts.added).length;
  const share = (some: Place[]): { width: string } => ({ width: `${(100 * some.length) / all}%` });
  const against = partial.find((place) => place.against)?.against;
  const differing = partial.filter((place) => place.against === against).length;
  return (
    <div className={styles.stack}>
      <div className={styles.tight}>
        <p className={styles.hint}>{words.reported(numbers.count(reported.length), numbers.count(all))}</p>
        <div className={own.track} aria-hidden>
          <div className={own.reported} style={share(reported)} />
          <div className={own.partial} style={share(partial)} />
        </div>
        {unchecked.map(({ at, title }) => (
          <p key={at} className={styles.hint}>
            {words.unchecked(shortened(title))}
          </p>
        ))}
      </div>
      {partial.length > 0 && (
        <section role="status" className={box}>
          <h2 className={styles.heading}>{words.partial(partial.length, numbers.count(partial.length))}</h2>
          <ul className={mergeClasses(styles.list, styles.tight)}>
            {shown.map((place) => (
              <PartialPlace key={`${place.area.row} ${place.area.column}`} place={place} />
            ))}
          </ul>
          {more}
          {against && differing >= MANY_DIFFERENCES && differing > reported.length && (
            <>
              <p className={styles.text}>{words.ballotsHint}</p>
              <Button
                size="small"
                className={styles.start}
                onClick={() =>
                  action.run((context) => settingAside(countIn(context, id), [against.area], language))
                }
              >
                {words.notBallots(shortened(against.title))}
              </Button>
            </>
          )}
          <Outcome action={action} />
        </section>
      )}
    </div>
  );
}
