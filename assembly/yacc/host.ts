// What the module asks of its host.
import { Problem } from "./protocol";

/** Reports an error or a warning, in the host's words. */
export declare function complain(problem: Problem, start: i32, end: i32, detail: i32): void;

/** Takes the next piece of the text that is being printed. */
export declare function output(address: usize, length: i32): void;
