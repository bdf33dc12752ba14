import type { ReactElement } from 'react';

export type Log = (entry: string) => void;

export type Matcher =
  'toBeChecked' | 'toBeDisabled' | 'toBeInvalid' | 'toBeRequired' | 'toBeVisible';

/** What a case can do and ask, in Chromium and in Furrow alike. Elements go by their ids. */
export interface Driver {
  hover(id: string): Promise<unknown>;
  click(id: string): Promise<unknown>;
  rightClick(id: string): Promise<unknown>;
  dblClick(id: string): Promise<unknown>;
  /** Puts a finger on each element, and then lifts them one by one. */
  touch(...ids: string[]): Promise<unknown>;
  /** Each is a key's name, after those of the keys to hold: `Shift+ArrowLeft`. */
  press(...keys: string[]): Promise<unknown>;
  type(text: string): Promise<unknown>;
  paste(text: string): Promise<unknown>;
  /** Opens a drop-down, and picks the option that is selected. */
  pickAgain(id: string): Promise<unknown>;
  upload(id: string): Promise<unknown>;
  /** A script's click. */
  fireClick(id: string): Promise<unknown>;
  /** Runs in the page, so it may use nothing from around it. */
  read<Value>(look: (get: (id: string) => any) => Value): Promise<Value>;
  focused(): Promise<string>;
  log(): Promise<string[]>;
  /** Whether assistive technology sees the element with this role, name and states. */
  hasRole(id: string, role: string, options?: Record<string, any>): Promise<boolean>;
  hasLabel(id: string, text: string): Promise<boolean>;
  hasText(id: string, text: string): Promise<boolean>;
  hasStyle(id: string, name: string, value: number | string): Promise<boolean>;
  /** The value that a form has for a name, or `null`. */
  formValue(id: string, name: string, guess: string): Promise<string | null>;
  passes(id: string, matcher: Matcher): Promise<boolean>;
}

export interface Case {
  ui: (log: Log) => ReactElement;
  ask: (driver: Driver) => Promise<unknown>;
}

/** The answers to some questions, asked one after the other. */
export async function each<Item>(
  items: Item[],
  ask: (item: Item) => Promise<unknown>,
): Promise<unknown[]> {
  const answers = [];
  for (const item of items) answers.push(await ask(item));
  return answers;
}
