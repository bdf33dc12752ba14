import { render, screen } from 'furrow/dom';

test('each row of a list, and each list, has a `visibility` of its own', () => {
  const hidden = { visibility: 'hidden' } as const;
  const row = (name: string, style = {}) => (
    <li style={style}>
      <button>{name}</button>
    </li>
  );
  render(
    <>
      <ul>
        {row('oats')}
        {row('rye', hidden)}
        {row('wheat')}
      </ul>
      <ul style={hidden}>
        {row('barley', { visibility: 'visible' })}
        {row('millet')}
        {row('spelt')}
      </ul>
    </>,
  );
  const names = screen.getAllByRole('button', { name: /./ }).map((button) => button.textContent);
  expect(names).toEqual(['oats', 'wheat', 'barley']);
});
