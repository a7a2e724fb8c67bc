// When long loops pause. They report their work here and yield when a pause is due, so a small program hardly ever
// pauses and a large one does so every millisecond or so. The count decides nothing else, so all runs share it.

const SLICE = 200_000;
let spent = 0;

/** Counts so many arithmetic operations, and says whether it is time to yield. */
export function due(operations: number): boolean {
  spent += operations;
  if (spent < SLICE) return false;
  spent = 0;
  return true;
}

/** Begins a whole slice, so that a small program is validated before the first pause can end its run. */
export function restartPace(): void {
  spent = 0;
}
