import type { Message, Replies, Script } from "./protocol.ts";

/** The engine's own clock does not cover parsing, so a worker this late is ended from outside. */
const SECONDS_OF_GRACE = 15;

const address = URL.createObjectURL(new Blob([`(${patoisWorker})()`], { type: "text/javascript" }));

export type Listener = (text: string, skipped: number) => void;

/** Why a request has no reply: the user stopped it, or a newer one took its place. */
export class Stopped extends Error {
  constructor(readonly byUser: boolean) {
    super("Stopped.");
  }
}

/** One worker, which works on one request at a time. */
export class Engine extends EventTarget {
  #worker: Worker | undefined;
  #abandon: ((reason: Error) => void) | undefined;

  /** A "change" event tells when this changes. */
  get isBusy(): boolean {
    return this.#abandon !== undefined;
  }

  /** Ends the request in progress, if there is one, and starts this one. */
  ask<Kind extends keyof Replies>(
    kind: Kind,
    script?: Script,
    listener?: Listener,
  ): Promise<Replies[Kind]> {
    this.cancel();
    this.#worker ??= new Worker(address);
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      const watchdog = setTimeout(
        () => abandon(new Error("The engine took too long, and was stopped.")),
        ((script?.seconds ?? 0) + SECONDS_OF_GRACE) * 1000,
      );
      const finish = (keepWorker: boolean) => {
        clearTimeout(watchdog);
        worker.onmessage = null;
        worker.onerror = null;
        if (!keepWorker) {
          worker.terminate();
          this.#worker = undefined;
        }
        this.#setAbandon(undefined);
      };
      const abandon = (reason: Error) => {
        finish(false);
        reject(reason);
      };
      worker.onerror = (event) => abandon(new Error(`The engine broke down: ${event.message}`));
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if ("printed" in data) {
          listener?.(data.printed, data.skipped);
        } else if ("reply" in data) {
          // A full stack may have cut short the setting up of a class, and a full heap stays big.
          finish(!data.reply.includes('"error":"limit"'));
          resolve(JSON.parse(data.reply));
        } else {
          abandon(new Error(`The engine broke down: ${data.breakdown}`));
        }
      };
      this.#setAbandon(abandon);
      worker.postMessage(JSON.stringify({ kind, ...script }));
    });
  }

  stop(): void {
    this.#abandon?.(new Stopped(true));
  }

  cancel(): void {
    this.#abandon?.(new Stopped(false));
  }

  #setAbandon(abandon: ((reason: Error) => void) | undefined): void {
    this.#abandon = abandon;
    this.dispatchEvent(new Event("change"));
  }
}

/** What to tell the user of a request that failed. Of one that was replaced, nothing. */
export function reasonOf(failure: unknown): string | undefined {
  if (failure instanceof Stopped && !failure.byUser) {
    return undefined;
  }
  return failure instanceof Error ? failure.message : String(failure);
}
