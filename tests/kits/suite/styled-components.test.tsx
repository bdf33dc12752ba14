import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { styled, ThemeProvider } from 'styled-components';

const Panel = styled.div<{ $open: boolean }>`
  display: ${({ $open }) => ($open ? 'block' : 'none')};
`;

function More() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>More</button>
      <Panel $open={open}>
        <a href="/pay">Pay</a>
      </Panel>
    </>
  );
}

test('a rule hides a link until its panel opens', async () => {
  render(<More />);
  expect(screen.queryByRole('link')).toBeNull();
  expect(screen.getByText('Pay')).not.toBeVisible();
  await userEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('link')).toBeVisible();
});

test('an extension overrides its base, and reads the theme', () => {
  const Base = styled.p`
    color: red;
    padding: 4px;
  `;
  const Brand = styled(Base)`
    color: ${({ theme }) => theme.brand};
  `;
  render(
    <ThemeProvider theme={{ brand: '#0000ff' }}>
      <Brand>Hello</Brand>
    </ThemeProvider>,
  );
  expect(screen.getByText('Hello')).toHaveStyle({ color: 'rgb(0, 0, 255)', padding: '4px' });
});

test('an inherited rule keeps the pointer off a button', async () => {
  const Busy = styled.div`
    pointer-events: none;
  `;
  render(
    <Busy>
      <button>Pay</button>
    </Busy>,
  );
  await expect(userEvent.click(screen.getByRole('button'))).rejects.toThrow(/pointer-events/);
});
