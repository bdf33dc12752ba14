/** The small things that cases of many kinds are built from. */
import { Component, type ReactElement, type ReactNode } from 'react';

import { act, fireEvent, render } from './driver';
import { note } from './outcome';

/** Gets a wrong value past the types, as plain JavaScript or an `any` would. */
export const wrong = (value: unknown) => value as never;

export const $ = <Found extends Element = HTMLInputElement>(selector: string) =>
  document.querySelector<Found>(selector)!;

export const click = (selector = 'button') => fireEvent.click($(selector));

export const change = (value: string, selector = 'input') =>
  fireEvent.change($(selector), { target: { value } });

export function fail(message: string): never {
  throw new Error(message);
}

/** Renders each element in turn, into one root. */
export function show(first: ReactElement, ...updates: ReactElement[]): void {
  const { rerender } = render(first);
  for (const update of updates) rerender(update);
}

/** Lets React's scheduler run, outside `act`. It needs turns of the event loop, not time. */
export async function turns(): Promise<void> {
  for (let turn = 0; turn < 8; turn += 1) await new Promise((resolve) => setTimeout(resolve));
}

/** Runs a step in an asynchronous `act`. */
export async function settled(step: () => unknown): Promise<void> {
  await act(async () => void step());
}

export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<Value>((...settlers) => ([resolve, reject] = settlers));
  // React 18 ignores some promises that React 19 waits for.
  promise.catch(() => {});
  return { promise, resolve, reject };
}

/** Notes what a step gives, or what it throws, and goes on. */
export function attempt(step: () => unknown): void {
  try {
    note(step());
  } catch (error) {
    note(error);
  }
}

export const noteText = () => note(document.body.textContent);

export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
  }
}

/** Which of an assertion and its negation pass. Only one of them should. */
export function verdicts(node: unknown, assert: (it: jest.Matchers<void>) => void): string {
  const passing = Object.entries({ is: expect(node), not: expect(node).not }).filter(([, it]) => {
    try {
      assert(it);
      return true;
    } catch {
      return false;
    }
  });
  return passing.map(([name]) => name).join(' and ') || 'neither';
}
