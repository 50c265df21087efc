// node run.mjs [GRAPH]
import init, { Scenario } from "tokbin";

await init();
const scenario = new Scenario(process.argv[2] ?? "path:101", { init: "reset" });
const { outcome, step } = scenario.run();
console.log(`${outcome} at step ${step}`);
console.log(scenario.link());
