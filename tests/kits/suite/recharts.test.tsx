import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Bar, BarChart, Legend, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';

const data = [
  { month: 'May', crates: 2 },
  { month: 'June', crates: 8 },
  { month: 'July', crates: 4 },
];

const Harvest = (size) => (
  <BarChart data={data} {...size}>
    <XAxis dataKey="month" />
    <YAxis />
    <Tooltip />
    <Legend />
    <Bar dataKey="crates" isAnimationActive={false} />
  </BarChart>
);
const all = (selector: string) => [...document.querySelectorAll(selector)];

test('a chart has its bars, ticks and legend', () => {
  render(<Harvest width={400} height={240} />);
  const heights = all('.recharts-bar-rectangle path').map((bar) => bar.getAttribute('height'));
  expect(heights).toEqual(['50', '200', '100']);
  const ticks = all('.recharts-cartesian-axis-tick-value').map((tick) => tick.textContent);
  expect(ticks).toEqual(['May', 'June', 'July', '0', '2', '4', '6', '8']);
  expect(screen.getByRole('listitem')).toHaveTextContent('crates');
});

test('the arrow keys move the tooltip', async () => {
  render(<Harvest width={400} height={240} />);
  const chart = screen.getByRole('application');
  act(() => chart.focus());
  fireEvent.keyDown(chart, { key: 'ArrowRight' });
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('Junecrates : 8'));
});

test('a responsive chart finds no room, and draws nothing', () => {
  const warn = (globalThis.vi ?? jest).spyOn(console, 'warn').mockImplementation(() => {});
  render(
    <ResponsiveContainer>
      <Harvest />
    </ResponsiveContainer>,
  );
  warn.mockRestore();
  expect([all('.recharts-responsive-container').length, all('svg').length]).toEqual([1, 0]);
});
