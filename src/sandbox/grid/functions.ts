import {
  ArrayValueObject,
  type BaseAstNode,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  type FunctionVariantType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
  ValueObjectFactory,
} from "@univerjs/engine-formula";
import {
  CellError,
  FUNCTION_NAMES,
  SIGNATURES,
  evaluate,
  type Cell,
  type FunctionName,
  type ResultCell,
} from "../../functions";
import { textOf } from "../../text";
import type { Language } from "../../text/languages";
import { sandboxText } from "../../text/sandbox";

/** What an error of ours leaves in its cell's custom data, so that the message moves with the cell. */
export interface ErrorNote {
  readonly code: string;
  readonly message: string;
}

function errorValue(code: ErrorType, message: string): BaseValueObject {
  // `create` would hand out one shared object for each code.
  return new ErrorValueObject(code).withCustomData({ code, message } satisfies ErrorNote);
}

function toValue(cell: ResultCell): BaseValueObject {
  if (cell instanceof CellError)
    return errorValue(cell.code === "#N/A" ? ErrorType.NA : ErrorType.VALUE, cell.message);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return typeof cell === "number" ? NumberValueObject.create(cell) : StringValueObject.create(cell);
}

type Value = BaseValueObject | null | undefined | void;

function rowsOf(argument: BaseValueObject): Value[][] {
  return argument.isArray() ? (argument as ArrayValueObject).getArrayValue() : [[argument]];
}

/** Univer would split an array constant at the commas inside its text too, as in `{"decimal",","}`. */
function arrayConstant(source: string): Value[][] | undefined {
  if (!source.startsWith("{")) return undefined;
  const rows: Value[][] = [[]];
  for (const [item, text] of source.slice(1, -1).matchAll(/"((?:[^"]|"")*)"|;|[^\s,;]+/g)) {
    if (item === ";") rows.push([]);
    else if (text !== undefined)
      rows[rows.length - 1].push(StringValueObject.create(text.replaceAll('""', '"')));
    else
      rows[rows.length - 1].push(
        ValueObjectFactory.createNumberLiteral(item) ?? ValueObjectFactory.create(item),
      );
  }
  return rows;
}

/** An error is handed over in the form that Excel gives it. */
function toCell(value: Value): Cell | { type: "Error"; basicValue: string } {
  if (value?.isError()) return { type: "Error", basicValue: (value as ErrorValueObject).getErrorType() };
  return !value || value.isNull() ? null : value.getValue();
}

/**
 * Built like one of Univer's own functions. Its `registerFunction` would turn blanks into 0, errors into
 * text, and returned text such as "1/2" into a date.
 */
function executor(name: FunctionName, language: Language): new (name: string) => BaseFunction {
  const fixed = SIGNATURES[name].parameters.length;
  return class extends BaseFunction {
    override needsAstChildren = true;

    override calculateAst(
      nodes: BaseAstNode[],
      valueOf: (node: BaseAstNode) => FunctionVariantType,
    ): BaseValueObject {
      if (nodes.some((node) => node.getToken() === "#")) {
        return errorValue(ErrorType.VALUE, sandboxText[language].spillReference);
      }
      const values = nodes.map((node) => valueOf(node) as BaseValueObject);
      const matrices = values.map((value, i) => arrayConstant(nodes[i].getToken().trim()) ?? rowsOf(value));
      const given = matrices.map((rows, i) =>
        values[i].isNull() ? null : rows.map((row) => Array.from(row, toCell)),
      );
      const parameters = Array.from({ length: fixed }, (_, i) => given[i] ?? null);
      const result = evaluate(name, [...parameters, given.slice(fixed)], language);
      if (result instanceof CellError) return toValue(result);
      if (result.length === 1 && result[0].length === 1) return toValue(result[0][0]);
      return ArrayValueObject.create({
        calculateValueList: result.map((row) => row.map(toValue)),
        rowCount: result.length,
        columnCount: result[0].length,
        unitId: "",
        sheetId: "",
        row: -1,
        column: -1,
      });
    }
  };
}

function description(name: FunctionName, language: Language): IFunctionInfo {
  const help = textOf(language).help;
  const { parameters, lastOptional } = SIGNATURES[name];
  return {
    functionName: name,
    functionType: FunctionType.User,
    description: help.functions[name],
    abstract: help.functions[name],
    functionParameter: [...parameters, "options" as const].map((parameter, i) => ({
      name: parameter,
      detail: help.parameters[parameter],
      example: parameter,
      require: i < parameters.length - (lastOptional ? 1 : 0) ? 1 : 0,
      repeat: parameter === "options" ? 1 : 0,
    })),
  };
}

/** All our functions and their help, as Univer's formula engine takes them. */
export function formulaConfig(language: Language): {
  function: [ReturnType<typeof executor>, string][];
  description: IFunctionInfo[];
} {
  return {
    function: FUNCTION_NAMES.map((name) => [executor(name, language), name]),
    description: FUNCTION_NAMES.map((name) => description(name, language)),
  };
}
