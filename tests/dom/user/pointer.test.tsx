import { render, screen, userEvent } from 'furrow/dom';
import { useRef, useState } from 'react';

import { environment } from '../../pages';

const fruit = (
  <select aria-label="Fruit">
    <option value="a">Apple</option>
    <option value={2}>{'Blood\u00a0orange\n'}</option>
  </select>
);

it('neither leaves nor enters a parent when the pointer moves between its children', async () => {
  const log: string[] = [];
  const notes = (id: string) => ({
    onMouseEnter: () => log.push(`enter ${id}`),
    onMouseLeave: () => log.push(`leave ${id}`),
  });
  render(
    <p {...notes('p')}>
      <b {...notes('b')}>b</b>
      <i {...notes('i')}>i</i>
    </p>,
  );
  const user = userEvent.setup();
  await user.hover(screen.getByText('b'));
  await user.hover(screen.getByText('i'));
  await userEvent.unhover(screen.getByText('i'));
  expect(log).toEqual(['enter p', 'enter b', 'leave b', 'enter i', 'leave i', 'leave p']);
});

it('sends no click to an element that its mousedown removed', async () => {
  const onClick = jest.fn();
  function Menu() {
    const [isOpen, setOpen] = useState(true);
    return (
      <div onClick={onClick}>
        {isOpen && (
          <p>
            <b onMouseDown={() => setOpen(false)} onClick={onClick}>
              Item
            </b>
          </p>
        )}
      </div>
    );
  }
  render(<Menu />);
  const item = screen.getByText('Item');
  await userEvent.click(item);
  expect(onClick).not.toHaveBeenCalled();
  await expect(userEvent.click(item)).rejects.toThrow(
    'Cannot use `click` on <b>: it is unmounted.',
  );
});

it('refuses an element that takes no pointer events, unless told not to check', async () => {
  const onClick = jest.fn();
  render(
    <p style={{ pointerEvents: 'none' }}>
      <button onClick={onClick} />
    </p>,
  );
  await expect(userEvent.click(screen.getByRole('button'))).rejects.toThrow(
    /cannot reach <button \/>: <p .* has `pointer-events: none`/,
  );
  await userEvent.setup({ pointerEventsCheck: 0 }).click(screen.getByRole('button'));
  expect(onClick).toHaveBeenCalledTimes(1);
});

it('rejects with what a handler throws or rejects with', async () => {
  const { root } = render(<button onClick={() => Promise.reject(new Error('Refused'))} />);
  await expect(userEvent.click(root)).rejects.toThrow('Refused');
});

describe('time', () => {
  afterEach(() => jest.useRealTimers());

  function Save() {
    const [state, setState] = useState('Save');
    async function save() {
      await Promise.resolve();
      setState('Saving');
      setTimeout(() => setState('Saved'), 200);
    }
    return <button onClick={save}>{state}</button>;
  }

  it.each(['useRealTimers', 'useFakeTimers'] as const)(
    'runs ready promises and no timer, with %s',
    async (timers) => {
      jest[timers]();
      render(<Save />);
      await userEvent.click(screen.getByText('Save'));
      expect(screen.getByText('Saving')).toBeInTheDocument();
      expect(await screen.findByText('Saved')).toBeInTheDocument();
    },
  );

  it('lets the delay pass between keys, on a fake clock', async () => {
    jest.useFakeTimers({ now: 0 });
    const times: number[] = [];
    render(<input autoFocus onKeyDown={() => times.push(Date.now())} />);
    await userEvent.setup({ delay: 50 }).keyboard('abc');
    expect(times).toEqual([0, 50, 100]);
    expect(() => userEvent.setup({ delay: -1 })).toThrow(
      '`delay` must be a number of milliseconds',
    );
  });
});

describe('selectOptions', () => {
  it('finds an option by a number, by its text as a person reads it, or as an element', async () => {
    const { root } = render(fruit);
    for (const choice of [2, 'Blood orange', root.findAt('option', 1)]) {
      root.value = 'a';
      await userEvent.selectOptions(root, choice);
      expect(root.value).toBe('2');
    }
  });

  it('reports no change for the option that is selected already', async () => {
    const onChange = jest.fn();
    render(<form onChange={onChange}>{fruit}</form>);
    await userEvent.selectOptions(screen.getByLabelText('Fruit'), 'a');
    expect(onChange).not.toHaveBeenCalled();
  });

  it('clicks the options of a listbox', async () => {
    const onClick = jest.fn();
    const { root } = render(
      <ul role="listbox">
        <li role="option">a</li>
        <li role="option" onClick={onClick}>
          b
        </li>
      </ul>,
    );
    await userEvent.selectOptions(root, 'b');
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  it('lists the options that exist', async () => {
    await expect(userEvent.selectOptions(render(fruit).root, 'Pear')).rejects.toThrow(
      'Value "Pear" not found in options: <select aria-label="Fruit" /> has no such option. Its options are:\n- "Apple" (value "a")',
    );
  });

  it('needs a list, and a multiple one to select several or to deselect', async () => {
    const { root } = render(fruit);
    await expect(userEvent.selectOptions(root, ['a', 2])).rejects.toThrow('is not `multiple`');
    await expect(userEvent.deselectOptions(root, 'a')).rejects.toThrow('is not `multiple`');
    await expect(userEvent.selectOptions(render(<p />).root, 'a')).rejects.toThrow(
      'expects a <select> or a listbox, but got <p />',
    );
  });
});

describe('upload', () => {
  const files = [new File([], 'a.txt'), new File([], 'b.txt')];

  function Picker() {
    const input = useRef<HTMLInputElement>(null);
    return (
      <>
        <label>
          Pick
          <input ref={input} type="file" accept=".txt" hidden />
        </label>
        <button onClick={() => input.current!.click()}>Browse</button>
      </>
    );
  }

  it.each(['Pick', 'Browse'])('reaches a hidden input through "%s"', async (text) => {
    const { root } = render(<Picker />);
    await userEvent.upload(screen.getByText(text), files);
    expect(root.findOne('input').files).toHaveLength(1);
    expect(root.findOne('input').value).toBe(
      environment === 'happy-dom' ? '/fake/path/a.txt' : 'C:\\fakepath\\a.txt',
    );
  });

  it('fills a required input, which a script can then clear', async () => {
    const input = render(<input type="file" required />).root;
    await userEvent.upload(input, files[0]!);
    expect(input).toBeValid();
    (input.domNode as HTMLInputElement).value = '';
    expect([input.value, input.files?.length]).toEqual(['', 0]);
  });

  it('gives its files to the form', async () => {
    const { root } = render(
      <form>
        <input type="file" name="cv" />
      </form>,
    );
    await userEvent.upload(root.findOne('input'), new File(['Text'], 'cv.txt'));
    const { name, size } = new FormData(root.domNode as HTMLFormElement).get('cv') as File;
    expect([name, size]).toEqual(['cv.txt', 4]);
  });

  it('applies accept, unless told not to', async () => {
    const input = render(<Picker />).root.findOne('input');
    await userEvent.upload(input, new File([], 'a.png'));
    expect(input.files).toHaveLength(0);
    await userEvent.upload(input, new File([], 'a.png'), { applyAccept: false });
    expect(input.files).toHaveLength(1);
  });

  it('needs files, and an element that opens a dialog', async () => {
    const { root } = render(<input />);
    await expect(userEvent.upload(root, files)).rejects.toThrow(
      '<input /> does not accept file uploads',
    );
    await expect(userEvent.upload(root, 'a.txt' as any)).rejects.toThrow('`upload` expects files');
  });
});
