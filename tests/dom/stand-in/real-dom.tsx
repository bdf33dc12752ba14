import { cleanup, mockDocument, mockEvent, render, screen } from 'furrow/dom';
import { createPortal } from 'react-dom';

import { describeModal } from './modal';

export function describeRealDom() {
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

  it('shows a portal into the body, and changes no real node', () => {
    render(<div>{createPortal(<p>Far</p>, document.body)}</div>);
    expect(screen.getByText('Far')).toBeInTheDocument();
    expect(document.body.innerHTML).toBe('');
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
}
