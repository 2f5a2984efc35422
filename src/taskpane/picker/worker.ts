import type { Job } from "../../tables";
import { answerCalls } from "../workers";
import type { Aside } from "./draft";

let work: Aside | undefined;

answerCalls(async (id: number, job: Job) => {
  work ??= (await import("./in-thread")).inThisThread();
  return work(id, job);
});
