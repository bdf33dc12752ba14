import { misuse } from '../environment/call-site';
import { describeValue } from '../environment/describe-value';
import { problemWithComponent } from '../tree/component-type';

export interface StubOptions {
  readonly stub?: readonly unknown[] | undefined;
  readonly shallow?: boolean | undefined;
}

/** Throws for an entry that would stub nothing, as the real component would then render. */
export function checkStubOptions({ stub = [], shallow = false }: StubOptions): void {
  if (typeof shallow !== 'boolean') {
    throw misuse(`\`shallow\` must be a boolean, but it is ${describeValue(shallow)}.`);
  }
  if (!Array.isArray(stub)) {
    throw misuse(`\`stub\` must be a list such as \`[Chart]\`, but it is ${describeValue(stub)}.`);
  }
  for (const [index, type] of stub.entries()) {
    const problem = problemWith(type);
    if (problem) throw misuse(`\`stub[${index}]\` must be a component, but ${problem}`);
  }
}

function problemWith(type: unknown): string | undefined {
  if (typeof type !== 'string') return problemWithComponent(type, 'has no code to stub');
  return `it is ${describeValue(type)}. Pass the component itself. A tag cannot be stubbed.`;
}
