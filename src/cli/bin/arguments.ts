import { isGrammarName } from "../../dialects/file-names";
import { spelledOnDisk } from "../../files/letter-case";
import { expandWildcards } from "../../files/wildcards";
import { IS_WINDOWS, withoutBareDrive } from "../../files/windows";

/** The command line, with its paths as a Unix shell would have given them. No shell of Windows expands wildcards. */
export function commandArguments(): string[] {
  return process.argv.slice(2).flatMap((argument) => {
    if (argument.startsWith("-")) return argument;
    const paths = IS_WINDOWS ? expandWildcards(withoutBareDrive(argument)) : [argument];
    return paths.map((path) => (isGrammarName(path) ? spelledOnDisk(path) : path));
  });
}
