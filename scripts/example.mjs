// Generates, compiles and runs the calculator, showing each command.
import { execSync } from "node:child_process";

const commands = [
  "node dist/margana.js build examples/calc.syn -o build/example",
  `${process.env.CC ?? "cc"} build/example/calc.c -o build/example/calc -lm`,
  "printf 'r = 2\\n3.14 * r ^ 2\\n' | build/example/calc",
];
for (const command of commands) {
  console.log(`$ ${command}`);
  execSync(command, { stdio: "inherit" });
}
