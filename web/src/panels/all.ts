/** The panels that `sections.ts` names. They load together, when the first of them is opened. */

export { breakPanel } from "./break.ts";
export { chartsPanel } from "./charts.ts";
export { checkPanel } from "./check.ts";
export { daemonPanel } from "./daemon.ts";
export { drawPanel } from "./draw.ts";
export { editorPanel } from "./editor.ts";
export { experimentsPanel } from "./experiments.ts";
export { galleryPanel, whyPanel } from "./gallery.ts";
export { inspectPanel } from "./inspect.ts";
export { setupPanel } from "./setup.ts";
