// What no point found so far reaches is a union of *zones*: the values above one corner in every objective
// (Klamroth, Lacour and Vanderpooten, 2015). All objectives are maximized.
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Cut } from "./relaxation.js";

/** The corner of a zone. An entry of -Infinity leaves its objective open. */
export type Zone = readonly number[];

const holds = (zone: Zone, value: readonly number[]): boolean => zone.every((least, o) => value[o] > least);
const contains = (outer: Zone, inner: Zone): boolean => outer.every((least, o) => least <= inner[o]);

/** The zones less the values that a point reaches. */
export function* zonesBeyond(zones: Zone[], point: readonly number[]): Steps<Zone[]> {
  if (pauseDue(4 * zones.length)) yield;
  if (!zones.some((zone) => holds(zone, point))) return zones;
  const [hit, left] = [true, false].map((inside) => zones.filter((zone) => holds(zone, point) === inside));
  for (const [o, entry] of point.entries()) {
    // Only a zone that begins at the same height can contain one of the new.
    const level = left.filter((zone) => zone[o] === entry);
    let raised: Zone[] = [];
    for (const zone of hit.map((own) => own.with(o, entry))) {
      if (pauseDue(point.length * (2 + level.length + 2 * raised.length))) yield;
      if (level.some((other) => contains(other, zone)) || raised.some((other) => contains(other, zone)))
        continue;
      raised = [...raised.filter((other) => !contains(zone, other)), zone];
    }
    for (const zone of raised) left.push(zone);
  }
  return left;
}

/** How many units a value can lie inside a zone in every objective at once, by one cut. */
export function depthOf(zone: Zone, { weights, upperBound }: Cut, units: readonly number[]): number {
  let room = upperBound;
  let unit = 0;
  for (let o = 0; o < zone.length; o++) {
    if (weights[o] === 0) continue;
    room -= weights[o] * zone[o];
    unit += weights[o] * units[o];
  }
  return room / unit;
}
