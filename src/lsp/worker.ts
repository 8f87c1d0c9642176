// A worker of the language server. It answers each job in turn; an exception ends it, and the server starts another.
import { parentPort } from "node:worker_threads";
import { JOBS, type Job } from "./jobs";

parentPort?.on("message", (job: Job) => {
  parentPort?.postMessage(job.name === "check" ? JOBS.check(job.input) : JOBS.describe(job.input));
});
