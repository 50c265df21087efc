/** A figure's look. It is here and not in web/styles, since it travels in the script. */

const CSS = `
:host { display: block; margin: 1em 0; }
:host([hidden]), [hidden], .refused > :not([role="alert"], slot) { display: none !important; }
* { box-sizing: border-box; margin: 0; }
.frame {
  --paper: #fcfbf8; --text: #1d2330; --accent: #0b62a1; --bad: #b23c05;
  --quiet: color-mix(in srgb, var(--text) 72%, var(--paper));
  --line: color-mix(in srgb, var(--text) 13%, var(--paper));
  padding: 6px 0 12px; border: 1px solid var(--line); border-radius: 12px;
  background: var(--paper); color: var(--text); font: 15px / 1.45 Inter, system-ui, sans-serif;
  text-align: left;
}
.frame[data-theme="dark"] {
  --paper: #15181e; --text: #e6e8ee; --accent: #6cbcf0; --bad: #ff9466; color-scheme: dark;
}
.picture { position: relative; }
.stage { display: flex; flex-direction: column; height: var(--tokbin-height, min(300px, 50vh)); }
.pane { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.pane p { padding: 6px 14px 0; color: var(--quiet); font-size: 0.875em; }
.pane canvas { flex: 1; width: 100%; min-height: 0; contain: size; outline-offset: -2px;
  border-radius: 8px; touch-action: manipulation; -webkit-tap-highlight-color: transparent; }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
::slotted([slot="over"]) { position: absolute; inset: 0; pointer-events: none; }
.words { white-space: pre-line; overflow-wrap: anywhere; }
::slotted(:not([slot])), .words, [role="alert"]:not(:empty) { margin: 0; padding: 6px 14px; }
[role="alert"] { color: var(--bad); overflow-wrap: anywhere; }
ul, li, .bar { display: flex; flex-wrap: wrap; align-items: center; }
ul { gap: 0 14px; padding: 0 10px; color: var(--quiet); font-size: 0.85em; }
li { gap: 3px; }
.bar { gap: 6px 8px; min-height: 46px; padding: 6px 14px 0; }
.buttons { display: contents; }
[role="status"] { margin-left: auto; color: var(--quiet); font-size: 0.875em;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
[part="verdict"] { margin-left: 0.4em; }
.buttons:has(input) + [role="status"] { flex-basis: 100%; }
input { flex: 1; min-width: 90px; height: 40px; accent-color: var(--accent); }
button, ::slotted(button) {
  display: inline-flex; align-items: center; justify-content: center; height: 40px;
  padding: 0 14px; border: 0; border-radius: 8px; background: var(--line); color: inherit;
  font: inherit; font-weight: 500; cursor: pointer; touch-action: manipulation;
}
button:first-child:not(.square), ::slotted(button) { background: var(--accent); color: var(--paper); }
button:hover, ::slotted(button:hover) { filter: brightness(1.08); }
button[aria-disabled="true"] { opacity: 0.4; cursor: default; }
.play { width: 5.8em; padding: 0 6px 0 0; }
.square { width: 36px; padding: 0; background: none; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
svg { flex: none; width: 22px; fill: none; stroke: currentColor; stroke-width: 1.8;
  stroke-linecap: round; stroke-linejoin: round; }
.solid { fill: currentColor; }
[role="alert"] button { margin-left: 1em; }
.frame.paper { max-width: 100%; margin: auto; }
.paper :is(.buttons, [name="controls"]) { display: none; }
.paper .bar { min-height: 0; }
@media print {
  :host { break-inside: avoid; }
  .pane canvas { object-fit: contain; }
  .frame { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
}
`;

/** A sheet serves only the document in whose window it was made. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export function styleSheet(view: Window & typeof globalThis): CSSStyleSheet {
  let sheet = sheets.get(view.document);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(CSS);
    sheets.set(view.document, sheet);
  }
  return sheet;
}
