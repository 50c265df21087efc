/** The panels, under the headings of the header. */

import type { App, Tool } from "./app.ts";
import { byId } from "./dom.ts";
import type * as all from "./panels/all.ts";

export type Builders = typeof all;

export interface Panel {
  /** What a link calls it. A released name never changes. */
  name: string;
  /** Its tab, or its title if it is alone under its heading. */
  label: string;
  /** Beside the picture it is narrow, unless it asks for more: `half` is half of the window. */
  width?: "wide" | "half";
  /** What a press on the picture does when it opens. By default it chooses a node. */
  tool?: Tool;
  /** Called once, when it is first opened. One that is only named here loads on demand. */
  build: keyof Builders | ((app: App, body: HTMLElement) => void);
}

/** A heading opens the first of its panels. */
export const SECTIONS: Record<string, [Panel, ...Panel[]]> = {
  Examples: [
    { name: "gallery", label: "Gallery", build: "galleryPanel" },
    { name: "why", label: "Why the rules are repaired", build: "whyPanel" },
  ],
  "Set up": [
    { name: "setup", label: "Settings", build: "setupPanel" },
    { name: "draw", label: "Draw", tool: "draw", build: "drawPanel" },
    { name: "open", label: "Open", build: (_, body) => body.append(byId("own-graph")) },
    { name: "rules", label: "Edit rules", width: "half", build: "editorPanel" },
  ],
  Break: [
    { name: "break", label: "Faults and edits", build: "breakPanel" },
    { name: "daemon", label: "Daemons", tool: "daemon", build: "daemonPanel" },
  ],
  Inspect: [
    { name: "inspect", label: "One node", width: "wide", build: "inspectPanel" },
    { name: "charts", label: "Charts", width: "wide", build: "chartsPanel" },
  ],
  Check: [
    { name: "check", label: "Every start", width: "wide", build: "checkPanel" },
    { name: "experiments", label: "Experiments", width: "wide", build: "experimentsPanel" },
  ],
};
