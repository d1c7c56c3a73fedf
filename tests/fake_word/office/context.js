// The request context: a queue of steps that run only when it is synced.
import { OfficeError, unknownMembers } from "./errors.js";
import { handleOf, rootProxy } from "./proxies.js";
import { session } from "./session.js";
import { Freeze, freeze, turnOf } from "./stalling.js";

/** Lets the page go on first, without a timer, which a test's clock may have stopped. */
export function roundTrip() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export class Batch {
  steps = [];
  finishedRuns = 0;

  queue(location, step) {
    this.steps.push({ location, step });
  }

  /** A step that fails ends the batch. What came before it stays done, but reports nothing. */
  async send() {
    const steps = this.steps.splice(0);
    if (!steps.length) return;
    await roundTrip();
    await turnOf(steps);
    session.syncs += 1;
    const answers = [];
    for (const { location, step } of steps) {
      try {
        step((answer) => answers.push(answer));
      } catch (error) {
        if (error instanceof Freeze) await freeze();
        if (error instanceof OfficeError) error.debugInfo.errorLocation = location;
        throw error;
      }
    }
    for (const deliver of answers) deliver();
  }
}

const batches = new WeakMap();

export class RequestContext {
  #batch = new Batch();
  #document = rootProxy("Document", this, this.#batch);

  constructor() {
    batches.set(this, this.#batch);
  }

  get document() {
    return this.#document;
  }

  get trackedObjects() {
    const setTracked = (isTracked) => (objects) => {
      for (const object of [objects].flat()) handleOf(object).setTracked(isTracked);
    };
    return { add: setTracked(true), remove: setTracked(false) };
  }

  load(object, selection) {
    object.load(selection);
  }

  async sync(passThrough) {
    await this.#batch.send();
    return passThrough;
  }
}
Object.setPrototypeOf(RequestContext.prototype, unknownMembers("RequestContext"));

function contextOf(previous) {
  if (previous === undefined) return new RequestContext();
  const contexts = [previous].flat().map((one) => (batches.has(one) ? one : one.context));
  if (new Set(contexts).size !== 1) throw new OfficeError("InvalidRequestContext");
  return contexts[0];
}

export async function run(...values) {
  const work = values.pop();
  const context = contextOf(values[0]);
  const batch = batches.get(context);
  try {
    const promise = work(context);
    if (typeof promise?.then !== "function") {
      throw new OfficeError("RunMustReturnPromise", "The batch function must return a promise.");
    }
    return await context.sync(await promise);
  } finally {
    batch.steps.length = 0;
    batch.finishedRuns += 1;
  }
}
