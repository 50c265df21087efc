/** Long work in a worker: one button that starts it and stops it, with its progress. */

import { button, line } from "../controls.ts";
import { el } from "../dom.ts";
import { clearNotice, isRefusal, sentence } from "../notice.ts";

export class Job {
  readonly element: HTMLElement;
  /** The work looks at this between its slices. */
  stopped = false;
  private running = false;
  private working: Promise<void> | undefined;
  private readonly trigger: HTMLButtonElement;
  private readonly bar = el("progress", { hidden: true });
  private readonly words = el("p", { class: "job" });

  constructor(
    private readonly label: string,
    private readonly work: (job: Job) => Promise<void>,
  ) {
    this.trigger = button(label, () => this.toggle(), "primary");
    this.bar.setAttribute("aria-label", "Progress");
    this.element = el("div", {}, line(this.trigger, this.bar), this.words);
  }

  /** `part` is from 0 to 1, where it is known. */
  report(text: string, part?: number): void {
    this.words.textContent = text;
    if (part === undefined) this.bar.removeAttribute("value");
    else this.bar.value = part;
  }

  /** Stops the work, and once it has stopped takes back its words and calls `clear`. */
  async withdraw(clear: () => void): Promise<void> {
    this.stopped = true;
    if (this.running) await this.working;
    this.report("");
    clear();
  }

  /** Does what a press of its button does. */
  async toggle(): Promise<void> {
    this.stopped = this.running;
    if (this.running) return;
    clearNotice();
    this.show(true);
    this.report("Starting…");
    try {
      const work = this.work(this);
      this.working = work.catch(() => {});
      await work;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.words.replaceChildren(
        el("span", { class: "bad", role: "alert" }, sentence(error.message)),
      );
    } finally {
      this.show(false);
    }
  }

  private show(running: boolean): void {
    this.running = running;
    this.trigger.textContent = running ? "Stop" : this.label;
    this.bar.hidden = !running;
  }
}
