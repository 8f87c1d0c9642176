// Tells when an input of a build changes, or an output is deleted. It watches folders, and not files, because
// many editors save by renaming a new file over the old one. A watch dies with its folder, so all the
// folders above are watched too, and the watches are made anew after each change. (chokidar misses a
// folder that is renamed into another's place.)
import { type FSWatcher, readdirSync, readlinkSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isGrammarName } from "../dialects/choose";
import { AccessError, errorCode, ifPossible, statusOf } from "../files/access";
import { configurationFolders, isConfigurationName } from "../files/configuration";
import { isPassedOver } from "../files/folders";
import { pathKey } from "../files/letter-case";
import { targetOf } from "../files/targets";
import { MANIFEST_NAME } from "../manifest/lookup";
import { pathFrom } from "../manifest/paths";
import type { Entry } from "../manifest/read";
import { findEntries } from "./discover";

/** One save can be several events. */
const SETTLE_MILLISECONDS = 40;

const isFolder = (path: string): boolean => statusOf(path)?.isDirectory() === true;

/** The watches for one build. They start before it reads anything, so that no change is missed. */
export class Watcher {
  private readonly watches = new Map<string, FSWatcher | undefined>();
  /** Inputs, and the folders on the way to anything that is watched. */
  private readonly followed = new Set<string>();
  /** The folders in which a new grammar counts, and those in which a new AnaGram.cfg does. */
  private readonly searched = new Set<string>();
  private readonly configured = new Set<string>();
  private readonly outputs = new Set<string>();
  private onChange = (): void => {};
  private readonly changed = new Promise<void>((resolve) => {
    this.onChange = resolve;
  });

  /** Throws an AccessError if the system refuses a watch. */
  constructor(paths: readonly string[]) {
    for (const { folder } of configurationFolders()) this.watchConfiguration(resolve(folder));
    for (const path of (paths.length > 0 ? paths : [MANIFEST_NAME]).map((named) => resolve(named))) {
      this.followInput(path);
      if (isFolder(path)) this.search(path);
    }
    for (const { path, directory, manifest } of entriesIfReadable(paths)) {
      for (const input of manifest ? [path, manifest] : [path]) this.followInput(resolve(input));
      for (const { folder } of configurationFolders(path, directory)) this.watchConfiguration(resolve(folder));
    }
  }

  /** Call this after the build, whose own writing is no change. */
  watchOutputs(paths: readonly string[]): void {
    for (const path of paths.filter((named) => targetOf(named).kind === "file").map((named) => resolve(named))) {
      this.outputs.add(pathKey(path));
      this.watchFolder(dirname(path));
      if (!statusOf(path)) this.onChange();
    }
  }

  /** Waits for a change, and then stops watching. */
  async nextChange(): Promise<void> {
    await this.changed;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    for (const watcher of this.watches.values()) watcher?.close();
  }

  /** Watches for new grammars, unless a manifest says which there are. */
  private search(folder: string): void {
    const manifest = join(folder, MANIFEST_NAME);
    this.followInput(manifest);
    if (statusOf(manifest)) return;
    this.searched.add(folder);
    for (const entry of ifPossible(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      if (entry.isDirectory() && !isPassedOver(entry.name)) this.search(join(folder, entry.name));
  }

  private watchConfiguration(folder: string): void {
    if (this.configured.has(folder)) return;
    this.configured.add(folder);
    this.watchFolder(folder);
    for (const name of (ifPossible(() => readdirSync(folder)) ?? []).filter(isConfigurationName))
      this.followInput(join(folder, name));
  }

  /** Follows each link on the way to the file, too. */
  private followInput(path: string): void {
    if (this.followed.has(pathKey(path))) return;
    this.follow(path);
    const link = ifPossible(() => readlinkSync(path));
    if (link !== undefined) this.followInput(resolve(pathFrom(dirname(path), link)));
  }

  private follow(path: string, isAncestor = false): void {
    this.followed.add(pathKey(path));
    if (dirname(path) !== path) this.watchFolder(dirname(path), isAncestor);
  }

  private watchFolder(folder: string, isAncestor = false): void {
    if (this.watches.has(folder)) return;
    this.watches.set(folder, undefined);
    this.follow(folder, true);
    const onEvent = (event: string, name: string | null): void => {
      // Some systems report a folder as changed whenever anything in it is written.
      if (name !== null && event === "change" && isFolder(join(folder, name))) return;
      if (name === null || this.matters(folder, name)) this.onChange();
    };
    try {
      this.watches.set(folder, watch(folder, onEvent).on("error", this.onChange));
    } catch (error) {
      const code = errorCode(error);
      // A missing folder shows up in the one above. One far above may be another user's, and will hardly be renamed.
      if (code === "ENOENT" || code === "ENOTDIR" || (isAncestor && (code === "EACCES" || code === "EPERM"))) return;
      const isLimit = code === "ENOSPC" || code === "EMFILE";
      throw new AccessError(
        folder,
        `cannot watch: ${isLimit ? "the system's limit on watches is reached" : (error as Error).message}`,
      );
    }
  }

  private matters(folder: string, name: string): boolean {
    const path = join(folder, name);
    if (this.followed.has(pathKey(path)) || name === MANIFEST_NAME) return true;
    if (this.outputs.has(pathKey(path))) return !statusOf(path);
    if (this.configured.has(folder) && isConfigurationName(name)) return true;
    return this.searched.has(folder) && !isPassedOver(name) && (isGrammarName(name) || isFolder(path));
  }
}

/** The build will say what is wrong. */
function entriesIfReadable(paths: readonly string[]): Entry[] {
  try {
    return findEntries(paths);
  } catch (error) {
    if (error instanceof AccessError) return [];
    throw error;
  }
}
