import fc from 'fast-check';
import { render, screen } from 'furrow/dom';
import { Activity, createRef } from 'react';
import { createPortal } from 'react-dom';

/** A node of a library's own document, with no more than React DOM asks of one. */
class OwnNode {
  nodeType = 11;
  id?: number;
  children: OwnNode[] = [];
  style = { display: '' };
  ownerDocument = { createElement: (type: string) => new OwnNode(type) };
  constructor(readonly type: string) {}
  appendChild(child: OwnNode) {
    this.removeChild(child);
    this.children.push(child);
  }
  insertBefore(child: OwnNode, next: OwnNode) {
    this.removeChild(child);
    this.children.splice(this.children.indexOf(next), 0, child);
  }
  removeChild(child: OwnNode) {
    this.children = this.children.filter((other) => other !== child);
  }
}

const into = (target: OwnNode, children: React.ReactNode) => (
  <>{createPortal(children, target as never)}</>
);

describe("a portal into a library's own document", () => {
  it('gives refs the nodes of that document, and shows nothing on screen', () => {
    const target = new OwnNode('root');
    const ref = createRef<HTMLElement>();
    const { unmount } = render(
      into(
        target,
        <section>
          <hr ref={ref as never} />
        </section>,
      ),
    );
    expect(target.children).toMatchObject([{ type: 'section', children: [{ type: 'hr' }] }]);
    expect(ref.current).toBe(target.children[0].children[0]);
    expect(screen.queryByRole('separator')).toBeNull();
    unmount();
    expect(target.children).toEqual([]);
  });

  it('hides what React hides', () => {
    const target = new OwnNode('root');
    const tree = (mode: 'hidden' | 'visible') =>
      into(
        target,
        <Activity mode={mode}>
          <hr />
        </Activity>,
      );
    const { rerender } = render(tree('visible'));
    rerender(tree('hidden'));
    expect(target.children[0].style.display).toBe('none');
    rerender(tree('visible'));
    expect(target.children[0].style.display).toBe('');
  });

  it('follows any series of lists', () => {
    fc.assert(
      fc.property(fc.array(fc.shuffledSubarray([1, 2, 3, 4, 5, 6])), (lists) => {
        const target = new OwnNode('root');
        const { rerender, unmount } = render(<></>);
        for (const ids of lists) {
          rerender(
            into(
              target,
              ids.map((id) => (
                <hr key={id} ref={(node: any) => void Object.assign(node ?? {}, { id })} />
              )),
            ),
          );
          expect(target.children.map(({ id }) => id)).toEqual(ids);
        }
        unmount();
      }),
      { seed: 11 },
    );
  });
});
