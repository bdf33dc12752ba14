import { fireEvent, mockDocument, render, screen, userEvent } from 'furrow/dom';
import { createRef } from 'react';

describe('what a test defines on an element', () => {
  it('shows on the ref: a measure, a method, files', () => {
    const ref = createRef<HTMLInputElement>();
    render(<input type="file" aria-label="Photo" ref={ref} />);
    const input = screen.getByLabelText('Photo');
    const files = [new File([], 'a.png')];

    Object.defineProperties(input, { scrollHeight: { value: 50 }, files: { value: files } });
    input.getBoundingClientRect = () => ({ width: 4 }) as DOMRect;

    const node = ref.current!;
    expect([node.scrollHeight, node.getBoundingClientRect().width]).toEqual([50, 4]);
    expect(node.files).toBe(files);
  });

  it('may be a spy, which sees each call once, calls through and can be restored', async () => {
    const ref = createRef<HTMLInputElement>();
    const onClick = jest.fn();
    render(
      <>
        <input aria-label="Photo" ref={ref} onClick={onClick} />
        <button onClick={() => ref.current!.click()}>Pick</button>
      </>,
    );
    const input = screen.getByLabelText('Photo');
    const spy = jest.spyOn(input, 'click');

    await userEvent.click(screen.getByText('Pick'));
    input.click();
    expect([spy.mock.calls.length, onClick.mock.calls.length]).toEqual([2, 2]);

    spy.mockRestore();
    fireEvent.click(screen.getByText('Pick'));
    expect(jest.isMockFunction(ref.current!.click)).toBe(false);
    expect(onClick).toHaveBeenCalledTimes(3);
  });
});

describe('under mockDocument', () => {
  mockDocument();

  it('a test can answer a dialog', () => {
    expect(window.confirm('Sure?')).toBe(false);
    const spy = jest.spyOn(window, 'confirm').mockReturnValue(true);
    expect(confirm('Sure?')).toBe(true);
    spy.mockRestore();
  });

  it('the title is the one that React renders, else the one that was set', () => {
    document.title = 'Shop';
    const { unmount } = render(<title>Cart</title>);
    expect(document.title).toBe('Cart');
    unmount();
    expect(document.title).toBe('Shop');
  });
});
