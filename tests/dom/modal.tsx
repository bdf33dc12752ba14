/** One modal, which every environment must be able to run. */
import { fireEvent, render, screen, userEvent } from 'furrow/dom';
import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

function Modal({ onClose }: { onClose: () => void }) {
  const [host] = useState(() => document.createElement('div'));
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const opener = document.activeElement as HTMLElement;
    const onKeyDown = (event: KeyboardEvent) => event.key === 'Escape' && onClose();
    const onMouseDown = ({ target }: MouseEvent) =>
      target instanceof Node && !panel.current!.contains(target) && onClose();
    document.body.appendChild(host);
    document.body.style.overflow = 'hidden';
    panel.current!.focus();
    window.addEventListener('keydown', onKeyDown);
    document.addEventListener('mousedown', onMouseDown);
    return () => {
      window.removeEventListener('keydown', onKeyDown);
      document.removeEventListener('mousedown', onMouseDown);
      document.body.style.overflow = '';
      host.remove();
      opener.focus();
    };
  }, [host, onClose]);

  return createPortal(
    <div role="dialog" ref={panel} tabIndex={-1}>
      <p>Inside</p>
      <input onKeyDown={(event) => event.stopPropagation()} />
    </div>,
    host,
  );
}

function Page() {
  const [isOpen, setOpen] = useState(false);
  const [close] = useState(() => () => setOpen(false));
  return (
    <main>
      <h1>Outside</h1>
      <button onClick={() => setOpen(true)}>Open</button>
      {isOpen && <Modal onClose={close} />}
    </main>
  );
}

export function describeModal() {
  describe('a modal in a portal', () => {
    let container: ReturnType<typeof render>['container'];

    beforeEach(async () => {
      ({ container } = render(<Page />));
      await userEvent.click(screen.getByText('Open'));
    });

    it('shows outside the container, and takes the focus', () => {
      expect(screen.getByRole('dialog')).toHaveFocus();
      expect(document.activeElement).toBe(screen.getByRole('dialog').domNode);
      expect(container).not.toContainElement(screen.getByRole('dialog'));
      expect(document.body.style.overflow).toBe('hidden');
    });

    it.each<[string, () => unknown]>([
      ['Escape', () => userEvent.keyboard('{Escape}')],
      ['Escape fired on the document', () => fireEvent.keyDown(document, { key: 'Escape' })],
      ['Escape fired on the window', () => fireEvent.keyDown(window, { key: 'Escape' })],
      [
        'an event made by hand',
        () =>
          fireEvent(document.body, new KeyboardEvent('keydown', { key: 'Escape', bubbles: true })),
      ],
      ['a mousedown outside', () => fireEvent.mouseDown(screen.getByText('Outside'))],
    ])('closes on %s, and gives the focus back', async (_, action) => {
      await action();
      expect(screen.queryByRole('dialog')).toBeNull();
      expect(screen.getByText('Open')).toHaveFocus();
    });

    it('closes on a click on the body', async () => {
      await userEvent.click(document.body);
      expect(screen.queryByRole('dialog')).toBeNull();
    });

    it('stays open on a click inside, and on an Escape that is stopped', async () => {
      await userEvent.click(screen.getByText('Inside'));
      await userEvent.type(screen.getByRole('textbox'), 'a{Escape}');
      expect(screen.getByRole('textbox')).toHaveValue('a');
    });
  });

  it('takes an event down from the window and up again, with its target', () => {
    const log: string[] = [];
    const { root } = render(
      <p onClick={() => log.push('react')} onFocus={() => log.push('react')} />,
    );
    const removals: (() => void)[] = [];
    for (const type of ['click', 'focus']) {
      for (const [name, owner] of Object.entries({ window, document, body: document.body })) {
        for (const capture of [true, false]) {
          const note = (event: Event) => log.push(event.target === root.domNode ? name : 'wrong');
          owner.addEventListener(type, note, { capture });
          removals.push(() => owner.removeEventListener(type, note, { capture }));
        }
      }
    }
    fireEvent.click(root);
    fireEvent.focus(root);
    removals.forEach((remove) => remove());
    expect(log.join(' ')).toBe(
      'window document body react body document window react window document body',
    );
  });

  it('takes a stand-in for a node', () => {
    const node = render(<input style={{ top: 1 }} />).root.domNode!;
    expect([
      node instanceof HTMLInputElement,
      node instanceof HTMLElement,
      node instanceof HTMLDivElement,
    ]).toEqual([true, true, false]);
    expect([document.body.contains(node), document.head.contains(node)]).toEqual([true, false]);
    expect(getComputedStyle(node).top).toBe('1px');
  });

  it("reads a form with the environment's FormData, and throws what a handler throws", async () => {
    const onSubmit = (event: React.FormEvent<HTMLFormElement>) => {
      throw new Error(`Got ${new FormData(event.currentTarget).get('a') as string}`);
    };
    render(
      <form onSubmit={onSubmit}>
        <input name="a" />
        <input name="f" type="file" />
      </form>,
    );
    await expect(userEvent.type(screen.getByRole('textbox'), 'x{Enter}')).rejects.toThrow('Got x');
  });
}
