import { claimName, requireWithinLimit } from "@momdp/core/internal";
import type { Command } from "./program.js";

/** The names of a program's choices, each made once. */
export class ActionNames {
  readonly list: string[] = [];
  /** In a chain, the names of the commands that the present state draws from. */
  readonly drawn: number[] = [];
  readonly #indices = new Map<string, number>();
  readonly #qualified: Map<Command, number>[] = [];

  indexOf(name: string): number {
    const known = this.#indices.get(name);
    if (known !== undefined) return known;
    requireWithinLimit("actions", this.list.length + 1);
    claimName(name, this.list.length, "the names of the actions");
    this.#indices.set(name, this.list.length);
    return this.list.push(name) - 1;
  }

  /** A label with the command that is meant, where a module has several enabled: `send@station:12`. */
  qualified(name: number, command: Command): number {
    this.#qualified[name] ??= new Map();
    const known = this.#qualified[name];
    return (
      known.get(command) ??
      (known.set(command, this.indexOf(`${this.list[name]}@${command.name}`)).get(command) as number)
    );
  }

  /** The name of all that is `drawn`, which it then forgets. */
  ofDraw(): number {
    const names = this.drawn.splice(0);
    return names.length === 1 ? names[0] : this.indexOf(names.map((name) => this.list[name]).join("|"));
  }
}
