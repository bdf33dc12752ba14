import { composeStories, setProjectAnnotations } from '@storybook/react';
import { render } from '@testing-library/react';
import { useState } from 'react';
import { userEvent, within } from 'storybook/test';

beforeAll(setProjectAnnotations([]).beforeAll);

function Counter({ label, start }) {
  const [count, setCount] = useState(start);
  return <button onClick={() => setCount(count + 1)}>{`${label}: ${count}`}</button>;
}

const { Empty, Clicked } = composeStories({
  default: {
    title: 'Counter',
    component: Counter,
    args: { label: 'Seeds', start: 0 },
    decorators: [(Story) => <section aria-label="Frame">{Story()}</section>],
  },
  Empty: {},
  Clicked: {
    args: { start: 4 },
    async play({ canvasElement }) {
      await userEvent.click(within(canvasElement).getByRole('button'));
    },
  },
});

test('a story renders with its args and decorators', () => {
  const { container } = render(<Empty label="Bulbs" />);
  expect(container.innerHTML).toBe(
    '<section aria-label="Frame"><button>Bulbs: 0</button></section>',
  );
});

test("a story plays, with Storybook's own renderer and Testing Library", async () => {
  await Clicked.run();
  expect(document.querySelector('button')!.textContent).toBe('Seeds: 5');
});
