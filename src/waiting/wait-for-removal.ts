import { errorAtCallSite, isMiss } from '../environment/call-site';
import { nodeOf, type Handle } from '../tree/subject';
import { waitFor, type WaitForOptions } from './wait-for';

type Found = Handle | readonly Handle[] | null | undefined;

const CALLER = 'waitForElementToBeRemoved';

function isPresent(found: Found): boolean {
  return [found ?? []].flat().some((element) => nodeOf(element, CALLER).isMounted);
}

/**
 * Waits until elements are gone, and gives the ones that were there at first. Pass them, or a
 * function that looks for them: once they are gone, it returns nothing or its query throws.
 */
export async function waitForElementToBeRemoved<Elements extends Found>(
  target: Elements | (() => Elements),
  options?: WaitForOptions,
): Promise<Elements> {
  const find = typeof target === 'function' ? target : (): Elements => target;
  const initial = find();
  if (!isPresent(initial)) {
    throw errorAtCallSite(
      `The element(s) given to ${CALLER} are already removed. It needs them to be there at ` +
        'first: call it sooner, or assert that they are absent.',
    );
  }

  const check = (): Elements => {
    let found: Found;
    try {
      found = find();
    } catch (error) {
      if (isMiss(error)) return initial;
      throw error;
    }
    if (isPresent(found)) throw new Error(`Timed out in ${CALLER}: the element is still there.`);
    return initial;
  };
  return waitFor(check, options);
}
