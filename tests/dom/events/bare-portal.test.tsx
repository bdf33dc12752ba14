import { render, screen, userEvent } from 'furrow/dom';
import { useState } from 'react';
import { createPortal } from 'react-dom';

const target = { nodeType: 1 } as Element;

function Menu() {
  const [count, setCount] = useState(0);
  const items = [count > 0 && <hr key="rule" />, <button key="add">Add {count}</button>];
  return <div onClick={() => setCount(count + 1)}>{count < 2 && createPortal(items, target)}</div>;
}

it.each(['first', 'next'])('shows a portal into a bare object, in the %s test', async () => {
  const { root } = render(<Menu />);
  await userEvent.click(screen.getByRole('button', { name: 'Add 0' }));
  expect(screen.getByRole('separator')).toBeInTheDocument();
  expect(root.findOne('button')).toHaveTextContent('Add 1');

  await userEvent.click(screen.getByRole('button'));
  expect(screen.queryByRole('button')).toBeNull();
});
