import { METHOD_NAMES, aliasesOf } from "../core";
import {
  FUNCTION_NAMES,
  OPTIONS,
  OPTION_NAMES,
  SIGNATURES,
  takesNames,
  type FunctionName,
  type OptionName,
} from "../functions";
import { columnLetters } from "../sheet";
import { choiceLabel, textOf, type HelpText, type ReferenceText } from "../text";
import { references } from "../text/guides";
import type { Language } from "../text/languages";
import { EXAMPLES } from "./examples";
import { formulaOf, signatureOf } from "./formula";
import { anchor, code, codeBlock, plain, table } from "./markup";

interface Words {
  readonly help: HelpText;
  readonly text: ReferenceText;
}

/** The reference to every function, method and option, in Markdown: the help pages and docs/reference.md. */
export function referenceMarkdown(language: Language, namespace = ""): string {
  const words = { help: textOf(language).help, text: references[language] };
  const { help, text } = words;
  const section = (id: "writing" | "functions" | "methods" | "options"): string =>
    `## ${anchor(id)}${text[id]}`;
  const blocks = [
    `# ${text.title}`,
    text.introduction,
    section("writing"),
    ...text.rules,
    table([text.layouts.heading, code("votes"), code("seats")], text.layouts.rows),
    ...text.errors,
    section("functions"),
    table(
      [text.function, text.gives],
      FUNCTION_NAMES.map((name) => [functionLink(name), plain(help.functions[name])]),
    ),
    ...FUNCTION_NAMES.flatMap((name) => functionEntry(name, namespace, words)),
    section("methods"),
    text.spelling,
    methodTable(words),
    section("options"),
    optionTable(words),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function functionEntry(name: FunctionName, namespace: string, { help, text }: Words): string[] {
  const { parameters, options } = SIGNATURES[name];
  const examples = EXAMPLES.filter((example) => example.name === name);
  const lacking = OPTION_NAMES.filter((option) => !options.includes(option));
  const taken =
    lacking.length < options.length ? `${text.allBut} ${optionLinks(lacking)}` : optionLinks(options);
  return [
    `### ${anchor(name)}${name}`,
    plain(help.functions[name]),
    codeBlock(signatureOf(name, namespace)),
    table(
      [text.argument, text.meaning],
      [
        ...parameters.map((parameter) => [code(parameter), plain(help.parameters[parameter])]),
        [code("…"), `${text.lead(`[${text.options}](#options)`)} ${taken}.`],
      ],
    ),
    `#### ${text.examples(examples.length)}`,
    ...examples.flatMap(({ args, result }) => [
      codeBlock(formulaOf(name, args, namespace)),
      cellTable(result),
    ]),
  ];
}

/** A result under column letters, as it spills in a sheet. */
function cellTable(result: readonly (readonly (string | number | boolean)[])[]): string {
  const shown = (cell: string | number | boolean): string =>
    typeof cell === "number"
      ? String(Number(cell.toPrecision(10)))
      : typeof cell === "string"
        ? plain(cell)
        : String(cell).toUpperCase();
  return table(
    result[0].map((_, column) => columnLetters(column)),
    result.map((row) => row.map(shown)),
  );
}

function methodTable({ help, text }: Words): string {
  return table(
    [text.method, text.meaning, text.aliases],
    METHOD_NAMES.map((name) => [
      anchor(`method-${name}`) + code(name),
      described(help.methods[name]),
      aliasesOf(name).map(code).join(", "),
    ]),
  );
}

function optionTable(words: Words): string {
  const { help, text } = words;
  return table(
    [text.option, text.meaning, text.value],
    OPTION_NAMES.map((name) => [
      anchor(optionId(name)) + code(name),
      `${described(help.options[name])} ${scopeOf(name, text)}`.trim(),
      valuesOf(name, words),
    ]),
  );
}

function valuesOf(name: OptionName, { help, text }: Words): string {
  const { kind, perList, choices = [] } = OPTIONS[name];
  const sentences = [
    text.kinds[kind],
    perList && kind !== "labels" && kind !== "lots" ? text.perList : "",
    takesNames(name) && kind !== "labels" ? text.byName : "",
  ]
    .join(" ")
    .trim();
  return [
    sentences,
    ...choices.map((choice) => `${code(`"${choice}"`)} ${plain(choiceLabel(help, choice, name))}`),
  ]
    .filter(Boolean)
    .join("<br>");
}

/** The methods that an option is for, or those it is not for where they are fewer. */
function scopeOf(name: OptionName, text: ReferenceText): string {
  const { methods } = OPTIONS[name];
  if (!methods) return "";
  const sentence = (lead: string, items: string[]): string => `${lead} ${items.join(", ")}.`;
  if (methods.length === 0) {
    return sentence(
      text.only,
      FUNCTION_NAMES.filter((other) => SIGNATURES[other].options.includes(name)).map(functionLink),
    );
  }
  const others = METHOD_NAMES.filter((method) => !methods.includes(method));
  return others.length < methods.length
    ? sentence(text.notFor, others.map(code))
    : sentence(text.only, methods.map(code));
}

function described({ label, sentence }: { label: string; sentence: string }): string {
  return `**${plain(label)}**<br>${plain(sentence)}`;
}

function functionLink(name: FunctionName): string {
  return `[${code(name)}](#${name})`;
}

function optionId(name: OptionName): string {
  return `option-${name.replaceAll(" ", "-")}`;
}

function optionLinks(names: readonly OptionName[]): string {
  return names.map((name) => `[${code(name)}](#${optionId(name)})`).join(", ");
}
