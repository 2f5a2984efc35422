import { Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { ENCODINGS, ENCODING_NAMES, type Encoding } from "../../files";
import type { SandboxText } from "../../text/sandbox";

interface Props {
  readonly value: Encoding;
  readonly text: SandboxText;
  readonly onChoose: (encoding: Encoding) => void;
}

export function EncodingChoice({ value, text, onChoose }: Props): ReactElement {
  return (
    <Select
      size="small"
      aria-label={text.file.encoding}
      value={value}
      onChange={(_, chosen) => onChoose(chosen.value as Encoding)}
    >
      {ENCODING_NAMES.map((name) => (
        <option key={name} value={name}>
          {`${text.file.regions[ENCODINGS[name].region]} (${name})`}
        </option>
      ))}
    </Select>
  );
}
