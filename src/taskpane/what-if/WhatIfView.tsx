import { Checkbox, Field, Input } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { METHOD_NAMES, type MethodName } from "../../core";
import { CellError, type Standings } from "../../functions";
import { textOf } from "../../text";
import { usePane } from "../context";
import { standingsIn } from "../count/count";
import type { Election } from "../call/election";
import { Notice } from "../ui/Notice";
import { FollowedFrame, useDistrict } from "../ui/FollowedFrame";
import { Disclosure } from "../ui/Section";
import { useStyles } from "../ui/styles";
import { Comparison, shortName } from "./Comparison";
import { Anomalies } from "./Anomalies";
import { sizesToSearch, variantOf } from "./variants";

/** Three columns fit the pane. With districts, a biproportional result already stands under "Now". */
function firstMethods(own: MethodName): MethodName[] {
  const paper: MethodName[] = ["A", "R", "Z"];
  return paper.includes(own) || own === "biproportional" ? paper : ["A", "R", own];
}

function Variants({ election, now }: { election: Election; now: Standings }): ReactElement {
  const { language } = usePane();
  const words = textOf(language).whatIf;
  const help = textOf(language).help;
  const styles = useStyles();
  const [district, chooser] = useDistrict(now);
  const [chosen, setChosen] = useState<readonly MethodName[]>();
  const methods = useMemo(() => chosen ?? firstMethods(now.method), [chosen, now.method]);

  // Where all seats are given nationally, no district has a size to vary.
  const isNational = now.districts.every(({ regularSeats }) => regularSeats === 0) && now.seats > 0;
  const varied = isNational ? undefined : now.districts.length === 1 ? 0 : district;
  const [typed, setTyped] = useState<{ district: number; size: string }>();
  const size =
    varied === undefined
      ? ""
      : typed?.district === varied
        ? typed.size
        : String(now.districts[varied].regularSeats);

  // Each variant is many apportionments, so the fields go first and the table follows.
  const asked = useDeferredValue(
    useMemo(
      () => ({ election, now, methods, district, varied, size }),
      [election, now, methods, district, varied, size],
    ),
  );
  const { variants, searched } = useMemo(() => {
    const { election, now, methods, varied, size } = asked;
    const house =
      varied === undefined
        ? undefined
        : { district: varied, size: size === "" ? now.districts[varied].regularSeats : Number(size) };
    return {
      variants: methods.map((method) => variantOf(election, now, method, house, language)),
      searched: house && sizesToSearch(now, house),
    };
  }, [asked, language]);

  const refusals = new Set(
    variants.flatMap(({ result }) => (result instanceof CellError ? result.message : [])),
  );
  const namesOf = (message: string): string =>
    variants
      .filter(({ result }) => result instanceof CellError && result.message === message)
      .map(({ method }) => shortName(method, language))
      .join(", ");
  const leftOut = [...new Set(variants.flatMap((variant) => variant.leftOut))].map(
    (option) => help.options[option].label,
  );
  const toggle = (method: MethodName): void =>
    setChosen(METHOD_NAMES.filter((other) => methods.includes(other) !== (other === method)));

  return (
    <>
      <div className={styles.stack}>
        {chooser}
        {varied !== undefined && (
          <Field label={words.houseSize} hint={words.untouched}>
            <Input
              type="number"
              min={0}
              step={1}
              value={size}
              onChange={(_, { value }) => setTyped({ district: varied, size: value })}
            />
          </Field>
        )}
        <Disclosure title={words.methods(methods.map((method) => shortName(method, language)).join(", "))}>
          <div className={styles.tight}>
            {METHOD_NAMES.filter((method) => method !== "biproportional" || now.districts.length > 1).map(
              (method) => (
                <Checkbox
                  key={method}
                  label={help.methods[method].label}
                  checked={methods.includes(method)}
                  onChange={() => toggle(method)}
                />
              ),
            )}
          </div>
        </Disclosure>
        {[...refusals].map((message) => (
          <Notice key={message}>
            <b>{namesOf(message)}</b> · {message}
          </Notice>
        ))}
        <Comparison now={asked.now} variants={variants} district={asked.district} />
        {leftOut.length > 0 && <p className={styles.hint}>{words.leftOut(leftOut.join(", "))}</p>}
      </div>
      {variants.some(({ result }) => !(result instanceof CellError)) && (
        <Anomalies variants={variants} searched={searched} />
      )}
    </>
  );
}

export default function WhatIfView(): ReactElement {
  return (
    <FollowedFrame>
      {({ count }) => {
        const now = standingsIn(count);
        return count && now && <Variants election={count.election} now={now} />;
      }}
    </FollowedFrame>
  );
}
