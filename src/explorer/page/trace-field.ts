// The trace's input. The page writes in it too, which a browser's own undo does not survive, so it keeps its own.
import { button, element } from "./dom";

/** A browser may give all local files one store, so the key has the page's path. */
const STORE_KEY = `margana input ${location.pathname}`;
const MAX_UNDONE = 50;
/** Keys that are typed with shorter pauses than this are undone together. */
const PAUSE_MILLISECONDS = 1000;

export class TraceField {
  readonly area: HTMLTextAreaElement;
  readonly undoButton = button("Undo", () => this.move(-1));
  readonly redoButton = button("Redo", () => this.move(1));
  private versions: string[];
  private at: number;
  private lastTyped = Number.NEGATIVE_INFINITY;

  constructor(
    placeholder: string,
    private readonly onChange: () => void,
  ) {
    this.area = element("textarea", { id: "trace-input", rows: 2, spellcheck: "false", placeholder });
    this.versions = usingStore((store) => JSON.parse(store.getItem(STORE_KEY) ?? "null")) ?? [""];
    this.at = this.versions.length - 1;
    this.update();
    this.area.addEventListener("input", ({ timeStamp, inputType = "" }: Partial<InputEvent> & Event) => {
      const isTyped = inputType === "insertText" && this.area.value.length > this.text.length;
      if (isTyped && timeStamp - this.lastTyped < PAUSE_MILLISECONDS) this.at--;
      this.write(this.area.value);
      if (isTyped) this.lastTyped = timeStamp;
    });
  }

  get text(): string {
    return this.versions[this.at];
  }

  write(text: string): void {
    if (text !== this.text) {
      this.versions = [...this.versions.slice(0, this.at + 1), text].slice(-MAX_UNDONE);
      this.at = this.versions.length - 1;
    }
    this.move(0);
  }

  /** Takes the usual keys for undo and redo. */
  takesKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
    const step = (ctrlKey || metaKey) && !altKey ? { z: shiftKey ? 1 : -1, y: 1 }[key.toLowerCase()] : undefined;
    if (step) this.move(step);
    return step !== undefined;
  }

  private move(step: number): void {
    this.at = Math.max(0, Math.min(this.versions.length - 1, this.at + step));
    this.lastTyped = Number.NEGATIVE_INFINITY;
    this.update();
    this.onChange();
  }

  private update(): void {
    const { area, versions, at } = this;
    if (area.value !== this.text) area.value = this.text;
    // A button that is disabled outright would drop the focus.
    this.undoButton.ariaDisabled = String(at === 0);
    this.redoButton.ariaDisabled = String(at === versions.length - 1);
    usingStore((store) => store.setItem(STORE_KEY, JSON.stringify(versions.slice(0, at + 1))));
  }
}

/** A browser may refuse a page its store, or find it full. The trace works all the same. */
function usingStore<Result>(use: (store: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
