import { render, screen, userEvent } from 'furrow/dom';
import { useState } from 'react';

function notes(log: string[], names: string, ...fields: string[]) {
  const note = (event: any) =>
    log.push([event.type, ...fields.map((name) => event[name])].join(' '));
  return Object.fromEntries(names.split(' ').map((name) => [name, note]));
}

describe('pointer', () => {
  it('drags with coordinates, and holds the button from one call to the next', async () => {
    const log: string[] = [];
    const { root } = render(
      <p
        {...notes(log, 'onPointerDown onPointerMove onPointerUp', 'clientX', 'buttons', 'pressure')}
      />,
    );
    const user = userEvent.setup();
    await user.pointer({ keys: '[MouseLeft>]', target: root, coords: { x: 1 } });
    await user.pointer([{ coords: { clientX: 9 } }, '[/MouseLeft]']);
    expect(log).toEqual(['pointerdown 1 1 0.5', 'pointermove 9 1 0.5', 'pointerup 9 0 0']);
  });

  it('clicks what holds both the press and the release', async () => {
    const clicked: string[] = [];
    render(
      <p onClick={(event) => clicked.push((event.target as Element).tagName)}>
        <b>b</b>
        <i>i</i>
      </p>,
    );
    await userEvent.pointer([
      { keys: '[MouseLeft>]', target: screen.getByText('b') },
      { keys: '[/MouseLeft]', target: screen.getByText('i') },
    ]);
    expect(clicked).toEqual(['P']);
  });

  it('makes no double click of clicks on two elements', async () => {
    const log: string[] = [];
    const { root } = render(
      <p {...notes(log, 'onClick onDoubleClick', 'detail')}>
        <b />
      </p>,
    );
    const targets = [root, root.findOne('b'), root.findOne('b')];
    await userEvent.pointer(targets.map((target) => ({ keys: '[MouseLeft]', target })));
    expect(log).toEqual(['click 1', 'click 1', 'click 2', 'dblclick 2']);
  });

  it('selects in a field by offsets', async () => {
    const { root } = render(<input defaultValue="one café two" />);
    const user = userEvent.setup();
    await user.pointer({ keys: '[MouseLeft][MouseLeft]', target: root, offset: 5 });
    await user.keyboard('tea');
    await user.pointer([{ keys: '[MouseLeft>]', offset: 4 }, { offset: 0 }, '[/MouseLeft]']);
    await user.keyboard('{Delete}');
    expect(root.value).toBe('tea two');
  });

  it('types where an editable element was clicked', async () => {
    const { root } = render(
      <div contentEditable dangerouslySetInnerHTML={{ __html: '<b>ab</b><i>cd</i>' }} />,
    );
    const user = userEvent.setup();
    await user.pointer({ keys: '[MouseLeft]', target: root.querySelector('b')!, offset: 1 });
    await user.keyboard('x{Shift>}{End}{/Shift}y');
    expect(root.textContent).toBe('axy');
  });

  it('knows the buttons of a pointerMap', async () => {
    const log: string[] = [];
    const { root } = render(<p {...notes(log, 'onMouseDown onAuxClick', 'button', 'buttons')} />);
    const pointerMap = [{ name: 'Back', pointerType: 'mouse', button: 'back' } as const];
    await userEvent.pointer({ keys: '[Back]', target: root }, { pointerMap });
    expect(log).toEqual(['mousedown 3 8', 'auxclick 3 0']);
  });

  it.each([
    ['[Mouse]', 'Unknown pointer key `[Mouse]`. The known ones are `[MouseLeft]`'],
    ['[TouchA]', 'This pointer has no previous position'],
    [{ keys: '[MouseLeft]', offset: 999 }, 'The given offset is out of bounds'],
    [7, '`pointer` expects keys such as'],
  ])('says what is wrong with %j', async (input, message) => {
    render(<p>Text</p>);
    await expect(userEvent.pointer(input as string)).rejects.toThrow(message);
  });
});

it('takes the keys that differ from a keyboardMap', async () => {
  const log: string[] = [];
  const { root } = render(<input {...notes(log, 'onKeyDown', 'key', 'code')} />);
  const keyboardMap = [
    { code: 'KeyY', key: 'z' },
    { code: 'Quote', key: 'ä' },
  ];
  await userEvent.setup({ keyboardMap }).type(root, '[KeyY]ä{Escape}');
  expect(log).toEqual(['keydown z KeyY', 'keydown ä Quote', 'keydown Escape Escape']);
  expect(root.value).toBe('zä');
});

it('gives a new list of files for each upload', async () => {
  function Picker() {
    const [files, setFiles] = useState<FileList | null>(null);
    return (
      <input
        type="file"
        title={files?.[0]?.name}
        onChange={({ target }) => setFiles(target.files)}
      />
    );
  }
  const { root } = render(<Picker />);
  for (const name of ['a.txt', 'b.txt']) await userEvent.upload(root, new File([], name));
  expect(screen.getByTitle('b.txt')).toBeInTheDocument();
});
