/** One end of the line to another thread, in Node or in a browser. */
export interface Line {
  post(message: unknown): void;
  /** `onFailure` is also called once the other thread has stopped. */
  listen(onMessage: (message: never) => void, onFailure?: () => void): void;
  close(): void;
}

interface NodePort {
  postMessage(message: unknown): void;
  on(event: string, listener: (message: never) => void): void;
  terminate?(): Promise<unknown>;
}

export interface NodeThreads {
  Worker: new (url: URL, options: { execArgv: string[] }) => NodePort;
  parentPort: NodePort;
}

export const inNode = (): boolean =>
  (globalThis as { process?: { versions?: { node?: string } } }).process?.versions?.node !== undefined;

/** The name is not a literal, so that browser bundlers leave it alone. */
export function nodeModule<T>(name: string): Promise<T> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

export function nodeLine(port: NodePort): Line {
  return {
    post: (message) => port.postMessage(message),
    listen(onMessage, onFailure = () => {}) {
      port.on("message", onMessage);
      for (const event of ["error", "messageerror", "exit"]) port.on(event, onFailure);
    },
    close: () => void port.terminate?.(),
  };
}

export function browserLine(port: Worker): Line {
  let stopped = (): void => {};
  return {
    post: (message) => port.postMessage(message),
    listen(onMessage, onFailure = () => {}) {
      port.onmessage = ({ data }) => onMessage(data as never);
      port.onerror = port.onmessageerror = stopped = onFailure;
    },
    close() {
      port.terminate();
      stopped();
    },
  };
}

/** A worker's line to the thread that started it. */
export async function lineToParent(): Promise<Line> {
  if (!inNode()) return browserLine(globalThis as unknown as Worker);
  return nodeLine((await nodeModule<NodeThreads>("node:worker_threads")).parentPort);
}
