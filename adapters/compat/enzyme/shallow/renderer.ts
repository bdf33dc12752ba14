/** Renders one component, with no reconciler and no document. An update renders at once. */
import { fieldsOf, kindOf, nameOf, withoutMemo } from '../element-types';
import { classicProps, elementToNode, refOf, toNodes } from '../elements';
import { handlerNameOf } from '../event-names';
import type { AnyElement, EnzymeNode, Props, RendererOptions } from '../nodes';
import { IS_REACT_18 } from '../private-fields';
import { explain, lostContext, lostDefaults, tellOfLosses } from '../removed-features';
import { simulateError } from '../simulate-error';
import { ClassRunner, type Class } from './class-runner';
import { Hooks } from './hooks';
import { OUTPUT } from './output';
import { shallowEqual } from './shallow-equal';

/** The part of the `context` option that a component asks for. */
function maskContext(type: unknown, context: Props = {}): Props {
  return Object.fromEntries(
    Object.keys(fieldsOf(type).contextTypes ?? {}).map((name) => [name, context[name]]),
  );
}

/** The props that the component inside any `memo` gets. */
function innerProps({ type, props }: AnyElement): Props {
  const inner = withoutMemo(type);
  // On React 19, `ref` is an ordinary prop of a function.
  if (!IS_REACT_18) return kindOf(inner) === 'function' ? props : classicProps(inner, props);
  const missing = Object.entries(fieldsOf(inner).defaultProps ?? {}).filter(
    ([name]) => props[name] === undefined,
  );
  return inner === type ? props : { ...props, ...Object.fromEntries(missing) };
}

function memoTestOf(type: unknown): ((before: Props, after: Props) => boolean) | undefined {
  return kindOf(type) === 'Memo' ? (fieldsOf(type).compare ?? shallowEqual) : undefined;
}

export class ShallowRenderer {
  #element!: AnyElement;
  #props: Props = {};
  #context: Props | undefined;
  #providerValues = new Map<unknown, unknown>();
  #runner: ClassRunner | Hooks | undefined;
  #output: unknown = null;
  /** It stays set once a render has thrown, so later updates do nothing, as suites expect. */
  #isRendering = false;

  constructor(private readonly options: RendererOptions) {
    if (!['boolean', 'undefined'].includes(typeof options.suspenseFallback)) {
      throw new TypeError('`options.suspenseFallback` should be boolean or undefined');
    }
  }

  render(
    element: AnyElement,
    context?: Props,
    extra?: { providerValues?: Map<unknown, unknown> },
  ): void {
    if (this.#isRendering) return;
    const props = element === this.#element ? this.#props : innerProps(element);
    const isUnchanged =
      this.#runner instanceof Hooks && memoTestOf(element.type)?.(this.#props, props);
    this.#element = element;
    // A `memo` goes on comparing with the props that it last rendered.
    if (!isUnchanged) this.#props = props;
    this.#context = context;
    this.#providerValues = extra?.providerValues ?? this.#providerValues;
    if (typeof element.type === 'string' || isUnchanged) return;

    this.#runner ??= this.#createRunner(element.type);
    this.#run();
  }

  #createRunner(type: unknown): ClassRunner | Hooks {
    const inner = withoutMemo(type);
    const kind = kindOf(inner) ?? '';
    if (kind === 'class') return new ClassRunner(inner as Class, this.#run, memoTestOf(type));
    if (kind in OUTPUT) return new Hooks(this.#run);
    throw new Error(
      'Shallow rendering works only with custom components, but the provided element type was ' +
        `\`${nameOf(type) || (type === null ? 'null' : typeof type)}\`. Use \`mount\`, or render a component that returns it.`,
    );
  }

  readonly #run = (): void => {
    const runner = this.#runner;
    if (!runner || this.#isRendering) return;
    const { type, props } = this.#element;
    this.#isRendering = true;
    try {
      this.#output = this.#outputOf(runner);
    } catch (error) {
      throw explain(error, [lostDefaults(type, props), lostContext(type, this.#context)]);
    }
    this.#isRendering = false;
    tellOfLosses(type, props, this.#context);
    if (runner instanceof ClassRunner) runner.runCallbacks();
  };

  #outputOf(runner: ClassRunner | Hooks): unknown {
    const type = withoutMemo(this.#element.type);
    const context = maskContext(type, this.#context);
    if (runner instanceof ClassRunner) return runner.render(this.#props, context);

    const input = {
      type,
      context,
      props: this.#props,
      ref: refOf(this.#element),
      providerValues: this.#providerValues,
      suspenseFallback: this.options.suspenseFallback === true,
    };
    return runner.run(() => OUTPUT[kindOf(type) ?? '']?.(input));
  }

  get #instance(): ClassRunner['instance'] {
    return this.#runner instanceof ClassRunner ? this.#runner.instance : null;
  }

  getNode(): EnzymeNode {
    const node = elementToNode(this.#element);
    if (node.nodeType === 'host') return node;
    return { ...node, instance: this.#instance, rendered: toNodes(this.#output) };
  }

  unmount(): void {
    this.#instance?.componentWillUnmount?.();
    this.#runner = undefined;
    this.#output = null;
    this.#isRendering = false;
  }

  simulateEvent(node: EnzymeNode, event: string, ...args: unknown[]): void {
    const handler = node.props[handlerNameOf(event)] as ((...args: unknown[]) => void) | undefined;
    if (handler) handler(...args);
  }

  simulateError(path: EnzymeNode[], _root: EnzymeNode, error: unknown): void {
    simulateError(
      [...path, { type: withoutMemo(this.#element.type), instance: this.#instance }],
      error,
    );
  }

  batchedUpdates<Result>(work: () => Result): Result {
    return work();
  }
}
