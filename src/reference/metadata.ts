import { FUNCTION_NAMES, SIGNATURES, type FunctionName } from "../functions";
import { textOf } from "../text";
import type { Language } from "../text/languages";

const MATRIX = { type: "any", dimensionality: "matrix" };

/** The content of functions.json. Ids, names and parameters' names are the same in every language. */
export function functionsMetadata(language: Language, helpUrl: (name: FunctionName) => string): object {
  const help = textOf(language).help;
  return {
    // Part of CustomFunctionsRuntime 1.4, but no formula depends on it, so the manifest asks for less.
    allowCustomDataForDataTypeAny: true,
    // Without it Excel answers an error in an argument itself, and does not say which cell holds it.
    allowErrorForDataTypeAny: true,
    functions: FUNCTION_NAMES.map((name) => {
      const { parameters, lastOptional } = SIGNATURES[name];
      return {
        id: name,
        name,
        description: help.functions[name],
        helpUrl: helpUrl(name),
        parameters: [
          ...parameters.map((parameter, index) => ({
            name: parameter,
            description: help.parameters[parameter],
            ...MATRIX,
            ...(lastOptional && index === parameters.length - 1 ? { optional: true } : {}),
          })),
          {
            name: "options",
            description: help.parameters.options,
            ...MATRIX,
            // Excel installs no function at all if a repeating matrix is not optional.
            optional: true,
            repeating: true,
          },
        ],
        result: MATRIX,
      };
    }),
  };
}
