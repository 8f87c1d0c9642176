// Makes the flat grammar, once the host has numbered the symbols. After this, rules hold no names.
import { File } from "./file";
import { ElementField, NameField, NONE, RuleField } from "./protocol";
import { Byte, lineAt } from "./text";

/** A name for a symbol that the file does not spell. */
export function addName(file: File): i32 {
  return file.names.addUnlisted(0, 0);
}

/** Starts a rule that the file does not spell. `rule` is 0, or the next one. */
export function writeRule(file: File, rule: i32, lhs: i32, start: i32, end: i32): void {
  const rules = file.rules;
  if (rule === rules.count) rules.add(NONE);
  rules.set(rule, RuleField.Lhs, lhs);
  rules.set(rule, RuleField.FirstElement, file.elements.count);
  rules.set(rule, RuleField.Length, 0);
  rules.set(rule, RuleField.Start, start);
  rules.set(rule, RuleField.End, end);
}

/** Adds to the rule that was started last. */
export function appendName(file: File, rule: i32, name: i32): void {
  file.elements.add(name);
  file.rules.set(rule, RuleField.Length, file.rules.get(rule, RuleField.Length) + 1);
}

/** Without `%prec`, a rule has the precedence of its last terminal, if `inheritsPrecedence`. */
export function lowerRules(file: File, terminalCount: i32, inheritsPrecedence: bool): void {
  for (let rule = 0; rule < file.rules.count; rule++) lowerRule(file, rule, inheritsPrecedence ? terminalCount : 0);
  file.ruleStart.add(file.items.count);
}

function lowerRule(file: File, rule: i32, decisiveCount: i32): void {
  const rules = file.rules;
  const names = file.names.records;
  const first = rules.get(rule, RuleField.FirstElement);
  let decisive = NONE;
  file.ruleStart.add(file.items.count);
  for (let element = first; element < first + rules.get(rule, RuleField.Length); element++) {
    const name = file.elements.get(element, ElementField.Name);
    const symbol = names.get(name, NameField.Symbol);
    file.items.add(symbol);
    if (symbol < decisiveCount && rule > 0) decisive = name;
  }
  file.items.add(~rule);
  if (rules.get(rule, RuleField.Precedence) !== NONE) decisive = rules.get(rule, RuleField.Precedence);
  file.rulePrecedence.add(decisive === NONE ? 0 : names.get(decisive, NameField.Precedence));
  file.ruleLhs.add(names.get(rules.get(rule, RuleField.Lhs), NameField.Symbol));
  file.ruleLine.add(lineAt(file.lineStarts, tracedStart(file, rule)));
}

/** A trace places a rule that is only an action at that action, and not at the colon or bar before it. */
function tracedStart(file: File, rule: i32): i32 {
  const start = file.rules.get(rule, RuleField.Start);
  const action = file.rules.get(rule, RuleField.ActionStart);
  const isBare = file.rules.get(rule, RuleField.Length) === 0 && load<u8>(file.bytes + start) !== Byte.Percent;
  return isBare && action !== NONE ? action : start;
}
