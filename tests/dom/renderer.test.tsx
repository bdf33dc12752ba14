/** @jest-environment furrow/environment */
import { configure, render, renderHook, resetToDefaults, screen, userEvent } from 'furrow/dom';
import { createRef, useState } from 'react';

const ofReactDom = { renderer: 'react-dom' } as const;
const isOfReactDom = (node: object | null) =>
  Object.keys(node!).some((key) => key.startsWith('__react'));

afterEach(() => {
  resetToDefaults();
  jest.restoreAllMocks();
});

describe('the `renderer` option', () => {
  it("brings React DOM's warnings, which the default lacks", () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const nested = (
      <p>
        <div />
      </p>
    );
    render(nested);
    expect(error).not.toHaveBeenCalled();
    render(nested, ofReactDom);
    expect(error.mock.calls[0]!.join(' ')).toMatch(/cannot (be|appear as) a descendant of/);
  });

  it('can be configured, and a render can choose otherwise', () => {
    configure(ofReactDom);
    expect(isOfReactDom(render(<p />).root.domNode)).toBe(true);
    expect(isOfReactDom(render(<p />, { renderer: 'furrow' }).root.domNode)).toBe(false);
  });

  it('serves `renderHook`', () => {
    const { result } = renderHook(() => document.body.lastChild, ofReactDom);
    expect(isOfReactDom(result.current)).toBe(true);
  });

  it('shares the screen with the other renderer', async () => {
    function Field({ name }: { name: string }) {
      const [text, setText] = useState('');
      return (
        <input
          aria-label={name}
          value={text}
          onChange={({ target }) => setText(target.value.toUpperCase())}
        />
      );
    }
    render(<Field name="one" />, ofReactDom);
    render(<Field name="two" />);
    for (const field of screen.getAllByRole('textbox')) await userEvent.type(field, 'ab');
    expect(screen.getAllByDisplayValue('AB')).toHaveLength(2);
  });

  it('refuses what is no renderer', () => {
    const options = { renderer: 'reactdom' as never };
    expect(() => render(<p />, options)).toThrow("`renderer` must be 'react-dom' or 'furrow'");
    expect(() => configure(options)).toThrow("`renderer` must be 'react-dom' or 'furrow'");
  });

  it("refuses `mockRef` beside it, but a render's own goes before the configuration", () => {
    const ref = createRef<HTMLParagraphElement>();
    const mockRef = () => 'mock';
    expect(() => render(<p />, { ...ofReactDom, mockRef })).toThrow('`mockRef` cannot go with');
    configure(ofReactDom);
    render(<p ref={ref} />, { mockRef });
    expect(ref.current).toBe('mock');
  });
});
