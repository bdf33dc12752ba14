import { render, screen } from '@testing-library/react';
import { userEvent } from 'furrow/dom';
import { useState } from 'react';

test('React warns of a missing `act` after a drag, and not during it', async () => {
  let update;
  function Card() {
    const [text, setText] = useState('Card');
    update = setText;
    return <p onMouseUp={() => setText('Dropped')}>{text}</p>;
  }
  render(<Card />);
  const warnings = [];
  const { error } = console;
  console.error = (message) => warnings.push(message);
  try {
    await userEvent.drag(screen.getByText('Card'), screen.getByText('Card'));
    screen.getByText('Dropped');
    expect(warnings).toEqual([]);
    update('Late');
    expect(warnings).toEqual([expect.stringContaining('not wrapped in act')]);
  } finally {
    console.error = error;
  }
});
