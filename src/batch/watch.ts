// Tells when a grammar or a configuration file changes. It watches folders, and not files, because
// many editors save by renaming a new file over the old one.
import { type FSWatcher, realpathSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isGrammarName } from "../dialects/choose";
import { ifPossible, statusOf } from "../files/access";
import { Configuration, isConfigurationName } from "../files/configuration";
import { walk } from "../files/folders";
import { findGrammars } from "./discover";

/** One save can be several events. */
const SETTLE_MILLISECONDS = 40;

export class Watcher {
  private watchers: FSWatcher[] = [];
  private hasChanged = false;
  private wake = (): void => {};

  constructor(private readonly paths: readonly string[]) {}

  /** Starts afresh, taking in any new folders. Call it before building, so that no change is missed. */
  restart(): void {
    const old = this.watchers;
    const trees = new Set(
      this.paths
        .flatMap((path) => (statusOf(path)?.isDirectory() ? (ifPossible(() => walk(path).folders) ?? []) : []))
        .map((path) => resolve(path)),
    );
    const grammars = ifPossible(() => findGrammars(this.paths)) ?? [];
    const files = new Set(
      grammars.flatMap((path) => [resolve(path), ifPossible(() => realpathSync(path)) ?? resolve(path)]),
    );
    const folders = new Set([
      ...trees,
      ...[...files].map(dirname),
      ...Configuration.folders().map(({ folder }) => resolve(folder)),
    ]);

    this.hasChanged = false;
    this.watchers = [...folders].flatMap((folder) => {
      const matters = (name: string): boolean => {
        const path = join(folder, name);
        return (
          files.has(path) ||
          isConfigurationName(name) ||
          (trees.has(folder) &&
            !name.startsWith(".") &&
            (isGrammarName(name) || statusOf(path)?.isDirectory() === true))
        );
      };
      const onEvent = (_event: string, name: string | null): void => {
        if (name !== null && !matters(name)) return;
        this.hasChanged = true;
        this.wake();
      };
      return ifPossible(() => watch(folder, onEvent).on("error", () => onEvent("error", null))) ?? [];
    });
    for (const watcher of old) watcher.close();
  }

  async nextChange(): Promise<void> {
    if (!this.hasChanged) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
}
