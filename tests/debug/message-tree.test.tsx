import { render, screen } from 'furrow/dom';

import { thrown } from '../thrown';

const LONG = { top: 1, left: 1, right: 1, bottom: 1, width: 1, height: 1 };

function Menu(_: { isOpen: boolean }) {
  return (
    <nav>
      <button aria-expanded={false} disabled={false} draggable={false} style={LONG} />
      <ul style={{ ...LONG, display: 'none' }} />
      <ol style={{ visibility: 'hidden', opacity: 0.5 }} />
      <p ref={(node) => node?.style.setProperty('opacity', '0')} />
    </nav>
  );
}

beforeEach(() => void render(<Menu isOpen={false} />));

it('shows a missed query what is false, and each style that hides', () => {
  expect(thrown(() => screen.getByText('None')).message).toContain(`<nav>
    <button aria-expanded={false} draggable={false} />
    <ul style={{ display: "none" }} />
    <ol style={{ visibility: "hidden" }} />
    <p style={{ opacity: "0" }} />
  </nav>`);
});

it('shows the same among components, however long the style', () => {
  const { message } = thrown(() => screen.root.findOne('table'));
  expect(message).toContain('<Menu isOpen={false}>');
  expect(message).toContain('aria-expanded={false}');
  expect(message).toContain('display: "none"');
});

it('shows the same in the tag of one element', () => {
  expect(thrown(() => expect(screen.root.findOne('ul')).toBeVisible()).message).toMatch(
    /<ul style=\{\{ display: "none"/,
  );
  expect(thrown(() => expect(screen.getByRole('button')).toBeDisabled()).message).toContain(
    '<button aria-expanded={false}',
  );
});

it('leaves what is false out of the text that snapshots store', () => {
  expect(screen.root.debug({ log: false })).not.toContain('false');
});
