/** RNTL's matchers. Furrow's own of the same name gives the verdict, unless the row has `passes`. */
import { catchUp, isHandle, type Matcher, matchesText, NODE } from '#core';
import { errorAtCallSite, type HostNode, type Props, TestNode, textOf } from 'furrow';

import * as core from 'furrow/matchers';
import {
  flattenStyle,
  inputText,
  isSwitch,
  isTextInput,
  rangeOf,
  rolesOf,
} from '../../native/internal';
import { CHECKABLE_ROLES, inspect } from './adapter';
import { definedEntries } from './format';
import { Report, shown, type Context } from './matcher-messages';

type Subject = TestNode & { readonly host: HostNode };

interface Row {
  /** Why the matcher does not apply to this element, if so. */
  refusal?: (host: HostNode) => string | false;
  /** The arguments that must be host elements too. */
  elements?: (...args: unknown[]) => unknown[];
  passes?: (context: Context, node: Subject, ...args: never[]) => boolean;
  message: (report: Report, node: Subject, ...args: never[]) => string;
}

const state = (words: string): Row => ({ message: (report, node) => report.state(node, words) });

const text = (noun: string, read: (host: HostNode) => string): Row => ({
  message: (report, { host }, expected) => report.comparison(noun, expected, read(host)),
});

const hostChildren = ({ host }: Subject): TestNode[] =>
  host.children.flatMap((child) => (child.isText ? [] : TestNode.of(child)));

const ROWS: Partial<Record<keyof typeof core, Row>> = {
  toBeBusy: state('busy:'),
  toBeCollapsed: state('collapsed:'),
  toBeDisabled: state('disabled:'),
  toBeEnabled: state('enabled:'),
  toBeExpanded: state('expanded:'),
  toBeSelected: state('selected'),
  toBeVisible: state('visible:'),
  toBeChecked: {
    ...state('checked:'),
    refusal: (host) =>
      !isSwitch(host) &&
      !rolesOf(host).some((role) => CHECKABLE_ROLES.includes(role)) &&
      'works only on host "Switch" elements or accessibility elements with "checkbox", "radio" or "switch" role.',
  },
  toBePartiallyChecked: {
    ...state('partially checked:'),
    refusal: (host) =>
      !rolesOf(host).includes('checkbox') &&
      'works only on accessibility elements with "checkbox" role.',
  },
  toBeOnTheScreen: {
    message: (report, node) =>
      report.received(
        report.context.isNot
          ? `expected element tree not to contain element, but found\n${shown(node)}`
          : 'element could not be found in the element tree',
      ),
  },
  toBeEmptyElement: {
    passes: (_, node) => hostChildren(node).length === 0,
    message(report, node) {
      const list = hostChildren(node).map(shown).join('\n') || '  (no elements)';
      return `${report.hint()}\n\nReceived:\n${report.context.utils.RECEIVED_COLOR(list)}`;
    },
  },
  toContainElement: {
    elements: (inner) => (inner === null ? [] : [inner]),
    message(report, node, inner: TestNode | null) {
      const verb = report.context.isNot ? 'contains' : 'does not contain';
      const body = `${shown(node)} \n\n${verb}:\n\n ${shown(inner)}\n        `;
      return report.received(body, report.hint('element', 'container'));
    },
  },
  toHaveAccessibleName: {
    ...text('accessible name', inspect.name),
    // Only a missing argument asks for any name. No name matches `undefined`.
    passes: (_, node, ...args) =>
      (args.length === 0 || (args[0] !== undefined && args[0] !== null)) &&
      core.toHaveAccessibleName.call({}, node, ...args).pass,
  },
  toHaveDisplayValue: {
    ...text('display value', inputText),
    refusal: (host) =>
      !isTextInput(host) &&
      `works only with host "TextInput" elements. Passed element has type "${host.type}".`,
  },
  toHaveTextContent: {
    ...text('text content', textOf),
    passes: (_, { host }, expected, options) => matchesText(textOf(host), expected, options),
  },
  toHaveAccessibilityValue: {
    message: (report, { host }, expected) =>
      report.comparison('accessibility value', expected, definedEntries(rangeOf(host)), {
        hint: report.hint(report.context.utils.stringify(expected)),
        subject: 'the element',
        label: 'Received element with accessibility value',
      }),
  },
  toHaveProp: {
    passes: (context, { props }, name: string, value: unknown) =>
      name in props && (value === undefined || context.equals(value, props[name])),
    message: propMessage,
  },
  toHaveStyle: {
    passes: (_, node, style) => core.toHaveStyle.call({}, node, flattenStyle(style)).pass,
    message: styleMessage,
  },
};

function propMessage(report: Report, { props }: Subject, name: string, value: unknown): string {
  const { utils } = report.context;
  const asJsx = (each: unknown): string => {
    if (each === undefined) return name;
    return typeof each === 'string' ? `${name}="${each}"` : `${name}={${utils.stringify(each)}}`;
  };
  const secondArgument = value === undefined ? undefined : utils.printExpected(value);
  const hint = report.hint(utils.printExpected(name), 'element', { secondArgument });
  return report.comparison('prop', asJsx(value), name in props ? asJsx(props[name]) : undefined, {
    hint,
  });
}

function styleMessage(report: Report, { props }: Subject, style: unknown): string {
  const names = Object.keys(flattenStyle(style)).sort();
  const asCss = (flat: Props): string =>
    names
      .filter((name) => name in flat)
      .map((name) => `${name}: ${JSON.stringify(flat[name], null, 2)};`)
      .join('\n');
  const [expected, actual] = [asCss(flattenStyle(style)), asCss(flattenStyle(props['style']))];
  if (report.context.isNot) return report.comparison('style', expected, actual);
  return `${report.hint()}\n\n${report.context.utils.diff(expected, actual)}`;
}

/** With `.not`, these take the `null` of a `queryBy…`. */
const ALLOW_NULL = ['toBeOnTheScreen', 'toBeVisible'];

function createMatcher(name: keyof typeof core, row: Row): Matcher {
  const { refusal, elements, passes, message } = row;
  const own = Reflect.get(core, name) as Matcher;
  return function matcher(subject, ...args) {
    const report = new Report(this as Context, name);
    const { context } = report;
    if (subject === null && context.isNot && ALLOW_NULL.includes(name)) {
      return { pass: false, message: () => '' };
    }
    const node = subject as Subject;
    for (const each of [subject, ...(elements?.(...args) ?? [])]) {
      if (!isHandle(each) || !each[NODE].host) throw errorAtCallSite(report.wrongSubject(each));
    }

    catchUp();
    const problem = refusal?.(node.host);
    if (problem) throw errorAtCallSite(`${name}() ${problem}`);
    return {
      pass: passes?.(context, node, ...args) ?? own.call({}, node, ...args).pass,
      message: () => message(report, node, ...args),
    };
  };
}

export const matchers = Object.entries(ROWS).map(
  ([name, row]) => [name, createMatcher(name as keyof typeof core, row)] as const,
);
