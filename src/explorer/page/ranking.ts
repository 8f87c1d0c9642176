// How well a name matches what is searched for.

/** Ranks from this on are for names that only contain the query. */
export const PARTIAL = 3;

/** Lower is better: the name itself, then in other capitals, then without its quotes, then a name that starts so. */
export function rankOfName(name: string, query: string): number | undefined {
  const [text, wanted] = [name.toLowerCase(), query.toLowerCase()];
  const bare = text.replace(/^(["'])(.+)\1$/s, "$2");
  const rank = [
    name === query,
    text === wanted,
    bare === wanted,
    bare.startsWith(wanted),
    text.includes(wanted),
  ].indexOf(true);
  return rank < 0 ? undefined : rank;
}

export function bestOf(ranks: (number | undefined)[]): number | undefined {
  const found = ranks.filter((rank) => rank !== undefined);
  return found.length > 0 ? Math.min(...found) : undefined;
}
