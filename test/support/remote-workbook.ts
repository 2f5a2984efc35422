import type { Page } from "playwright-core";
import { type Workbook, WorkbookError } from "../../src/sheet/workbook";

/** The methods of a Workbook that lives in a page under the global `path`. */
export function remoteWorkbook(page: Page, path: string): Workbook {
  const call = async (method: string, args: unknown[]) => {
    const list = args.map((argument) => JSON.stringify(argument) ?? "undefined").join();
    const { json, obstacle, message } = await page.evaluate<{ json?: string; obstacle?; message?: string }>(
      `Promise.resolve(${path}.${method}(${list})).then(
        (value) => ({ json: JSON.stringify(value) }),
        (error) => ({ obstacle: error.obstacle, message: error.obstacle ? error.message : error.stack }))`,
    );
    if (message !== undefined) throw obstacle ? new WorkbookError(obstacle, message) : new Error(message);
    return json && JSON.parse(json);
  };
  return new Proxy({} as Workbook, {
    get: (_, method: string) => (method === "then" ? undefined : (...args) => call(method, args)),
  });
}
