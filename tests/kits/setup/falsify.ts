// Shows that the suite can fail: `npm run falsify`. Each test is run again with one check turned
// into its opposite, and again with one user action left out. Every such run must fail.
import { cleanup, fireEvent } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { appendFileSync } from 'node:fs';

type Body = () => unknown;

const { expect: realExpect, test: realTest } = globalThis;

/** What the present run is to spoil, and what it has met so far. */
let run = begin({});

function begin(spoil: { check?: string; action?: number }) {
  return { spoil, checks: new Set<string>(), actions: [] as string[], oppositeHeld: false };
}

/** The line of the suite that is running. */
const caller = () => /suite[\\/][\w.-]+:\d+/.exec(new Error().stack!)![0];

function opposite(assertion: object, isNegated = true): object {
  return new Proxy(assertion, {
    get(target: any, key) {
      if (key === 'not') return opposite(target, !isNegated);
      if (key === 'rejects') return opposite(target.rejects, isNegated);
      return (...args: unknown[]) => {
        const result = (isNegated ? target.not : target)[key](...args);
        run.oppositeHeld ||= result === undefined;
        return result;
      };
    },
  });
}

globalThis.expect = Object.assign((value: unknown) => {
  const check = caller();
  run.checks.add(check);
  return check === run.spoil.check ? opposite(realExpect(value)) : realExpect(value);
}, realExpect);

function droppable(actions: any) {
  for (const [name, action] of Object.entries<Function>(actions)) {
    actions[name] = (...args: unknown[]) => {
      if (name === 'setup') return droppable({ ...action(...args) });
      const index = run.actions.push(`${caller()} ${name}`) - 1;
      return index === run.spoil.action ? Promise.resolve() : action(...args);
    };
  }
  return actions;
}

const { keyDown } = fireEvent;
droppable(userEvent);
droppable(fireEvent);

async function passes(body: Body, spoil: object) {
  run = begin(spoil);
  try {
    await body();
    return true;
  } catch {
    return false;
  } finally {
    // A run that failed halfway may have left a drag going.
    keyDown(document, { code: 'Escape' });
    cleanup();
  }
}

async function falsify(body: Body) {
  run = begin({});
  await body();
  cleanup();
  const { checks, actions } = run;
  const survivors: string[] = [];

  for (const check of checks) {
    const passed = await passes(body, { check });
    // In `waitFor`, the opposite may hold at first: the check has then seen its claim to be false.
    if (!run.checks.has(check) || (passed && !run.oppositeHeld)) survivors.push(check);
  }
  for (const [action, name] of actions.entries()) {
    if (await passes(body, { action })) survivors.push(name);
  }
  appendFileSync(process.env.KITS_TALLY!, `${checks.size} ${actions.length}\n`);
  realExpect(survivors).toEqual([]);
}

const falsifying = (declare: Function) => (name: string, body: (...row: unknown[]) => unknown) =>
  declare(name, (...row: unknown[]) => falsify(() => body(...row)), 600_000);

globalThis.test = Object.assign(falsifying(realTest), {
  each: (rows: unknown[][]) => falsifying(realTest.each(rows)),
}) as never;
