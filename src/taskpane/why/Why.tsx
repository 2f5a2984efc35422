import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { CellError, reasoningOf, type Standings } from "../../functions";
import { textOf } from "../../text";
import { messages, protocolText } from "../../text/formulas";
import { usePane } from "../context";
import { ask, type Election } from "../call/election";
import { Choice } from "../ui/Choice";
import { listName } from "../ui/names";
import { Outcome } from "../ui/Outcome";
import { useStyles } from "../ui/styles";
import { useAction } from "../ui/useAction";
import { Grid } from "./Grid";
import { insertQuotients } from "./insert";
import { Reasons } from "./reasons";
import { memberNames, pathOf, tableOf } from "./sections";

interface WhyProps {
  id: number;
  election: Election;
  standings: Standings;
  district: number | undefined;
}

/** A chosen list's seats in sentences, and the tables of quotients that they come through. */
export function Why({ id, election, standings, district }: WhyProps): ReactElement | null {
  const { language, text, numbers } = usePane();
  const words = textOf(language).why;
  const styles = useStyles();
  const action = useAction();
  const [picked, setPicked] = useState(-1);
  const { votes, seats, method, options } = election;
  const reasoning = useMemo(
    () => reasoningOf([votes, seats, method, options], language),
    [votes, seats, method, options, language],
  );
  const canInsert = useMemo(
    () => !(ask("APPORTION_QUOTIENTS", election, language) instanceof CellError),
    [election, language],
  );
  const offered = standings.lists.flatMap((list, index) =>
    list.votes > 0 && (district === undefined || list.district === district) ? index : [],
  );
  if (reasoning instanceof CellError || offered.length === 0) return null;

  const list = offered.includes(picked) ? picked : offered[0];
  const { naming } = reasoning.election;
  const path = pathOf(reasoning, list);
  // A list that takes no part is in no table, and sees that of its district.
  const seated = standings.lists.findIndex(
    (other) => other.most > 0 && other.district === standings.lists[list].district,
  );
  const shown = path.length > 0 ? path : pathOf(reasoning, seated).slice(0, 1);
  const labelOf = (index: number): string => {
    const alliance = naming.label("alliances", index);
    const name =
      district === undefined ? listName(standings.lists[index], standings) : standings.lists[index].name;
    return alliance ? `${name} · ${messages[language].alliance(alliance)}` : name;
  };
  return (
    <div className={styles.stack}>
      <Choice
        label={text.list}
        value={String(list)}
        choices={offered.map((index) => [String(index), labelOf(index)])}
        onChange={(value) => setPicked(Number(value))}
      />
      <div className={styles.stack} aria-live="polite">
        {new Reasons(reasoning, language, numbers).of(list).map((paragraph, index) => (
          <p key={index} className={styles.text}>
            {paragraph}
          </p>
        ))}
      </div>
      {shown.map(([section, member], index) => {
        const table = tableOf(reasoning, section);
        const place =
          naming.place(messages[language], section.place).at(-1) ?? protocolText[language].levels.house;
        const choose = (other: number): void =>
          setPicked(section.participants[other].lists.find((each) => offered.includes(each)) ?? list);
        return (
          table && (
            <Grid
              key={index}
              caption={`${place} · ${protocolText[language].seats(section.seats)}`}
              names={memberNames(reasoning, section, language)}
              table={table}
              chosen={path.length > 0 ? member : -1}
              onChoose={choose}
            />
          )
        );
      })}
      {canInsert && (
        <Button
          size="small"
          className={styles.start}
          onClick={() => action.run((context) => insertQuotients(context, id))}
        >
          {words.insert}
        </Button>
      )}
      <Outcome action={action} />
    </div>
  );
}
