/**
 * Renders one piece of markup on the stand-in page and on the oracle. Needs the jsdom environment.
 * Furrow's real page reads the oracle's own nodes, and must answer as the stand-in does.
 */
import * as jestDom from '@testing-library/jest-dom/matchers';
import * as oracle from '@testing-library/react';
import * as furrow from 'furrow/dom';
import * as furrowMatchers from 'furrow/matchers';
import { Children, cloneElement, isValidElement, type ReactNode } from 'react';

export type Query = [by: string, target: unknown, options?: object];
export type Claim = [matcher: string, ...args: unknown[]];

type Callables = Record<string, (...args: unknown[]) => unknown>;
type Numbered = { props: { 'data-n'?: number } };

/** One of the two renders. Elements go by their place in the markup, from 0. */
export interface Side {
  find: (query: Query) => number[];
  holds: (place: number, claim: Claim) => boolean;
}

// Each side's matchers get names of their own, because the two sets share theirs.
for (const [side, matchers] of Object.entries({ furrow: furrowMatchers, oracle: jestDom })) {
  const named = Object.entries(matchers).filter(([name]) => name.startsWith('to'));
  expect.extend(Object.fromEntries(named.map(([name, each]) => [`${side}_${name}`, each])));
}

function holds(side: string, element: unknown, [matcher, ...args]: Claim) {
  try {
    (expect(element) as unknown as Callables)[`${side}_${matcher}`]!(...args);
    return true;
  } catch (error) {
    if ('matcherResult' in (error as Error)) return false;
    throw error;
  }
}

function numbered(markup: ReactNode) {
  let count = 0;
  const visit = (node: ReactNode): ReactNode => {
    if (!isValidElement<{ children?: ReactNode }>(node)) return node;
    const props = typeof node.type === 'string' ? { 'data-n': count++ } : {};
    const children = Children.toArray(node.props.children).map(visit);
    return cloneElement(node, props as object, ...children);
  };
  return <>{visit(markup)}</>;
}

export function renderBoth(markup: ReactNode) {
  oracle.cleanup();
  furrow.cleanup();
  const element = numbered(markup);
  const own = furrow.render(element, { mockRef: () => undefined });
  const real = oracle.render(element);
  const nodes = [...real.container.querySelectorAll<HTMLElement>('[data-n]')];
  const elements = own.queryAllByText(() => true, { selector: '[data-n]', ignore: false });
  expect(elements).toHaveLength(nodes.length);

  const run = (screen: unknown, [by, ...args]: Query) =>
    (screen as Callables)[`queryAllBy${by}`]!(...args);
  const agreed = <Answer,>(standIn: Answer, realPage: Answer, question: unknown) => {
    expect({ question, answer: realPage }).toEqual({ question, answer: standIn });
    return standIn;
  };
  const onRealPage = (claim: Claim) =>
    claim.map((part) => nodes[elements.indexOf(part as never)] ?? part) as Claim;
  const ours: Side = {
    find: (query) =>
      agreed(
        (run(furrow.screen, query) as Numbered[]).flatMap((each) => each.props['data-n'] ?? []),
        (run(furrow.within(document.body), query) as furrow.DomElement[])
          .map((each) => nodes.indexOf(each.domNode!))
          .filter((place) => place >= 0),
        query,
      ),
    holds: (place, claim) =>
      agreed(
        holds('furrow', elements[place], claim),
        holds('furrow', nodes[place], onRealPage(claim)),
        claim,
      ),
  };
  const theirs: Side = {
    find: (query) =>
      (run(oracle.screen, query) as HTMLElement[])
        .map((node) => nodes.indexOf(node))
        .filter((place) => place >= 0)
        .sort((a, b) => a - b),
    holds: (place, claim) => holds('oracle', nodes[place], claim),
  };
  return { ours, theirs, nodes, elements };
}
