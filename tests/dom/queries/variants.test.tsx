import { render, screen, within } from 'furrow/dom';
import { useEffect, useState } from 'react';

import { rejection } from '../../thrown';

function Card() {
  return (
    <div>
      <img alt="Wheat" title="Wheat" src="/wheat.png" />
      <input aria-label="Wheat" placeholder="Wheat" defaultValue="Wheat" />
      <p role="note" data-testid="Wheat">
        Wheat
      </p>
    </div>
  );
}

function Late() {
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setReady(true), 5);
    return () => clearTimeout(timer);
  }, []);
  return isReady ? <Card /> : null;
}

describe.each([
  ['Role', 'note', 'p'],
  ['LabelText', 'Wheat', 'input'],
  ['Text', 'Wheat', 'p'],
  ['PlaceholderText', 'Wheat', 'input'],
  ['DisplayValue', 'Wheat', 'input'],
  ['AltText', 'Wheat', 'img'],
  ['Title', 'Wheat', 'img'],
  ['TestId', 'Wheat', 'p'],
] as const)('By%s', (by, target, tag) => {
  test('gives the one match', () => {
    const { root } = render(<Card />);
    const element = root.findOne(tag);
    expect(screen[`getBy${by}`](target)).toBe(element);
    expect(screen[`queryBy${by}`](target)).toBe(element);
    expect(within(root.findOne('div'))[`getAllBy${by}`](target)).toEqual([element]);
    expect(root[`queryAllBy${by}`](target)).toEqual([element]);
  });

  test('throws, or gives nothing, for none', async () => {
    render(<hr />);
    expect(() => screen[`getBy${by}`](target)).toThrow('Unable to find an element');
    expect(() => screen[`getAllBy${by}`](target)).toThrow('Unable to find an element');
    expect(screen[`queryBy${by}`](target)).toBeNull();
    expect(screen[`queryAllBy${by}`](target)).toEqual([]);
    const error = await rejection(screen[`findBy${by}`](target, {}, { timeout: 1 }));
    expect(error.message).toContain('Unable to find an element');
  });

  test('sees all roots, and refuses several matches where one is wanted', () => {
    render(<Card />);
    render(<Card />);
    expect(screen[`getAllBy${by}`](target)).toHaveLength(2);
    expect(() => screen[`getBy${by}`](target)).toThrow('Found multiple elements');
    expect(() => screen[`queryBy${by}`](target)).toThrow('Found multiple elements');
  });

  test('waits for a match', async () => {
    const { root } = render(<Late />);
    const found = await Promise.all([
      screen[`findBy${by}`](target),
      screen[`findAllBy${by}`](target),
    ]);
    expect(found).toEqual([root.findOne(tag), [root.findOne(tag)]]);
  });
});
