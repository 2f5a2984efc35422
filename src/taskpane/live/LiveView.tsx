import { useMemo, useState, type ReactElement } from "react";
import { CellError } from "../../functions";
import { textOf } from "../../text";
import { usePane } from "../context";
import { standingsIn } from "../count/count";
import { Reported } from "../count/Reported";
import { basisOf, type Basis, type Withheld } from "../count/secure";
import { caveatsOf } from "../count/status";
import { Unreadable } from "../call/resolve";
import { Outputs } from "../outputs/Outputs";
import type { Followed } from "../state/followed";
import { Ties } from "../ties/Ties";
import { deferred } from "../ui/deferred";
import { FollowedFrame, useDistrict } from "../ui/FollowedFrame";
import { Disclosure } from "../ui/Section";
import { Board } from "./Board";
import { Outstanding } from "./Outstanding";
import { useOutlook } from "./useOutlook";

const Why = deferred(async () => (await import("../why/Why")).Why);

/** The votes outstanding where they are a plain number for all districts or for each, and the table agrees. */
function figuresOf(basis: Basis | Withheld | undefined, districts: number): number[] | undefined {
  const cells = typeof basis === "object" && basis.raisedTo === undefined ? basis.outstanding.flat() : [];
  const numbers = cells.filter((cell) => typeof cell === "number");
  return numbers.length === cells.length && [1, districts].includes(cells.length) ? numbers : undefined;
}

function Count({ followed }: { followed: Followed }): ReactElement {
  const { language } = usePane();
  const { placed, count, findings, outstanding } = followed;
  const { values } = outstanding;
  const standings = standingsIn(count);

  const basis = count && Array.isArray(values) ? basisOf(count, findings, values) : undefined;
  // The basis is made anew with each snapshot, and mostly has the same figures.
  const figures = typeof basis === "object" ? JSON.stringify(basis) : undefined;
  const question = useMemo(
    () => (figures && standings ? { basis: JSON.parse(figures) as Basis, standings, language } : undefined),
    [figures, standings, language],
  );
  const answered = useOutlook("secure", question);

  // New seats wait for their secure seats: drawn without them, all would look secure.
  const now = { followed, basis, secure: answered?.answer };
  const [settled, setSettled] = useState<typeof now>();
  const isWaiting = answered?.question !== question;
  if (!isWaiting && (settled?.followed !== followed || settled.secure !== now.secure)) setSettled(now);
  const shown = isWaiting ? settled : now;
  const drawn = shown?.followed.count;
  const drawnStandings = standingsIn(drawn);
  const [district, chooser] = useDistrict(drawnStandings);

  const secure = shown?.secure;
  const problem = values instanceof Unreadable ? values : secure instanceof CellError ? secure : undefined;
  const field = count && <Outstanding followed={followed} basis={basis} problem={problem} />;
  return (
    <>
      {count?.audit && <Reported id={placed.id} audit={count.audit} />}
      <Ties followed={followed} />
      {chooser}
      {shown && drawn && drawnStandings ? (
        <Board
          placed={placed}
          election={drawn.election}
          standings={drawnStandings}
          before={shown.followed.before}
          district={district}
          secure={secure instanceof CellError ? undefined : secure}
          caveats={caveatsOf(drawn, shown.followed.findings, shown.followed.outstanding.values, language)}
          outstanding={figuresOf(shown.basis, drawnStandings.districts.length)}
        >
          <Disclosure title={textOf(language).why.title}>
            {() => (
              <Why id={placed.id} election={drawn.election} standings={drawnStandings} district={district} />
            )}
          </Disclosure>
          {field}
        </Board>
      ) : (
        <>
          {field}
          <Outputs placed={placed} />
        </>
      )}
    </>
  );
}

export default function LiveView(): ReactElement {
  return <FollowedFrame>{(followed) => <Count followed={followed} />}</FollowedFrame>;
}
