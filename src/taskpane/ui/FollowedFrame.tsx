import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { CellError } from "../../functions/cell";
import type { Standings } from "../../functions/standings-types";
import { helpText } from "../../text/help";
import { usePane } from "../context";
import { firstResult } from "../sheet/formulas";
import type { Followed } from "../sheet/useFollowed";
import { CellLink } from "./CellLink";
import { CellNotice } from "./CellNotice";
import { Choice } from "./Choice";
import { Notice, Problem } from "./Notice";
import { useStyles } from "./styles";

export interface FollowingProps {
  followed: Followed;
  isShown: boolean;
  onSetUp: () => void;
}

/** A hidden view keeps what it last showed, and so costs nothing while the count goes on. */
export function useWhileShown({ followed, isShown }: FollowingProps): Followed {
  const last = useRef(followed);
  useEffect(() => {
    if (isShown) last.current = followed;
  });
  return isShown ? followed : last.current;
}

export function standingsIn({ result }: Followed): Standings | undefined {
  return result instanceof CellError ? undefined : result;
}

/** The district that is chosen, by its name, and the control that chooses it. */
export function useDistrict(
  standings: Standings | undefined,
): [district: number | undefined, chooser: ReactElement | null] {
  const { text } = usePane();
  const [name, setName] = useState<string>();
  const districts = standings && standings.districts.length > 1 ? standings.districts : [];
  const index = districts.findIndex((district) => district.name === name);
  const chooser =
    districts.length === 0 ? null : (
      <Choice
        label={text.district}
        value={String(index)}
        choices={[
          ["-1", text.allDistricts],
          ...districts.map((district, at) => [String(at), district.name] as const),
        ]}
        onChange={(value) => setName(districts[Number(value)]?.name)}
      />
    );
  return [index < 0 ? undefined : index, chooser];
}

/** Around a view of the followed formula: which it is, what stands in the way, or how to get one. */
export function FollowedFrame({
  followed,
  isShown,
  onSetUp,
  children,
}: FollowingProps & { children: ReactNode }): ReactElement {
  const { workbook, language, text, open } = usePane();
  const styles = useStyles();
  const { state, placed, problem, result } = followed;
  const standings = standingsIn(followed);

  useEffect(() => {
    async function adopt(): Promise<void> {
      const cell = await firstResult(workbook, (await workbook.selection()).sheet);
      if (cell) await open(cell);
    }
    // Where the sheet cannot be searched, the view says how to choose a formula.
    if (isShown && state === "none") adopt().catch(() => undefined);
  }, [workbook, open, isShown, state]);

  if (state === "none" || state === "gone") {
    return (
      <div className={styles.stack}>
        {state === "gone" && <Notice>{text.problems.gone}</Notice>}
        <h2 className={styles.heading}>{text.nothingFollowed}</h2>
        <p className={styles.hint}>{text.howToFollow}</p>
        <Button className={styles.start} onClick={onSetUp}>
          {text.setUpOne}
        </Button>
      </div>
    );
  }
  return (
    <div className={styles.view}>
      <div className={styles.stack}>
        {placed && (
          <div className={styles.tight}>
            <CellLink placed={placed} />
            {standings && <p className={styles.hint}>{helpText[language].methods[standings.method].label}</p>}
          </div>
        )}
        <Problem problem={problem ?? (standings ? undefined : result)} />
        {placed && !problem && <CellNotice placed={placed} />}
      </div>
      {children}
    </div>
  );
}
