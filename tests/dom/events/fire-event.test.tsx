import { createEvent, fireEvent, render, screen } from 'furrow/dom';
import { useState } from 'react';

import { thrown } from '../../thrown';

it('sends an event that createEvent made', () => {
  const { root } = render(<p onDrop={(event) => event.preventDefault()} />);
  const event = createEvent.drop(root);
  expect(fireEvent(root, event)).toBe(false);
  expect(event.defaultPrevented).toBe(true);
});

it('passes files, a dataTransfer and the name of an animation', () => {
  const handler = jest.fn();
  const files = [new File([], 'a.txt')];
  const { root } = render(
    <input type="file" onChange={handler} onDrop={handler} onAnimationEnd={handler} />,
  );
  fireEvent.change(root, { target: { files } });
  fireEvent.drop(root, { dataTransfer: { files } });
  fireEvent.animationEnd(root, { animationName: 'fade' });
  const [change, drop, end] = handler.mock.calls.flat();
  expect([change.target.files.item(0), drop.dataTransfer.files, end.animationName]).toEqual([
    files[0],
    files,
    'fade',
  ]);
});

it('takes currentTarget away after the handlers, as React does', () => {
  const onClick = jest.fn();
  fireEvent.click(render(<p onClick={onClick} />).root);
  expect(onClick.mock.calls[0][0].currentTarget).toBeNull();
});

it('throws what a handler throws, and still restores a controlled input', () => {
  const fail = () => {
    throw new Error('Broken');
  };
  const { root } = render(<input value="a" onChange={fail} />);
  expect(() => fireEvent.change(root, { target: { value: 'b' } })).toThrow('Broken');
  expect(root.value).toBe('a');
});

it('says that an element is unmounted, from the line of the test', () => {
  function Once() {
    const [isShown, setShown] = useState(true);
    return isShown && <button onClick={() => setShown(false)} />;
  }
  render(<Once />);
  const button = screen.getByRole('button');
  fireEvent.click(button);
  const error = thrown(() => fireEvent.click(button));
  expect(error.message).toContain('Cannot use `fireEvent.click` on <button>: it is unmounted.');
  expect(error.stack).toContain(__filename);
});

it('says what is wrong with its arguments', () => {
  const { root } = render(<p />);
  expect(() => fireEvent.click(null as any)).toThrow(
    '`fireEvent.click` expects a Furrow element, but got null.',
  );
  expect(() => fireEvent.click(Promise.resolve(root) as any)).toThrow('Put `await` before');
  expect(() => fireEvent(root, 'click' as any)).toThrow(
    'Call a method such as `fireEvent.click(element)`',
  );
  expect(() => fireEvent.change(root, { target: { value: 'a' } })).toThrow(
    'cannot set a value on <p />',
  );
});
