// The core's digest as a module of its own. It checks the core's saved code, so it cannot be part of the core.
export { digest } from "../digest";
export { INPUT } from "../scratch";
