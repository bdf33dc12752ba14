import {
  cleanup,
  mockDocument,
  mockLayout,
  mockViewport,
  render,
  screen,
  waitFor,
} from 'furrow/dom';
import { type CSSProperties, useEffect, useRef, useState } from 'react';

import { isBrowser } from '../../pages';

const nodeOf = (id: string) => document.getElementById(id)!;

function boxOf(id: string): number[] {
  const { x, y, width, height } = nodeOf(id).getBoundingClientRect();
  return [x, y, width, height];
}

function Gauge({ style, onReport }: { style?: CSSProperties; onReport?: () => void }) {
  const ref = useRef<HTMLOutputElement>(null);
  const [size, setSize] = useState('unknown');
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      onReport?.();
      setSize(`${entry!.contentRect.width} by ${entry!.borderBoxSize[0]!.blockSize}`);
    });
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <output id="gauge" ref={ref} style={style}>
      {size}
    </output>
  );
}

const gauge = () => screen.getByRole('status');

describe('a box', () => {
  it('is the one given, else the declared pixels, else a share of the parent, else none', () => {
    mockLayout({ '.list': { x: 10, y: 20, width: 400 } });
    render(
      <div id="list" className="list" style={{ width: 1, height: 300 }}>
        <style>{'#sheet { width: 70px }'}</style>
        <div id="half" style={{ width: '50%', height: '10%' }}>
          <p id="quarter" style={{ width: '50%', height: 'auto' }} />
        </div>
        <p id="sheet" />
        <p id="placed" style={{ position: 'relative', left: 5, top: '10%' }} />
        <p id="plain" style={{ left: 5 }} />
      </div>,
    );
    expect(['list', 'half', 'quarter', 'sheet', 'placed', 'plain'].map(boxOf)).toEqual([
      [10, 20, 400, 300],
      [0, 0, 200, 30],
      [0, 0, 100, 0],
      [0, 0, 70, 0],
      [15, 50, 0, 0],
      [0, 0, 0, 0],
    ]);
  });

  it('shows in every measure', () => {
    mockLayout({
      ul: { x: 10, y: 20, width: 100.4, height: 50 },
      li: { x: 15, y: 120, width: 30, height: 40 },
    });
    render(
      <ul id="list" style={{ position: 'relative' }}>
        <li id="row" />
      </ul>,
    );
    const [list, row] = [nodeOf('list'), nodeOf('row')];
    expect([list.offsetWidth, list.clientHeight, list.scrollHeight]).toEqual([100, 50, 140]);
    expect([row.offsetLeft, row.offsetTop, row.offsetParent === list]).toEqual([5, 100, true]);
    expect(row.getClientRects()[0]).toMatchObject({ right: 45, bottom: 160 });
  });

  it('takes each field from the latest word on it', () => {
    const layout = mockLayout({ p: { width: 10, height: 10 }, '#a': { width: 20 } });
    render(<p id="a">Text</p>);
    layout.set(screen.getByText('Text'), { y: 5 });
    layout.set('p', { x: -3, y: undefined });
    expect(boxOf('a')).toEqual([-3, 5, 20, 10]);
  });

  it('is none under `display: none`, and off the page', () => {
    mockLayout({ p: { width: 10 } });
    render(
      <div hidden>
        <p id="a" />
      </div>,
    );
    expect([nodeOf('a').offsetWidth, document.createElement('p').offsetWidth]).toEqual([0, 0]);
  });
});

describe('ResizeObserver', () => {
  it('reports before `render` returns, and then each change of the size', () => {
    const layout = mockLayout({ output: { width: 300, height: 100 } });
    const onReport = jest.fn();
    render(<Gauge onReport={onReport} />);
    expect(gauge()).toHaveTextContent('300 by 100');
    layout.set(gauge(), { height: 200 });
    layout.set(gauge(), { x: 5 });
    expect(gauge()).toHaveTextContent('300 by 200');
    expect(onReport).toHaveBeenCalledTimes(2);
  });

  it('follows a parent, the viewport, a render and a script', async () => {
    const [layout, viewport] = [mockLayout(), mockViewport({ width: 400 })];
    const { rerender } = render(<Gauge style={{ width: '50%' }} />);
    expect(gauge()).toHaveTextContent('unknown');
    layout.set(nodeOf('gauge').parentElement!, { width: 100 });
    expect(gauge()).toHaveTextContent('50 by 0');
    rerender(<Gauge style={{ position: 'fixed', width: '50%' }} />);
    expect(gauge()).toHaveTextContent('200 by 0');
    viewport.set({ width: 800 });
    expect(gauge()).toHaveTextContent('400 by 0');
    await Promise.resolve();
    nodeOf('gauge').style.height = '7px';
    await waitFor(() => expect(gauge()).toHaveTextContent('400 by 7'));
  });

  it('never reports during `observe`, nor after `unobserve`, and serves a later test', () => {
    const callback = jest.fn();
    mockLayout();
    const observer = new ResizeObserver(callback);
    cleanup();

    const layout = mockLayout({ p: { width: 1 } });
    render(<p id="a" />);
    observer.observe(nodeOf('a'));
    expect(callback).not.toHaveBeenCalled();
    layout.set('p', { width: 2 });
    observer.unobserve(nodeOf('a'));
    layout.set('p', { width: 3 });
    expect(callback).toHaveBeenCalledTimes(1);
  });

  it('lets timers run although a callback keeps resizing its element', async () => {
    mockLayout();
    render(<p id="a" style={{ width: 1 }} />);
    const node = nodeOf('a');
    new ResizeObserver(() => (node.style.width = `${node.offsetWidth + 1}px`)).observe(node);
    await waitFor(() => expect(node.offsetWidth).toBeGreaterThan(60), { timeout: 30_000 });
  });
});

describe('IntersectionObserver', () => {
  function Sentinel({ options }: { options?: IntersectionObserverInit }) {
    const ref = useRef<HTMLOutputElement>(null);
    const [heard, setHeard] = useState('');
    useEffect(() => {
      const observer = new IntersectionObserver(
        ([entry]) => setHeard((text) => text + (entry!.isIntersecting ? ' in' : ' out')),
        options,
      );
      observer.observe(ref.current!);
      return () => observer.disconnect();
    }, []);
    return <output ref={ref}>{heard}</output>;
  }

  it('begins out of view, and reports each reveal and conceal once', () => {
    const layout = mockLayout({ output: { width: 10, height: 10 } });
    render(<Sentinel />);
    layout.reveal(gauge());
    layout.reveal(gauge());
    expect(gauge()).toHaveTextContent(/^out in$/);
    layout.conceal(gauge());
    expect(gauge()).toHaveTextContent(/^out in out$/);
  });

  it('finds in view what was revealed before, unless it is hidden or outside the root', () => {
    mockLayout().reveal('output');
    render(
      <>
        <Sentinel />
        <Sentinel options={{ root: document.createElement('div') }} />
        <p hidden>
          <Sentinel />
        </p>
      </>,
    );
    const texts = Array.from(document.querySelectorAll('output'), (node) => node.textContent);
    expect(texts).toEqual([' in', ' out', ' out']);
  });

  it('reads its options as a browser does, and refuses what that refuses', () => {
    mockLayout();
    const create = (options: IntersectionObserverInit) =>
      new IntersectionObserver(() => {}, options);
    const { rootMargin, thresholds } = create({ rootMargin: '1px 2%', threshold: [1, 0.5] });
    expect([rootMargin, thresholds]).toEqual(['1px 2% 1px 2%', [0.5, 1]]);
    expect(() => create({ rootMargin: '2em' })).toThrow('pixels or percent');
    expect(() => create({ threshold: 50 })).toThrow('from 0 to 1');
    expect(() => create({}).observe(null as never)).toThrow('expects an element, but got null');
  });
});

it('ends with its test', () => {
  const before = Reflect.get(globalThis, 'ResizeObserver');
  const layout = mockLayout({ p: { width: 10 } });
  cleanup();

  let width: number | undefined;
  render(<p style={{ width: 5 }} ref={(node) => void (width ??= node?.offsetWidth)} />);
  expect([width, Reflect.get(globalThis, 'ResizeObserver')]).toEqual([isBrowser ? 5 : 0, before]);
  expect(() => layout.reveal('p')).toThrow('Call `mockLayout` in each test');
});

it('takes back a measure that was assigned to an element that outlives the test', () => {
  const page = mockDocument();
  const { body } = document;
  const { scrollHeight } = body;
  mockLayout();
  Object.assign(body, { scrollHeight: 900 });
  expect(body.scrollHeight).toBe(900);
  cleanup();

  expect(body.scrollHeight).toBe(scrollHeight);
  page.restore();
});

it.each(['before', 'after'])('leaves nothing behind with a spy that was made %s it', (when) => {
  const page = mockDocument();
  const spyOnRect = () => jest.spyOn(Element.prototype, 'getBoundingClientRect');
  const early = when === 'before' ? spyOnRect() : undefined;
  mockLayout();
  const late = early ? undefined : spyOnRect();
  early?.mockRestore();
  cleanup();
  late?.mockRestore();

  render(<p id="a" style={{ width: 5 }} />);
  expect(boxOf('a')).toEqual(isBrowser ? [0, 16, 5, 0] : [0, 0, 0, 0]);
  cleanup();
  page.restore();
});

it('refuses bad input', () => {
  expect(() => mockLayout({ 'p[': { width: 1 } })).toThrow('not a valid selector');
  expect(() => mockLayout({ width: 100 } as never)).toThrow('but got the number 100');
  expect(() => mockLayout({ p: { top: 1 } } as never)).toThrow('knows no `top`');
  expect(() => mockLayout().set('p', { height: -1 })).toThrow('0 or more');
  expect(() => mockLayout().reveal(null as never)).toThrow('`layout.reveal` expects');
});
