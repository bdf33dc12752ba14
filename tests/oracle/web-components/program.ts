/** Runs steps on a fresh set of nodes, and logs all that a script can notice. */
import fc from 'fast-check';

type Any = any;

export interface Scene {
  readonly page: typeof window;
  /** Hosts and other elements first, then texts, then shadow roots. */
  readonly nodes: Any[];
  readonly log: (...values: unknown[]) => void;
}

/** A failure prints the name and the arguments. */
export interface Step {
  readonly name: string;
  readonly args: Any[];
}

export type Action = [args: fc.Arbitrary<unknown>[], run: (scene: Any, ...args: Any[]) => unknown];

export function programs(actions: Record<string, Action>): fc.Arbitrary<Step[]> {
  const steps = Object.entries(actions).map(([name, [args]]) =>
    fc.record({ name: fc.constant(name), args: fc.tuple(...args) }),
  );
  return fc.array(fc.oneof(...steps), { minLength: 15, maxLength: 30 });
}

export async function run(
  page: typeof window,
  setUp: (scene: Scene) => object | void,
  actions: Record<string, Action>,
  steps: Step[],
): Promise<string[]> {
  const lines: string[] = [];
  const nodes: Any[] = [];
  const show = (value: Any): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (nodes.includes(value)) return `#${nodes.indexOf(value)}`;
    if (value === page) return 'window';
    if (value === page.document) return 'page';
    return value.nodeName ?? Array.from(value, show);
  };
  const log = (...values: unknown[]) => void lines.push(JSON.stringify(values.map(show)));
  const onError = (event: ErrorEvent) => {
    event.preventDefault();
    log('reported', event.error.name);
  };
  page.addEventListener('error', onError);
  const scene = { page, nodes, log };
  Object.assign(scene, setUp(scene));
  await Promise.resolve();

  for (const { name, args } of steps) {
    log(name, ...args);
    try {
      log(actions[name]![1](scene, ...args));
    } catch (error) {
      log((error as Error).name);
    }
    await Promise.resolve();
  }
  log(page.document.body.innerHTML);
  page.document.body.replaceChildren();
  await Promise.resolve();
  page.removeEventListener('error', onError);
  return lines;
}
