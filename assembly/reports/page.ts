// The listing as HTML, in which each number of a state or a rule is a link. The host writes what comes before
// and after it, and has escaped the labels.
import { Listing } from "./listing";
import { Text } from "./text";

const AMPERSAND = 38;
const SEMICOLON = 59;

export class Page extends Listing {
  protected printRulesTitle(): void {
    this.out.ascii('</pre>\n<h2 id="rules">Rules</h2>\n<pre>');
  }

  protected printStateTitle(state: i32): void {
    this.out.ascii('</pre>\n<h2 id="s').number(state).ascii('">State ').number(state).ascii("</h2>\n<pre>");
  }

  protected stateNumber(text: Text, state: i32): Text {
    return text.ascii('<a href="#s').number(state).ascii('">').number(state).ascii("</a>");
  }

  protected ruleNumber(text: Text, rule: i32): Text {
    return text.ascii('<a href="#r').number(rule).ascii('">').number(rule).ascii("</a>");
  }

  protected printMargin(rule: i32, isItem: bool): void {
    this.out.ascii(isItem ? '<a href="#r' : '<a id="r').number(rule);
    this.out.ascii('">');
    super.printMargin(rule, isItem);
    this.out.ascii("</a>");
  }

  /** An entity takes one column. */
  protected widthOf(label: i32): i32 {
    const labels = this.labels;
    let width = labels.widthOf(label);
    let isInEntity = false;
    for (let at = labels.starts[label]; at < labels.starts[label + 1]; at++) {
      const byte = load<u8>(labels.text.data + at);
      if (isInEntity) width--;
      isInEntity = byte === AMPERSAND || (isInEntity && byte !== SEMICOLON);
    }
    return width;
  }
}
