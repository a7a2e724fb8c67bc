// What the other packages of momdp share. It is no promise to users: anything here may change in any release.

export { problemAt, quote } from "./errors.js";
export { attempt, Halt } from "./halt.js";
export { requireWithinLimit } from "./limits.js";
export { allocate, allocationFault, claimHeap, claimName, requireMemory } from "./memory.js";
export {
  hinting,
  hintOf,
  inCommand,
  messagesOf,
  option,
  partsOf,
  reasonOf,
  say,
  textsOf,
  type Wording,
} from "./message.js";
export { FORMS, formOf, rewardsOnly } from "./model/forms.js";
export { requireModel } from "./model/lookup.js";
export { MODEL_OPTIONS } from "./model/settings.js";
export { isList, isRecord, requireKnownOptions, requireWholeNumber, unknownName } from "./names.js";
export { pauseDue } from "./pause.js";
export { requireRunOptions } from "./search.js";
export { hasTargets, namesOf } from "./targets/marks.js";
export { lift, project, visitedSlots } from "./targets/policies.js";
export { atStarts, type Unfolding, unfold } from "./targets/unfold.js";
