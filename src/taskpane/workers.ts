// Both ends of a call to a worker. In Excel the pane takes the mathematics from functions.js, and so must its workers.
declare function importScripts(url: string): void;

/** One call at a time. It rejects where the work fails, and where the host allows no worker. */
export function callWorker<Reply>(worker: Worker, ...args: unknown[]): Promise<Reply> {
  // There is none in the sandbox, which bundles its own.
  const script = document.querySelector<HTMLScriptElement>('script[src^="functions.js"]')?.src;
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply | null>) =>
      data ? resolve(data) : reject(new Error("The worker failed."));
    worker.onerror = reject;
    worker.postMessage([script, args]);
  });
}

/** For a worker. `work` must import what calculates only when it is called, since functions.js has to come first. */
export function answerCalls<Args extends unknown[]>(work: (...args: Args) => Promise<object>): void {
  let hasFunctions = false;
  async function answer(script: string | undefined, args: Args): Promise<object> {
    if (script && !hasFunctions) {
      // The script registers nothing here.
      Object.assign(self, { CustomFunctions: { associate: () => undefined } });
      importScripts(script);
      hasFunctions = true;
    }
    return work(...args);
  }
  self.onmessage = ({ data }: MessageEvent<Parameters<typeof answer>>): void =>
    void answer(...data).then(
      (reply) => self.postMessage(reply),
      () => self.postMessage(null),
    );
}
