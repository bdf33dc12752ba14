import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import createCache from '@emotion/cache';
import { CacheProvider, Global } from '@emotion/react';
import styled from '@emotion/styled';

const Panel = styled.div<{ shown: boolean }>(({ shown }) => ({
  visibility: shown ? 'visible' : 'hidden',
}));

function More() {
  const [shown, setShown] = useState(false);
  return (
    <>
      <button onClick={() => setShown(true)}>More</button>
      <Panel shown={shown}>
        <a href="/pay">Pay</a>
      </Panel>
    </>
  );
}

test('an inherited rule hides a link until its panel opens', async () => {
  render(<More />);
  expect(screen.queryByRole('link')).toBeNull();
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('link')).toBeVisible();
});

test('a nested rule follows an attribute', () => {
  const List = styled.ul({
    '& > li': { fontWeight: 400 },
    '& > li[aria-current]': { fontWeight: 700 },
  });
  render(
    <List>
      <li>Home</li>
      <li aria-current="page">Shop</li>
    </List>,
  );
  expect(screen.getByText('Home')).toHaveStyle('font-weight: 400');
  expect(screen.getByText('Shop')).toHaveStyle('font-weight: 700');
});

test('a global rule goes with its component', () => {
  const page = (quiet: boolean) => (
    <>
      {quiet && <Global styles={{ aside: { display: 'none' } }} />}
      <aside>Offer</aside>
    </>
  );
  const { rerender } = render(page(true));
  expect(screen.getByText('Offer')).not.toBeVisible();
  rerender(page(false));
  expect(screen.getByText('Offer')).toBeVisible();
});

test('rules count in speedy mode too, where they have no text', async () => {
  const cache = createCache({ key: 'speedy', speedy: true });
  render(
    <CacheProvider value={cache}>
      <More />
    </CacheProvider>,
  );
  expect(document.querySelector('[data-emotion=speedy]')!.textContent).toBe('');
  expect(screen.queryByRole('link')).toBeNull();
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('link')).toBeVisible();
});
