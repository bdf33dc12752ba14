/** The forms that RNTL's matcher failures take. */
import { formatElement, indent } from './format';
import type { TestNode } from 'furrow';

type Paint = (text: string) => string;

/** The part of Jest's matcher context that these messages use. */
export interface Context {
  isNot?: boolean;
  equals(a: unknown, b: unknown): boolean;
  utils: {
    matcherHint(name: string, received: string, expected: string, options?: object): string;
    diff(expected: string, received: string): string | null;
    stringify(value: unknown): string;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
    printWithType(name: string, value: unknown, print: (value: unknown) => string): string;
    EXPECTED_COLOR: Paint;
    RECEIVED_COLOR: Paint;
  };
}

/** Words the failure of one call of a matcher. */
export class Report {
  constructor(
    readonly context: Context,
    readonly name: string,
  ) {}

  hint(expected = '', received = 'element', options?: object): string {
    const { isNot, utils } = this.context;
    return utils.matcherHint(`${isNot ? '.not' : ''}.${this.name}`, received, expected, options);
  }

  state(node: TestNode, state: string): string {
    const verb = this.context.isNot ? 'is' : 'is not';
    return `${this.hint()}\n\nReceived element ${verb} ${state}\n${shown(node)}`;
  }

  received(text: string, hint = this.hint()): string {
    return `${hint}\n\n${this.context.utils.RECEIVED_COLOR(text)}`;
  }

  comparison(
    noun: string,
    expected: unknown,
    actual: unknown,
    { hint = this.hint(), subject = 'element', label = 'Received' } = {},
  ): string {
    const { isNot, utils } = this.context;
    const print = (value: unknown): string =>
      indent(typeof value === 'string' ? value : utils.stringify(value), 2);
    return [
      `${hint}\n`,
      `Expected ${subject} ${isNot ? 'not to' : 'to'} have ${noun}:`,
      utils.EXPECTED_COLOR(print(expected)),
      `${label}:`,
      utils.RECEIVED_COLOR(print(actual)),
    ].join('\n');
  }

  wrongSubject(subject: unknown): string {
    const { utils } = this.context;
    return [
      `${this.hint('', 'received')}\n`,
      `${utils.RECEIVED_COLOR('received')} value must be a host element.`,
      utils.printWithType('Received', subject, (value) => utils.printReceived(value)),
    ].join('\n');
  }
}

export function shown(node: TestNode | null): string {
  return indent(formatElement(node), 2);
}
