// Grammars with their actions and their builds' flags, against bison.
import { type Bars, barChart } from "./chart";
import {
  both,
  type Command,
  costCommands,
  geometricMean,
  isInstalled,
  marganaBison,
  markdownTable,
  times,
} from "./measure";
import { preferGiven, type Subject } from "./subjects";

export function compareRealBuilds(subjects: Subject[], rounds: number): { report: string; chart: string } {
  if (!isInstalled("bison")) return { report: "This needs bison.\n", chart: barChart([]) };
  const results = subjects.map((subject) => {
    const commands = [[], ["-v"]].flatMap((more): Command[] => {
      const flags = [...subject.flags, ...more, subject.path, "-o"];
      return [marganaBison(...flags, "margana.c"), ["bison", ...flags, "bison.c"]];
    });
    const [ours, theirs, oursListed, theirsListed] = costCommands(rounds, commands);
    const ratios = [theirs.elapsed / ours.elapsed, theirsListed.elapsed / oursListed.elapsed];
    const cells = [both(ours), both(theirs), times(ratios[0]), both(oursListed), both(theirsListed), times(ratios[1])];
    return { subject, ours, theirs, ratios, cells };
  });

  const table = markdownTable([
    ["grammar", "states", "margana-bison", "bison", "ratio", "with `-v`", "bison `-v`", "ratio"],
    ...results.map(({ subject, cells }) => [subject.name, subject.states, ...cells]),
  ]);
  const counted = results.filter(({ subject }) => preferGiven(subjects).includes(subject));
  const [plain, listed] = [0, 1].map((column) => times(geometricMean(counted.map(({ ratios }) => ratios[column]))));
  const bars = counted.map(
    ({ subject, ours, theirs }): Bars => ({
      label: subject.name,
      values: [
        ["margana", ours.elapsed],
        ["bison", theirs.elapsed],
      ],
    }),
  );
  const names = counted.map(({ subject }) => subject.name).join(", ");
  return {
    report: `${table}\nGeometric mean for ${names}: **${plain}**, and **${listed}** with \`-v\`.\n`,
    chart: barChart(bars),
  };
}
