import { act, mockDocument, render, screen, userEvent, waitFor } from 'furrow/dom';
import { createElement, type ReactNode, useState, version } from 'react';

mockDocument();

const { createPortal } = require('react-dom') as typeof import('react-dom');

const calls: string[] = [];
beforeEach(() => void calls.splice(0));

class Gauge extends HTMLElement {
  static observedAttributes = ['unit'];
  static formAssociated = true;
  internals = this.attachInternals();
  range: unknown = null;
  connectedCallback() {
    calls.push('connected');
  }
  disconnectedCallback() {
    calls.push('disconnected');
  }
  attributeChangedCallback(name: string, old: string | null, value: string | null) {
    calls.push(`${name}: ${old} to ${value}`);
  }
}
customElements.define('x-gauge', Gauge);

function InShadow({ children, hidden }: { children: ReactNode; hidden?: boolean }) {
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = (host: HTMLElement | null) => {
    if (host && !host.shadowRoot) setRoot(host.attachShadow({ mode: 'open' }));
  };
  return (
    <section ref={attach} hidden={hidden}>
      {root && createPortal(children, root)}
    </section>
  );
}

function InFrame({ children }: { children: ReactNode }) {
  const [body, setBody] = useState<HTMLElement>();
  return (
    <iframe onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument!.body)}>
      {body && createPortal(children, body)}
    </iframe>
  );
}

const shadow = () => document.querySelector('section')!.shadowRoot!;

describe.each([{}, { renderer: 'react-dom' as const }])('rendered with %j', (options) => {
  test('a custom element hears of its life', () => {
    const { rerender, unmount } = render(createElement('x-gauge', { unit: 'kg' }), options);
    rerender(createElement('x-gauge', { unit: 'g' }));
    rerender(createElement('x-gauge'));
    unmount();
    expect(calls).toEqual([
      'unit: null to kg',
      'connected',
      'unit: kg to g',
      'unit: g to null',
      'disconnected',
    ]);
  });

  test('since React 19, it gets properties and listeners', () => {
    const props = { range: [1, 2], onfull: () => calls.push('full') };
    render(createElement('x-gauge', props), options);
    const gauge = document.querySelector<Gauge>('x-gauge')!;
    gauge.dispatchEvent(new Event('full'));
    expect([gauge.range, gauge.getAttribute('range'), calls.at(-1)]).toEqual(
      version.startsWith('18.') ? [null, '1,2', 'connected'] : [[1, 2], null, 'full'],
    );
  });

  test('one that is defined late is upgraded, and keeps its attributes', async () => {
    const tag = `x-late-${Object.keys(options).length}`;
    const { rerender } = render(createElement(tag, { unit: 'kg', lang: 'de' }), options);
    const [element, defined] = [document.querySelector(tag)!, customElements.whenDefined(tag)];
    expect(element.matches(':defined')).toBe(false);
    customElements.define(tag, class extends Gauge {});
    rerender(createElement(tag, { unit: 'g', lang: 'de' }));
    expect(calls).toEqual(['unit: null to kg', 'connected', 'unit: kg to g']);
    expect(element.matches('[lang=de]:defined')).toBe(true);
    expect(element).toBeInstanceOf(await defined);
  });

  test('a customised built-in is still the field that it extends', async () => {
    const is = `x-field-${Object.keys(options).length}`;
    class Field extends HTMLInputElement {}
    customElements.define(is, Field, { extends: 'input' });
    render(<input is={is} onChange={({ target }) => calls.push(target.value)} />, options);
    await userEvent.type(screen.getByRole('textbox'), 'a');
    expect([document.querySelector('input') instanceof Field, calls]).toEqual([true, ['a']]);
  });

  test('a portal into a shadow root takes the focus and the keys', async () => {
    render(
      <InShadow>
        <input onChange={({ target }) => calls.push(target.value)} />
      </InShadow>,
      options,
    );
    const input = shadow().querySelector('input')!;
    await userEvent.type(input, 'ab');
    expect(calls).toEqual(['a', 'ab']);
    expect([document.activeElement, shadow().activeElement]).toEqual([shadow().host, input]);
    expect(screen.queryByRole('textbox')).toBeNull();
  });

  test('a hidden host hides its shadow tree', () => {
    const page = (hidden: boolean) => (
      <InShadow hidden={hidden}>
        <p>Text</p>
      </InShadow>
    );
    const { rerender } = render(page(false), options);
    expect(shadow().querySelector('p')).toBeVisible();
    rerender(page(true));
    expect(shadow().querySelector('p')).not.toBeVisible();
  });

  test('a frame loads, and keeps its events and styles to itself', async () => {
    render(
      <>
        <style>{'button { top: 1px }'}</style>
        <InFrame>
          <style>{'button { left: 2px }'}</style>
          <button onClick={() => calls.push('handler')}>Go</button>
        </InFrame>
      </>,
      options,
    );
    const frame = document.querySelector('iframe')!;
    await waitFor(() => expect(frame.contentDocument!.querySelector('button')).not.toBeNull());
    const button = frame.contentDocument!.querySelector('button')!;
    frame.contentWindow!.addEventListener('click', () => calls.push('frame'));
    frame.addEventListener('click', () => calls.push('page'));
    await userEvent.click(button);
    expect(calls).toEqual(['handler', 'frame']);
    expect([document.activeElement, frame.contentDocument!.activeElement]).toEqual([frame, button]);
    const { top, left } = frame.contentWindow!.getComputedStyle(button);
    expect([top, left]).toEqual(['', '2px']);
  });
});

test.each(['open', 'closed'] as const)('React DOM renders into a root that is %s', async (mode) => {
  const { createRoot } = require('react-dom/client') as typeof import('react-dom/client');
  const inside = document.body.appendChild(document.createElement('div')).attachShadow({ mode });
  const root = createRoot(inside);
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>{count}</button>;
  }
  await act(async () => root.render(<Counter />));
  await userEvent.click(inside.querySelector('button')!);
  expect(inside.innerHTML).toBe('<button>1</button>');
  await act(async () => root.unmount());
  inside.host.remove();
});

test('a form-associated element has labels', () => {
  const label = document.createElement('p').appendChild(document.createElement('label'));
  const gauge = label.appendChild(new Gauge());
  expect([label.control, ...gauge.internals.labels]).toEqual([gauge, label]);
});

test('a class that is not defined cannot be constructed', () => {
  expect(() => new (class Card extends HTMLElement {})()).toThrow('`customElements.define`');
});

test('a frame has a window of its own, and loads no address', async () => {
  const frame = Object.assign(document.createElement('iframe'), { src: '/help' });
  frame.addEventListener('load', () => calls.push('load'));
  expect(frame.contentWindow).toBeNull();
  document.body.append(frame);
  const inner = frame.contentWindow!;
  inner.addEventListener('message', ({ data }) => calls.push(data));
  inner.postMessage('hello', '*');
  await waitFor(() => expect(calls).toEqual(['hello']));
  expect([inner.parent === window, inner.frameElement, inner.location.href]).toEqual([
    true,
    frame,
    'http://localhost/help',
  ]);
  expect([inner.document.documentElement, inner.customElements.get('x-gauge')]).toEqual([
    null,
    undefined,
  ]);
});
