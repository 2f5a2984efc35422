import { useMemo, type ReactElement } from "react";
import { CellError } from "../../functions/cell";
import { liveText } from "../../text/live";
import { usePane } from "../context";
import { ask } from "../formula/election";
import { Unreadable } from "../formula/resolve";
import { Outputs } from "../outputs/Outputs";
import type { Placed } from "../sheet/formulas";
import type { Followed } from "../sheet/useFollowed";
import { useGate } from "../sheet/useGate";
import { Ties } from "../ties/Ties";
import { ExpressionField } from "../ui/ExpressionField";
import {
  FollowedFrame,
  standingsIn,
  useDistrict,
  useWhileShown,
  type FollowingProps,
} from "../ui/FollowedFrame";
import { Problem } from "../ui/Notice";
import { useStyles } from "../ui/styles";
import { Board } from "./Board";
import { hasTooManyLists } from "./races";
import { Reported } from "./Reported";
import { pairsOf } from "./rows";
import { useCount } from "./useCount";

function Count({
  followed,
  placed,
  isShown,
}: {
  followed: Followed;
  placed: Placed;
  isShown: boolean;
}): ReactElement {
  const { workbook, language, numbers } = usePane();
  const words = liveText[language];
  const styles = useStyles();
  const { election, before } = followed;
  const standings = standingsIn(followed);
  const [district, chooser] = useDistrict(standings);
  const { reported, outstanding, values, problem, setOutstanding } = useCount(
    useGate(workbook, isShown ? "open" : "closed"),
    placed,
  );

  const secure = useMemo(() => {
    if (values instanceof Unreadable) return values;
    if (!values || !election || !standings) return undefined;
    const result = ask("APPORTION_SECURE", election, language, values);
    return result instanceof CellError ? result : pairsOf(result, standings);
  }, [values, election, standings, language]);

  const sentence = reported && words.reported(numbers.count(reported[0]), numbers.count(reported[1]));
  // Where there are no secure seats, nobody is asked in vain. The last seat's section says why.
  const isOverLimit = standings !== undefined && hasTooManyLists(standings);
  const field = !isOverLimit && (outstanding !== "" || standings?.method !== "biproportional") && (
    <div className={styles.stack}>
      <ExpressionField
        label={words.outstanding}
        hint={
          standings && standings.districts.length > 1 ? words.outstandingByDistrict : words.outstandingHint
        }
        value={outstanding}
        expects="count"
        sheet={placed.cell.sheet}
        onChange={setOutstanding}
      />
      <Problem problem={problem ?? (Array.isArray(secure) ? undefined : secure)} />
    </div>
  );
  return (
    <>
      {reported && sentence && <Reported share={reported[0] / reported[1]} sentence={sentence} />}
      <Ties followed={followed} />
      {chooser}
      {election && standings ? (
        <Board
          placed={placed}
          election={election}
          standings={standings}
          before={before}
          district={district}
          secure={Array.isArray(secure) ? secure : undefined}
          reported={sentence}
        >
          {field}
        </Board>
      ) : (
        <>
          {election && field}
          <Outputs placed={placed} />
        </>
      )}
    </>
  );
}

export default function LiveView(props: FollowingProps): ReactElement {
  const followed = useWhileShown(props);
  return (
    <FollowedFrame {...props} followed={followed}>
      {followed.placed && <Count followed={followed} placed={followed.placed} isShown={props.isShown} />}
    </FollowedFrame>
  );
}
