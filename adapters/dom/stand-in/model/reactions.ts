/** A script hears of a change only when the DOM call that made it is done: HTML's `[CEReactions]`. */
import { sharedState } from '#core';

const calls = sharedState('dom.reactions', () => ({ depth: 0, due: [] as (() => void)[] }));

/** `reaction` must not throw. */
export function afterCall(reaction: () => void): void {
  calls.due.push(reaction);
}

/** Runs a first step of a DOM call. What that sets off waits for the call's last step. */
export function asFirstStep<Result>(step: () => Result): Result {
  calls.depth += 1;
  try {
    return step();
  } finally {
    calls.depth -= 1;
  }
}

/** Runs a DOM call, and then what it has set off. The calls that those make have their own turn. */
export function asOneCall<Result>(call: () => Result): Result {
  try {
    return asFirstStep(call);
  } finally {
    if (calls.depth === 0 && calls.due.length > 0) {
      for (const reaction of calls.due.splice(0)) reaction();
    }
  }
}
