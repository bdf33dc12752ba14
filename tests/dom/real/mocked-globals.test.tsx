import { fireEvent, render, screen, userEvent } from 'furrow/dom';
import { useState } from 'react';

import { since } from '../../conformance/react/fixtures';
import { isBrowser, itUnderJest, itWhere } from '../../pages';

afterEach(() => void jest.restoreAllMocks());

it('a spy on the window hears none of Furrow’s listeners', async () => {
  const spies = [jest.spyOn(window, 'addEventListener'), jest.spyOn(window, 'removeEventListener')];
  render(
    <form onSubmit={(event) => event.preventDefault()}>
      <button>Save</button>
    </form>,
  );
  await userEvent.click(screen.getByText('Save'));
  // React 18 listens for errors itself.
  const types = spies.flatMap((spy) => spy.mock.calls.map(([type]) => type));
  expect(types.filter((type) => type !== 'error')).toEqual([]);
});

itWhere(
  !isBrowser || since('19'),
  'React 18 then removes a listener that it never added, and Vitest miscounts',
)('a handler’s error fails the test while addEventListener is a mock', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  jest.spyOn(window, 'addEventListener').mockImplementation(() => {});
  const { root } = render(
    <button
      onClick={() => {
        throw new Error('Broken');
      }}
    />,
  );
  expect(() => fireEvent.click(root)).toThrow();
});

it('queries and matchers work while createElement is a mock', () => {
  render(<p style={{ color: 'red' }}>Saved</p>);
  const createElement = jest.spyOn(document, 'createElement').mockReturnValue({} as never);
  expect(screen.getByText('Saved')).toHaveStyle({ color: 'red' });
  expect(createElement).not.toHaveBeenCalled();
});

itUnderJest('Vitest loads no package twice')(
  'both copies work after jest.resetModules()',
  async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    jest.resetModules();
    const again = require('furrow/dom') as { render: typeof render };
    const later = again.render(<p id="a" />);
    const button = render(<Counter />).root.findOne('button');
    await userEvent.click(button);
    expect(screen.getByText('1')).toBe(button);
    expect([button.props.children, later.root.props]).toEqual([1, { id: 'a' }]);
  },
);
