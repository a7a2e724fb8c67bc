// Runs the command of a metered copy (see work-meter.js) in this process, with its timers on the meter's clock.
import { EventEmitter } from "node:events";
import { Readable, Writable } from "node:stream";
import { vi } from "vitest";
import { expectToStop, SECOND } from "./work-meter.js";

function sink() {
  const parts = [];
  const write = (part, _, done) => {
    parts.push(part);
    done();
  };
  return Object.assign(new Writable({ write }), { text: () => Buffer.concat(parts).toString() });
}

/** Lets timers fire by the work done, until the function that it returns is called. */
function meterTimers(meter) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  let last = meter.work();
  let turn = setImmediate(function advance() {
    vi.advanceTimersByTime((1000 * (meter.work() - last)) / SECOND);
    last = meter.work();
    turn = setImmediate(advance);
  });
  return () => {
    clearImmediate(turn);
    vi.useRealTimers();
  };
}

/**
 * Runs the command and stops it after `seconds` of work, as `expectToStop` demands. Reading and printing count as
 * work with no pause, so keep the files small.
 *
 * @param by "time" adds `--time-limit`, and "abort" sends SIGINT.
 * @param input The text of standard input.
 * @returns The exit `code`, and the text of standard output and standard error as `out` and `err`.
 */
export async function expectCommandToStop(momdp, argv, { by, seconds, input = "" }) {
  const [stdin, stdout, stderr] = [Readable.from([Buffer.from(input)]), sink(), sink()];
  const streams = Object.assign(new EventEmitter(), { stdin, stdout, stderr });
  const words = [...argv, ...(by === "time" ? ["--time-limit", seconds] : [])].map(String);
  const stop = () => by === "abort" && streams.emit("SIGINT");
  const restoreTimers = meterTimers(momdp.meter);
  try {
    const code = await expectToStop(momdp, seconds, () => momdp.main(words, streams), stop);
    return { code, out: stdout.text(), err: stderr.text() };
  } finally {
    restoreTimers();
  }
}
