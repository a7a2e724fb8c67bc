/**
 * Reads the choices of a model file without making an object of each, which would take most of the time. It knows
 * only what is plainly right. Whatever it passes over is parsed in full, and gets its error there.
 */

import type { IndexedChoice } from "@momdp/core";
import { decimalOf } from "../text/decimal.js";
import { NameIndex } from "../text/name-index.js";

const [QUOTE, COMMA, MINUS, POINT, ZERO, BACKSLASH] = [0x22, 0x2c, 0x2d, 0x2e, 0x30, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const KEYS = ['"state"', '"action"', '"reward"', '"next"', '"step"'];
const [STATE, ACTION, REWARD, NEXT] = KEYS.keys();
const REQUIRED = 0b1111;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** An object lists its keys that are indices first. The order of a row decides the last bit of its sum. */
function keyRank(name: string): number {
  return /^(?:0|[1-9]\d{0,9})$/.test(name) ? Math.min(Number(name), 2 ** 32 - 1) : 2 ** 32 - 1;
}

function hasRepeats(states: readonly number[]): boolean {
  return (
    !states.every((state, e) => e === 0 || states[e - 1] < state) && new Set(states).size < states.length
  );
}

export class PlainChoices {
  readonly #states = new NameIndex();
  /** The rank of each state as a key, if any is an index. */
  readonly #ranks: Uint32Array | undefined;
  #text = "";
  #at = 0;
  #escapes = false;

  constructor(states: readonly string[]) {
    for (const name of states) this.#states.add(name);
    this.#ranks = states.some((name) => isDigit(name.charCodeAt(0)))
      ? Uint32Array.from(states, keyRank)
      : undefined;
  }

  /** The choice that a text begins with. Its syntax must have been checked, apart from the spelling of numbers. */
  read(text: string): IndexedChoice | undefined {
    this.#text = text;
    this.#at = 0;
    this.#escapes = text.includes("\\");
    const [reward, successors, probabilities]: number[][] = [[], [], []];
    let state = -1;
    let action: string | undefined;
    let step: number | undefined;
    let seen = 0;
    if (!this.#takes(OPEN_OBJECT)) return undefined;
    do {
      const key = this.#key();
      if (key < 0 || seen & (1 << key)) return undefined;
      seen |= 1 << key;
      if (key === STATE) state = this.#state();
      else if (key === ACTION) action = this.#name();
      else if (key === REWARD) seen *= +this.#reward(reward);
      else if (key === NEXT) seen *= +this.#next(successors, probabilities);
      else step = this.#number();
      if (seen === 0 || Number.isNaN(step)) return undefined;
    } while (this.#takes(COMMA));
    if (!this.#takes(CLOSE_OBJECT) || (seen & REQUIRED) !== REQUIRED || state < 0 || action === undefined)
      return undefined;
    const ranks = this.#ranks;
    if (!ranks || successors.every((to, e) => e === 0 || ranks[successors[e - 1]] <= ranks[to]))
      return { state, action, step, reward, successors, probabilities };
    const order = [...successors.keys()].sort((a, b) => ranks[successors[a]] - ranks[successors[b]]);
    const [to, chances] = [successors, probabilities].map((list) => order.map((e) => list[e]));
    return { state, action, step, reward, successors: to, probabilities: chances };
  }

  #peek(): number {
    while (this.#text.charCodeAt(this.#at) <= 32) this.#at++;
    return this.#text.charCodeAt(this.#at);
  }

  #takes(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  #skipColon(): void {
    this.#peek();
    this.#at++;
  }

  #key(): number {
    this.#peek();
    for (let key = 0; key < KEYS.length; key++) {
      if (
        this.#text.charCodeAt(this.#at + 1) !== KEYS[key].charCodeAt(1) ||
        !this.#text.startsWith(KEYS[key], this.#at)
      )
        continue;
      this.#at += KEYS[key].length;
      this.#skipColon();
      return key;
    }
    return -1;
  }

  /** Takes a text in quotes, and returns where it begins; or -1. */
  #quoted(): number {
    if (this.#peek() !== QUOTE) return -1;
    const text = this.#text;
    const from = this.#at;
    let at = from + 1;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at))
      if (code === BACKSLASH) at++;
    this.#at = at + 1;
    return from;
  }

  #name(from = this.#quoted()): string | undefined {
    if (from < 0) return undefined;
    return this.#escapes
      ? JSON.parse(this.#text.slice(from, this.#at))
      : this.#text.slice(from + 1, this.#at - 1);
  }

  #state(): number {
    const from = this.#quoted();
    if (from < 0) return -1;
    return this.#escapes
      ? this.#states.find(this.#name(from) as string)
      : this.#states.find(this.#text, from + 1, this.#at - 1);
  }

  /** A number as JSON spells it, or NaN. */
  #number(): number {
    const text = this.#text;
    const signed = this.#peek() === MINUS;
    const from = this.#at;
    const first = signed ? from + 1 : from;
    let at = first;
    if (!isDigit(text.charCodeAt(at)) || (text.charCodeAt(at) === ZERO && isDigit(text.charCodeAt(at + 1))))
      return NaN;
    for (let code = text.charCodeAt(at); code > 32 && code !== COMMA && (code | 32) !== CLOSE_OBJECT; ) {
      const next = text.charCodeAt(++at);
      if (code === POINT && !isDigit(next)) return NaN;
      code = next;
    }
    this.#at = at;
    return decimalOf(text, from, at);
  }

  #reward(reward: number[]): boolean {
    if (!this.#takes(OPEN_LIST)) return false;
    if (this.#takes(CLOSE_LIST)) return true;
    do reward.push(this.#number());
    while (this.#takes(COMMA));
    return this.#takes(CLOSE_LIST) && !reward.includes(NaN);
  }

  #next(successors: number[], probabilities: number[]): boolean {
    if (!this.#takes(OPEN_OBJECT)) return false;
    do {
      const state = this.#state();
      if (state < 0) return false;
      this.#skipColon();
      successors.push(state);
      probabilities.push(this.#number());
    } while (this.#takes(COMMA));
    return this.#takes(CLOSE_OBJECT) && !probabilities.includes(NaN) && !hasRepeats(successors);
  }
}
