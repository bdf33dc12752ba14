/** The matchers that came with jest-dom 6, on Furrow's elements. The face's suite has the oracle. */
import { render, screen } from 'furrow/dom';
import { createRef } from 'react';

test('toContainHTML takes any spelling, and shows the markup', () => {
  const { root } = render(
    <p>
      <b className="x">Oat</b>
    </p>,
  );
  expect(root).toContainHTML("<B class='x'>Oat");
  expect(() => expect(root).toContainHTML('<i>Oat</i>')).toThrow(
    'Its HTML is:\n<p><b class="x">Oat</b></p>',
  );
  expect(() => expect(root).not.toContainHTML(5 as never)).toThrow('expects a string of HTML');
});

test('toHaveAccessibleErrorMessage needs `aria-invalid`', () => {
  const field = (isInvalid: boolean) => (
    <>
      <input aria-invalid={isInvalid} aria-errormessage="why" />
      <i id="why">Too short</i>
    </>
  );
  const { rerender } = render(field(true));
  expect(screen.getByRole('textbox')).toHaveAccessibleErrorMessage('Too short');
  expect(screen.getByRole('textbox')).not.toHaveAccessibleErrorMessage(/long/);
  rerender(field(false));
  expect(() => expect(screen.getByRole('textbox')).toHaveAccessibleErrorMessage()).toThrow(
    'It is not marked with `aria-invalid`.',
  );
});

test('toHaveSelection compares to the letter', () => {
  render(<textarea defaultValue="one two" />);
  const field = screen.getByRole('textbox');
  expect(field).not.toHaveSelection();
  (field.domNode as HTMLTextAreaElement).setSelectionRange(3, 7);
  expect(field).toHaveSelection(' two');
  expect(field).not.toHaveSelection('two');
});

test('toBePressed and toBePartiallyPressed are for toggle buttons', () => {
  render(
    <>
      <button aria-pressed>On</button>
      <button aria-pressed="mixed">Some</button>
      <p aria-pressed>Text</p>
    </>,
  );
  expect(screen.getByText('On')).toBePressed();
  expect(screen.getByText('On')).not.toBePartiallyPressed();
  expect(screen.getByText('Some')).toBePartiallyPressed();
  expect(() => expect(screen.getByText('Some')).toBePressed()).toThrow(
    'It has `aria-pressed="mixed"`.',
  );
  expect(() => expect(screen.getByText('Text')).toBePressed()).toThrow('it is no button');
});

test('toAppearBefore and toAppearAfter say where the element is', () => {
  const { root } = render(
    <p>
      <i>a</i>
      <b>b</b>
    </p>,
  );
  const [a, b] = [screen.getByText('a'), screen.getByText('b')];
  expect(a).toAppearBefore(b);
  expect(b).toAppearAfter(a);
  expect(() => expect(b).toAppearBefore(a)).toThrow('It is after that element.');
  expect(() => expect(root).toAppearBefore(a)).toThrow('It is around that element.');
});

test('a subject may be any node of the page', () => {
  const ref = createRef<HTMLParagraphElement>();
  render(<p ref={ref}>Oat</p>);
  const { ownerDocument, firstChild } = ref.current!;
  const loose = ownerDocument.createElement('input');
  const fragment = ownerDocument.createDocumentFragment();
  fragment.append('Rye');

  expect(ownerDocument.body).toContainElement(ref.current);
  expect(firstChild).toHaveTextContent('Oat');
  expect(firstChild).not.toHaveTextContent('Rye');
  expect(fragment).toHaveTextContent('Rye');
  expect(loose).not.toBeInTheDocument();
  expect(loose).toBeEnabled();
});
