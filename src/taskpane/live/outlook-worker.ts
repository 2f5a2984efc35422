import { answerCalls } from "../workers";
import type { Kind, Questions } from "./outlook";

answerCalls(async (kind: Kind, question: Questions[Kind]) =>
  (await import("./outlook")).replyTo(kind, question),
);
