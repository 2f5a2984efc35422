import type { Messages } from "../../text/formulas";

const MOST_NAMED = 8;

/** `A, B and C`. Long enumerations are cut, to keep a message readable. */
export function enumeration(
  text: Messages,
  items: readonly number[],
  name: (item: number) => string,
): string {
  const cut = items.length > MOST_NAMED;
  const names = items.slice(0, cut ? MOST_NAMED - 1 : MOST_NAMED).map((item) => name(item));
  const last = cut ? text.more(items.length - names.length) : (names.pop() ?? "");
  return names.length > 0 ? `${names.join(", ")} ${text.and} ${last}` : last;
}
