// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export { attempt, Halt } from "./halt.js";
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
export { pauseDue } from "./pause.js";
