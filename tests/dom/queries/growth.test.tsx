import { targetOf, walkHosts } from 'furrow';
import { cleanup, render, screen } from 'furrow/dom';
import { createElement } from 'react';

/** How often `query` looks at a sibling link, on a page of `rows` rows. Steps, unlike time, are exact. */
function steps(rows: number, query: () => unknown) {
  cleanup();
  const ids = Array.from({ length: rows }, (_, id) => id);
  const { container } = render(
    <form>
      {ids.map((id) => (
        <p key={id}>
          <label htmlFor={`field-${id}`}>Field {id}</label>
          <input id={`field-${id}`} aria-describedby={`note-${id}`} />
          <b id={`note-${id}`}>Note {id}</b>
          <button aria-labelledby={`note-${id}`} />
        </p>
      ))}
      <select>{ids.map((id) => createElement('option', { key: id }, id))}</select>
    </form>,
  );
  let count = 0;
  walkHosts(targetOf(container, 'steps'), (node) => {
    let { next } = node;
    Object.defineProperty(node, 'next', {
      get: () => (count++, next),
      set(value) {
        next = value;
      },
    });
  });
  count = 0;
  expect(query()).toBeInTheDocument();
  return count;
}

test.each([
  ['a label', () => screen.getByLabelText('Field 7')],
  ['a name from a label', () => screen.getByRole('textbox', { name: 'Field 7' })],
  ['a name by reference', () => screen.getByRole('button', { name: 'Note 7' })],
  ['a description', () => screen.getByRole('textbox', { description: 'Note 7' })],
  ['a selected option', () => screen.getByRole('option', { selected: true })],
  ['a text', () => screen.getByText('Note 7')],
  ['a display value', () => screen.getByDisplayValue('0')],
])('the work of finding %s grows in step with the page', (_, query) => {
  const few = steps(10, query);
  expect(few).toBeGreaterThan(0);
  expect(steps(100, query)).toBeLessThanOrEqual(few * 11);
});
