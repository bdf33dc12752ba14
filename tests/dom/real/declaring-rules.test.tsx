import { render, screen, userEvent } from 'furrow/dom';

import { itUnderNode } from '../../pages';

const renderWith = (css: string) =>
  render(
    <main className="page">
      <style>{css}</style>
      <button className="pay">Pay</button>
    </main>,
  );

test.each([
  '.pay { display: none }',
  '.other, .page > button { DISPLAY: none }',
  '.page { visibility: hidden }',
  '.pay { opacity: 0 }',
  '.pay { opacity: 1 } .page .pay { opacity: 0 }',
  '@media screen { .pay { display: none } }',
  '@media print { .pay { display: none } }',
  '.pay::-moz-focus-inner { display: none } .pay:-unknown { display: none }',
  '.other { display: none } .pay { color: red }',
])('sees what the environment computes from %s', (css) => {
  renderWith(css);
  const isShown = (selector: string) => {
    const { display, visibility, opacity } = getComputedStyle(document.querySelector(selector)!);
    return display !== 'none' && visibility !== 'hidden' && opacity !== '0';
  };

  const button = screen.getByText('Pay', { includeHiddenElements: true });
  if (isShown('.page') && isShown('.pay')) expect(button).toBeVisible();
  else expect(button).not.toBeVisible();
});

itUnderNode('only jsdom is slow to compute one')(
  'computes no style for an element that no rule can hide or block',
  async () => {
    renderWith('.other { display: none; pointer-events: none } .pay { color: red }');
    const compute = jest.spyOn(window, 'getComputedStyle');
    await userEvent.click(screen.getByRole('button', { name: 'Pay' }));
    expect(compute).not.toHaveBeenCalled();
    compute.mockRestore();
  },
);
