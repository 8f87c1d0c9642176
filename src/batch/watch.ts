// Tells when a grammar or a configuration file changes. It watches folders, and not files, because
// many editors save by renaming a new file over the old one. A watch dies with its folder, so all the
// folders above are watched too, and the watches are made anew after each change. (chokidar misses a
// folder that is renamed into another's place.)
import { type FSWatcher, readdirSync, realpathSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isGrammarName } from "../dialects/choose";
import { ifPossible, statusOf } from "../files/access";
import { Configuration, isConfigurationName } from "../files/configuration";
import { isPassedOver } from "../files/folders";
import { targetOf } from "../files/targets";

/** One save can be several events. */
const SETTLE_MILLISECONDS = 40;

const isFolder = (path: string): boolean => statusOf(path)?.isDirectory() === true;

/** The watches for one build. Each starts before its folder is looked into, so that no change is missed. */
export class Watcher {
  private readonly watches = new Map<string, FSWatcher | undefined>();
  /** Grammars, and the folders on the way to anything that is watched. */
  private readonly followed = new Set<string>();
  private readonly searched = new Set<string>();
  private readonly configured = new Set<string>();
  private onChange = (): void => {};
  private readonly changed = new Promise<void>((resolve) => {
    this.onChange = resolve;
  });

  constructor(paths: readonly string[]) {
    for (const { folder } of Configuration.folders()) this.watchConfiguration(resolve(folder));
    for (const path of paths.map((named) => resolve(named))) {
      this.follow(path);
      if (isFolder(path)) this.search(path);
      else this.watchGrammar(path);
    }
  }

  /** Waits for a change, and then stops watching. */
  async nextChange(): Promise<void> {
    await this.changed;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    for (const watcher of this.watches.values()) watcher?.close();
  }

  private search(folder: string): void {
    this.searched.add(folder);
    this.watchFolder(folder);
    for (const entry of ifPossible(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (isPassedOver(entry.name)) continue;
      if (entry.isDirectory()) this.search(join(folder, entry.name));
      else if (isGrammarName(entry.name)) this.watchGrammar(join(folder, entry.name));
    }
  }

  private watchGrammar(path: string): void {
    this.follow(path);
    this.watchConfiguration(dirname(path));
    const target = targetOf(path);
    if (target.kind === "file") this.follow(ifPossible(() => realpathSync(path)) ?? resolve(target.path));
  }

  private watchConfiguration(folder: string): void {
    this.configured.add(folder);
    this.watchFolder(folder);
  }

  private follow(path: string): void {
    this.followed.add(path);
    if (dirname(path) !== path) this.watchFolder(dirname(path));
  }

  private watchFolder(folder: string): void {
    if (this.watches.has(folder)) return;
    this.follow(folder);
    const onEvent = (event: string, name: string | null): void => {
      // Some systems report a folder as changed whenever anything in it is written.
      if (name !== null && event === "change" && isFolder(join(folder, name))) return;
      if (name === null || this.matters(folder, name)) this.onChange();
    };
    this.watches.set(
      folder,
      ifPossible(() => watch(folder, onEvent).on("error", this.onChange)),
    );
  }

  private matters(folder: string, name: string): boolean {
    const path = join(folder, name);
    if (this.followed.has(path) || (this.configured.has(folder) && isConfigurationName(name))) return true;
    return this.searched.has(folder) && !isPassedOver(name) && (isGrammarName(name) || isFolder(path));
  }
}
