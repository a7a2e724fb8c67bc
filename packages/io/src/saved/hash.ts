/**
 * Saved files hold these hashes, so the canonical form below must never change. A number is a little-endian
 * float64, with 0 for -0. A text is its length and then its UTF-16 code units, two bytes each, little-endian.
 * Objectives, states and actions are in the order of their names' code units, and are referred to by that rank.
 */

import type { Model } from "@momdp/core";
import { formOf, requireModel, rewardsOnly } from "@momdp/core/internal";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

const BUFFER_BYTES = 1 << 14;

class Digest {
  readonly #hash = sha256.create();
  readonly #view = new DataView(new ArrayBuffer(BUFFER_BYTES));
  #used = 0;

  number(value: number): void {
    if (this.#used + 8 > BUFFER_BYTES) this.#flush();
    this.#view.setFloat64(this.#used, value + 0, true);
    this.#used += 8;
  }

  text(text: string): void {
    this.number(text.length);
    for (let i = 0; i < text.length; i++) {
      if (this.#used + 2 > BUFFER_BYTES) this.#flush();
      this.#view.setUint16(this.#used, text.charCodeAt(i), true);
      this.#used += 2;
    }
  }

  hex(): string {
    this.#flush();
    return bytesToHex(this.#hash.digest());
  }

  #flush(): void {
    this.#hash.update(new Uint8Array(this.#view.buffer, 0, this.#used));
    this.#used = 0;
  }
}

function range(from: number, end: number): number[] {
  const indices: number[] = [];
  for (let i = from; i < end; i++) indices.push(i);
  return indices;
}

/** The indices in the order of their names, and each index's rank in that order. */
function sorted(names: readonly string[]): { order: number[]; rank: Int32Array } {
  const order = range(0, names.length).sort((a, b) => (names[a] < names[b] ? -1 : 1));
  const rank = new Int32Array(names.length);
  for (let position = 0; position < order.length; position++) rank[order[position]] = position;
  return { order, rank };
}

/** The two hashes of a model. `dynamics` leaves out what options can override: horizon, discounts, start, senses and forms. */
export interface Hashes {
  readonly hash: string;
  readonly dynamics: string;
}

function computeHashes(given: Model): Hashes {
  const model = rewardsOnly(given);
  const { choiceStart, choiceAction, choiceStep, transitionStart, successors } = model;
  const lists = [model.objectives.map(({ name }) => name), model.states, model.actions];
  const [objectives, states, actions] = lists.map(sorted);
  const k = model.objectives.length;
  const body = new Digest();
  for (const [i, { order }] of [objectives, states, actions].entries()) {
    body.number(order.length);
    for (const index of order) body.text(lists[i][index]);
  }
  for (const s of states.order) {
    for (const o of objectives.order) body.number(model.terminal[s * k + o]);
    const choices = range(choiceStart[s], choiceStart[s + 1]);
    choices.sort(
      (a, b) =>
        choiceStep[a] - choiceStep[b] || actions.rank[choiceAction[a]] - actions.rank[choiceAction[b]],
    );
    body.number(choices.length);
    for (const c of choices) {
      body.number(choiceStep[c]);
      body.number(actions.rank[choiceAction[c]]);
      for (const o of objectives.order) body.number(model.rewards[c * k + o]);
      const transitions = range(transitionStart[c], transitionStart[c + 1]);
      body.number(transitions.length);
      for (const e of transitions.sort((a, b) => states.rank[successors[a]] - states.rank[successors[b]])) {
        body.number(states.rank[successors[e]]);
        body.number(model.probabilities[e]);
      }
    }
  }
  const dynamics = body.hex();
  const whole = new Digest();
  whole.text(dynamics);
  whole.number(model.steps ?? Infinity);
  for (const o of objectives.order) {
    whole.text(model.objectives[o].sense);
    whole.number(model.objectives[o].discount);
  }
  for (const s of states.order) whole.number(model.initial[s]);
  for (const o of sorted(given.objectives.map(({ name }) => name)).order) {
    const { name, sense, until, reach: target = until ?? [] } = given.objectives[o];
    const form = formOf(given.objectives[o]);
    if (form === undefined) continue;
    for (const text of [name, sense, form]) whole.text(text);
    whole.number(target.length);
    for (const rank of Int32Array.from(target, (s) => states.rank[s]).sort()) whole.number(rank);
  }
  return { hash: whole.hex(), dynamics };
}

const known = new WeakMap<Model, Hashes>();

export function hashesOf(model: Model): Hashes {
  requireModel(model);
  const hashes = known.get(model) ?? computeHashes(model);
  known.set(model, hashes);
  return hashes;
}

/**
 * The SHA-256 of a model, in hexadecimal. It covers every name, number and setting, and does not depend on
 * the order of objectives, states or choices, or on the format the model came from.
 */
export function modelHash(model: Model): string {
  return hashesOf(model).hash;
}
