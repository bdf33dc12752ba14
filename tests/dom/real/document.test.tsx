import { cleanup, mockDocument, mockEvent, render, screen, within } from 'furrow/dom';
import { createPortal } from 'react-dom';

import { describeModal } from '../modal';

describeModal();

it('leaves the real document in place of a mock', () => {
  const real = document;
  mockDocument().restore();
  expect(document).toBe(real);
});

it('makes events of the real classes', () => {
  expect(mockEvent('click')).toBeInstanceOf(MouseEvent);
  expect(mockEvent<KeyboardEvent>('keydown', { keyCode: 13 })).toBeInstanceOf(KeyboardEvent);
});

it('shows a portal into the body', () => {
  render(<div>{createPortal(<p>Far</p>, document.body)}</div>);
  expect(screen.getByText('Far')).toBeInTheDocument();
  expect(document.body.innerHTML).toBe('<div><div></div></div><p>Far</p>');
});

it('takes the real body and root element in matchers and `within`', () => {
  render(<p>Near</p>);
  document.documentElement.className = 'dark';
  document.body.style.overflow = 'hidden';

  expect(document.documentElement).toHaveClass('dark');
  expect(document.body).toHaveStyle({ overflow: 'hidden' });
  expect(document.body).toHaveFocus();
  expect(within(document.body).getByText('Near')).toBeInTheDocument();
  expect(document.documentElement.contains(document.body)).toBe(true);
});

it('gives up the focus to a real element', () => {
  const { root } = render(<input autoFocus />);
  const real = document.body.appendChild(document.createElement('button'));

  real.focus();

  expect(document.activeElement).toBe(real);
  expect(root).not.toHaveFocus();
  real.remove();
});

it('puts the real members back after a test', () => {
  const members = () => [
    Node.prototype.contains,
    getComputedStyle,
    FormData,
    Node[Symbol.hasInstance],
  ];
  const before = members();
  render(<form />);
  cleanup();
  expect(members()).toEqual(before);
});
