import { render } from '@testing-library/react';

test('the page lacks what libraries probe for and jsdom lacks', () => {
  const node = render(<p>Kale</p>).container;
  const names = 'checkVisibility contentEditable getAnimations innerText isContentEditable';
  expect(names.split(' ').filter((name) => name in node)).toEqual([]);
  expect(globalThis.CSS?.supports).toBeUndefined();
});

test('a style that jsdom does not know is not found on every element', () => {
  expect(render(<p>Kale</p>).container).not.toHaveStyle({ touchAction: 'none' });
});
