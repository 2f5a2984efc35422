import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatAddress } from "../../sheet/address";
import { usePane } from "../context";
import { sheetNameOf, type Placed } from "../sheet/formulas";

/** Names the formula's cell, and goes there. */
export function CellLink({ placed }: { placed: Placed }): ReactElement {
  const { workbook, text } = usePane();
  // A cell that cannot be shown is reported by the view's next reading.
  const go = (): void => void workbook.select(placed.cell).catch(() => undefined);
  return (
    <Link as="button" title={text.goToCell} onClick={go}>
      {sheetNameOf(placed)} · {formatAddress(placed.cell)}
    </Link>
  );
}
