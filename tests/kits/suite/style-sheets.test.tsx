// The kits' own sheets, with what jsdom's cascade and a browser's agree on.
import { readFileSync } from 'node:fs';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Button as MantineButton, MantineProvider } from '@mantine/core';
import { Button, Tabs } from 'antd';

test('styled-components in speedy mode puts each rule in its place', () => {
  process.env.SC_DISABLE_SPEEDY = 'false';
  const { styled } = require('styled-components');
  delete process.env.SC_DISABLE_SPEEDY;
  const Base = styled.button<{ $shown?: boolean }>`
    display: ${({ $shown }) => ($shown ? 'block' : 'none')};
  `;
  const Late = styled.i`
    color: red;
  `;
  const page = (shown: boolean) => (
    <Late>
      <Base $shown={shown}>Pay</Base>
    </Late>
  );
  const { rerender } = render(page(false));
  expect(document.querySelector('style[data-styled]')!.textContent).toBe('');
  expect(screen.queryByRole('button')).toBeNull();
  rerender(page(true));
  expect(screen.getByRole('button')).toBeVisible();
});

test("Ant Design's rules style a button, and hide a pane that was left", async () => {
  const items = ['One', 'Two'].map((key) => ({ key, label: key, children: `Pane ${key}` }));
  render(<Tabs items={items} tabBarExtraContent={<Button>Add</Button>} />);
  expect(screen.getByRole('button', { name: 'Add' })).toHaveStyle({ display: 'inline-flex' });
  await userEvent.click(screen.getByRole('tab', { name: 'Two' }));
  expect(screen.getByText('Pane Two')).toBeVisible();
  expect(screen.getByText('Pane One')).not.toBeVisible();
});

test("Mantine's file of rules styles a button", () => {
  const css = readFileSync(require.resolve('@mantine/core/styles/Button.css'), 'utf8');
  render(
    <MantineProvider env="test">
      <style>{css}</style>
      <MantineButton fullWidth>Pay</MantineButton>
    </MantineProvider>,
  );
  expect(screen.getByRole('button')).toHaveStyle({ position: 'relative', width: '100%' });
});
