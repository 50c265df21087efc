/** A counterexample, opened paused at its loop, with a table of who does what in each step. */

import type { Lap } from "#tools";
import type { App } from "../app.ts";
import { button } from "../controls.ts";
import { type Child, el, fill, formula, forPointer } from "../dom.ts";
import { lightRule } from "../editor/pointing.ts";
import { isRefusal, sentence } from "../notice.ts";
import { Tools } from "../tools.ts";
import { openFromPanel } from "./gallery.ts";

type Table = Lap["table"];

export class LapTable {
  readonly element = el("div", { class: "lap" });
  private readonly tools = new Tools();
  private readonly detail = el("p", { class: "muted", "aria-live": "polite" });
  private link = "";
  /** The player's revision while it shows this run. */
  private revision = -1;

  constructor(private readonly app: App) {
    app.watch(
      this.element,
      () => [app.status.step, app.player.selected(), app.player.revision(), this.link],
      () => this.markPlace(),
    );
  }

  clear(): void {
    this.link = "";
    fill(this.element);
  }

  /** Opens the run in the picture, with or without a table. */
  async show(link: string): Promise<void> {
    this.clear();
    try {
      const lap = await this.tools.call("lap", link);
      this.link = lap.link;
      this.open();
      this.draw(lap.table);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      openFromPanel(this.app, link);
      fill(this.element, el("p", { class: "muted" }, sentence(error.message)));
    }
    this.tools.stop();
    this.app.noteChange();
    this.element.scrollIntoView({ block: "nearest" });
  }

  private open(): void {
    openFromPanel(this.app, this.link);
    this.revision = this.app.player.revision();
  }

  private draw(table: Table): void {
    const { columns, rows, parting } = table;
    const heads = columns.map(({ name, depth }) =>
      el("th", { scope: "col" }, `Node ${name}`, depth !== null && small(place(depth))),
    );
    const body = rows.map(({ step, cells }) => {
      const boxes = cells.map(({ state, rule, idles, waits, breaks_goal }, node) => {
        const words = [el("code", {}, state), breaks_goal && " ✗"] satisfies Child[];
        const deed = small(rule ?? (waits ? "waits" : idles ? `${idles} changes nothing` : ""));
        const choose = el("button", { type: "button" }, el("span", {}, ...words), " ", deed);
        choose.addEventListener("click", () => this.visit(table, step, node, rule ?? idles));
        return el("td", { class: breaks_goal ? "bad" : undefined }, choose);
      });
      return el("tr", { "data-step": step }, el("th", { scope: "row" }, step), ...boxes);
    });
    const head = el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Step"), ...heads));
    const grid = el("table", { "aria-label": "The loop" }, head, el("tbody", {}, ...body));
    const key = `Each cell has a state (${table.variables.join(", ")}) and the rule that fires. ✗ breaks the goal. Click one.`;
    fill(this.detail, forPointer(key), table.is_cut && " The loop goes on past the last row.");
    const slip = rows.find((row) => !row.is_right);
    const offender = slip?.cells.findIndex((cell) => cell.breaks_goal) ?? 0;
    const toSlip =
      slip &&
      slip !== rows[0] &&
      button(
        "Go to the first",
        () => this.visit(table, slip.step, Math.max(0, offender), null),
        "link",
      );
    fill(
      this.element,
      el("p", {}, `${table.summary} `, toSlip),
      el("div", { class: "lap-grid" }, grid),
      this.detail,
      parting !== null &&
        el(
          "p",
          {},
          `${parting.words} `,
          button(
            "Go there",
            () => this.visit(table, parting.step, parting.node, parting.rule),
            "link",
          ),
        ),
    );
  }

  private visit(table: Table, step: string, node: number, rule: string | null): void {
    const { app } = this;
    if (this.revision !== app.player.revision()) this.open();
    app.changeRun(() => {
      app.clock.pauseAt(BigInt(step));
      app.player.select(node);
    });
    lightRule(app, rule ?? undefined);
    const { name, neighbours = [] } = table.columns[node] ?? {};
    const changes = table.rows.find((row) => row.step === step)?.cells[node]?.changes;
    const line = table.rules.find((line) => line.name === rule);
    fill(
      this.detail,
      `Step ${step}, node ${name}, next to ${neighbours.join(", ")}${changes ? `: ${changes}` : ""}. `,
      line && formula(`${line.name} :: ${line.guard} → ${line.action}`),
    );
  }

  private markPlace(): void {
    const { player, status } = this.app;
    const step = this.revision === player.revision() ? String(status.step) : undefined;
    for (const marked of this.element.querySelectorAll("[aria-current]")) {
      marked.removeAttribute("aria-current");
    }
    const row = this.element.querySelector<HTMLTableRowElement>(`[data-step="${step}"]`);
    row?.setAttribute("aria-current", "step");
    const grid = row?.closest(".lap-grid");
    if (
      row &&
      grid &&
      Math.abs(row.offsetTop - grid.scrollTop - grid.clientHeight / 2) > grid.clientHeight / 2
    ) {
      grid.scrollTop = row.offsetTop - grid.clientHeight / 2;
    }
    const node = player.selected();
    if (node !== undefined) row?.cells[node + 1]?.setAttribute("aria-current", "true");
  }
}

function small(text: string): HTMLElement {
  return el("small", {}, text);
}

function place(depth: number): string {
  return depth === 0 ? " root" : ` distance ${depth}`;
}
