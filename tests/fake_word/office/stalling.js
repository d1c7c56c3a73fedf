// A Word that does not answer: one sync that the driver holds up, or all of them for good.

/** Thrown by a step that Word never comes back from. */
export class Freeze extends Error {}

const never = new Promise(() => {});
let wanted;
let release;
let isFrozen = false;
let reportFreeze;

export const whenFrozen = new Promise((resolve) => {
  reportFreeze = resolve;
});

export function freeze() {
  isFrozen = true;
  reportFreeze();
  return never;
}

export function stall(location) {
  wanted = location;
}

export const isStalled = () => Boolean(release);

export function resume() {
  release();
  release = undefined;
}

/** Resolves when Word gets round to these steps. Later syncs overtake one that is held up. */
export async function turnOf(steps) {
  if (isFrozen) await never;
  if (!steps.some(({ location }) => location.includes(wanted))) return;
  wanted = undefined;
  await new Promise((resolve) => {
    release = resolve;
  });
}
