// The request for a grammar that a command names by itself.
import { Configuration } from "../files/configuration";
import type { Overrides, Request } from "../request";

export function requestFor(grammar: string, { set, define }: Overrides): Request {
  return { ...new Configuration(set).requestFor(grammar), define };
}
