import '@testing-library/jest-dom';
import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';

import { isReact18, logOf, mocks } from './runner';

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

function serve(html: string) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  return container;
}

test('`hydrate` takes over the nodes that are there', () => {
  const container = serve('<button>0</button>');
  const button = container.firstChild;
  const { rerender } = render(<Counter />, { container, hydrate: true });
  fireEvent.click(screen.getByRole('button'));
  rerender(<Counter />);
  expect(screen.getByRole('button', { name: '1' })).toBe(button);
});

test('markup that does not fit goes to `onRecoverableError`', () => {
  logOf('error');
  const onRecoverableError = mocks.fn();
  render(<Counter />, { container: serve('<p>0</p>'), hydrate: true, onRecoverableError });
  expect(onRecoverableError.mock.calls[0]![0].message).toMatch(/^Hydration failed/);
  expect(screen.getByRole('button')).toBeInTheDocument();
});

test('the document can be the container', () => {
  logOf('error');
  const { documentElement } = document;
  const page = (
    <html lang="fr">
      <body>
        <Counter />
      </body>
    </html>
  );
  const { getByRole, unmount } = render(page, { container: document });
  expect(getByRole('button').parentNode).toBe(document.body);
  expect(document.documentElement.lang).toBe('fr');
  unmount();
  if (isReact18) document.append(documentElement);
});
