import { mockLayout, render, screen, userEvent } from 'furrow/dom';
import { type ComponentProps, type DragEvent, type SyntheticEvent, useState } from 'react';

type Attributes = ComponentProps<'p'>;

const prevent = (event: SyntheticEvent) => event.preventDefault();
const HANDLERS = `PointerDown PointerUp PointerCancel MouseUp Click DragStart DragEnter DragOver
  DragLeave Drop DragEnd`.split(/\s+/);

/** Drags the card onto the bin, and gives the events that reached their parent. */
async function drag(card: Attributes, bin: Attributes = {}): Promise<string[]> {
  const log: string[] = [];
  const note = ({ type, target }: SyntheticEvent) => log.push(`${type} ${(target as Element).id}`);
  render(
    <div id="board" {...Object.fromEntries(HANDLERS.map((name) => [`on${name}`, note]))}>
      <p id="card" {...card}>
        <b id="label">Card</b>
      </p>
      <p id="bin" {...bin}>
        Bin
      </p>
    </div>,
  );
  await userEvent.drag(screen.getByText('Card'), screen.getByText('Bin'));
  return log;
}

describe('a draggable source', () => {
  it("sends HTML's events in order, and no release or click", async () => {
    expect(await drag({ draggable: true }, { onDragOver: prevent })).toEqual([
      'pointerdown label',
      'dragstart card',
      'pointercancel label',
      'dragenter label',
      'dragover label',
      'dragenter bin',
      'dragleave label',
      'dragover bin',
      'drop bin',
      'dragend card',
    ]);
  });

  it('has one DataTransfer, whose data only the drop can read', async () => {
    const transfers = new Set<DataTransfer>();
    const seen: unknown[] = [];
    const read = (event: DragEvent) => {
      const { dataTransfer: data } = event;
      event.preventDefault();
      transfers.add(data);
      data.setData('text/html', 'late');
      seen.push([data.getData('text/plain'), [...data.types], data.dropEffect]);
    };
    const onDragStart = ({ dataTransfer: data }: DragEvent) => {
      transfers.add(data);
      data.setData('text', '7');
      data.effectAllowed = 'move';
    };
    await drag({ draggable: true, onDragStart }, { onDragOver: read, onDrop: read });
    expect(transfers.size).toBe(1);
    expect(seen).toEqual([
      ['', ['text/plain'], 'move'],
      ['7', ['text/plain'], 'move'],
    ]);
  });

  it('has no data for a handler that reads it after an `await`', async () => {
    const seen: string[] = [];
    const onDrop = async ({ dataTransfer: data }: DragEvent) => {
      seen.push(data.getData('text'));
      await Promise.resolve();
      seen.push(data.getData('text'));
    };
    await drag(
      { draggable: true, onDragStart: ({ dataTransfer }) => dataTransfer.setData('text', '7') },
      { onDragOver: prevent, onDrop },
    );
    expect(seen).toEqual(['7', '']);
  });

  it.each([
    ['copyMove', 'move'],
    ['linkMove', 'move'],
    ['copyLink', 'copy'],
  ] as const)('allows %s, so does a %s, whatever is set wrongly or late', async (allowed, done) => {
    let seen: unknown[] = [];
    const card: Attributes = {
      draggable: true,
      onDragStart: ({ dataTransfer: data }) => {
        data.effectAllowed = allowed;
        data.effectAllowed = 'nonsense' as never;
      },
      onDragEnd: ({ dataTransfer: data }) =>
        (seen = [data.effectAllowed, data.dropEffect, data.types.length]),
    };
    const onDragOver = (event: DragEvent) => {
      event.preventDefault();
      Object.assign(event.dataTransfer, { dropEffect: 'Move', effectAllowed: 'link' });
      event.dataTransfer.items.add('late', 'text/plain');
    };
    await drag(card, { onDragOver });
    expect(seen).toEqual([allowed, done, 0]);
  });

  describe('and a target that changes when the drag begins', () => {
    function Board({ before, during }: Record<'before' | 'during', 'auto' | 'none'>) {
      const [pointerEvents, setPointerEvents] = useState(before);
      const [text, setText] = useState('Bin');
      return (
        <>
          <p draggable onDragStart={() => setTimeout(() => setPointerEvents(during))}>
            Card
          </p>
          <p style={{ pointerEvents }} onDragOver={prevent} onDrop={() => setText('Full')}>
            {text}
          </p>
        </>
      );
    }
    const dragToBin = () => userEvent.drag(screen.getByText('Card'), screen.getByText('Bin'));

    it('is dropped on one that comes into reach', async () => {
      render(<Board before="none" during="auto" />);
      await dragToBin();
      expect(screen.getByText('Full')).toBeVisible();
    });

    it('is refused one that goes out of reach', async () => {
      render(<Board before="auto" during="none" />);
      await expect(dragToBin()).rejects.toThrow('cannot reach');
    });
  });

  const asking = (dropEffect: DataTransfer['dropEffect']) => (event: DragEvent) => {
    event.preventDefault();
    event.dataTransfer.dropEffect = dropEffect;
  };

  it.each<[string, Attributes]>([
    ['leaves `dragover` alone', { onDragEnter: prevent }],
    ['asks for no effect', { onDragOver: asking('none') }],
    ['asks for an effect that the source forbids', { onDragOver: asking('copy') }],
  ])('is not dropped on a target that %s', async (_, bin) => {
    let effect = '';
    const card: Attributes = {
      draggable: true,
      onDragStart: ({ dataTransfer }) => (dataTransfer.effectAllowed = 'move'),
      onDragEnd: ({ dataTransfer }) => (effect = dataTransfer.dropEffect),
    };
    const log = await drag(card, bin);
    expect([...log.slice(-3), effect]).toEqual([
      'dragover bin',
      'dragleave bin',
      'dragend card',
      'none',
    ]);
  });

  it.each(['onMouseDown', 'onDragStart'])('stays with the mouse if %s prevents', async (name) => {
    const log = await drag({ draggable: true, [name]: prevent }, { onDragOver: prevent });
    expect(log.slice(-3)).toEqual(['pointerup bin', 'mouseup bin', 'click board']);
    expect(log).not.toContain('dragover bin');
  });

  it("carries a link's address, may be gone by the end, and leaves the mouse free", async () => {
    function Shelf() {
      const [url, setUrl] = useState('');
      return (
        <>
          {url ? null : <a href="https://example.com/a">Link</a>}
          <button
            onDragOver={prevent}
            onDrop={({ dataTransfer }) => setUrl(dataTransfer.getData('url'))}
            onClick={({ buttons }) => setUrl(`clicked with ${buttons} held`)}
          >
            {url}
          </button>
        </>
      );
    }
    render(<Shelf />);
    const user = userEvent.setup();
    await user.drag(screen.getByRole('link'), screen.getByRole('button'));
    expect(screen.getByRole('button')).toHaveTextContent('https://example.com/a');
    await user.click(screen.getByRole('button'));
    expect(screen.getByRole('button')).toHaveTextContent('clicked with 0 held');
  });
});

describe('any other source', () => {
  beforeEach(() => {
    mockLayout({
      '#card': { width: 30, height: 20 },
      '#bin': { x: 100, y: 50, width: 30, height: 20 },
    });
  });

  it('is pressed, moved in steps from middle to middle, and released', async () => {
    const points: Record<string, string[]> = { card: [], bin: [] };
    const onMouseMove: Attributes['onMouseMove'] = ({ currentTarget, clientX, clientY, buttons }) =>
      points[currentTarget.id]!.push(`${clientX},${clientY} ${buttons}`);
    const log = await drag({ onMouseMove }, { onMouseMove });
    expect(points).toEqual({
      card: ['15,10 0', '25,15 1'],
      bin: ['105,55 1', '115,60 1'],
    });
    expect(log).toEqual(['pointerdown label', 'pointerup bin', 'mouseup bin', 'click board']);
  });

  it('keeps the events if it captures the pointer', async () => {
    const heard: unknown[] = [];
    await drag({
      onPointerDown: ({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId),
      onPointerUp: ({ currentTarget, pointerId, clientX }) =>
        heard.push(clientX, currentTarget.hasPointerCapture(pointerId)),
      onLostPointerCapture: ({ type }) => heard.push(type),
    });
    expect(heard).toEqual([115, true, 'lostpointercapture']);
  });

  it('lets a frame pass before the release, on fake timers too', async () => {
    const heard: unknown[] = [];
    jest.useFakeTimers();
    try {
      await drag(
        {},
        {
          onMouseMove: ({ clientX }) => setTimeout(() => heard.push(clientX), 16),
          onMouseUp: ({ type }) => heard.push(type),
        },
      );
    } finally {
      jest.useRealTimers();
    }
    expect(heard).toEqual([105, 115, 'mouseup']);
  });
});

it('refuses a target that is missing or out of reach', async () => {
  await expect(drag({}, { style: { pointerEvents: 'none' } })).rejects.toThrow('cannot reach');
  await expect(userEvent.drag(screen.getByText('Card'), null as never)).rejects.toThrow(
    '`drag` expects a Furrow element, but got null',
  );
});
