import type { Span } from "../text/source";

/** What stands outside the rules and bears on how input is parsed. A statement with a list is one for each member. */
export interface Declaration {
  /** As in `%left` or `sticky`; or a parameter's name. */
  keyword: string;
  /** The member of the list, as it is written; or the parameter's value. */
  operand: string;
  span: Span;
  /** The level of precedence that it gives, or zero. */
  level: number;
}
