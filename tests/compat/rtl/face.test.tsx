/** What Furrow adds to React Testing Library. `suite/` holds what must stay as it is. */
import { cleanup, configure, elementOf, fireEvent, render, screen } from 'furrow/compat/rtl';
import { getConfig, resetToDefaults } from 'furrow';
import * as furrow from 'furrow/dom';
import { captureOwnerStack, useEffect, useState } from 'react';

const Price = ({ cents }: { cents: number }) => <b title="Price">{cents / 100}</b>;

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

test('works where no global shows a page', () => {
  expect(typeof document).toBe('undefined');
  render(<Counter />);
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button')).toHaveTextContent('1');
});

describe('elementOf', () => {
  test('gives the fluent element of a node, and of a container', () => {
    const { container } = render(<Price cents={250} />);
    const bold = elementOf(screen.getByText('2.5'));
    expect(bold).toHaveProp('title', 'Price');
    expect(bold.domNode).toBe(container.firstChild);
    expect(elementOf(container).findOne(Price)).toHaveProp('cents', 250);
    expect(elementOf(container).getByTitle('Price')).toBe(bold);
    expect(elementOf(container).domNode).toBe(container);
    expect(elementOf(container)).toHaveTextContent('2.5');
  });

  test('prints as JSX, and the node as markup', () => {
    const { container } = render(<Price cents={250} />);
    expect(elementOf(container).findOne(Price)).toMatchInlineSnapshot(`
     <Price cents={250}>
       <b title="Price">
         2.5
       </b>
     </Price>
    `);
    expect(container).toMatchInlineSnapshot(`
     <div>
       <b
         title="Price"
       >
         2.5
       </b>
     </div>
    `);
  });

  test('names a wrong argument', () => {
    expect(() => elementOf(null as never)).toThrow(
      '`elementOf` expects a Furrow element, but got null.',
    );
  });
});

test('the entry point picks the rules, call by call', () => {
  render(
    <section>
      <header>Top</header>
    </section>,
  );
  expect(screen.getByRole('banner')).toHaveTextContent('Top');
  expect(furrow.within(screen.getByText('Top').parentElement!).queryByRole('banner')).toBeNull();
});

test('owner stacks are off, unless they are asked for', () => {
  const Owned = () => captureOwnerStack();
  function Owner() {
    return <Owned />;
  }
  expect(render(<Owner />).container).not.toHaveTextContent('at Owner');
  cleanup();
  configure({ ownerStacks: true });
  expect(render(<Owner />).container).toHaveTextContent('at Owner');
  resetToDefaults();
});

test('a tree unmounts while `mockFetch` still answers', () => {
  const mock = furrow.mockFetch('*', 204);
  let isMocked = false;
  const Leaver = () => {
    useEffect(() => () => void (fetch('/bye'), (isMocked = mock.callHistory.called('/bye'))), []);
    return null;
  };
  render(<Leaver />);
  cleanup();
  expect(isMocked).toBe(true);
});

test("Furrow's own `configure` reaches the library", () => {
  furrow.configure({ testIdAttribute: 'title' });
  render(<Price cents={1} />);
  expect(screen.getByTestId('Price')).toBeVisible();
  resetToDefaults();
  expect(screen.queryByTestId('Price')).toBeNull();
});

test('`skipIdleTime` and the shared options reach the core', () => {
  configure({ skipIdleTime: true, asyncUtilTimeout: 5 });
  expect(getConfig()).toMatchObject({ skipIdleTime: true, asyncUtilTimeout: 5 });
  resetToDefaults();
  expect(() => configure({ asyncUtilTimeout: 'soon' as never })).toThrow('`asyncUtilTimeout`');
});
