import { mockDocument, render } from 'furrow/dom';

mockDocument();

/** Renders a button whose ref does this. */
const using = (use: (node: any) => unknown) => () =>
  render(
    <button
      ref={(node) => {
        if (node) use(node);
      }}
    />,
  );

const DOCBLOCK = '/** @jest-environment jsdom */';

describe('a member that jsdom has and the stand-in lacks', () => {
  it.each<[string, (node: any) => unknown]>([
    ['element.lookupPrefix', (node) => node.lookupPrefix('')],
    ['document.evaluate', (node) => node.ownerDocument.evaluate('//p')],
    ['document.embeds', (node) => node.ownerDocument.embeds.length],
    ['<map>.areas', () => document.createElement('map').areas.length],
    ['window.XPathEvaluator', () => new XPathEvaluator()],
    ['window.XPathEvaluator', () => new window.XPathEvaluator()],
  ])('is named in the error, with the way to the real page: %s', (member, use) => {
    expect(using(use)).toThrow(`\`${member}\`, which jsdom has`);
    expect(using(use)).toThrow(DOCBLOCK);
  });

  it('is still absent for a library that checks first', () => {
    expect(['evaluate' in document, typeof document.evaluate, typeof XPathEvaluator]).toEqual([
      false,
      'undefined',
      'undefined',
    ]);
  });

  it('is not blamed for another error', () => {
    const fail = (node: any) => {
      throw new Error(node.lookupPrefix ? 'Prefixed' : 'Out of stock');
    };
    expect(using(fail)).toThrow(/^Out of stock$/);
  });
});

it('does not send a test to jsdom for what jsdom lacks too', () => {
  expect(using((node) => node.explode())).toThrow(/^node.explode is not a function$/);
  expect(using(() => window.matchMedia('print'))).toThrow('Put a mock of it on `globalThis`');
});

it('does not offer `inert` or animations to a kit that asks, but `inert` works', () => {
  const element = document.createElement('div');
  element.inert = true;
  expect(['inert' in HTMLElement.prototype, 'animation' in element.style]).toEqual([false, false]);
  expect([element.inert, element.outerHTML]).toEqual([true, '<div inert=""></div>']);
});
