// What all the commands have in common.

export const EXIT = { done: 0, fault: 1, usage: 2 } as const;

export interface CommonOptions {
  set?: string[];
  format: "text" | "json";
}

export interface BuildFlags extends CommonOptions {
  outDir?: string;
  jobs?: number;
  force?: boolean;
  check?: boolean;
  watch?: boolean;
  werror?: boolean;
  timings?: boolean;
}
