export interface Bars {
  label: string;
  values: [generator: string, milliseconds: number][];
}

const WIDTH = 720;
const LEFT = 130;
const RIGHT = 130;
const BAR = 16;
const GAP = 14;

export function barChart(groups: Bars[]): string {
  const longest = Math.max(...groups.flatMap(({ values }) => values.map(([, time]) => time)));
  const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const parts: string[] = [];
  let y = 46;
  for (const { label, values } of groups) {
    parts.push(`<text x="${LEFT - 10}" y="${y + 12}" text-anchor="end" font-weight="600">${escaped(label)}</text>`);
    for (const [generator, time] of values) {
      const width = Math.round(((WIDTH - LEFT - RIGHT) * time) / longest);
      parts.push(
        `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR - 3}" rx="2" fill="${generator === "margana" ? "#0b5cc4" : "#aab2bd"}"/>`,
      );
      parts.push(`<text x="${LEFT + width + 6}" y="${y + 11}">${generator} ${Math.round(time)} ms</text>`);
      y += BAR;
    }
    y += GAP;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" font-family="sans-serif" font-size="12" fill="#1c2128" role="img">
<title>Time to build each large grammar</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="26" font-size="14" font-weight="600">Grammar to C on disk, whole process (shorter is faster)</text>
${parts.join("\n")}
</svg>
`;
}
