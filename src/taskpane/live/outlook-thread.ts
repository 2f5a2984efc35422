import { CellError } from "../../functions";
import { callWorker } from "../workers";
import { ANSWERS, type Answer, type Kind, type Questions, type Reply } from "./outlook";

/** A worker for each kind, so that secure seats never wait for margins. Null where the host allows none. */
const workers: Partial<Record<Kind, Worker | null>> = {};
const queues: Partial<Record<Kind, Promise<unknown>>> = {};

async function inWorker<K extends Kind>(kind: K, question: Questions[K]): Promise<Answer<K>> {
  const worker = (workers[kind] ??= new Worker(new URL("./outlook-worker.ts", import.meta.url)));
  const reply = await callWorker<Reply<K>>(worker, kind, question);
  return "error" in reply ? new CellError(...reply.error) : reply.answer;
}

/** Answers in another thread, one question at a time. One that is no longer wanted at its turn is passed over. */
export function answerAside<K extends Kind>(
  kind: K,
  question: Questions[K],
  isWanted: () => boolean,
): Promise<Answer<K> | undefined> {
  const answer = (queues[kind] ?? Promise.resolve()).then(async () => {
    if (!isWanted()) return undefined;
    if (workers[kind] === null) return ANSWERS[kind](question);
    return inWorker(kind, question).catch(() => {
      workers[kind]?.terminate();
      workers[kind] = null;
      return ANSWERS[kind](question);
    });
  });
  queues[kind] = answer.catch(() => undefined);
  return answer;
}
