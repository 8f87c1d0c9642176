// The Unicode data that syntax files can ask for, in the form that src/dialects/anagram/scanner/unicode.ts describes.
import aliases from "unicode-property-value-aliases-ecmascript";
import { embedJson } from "./embed.mjs";

const VERSION = "17.0.0";
export const UNICODE_PACKAGE = `@unicode/unicode-${VERSION}`;
const BINARY_PROPERTIES = { XID_Start: "XIDS", XID_Continue: "XIDC", White_Space: "WSpace" };

const load = async (path) => (await import(`${UNICODE_PACKAGE}/${path}.mjs`)).default;

/** Returns the name of the file in build/. */
export async function embedUnicode() {
  const index = await load("index");
  const sets = {};
  const names = {};
  const add = async (property, name, others) => {
    sets[name] = (await load(`${property}/${name}/ranges`)).flatMap(({ begin, end }) => [begin, end]);
    for (const spelling of [name, ...others]) names[spelling] = name;
  };
  for (const property of ["General_Category", "Script"]) {
    const spellings = [...aliases.get(property)];
    for (const name of index[property]) {
      const others = spellings.flatMap(([alias, meaning]) => (meaning === name ? alias : []));
      await add(property, name, others);
    }
  }
  for (const [name, alias] of Object.entries(BINARY_PROPERTIES)) await add("Binary_Property", name, [alias]);
  const folds = [...(await load("Case_Folding/C/code-points")), ...(await load("Case_Folding/S/code-points"))];
  embedJson("unicode", { version: VERSION, names, sets, folds }, "unknown");
  return "unicode.json";
}
