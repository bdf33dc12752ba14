/** Reads the part of a template's line that describes one node: `heading /Seeds?/ [level=2]`. */
import { normalizeText, STATES, type AriaStates, type StateName } from './aria-node';

export interface Key {
  readonly role: string;
  readonly name: string | RegExp | undefined;
  readonly states: AriaStates;
}

/** Reports what is wrong with the line. */
export type Fail = (problem: string) => never;

const ROLE = /^\s*([a-z][a-z-]*)\s*/i;
const QUOTED = /^"((?:[^"\\]|\\.)*)"\s*/s;
const PATTERN = /^\/((?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])*)\/\s*/s;
const STATE = /^\[\s*([\w-]+)\s*(?:=\s*([^\]\s]+)\s*)?\]\s*/;

export function parseKey(text: string, fail: Fail): Key {
  let rest = text;
  const take = (pattern: RegExp): string[] | undefined => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length);
    return match?.slice(1);
  };

  const role = take(ROLE)?.[0] ?? fail('It must start with a role, such as `button`.');
  if (role === 'text') fail('Write text as `- text: …`.');

  let name: Key['name'];
  if (rest.startsWith('"'))
    name = unquote(take(QUOTED)?.[0] ?? fail('The name lacks its closing `"`.'));
  else if (rest.startsWith('/')) {
    name = compile(take(PATTERN)?.[0] ?? fail('The pattern lacks its closing `/`.'), fail);
  }

  const states: AriaStates = {};
  for (let found = take(STATE); found; found = take(STATE)) {
    const [state = '', value = 'true'] = found;
    states[state as StateName] = stateValue(state, value, fail);
  }
  if (rest) {
    fail(
      `\`${rest}\` is unexpected. A node reads \`role "name" [state]\`, or has a /pattern/ with no flags for its name.`,
    );
  }
  return { role, name, states };
}

function unquote(text: string): string {
  const decode = (_: string, code: string | undefined, char: string): string => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    return 'nrt'.includes(char) ? ' ' : char;
  };
  return normalizeText(text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, decode));
}

function compile(source: string, fail: Fail): RegExp {
  try {
    return new RegExp(source);
  } catch (error) {
    return fail(`${(error as Error).message}.`);
  }
}

function stateValue(state: string, value: string, fail: Fail): boolean | number | string {
  if (!Object.hasOwn(STATES, state)) {
    fail(`There is no state \`${state}\`. The states are: ${Object.keys(STATES).join(', ')}.`);
  }
  if (state === 'level') {
    return /^\d+$/.test(value) ? Number(value) : fail('`level` takes a number: `[level=2]`.');
  }
  if (value === 'true' || value === 'false') return value === 'true';
  const words: string[] = STATES[state as StateName];
  if (words.includes(value)) return value;
  return fail(`\`${state}\` takes one of: ${['true', 'false', ...words].join(', ')}.`);
}
