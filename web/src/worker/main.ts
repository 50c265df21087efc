import { type Answer, type Calls, calls } from "./calls.ts";
import { toolsReady } from "./ready.ts";

interface Question {
  name: keyof Calls;
  parameters: unknown[];
}

function answer({ name, parameters }: Question): Answer {
  try {
    return { value: (calls[name] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    // Bad input is a plain Error. A trap or a failed allocation is of some other kind.
    const refused = error instanceof Error && error.name === "Error";
    return refused ? { refusal: error.message } : { crash: String(error) };
  }
}

void toolsReady.then(() => {
  self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(answer(data));
});
