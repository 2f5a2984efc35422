import type { Outcome } from "../../tables";
import { callWorker } from "../workers";
import type { Aside } from "./draft";

/** Gives jobs to the worker one at a time. It rejects where the host allows none, and the pane then reads for itself. */
export function inWorker(): Aside {
  let worker: Worker | undefined;
  return async (id, job) => {
    worker ??= new Worker(new URL("./worker.ts", import.meta.url));
    return callWorker<Outcome>(worker, id, job);
  };
}
