import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import Frame from 'react-frame-component';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

// jsdom does not read `srcDoc`, so the frame needs one of these to have a place for its children.
test.each([{ mountTarget: 'body' }, { dangerouslyUseDocWrite: true }])(
  'a frame holds its children and its styles, with %j',
  async (props) => {
    render(
      <Frame title="Preview" head={<style>{'button { position: fixed }'}</style>} {...props}>
        <Counter />
      </Frame>,
    );
    const frame = document.querySelector('iframe');
    const button = await waitFor(() => within(frame.contentDocument.body).getByRole('button'));
    await userEvent.click(button);
    expect(button).toHaveTextContent('Count 1');
    expect(frame.contentWindow.getComputedStyle(button).position).toBe('fixed');
    expect(screen.queryByRole('button')).toBeNull();
  },
);
