/** A browser acts on a script's click as on a user's. */
import { fireEvent, render, screen, userEvent } from 'furrow/dom';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

const button = (name: string) => screen.getByRole('button', { name });

describe('the page is not left', () => {
  const stop = (event: { stopPropagation(): void }) => event.stopPropagation();
  test.each<[string, ReactElement]>([
    ['a link', <a href="/away">Go</a>],
    [
      'a link to the top frame',
      <a href="/away" target="_top" onClick={stop}>
        Go
      </a>,
    ],
    [
      'a form',
      <form action="/away">
        <button>Go</button>
      </form>,
    ],
    [
      'a form for the top frame',
      <form action="/away">
        <button formTarget="_top">Go</button>
      </form>,
    ],
    ['`submit()`', <form onClick={({ currentTarget }) => currentTarget.submit()}>Go</form>],
    ['`location`', <p onClick={() => location.assign('/away')}>Go</p>],
  ])('for %s', async (_, element) => {
    const before = [location.href, top!.location.href];
    render(element);
    expect(fireEvent.click(screen.getByText('Go'))).toBe(true);
    await userEvent.click(screen.getByText('Go'));
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([location.href, top!.location.href]).toEqual(before);
  });

  test('but a fragment is followed, and a router can take a link over', async () => {
    const { navigation } = window as unknown as { navigation: EventTarget };
    const before = location.href;
    render(
      <>
        <a href="#part">Part</a>
        <a href="/routed">Routed</a>
      </>,
    );
    await userEvent.click(screen.getByText('Part'));
    expect(location.hash).toBe('#part');
    navigation.addEventListener('navigate', (event: any) => event.intercept(), { once: true });
    await userEvent.click(screen.getByText('Routed'));
    expect(location.pathname).toBe('/routed');
    history.replaceState(null, '', before);
  });
});

test('a label, a submit button, Enter and a summary each act once', async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  render(
    <form onSubmit={onSubmit}>
      <label>
        Gift <input type="checkbox" onChange={onChange} />
      </label>
      <input aria-label="Name" />
      <button>Send</button>
      <details>
        <summary>More</summary>Small print
      </details>
    </form>,
  );
  await userEvent.click(screen.getByText('Gift'));
  await userEvent.click(button('Send'));
  await userEvent.type(screen.getByRole('textbox'), 'Ada{Enter}');
  await userEvent.click(screen.getByText('More'));
  expect([onChange.mock.calls.length, onSubmit.mock.calls.length]).toEqual([1, 2]);
  expect(screen.getByRole('checkbox')).toBeChecked();
  expect(screen.getByRole('textbox')).toHaveValue('Ada');
  expect(screen.getByRole('group')).toHaveAttribute('open');
});

describe('a modal dialog', () => {
  function Modal({ isStubborn = false }) {
    const dialog = useRef<HTMLDialogElement>(null);
    return (
      <>
        <button onClick={() => dialog.current!.showModal()}>Open</button>
        <dialog ref={dialog} onCancel={(event) => isStubborn && event.preventDefault()}>
          <form method="dialog">
            <button>Done</button>
          </form>
        </dialog>
      </>
    );
  }

  test('keeps the user from what is behind it, until Escape or its form closes it', async () => {
    render(<Modal />);
    const open = button('Open');
    await userEvent.click(open);
    expect(button('Done')).toHaveFocus();
    await expect(userEvent.click(open)).rejects.toThrow('showModal()');
    await userEvent.keyboard('{Escape}');
    expect(open).toHaveFocus();
    await userEvent.click(open);
    await userEvent.click(button('Done'));
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test('stays if it prevents `cancel`', async () => {
    render(<Modal isStubborn />);
    await userEvent.click(button('Open'));
    await userEvent.keyboard('{Escape}');
    expect(screen.getByRole('dialog')).toBeVisible();
  });

  test('is one too when a button opens it by `command`', async () => {
    render(
      <>
        <button {...{ commandfor: 'terms', command: 'show-modal' }}>Open</button>
        <dialog id="terms">Terms</dialog>
      </>,
    );
    const open = button('Open');
    await userEvent.click(open);
    await expect(userEvent.click(open)).rejects.toThrow('showModal()');
    await userEvent.keyboard('{Escape}');
    expect(screen.queryByRole('dialog')).toBeNull();
  });
});

test('a popover closes for its button, for Escape and for a press outside', async () => {
  render(
    <>
      <button ref={(node) => node?.setAttribute('popovertarget', 'menu')}>Menu</button>
      <p id="menu" popover="auto">
        Items
      </p>
      <h1>Outside</h1>
    </>,
  );
  const menu = screen.getByText('Items', { includeHiddenElements: true });
  const closers = [
    () => userEvent.click(button('Menu')),
    () => userEvent.keyboard('{Escape}'),
    () => userEvent.click(screen.getByText('Outside')),
  ];
  for (const close of closers) {
    expect(menu).not.toBeVisible();
    await userEvent.click(button('Menu'));
    await userEvent.click(menu);
    expect(menu).toBeVisible();
    await close();
  }
  expect(menu).not.toBeVisible();
});

test('an upload reaches the form, and a copy stays off the system clipboard', async () => {
  const user = userEvent.setup();
  const { root } = render(
    <form>
      <input type="file" name="photo" aria-label="Photo" />
      <input />
    </form>,
  );
  await user.upload(screen.getByLabelText('Photo'), new File(['x'], 'é.png'));
  expect(new FormData(root.domNode as HTMLFormElement).get('photo')).toMatchObject({
    name: 'é.png',
  });
  await user.type(screen.getByRole('textbox'), 'Ada{Control>}ac{/Control}');
  expect(navigator.clipboard).not.toBeInstanceOf(Clipboard);
  expect(await navigator.clipboard.readText()).toBe('Ada');
});

describe("a listener's error", () => {
  function Faulty() {
    const [node, setNode] = useState<HTMLElement | null>(null);
    useEffect(
      () =>
        node?.addEventListener('click', () => {
          throw new Error('Broken');
        }),
      [node],
    );
    return <button ref={setNode}>Go</button>;
  }

  test('is thrown each time, unless a later listener of the window handles it', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { root } = render(<Faulty />);
    for (let clicks = 0; clicks < 3; clicks += 1)
      expect(() => fireEvent.click(root)).toThrow('Broken');
    addEventListener('error', (event) => event.preventDefault(), { once: true });
    fireEvent.click(root);
    expect(() => fireEvent.click(root)).toThrow('Broken');
    log.mockRestore();
  });
});

test.each(['text', 'email'])('a typed %s that is too short blocks its form', async (type) => {
  const [onSubmit, heard] = [vi.fn(), [] as string[]];
  function Form() {
    const [name, setName] = useState('');
    return (
      <form onSubmit={onSubmit}>
        <input
          type={type}
          minLength={5}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button>Send</button>
      </form>
    );
  }
  const { root } = render(<Form />);
  for (const name of ['input', 'change'])
    root.domNode!.addEventListener(name, () => heard.push(name));
  const field = screen.getByRole('textbox');
  await userEvent.type(field, 'ac{ArrowLeft}@');
  await userEvent.click(button('Send'));
  expect(field).toHaveValue('a@c');
  expect(field).toBeInvalid();
  expect((field.domNode as HTMLInputElement).validity).toSatisfy(
    ({ tooShort, customError }) => tooShort && !customError,
  );
  expect(heard).toEqual(['input', 'input', 'input', 'change']);
  expect(onSubmit).not.toHaveBeenCalled();

  await userEvent.type(field, 'de{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('a handler can capture a finger, but no pointer that is not there', async () => {
  const onUp = vi.fn();
  const { root } = render(
    <p
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerUp={onUp}
    />,
  );
  await userEvent.pointer({ keys: '[TouchA]', target: root });
  expect(onUp).toHaveBeenCalledOnce();
  expect(() => root.domNode!.setPointerCapture(99)).toThrow('No active pointer');
});

test('a field stays too short when the page clears its own error, but not after a reset', async () => {
  const { root } = render(
    <form>
      <input minLength={5} onChange={({ target }) => target.setCustomValidity('')} />
    </form>,
  );
  await userEvent.type(screen.getByRole('textbox'), 'ab');
  expect(root).toBeInvalid();
  (root.domNode as HTMLFormElement).reset();
  expect(root).toBeValid();
});

test('typed text is held to a `minLength` that changes later', async () => {
  const onSubmit = vi.fn();
  const form = (minLength: number) => (
    <form onSubmit={onSubmit}>
      <input minLength={minLength} />
      <button>Send</button>
    </form>
  );
  const { rerender } = render(form(3));
  await userEvent.type(screen.getByRole('textbox'), 'abc');
  rerender(form(5));
  await userEvent.click(button('Send'));
  expect(onSubmit).not.toHaveBeenCalled();
  rerender(form(2));
  await userEvent.click(button('Send'));
  expect(onSubmit).toHaveBeenCalledOnce();
});
