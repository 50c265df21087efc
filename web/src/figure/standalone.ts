/** figure.js: the element and its engine in one script, which needs nothing else from anywhere. */

import { unpack } from "../assets/load.ts";
import { playerWasm } from "../assets.ts";
import { defineFigure } from "./element.ts";

/** The player's WebAssembly, gzipped and in base 91. The build fills it in. */
declare const PACKED_PLAYER: string;

defineFigure(() => playerWasm(() => unpack(PACKED_PLAYER)));
