/** The Java class `Exports`, as TeaVM translates it. */
declare module "patois-engine" {
  export function reply(request: string, printed: (text: string) => void): string;
}

/** All of `worker.ts`, with the engine. It is never called in the page itself. */
declare function patoisWorker(): void;
