import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Background, Controls, MiniMap, Position, ReactFlow } from '@xyflow/react';

// With sizes and handles given, React Flow needs no layout.
const nodes = ['Sow', 'Water', 'Reap'].map((label, at) => ({
  id: label,
  data: { label },
  position: { x: 0, y: at * 100 },
  width: 100,
  height: 40,
  handles: [
    { type: 'target', position: Position.Top, x: 50, y: 0 },
    { type: 'source', position: Position.Bottom, x: 50, y: 40 },
  ],
}));
const edges = [
  { id: 'first', source: 'Sow', target: 'Water', type: 'straight' },
  { id: 'second', source: 'Water', target: 'Reap', type: 'straight' },
];

const Season = () => (
  <ReactFlow defaultNodes={nodes} defaultEdges={edges} onError={() => {}}>
    <Background />
    <Controls />
    <MiniMap />
  </ReactFlow>
);
const all = (name: string) => [...document.querySelectorAll<HTMLElement>(`.react-flow__${name}`)];
const labels = () => all('node').map((node) => node.textContent);

test('every node and edge is in its place', () => {
  render(<Season />);
  expect(labels()).toEqual(['Sow', 'Water', 'Reap']);
  expect(all('node')[2]!.style.transform).toBe('translate(0px,200px)');
  expect(screen.getByText('Reap')).toBeVisible();
  expect(all('edge-path').map((path) => path.getAttribute('d'))).toEqual([
    'M 50.5,41L 50.5,100',
    'M 50.5,141L 50.5,200',
  ]);
  expect(all('minimap-node')).toHaveLength(3);
});

test('a node is selected and deleted, with its edge', async () => {
  render(<Season />);
  fireEvent.click(screen.getByText('Reap'));
  expect(all('node.selected')).toHaveLength(1);
  fireEvent.keyDown(document.body, { key: 'Backspace', code: 'Backspace' });
  await waitFor(() => expect(labels()).toEqual(['Sow', 'Water']));
  expect(all('edge')).toHaveLength(1);
});

test('a control zooms in', async () => {
  render(<Season />);
  fireEvent.click(screen.getByRole('button', { name: /zoom in/i }));
  await waitFor(() => expect(all('viewport')[0]!.style.transform).toContain('scale(1.2)'));
});
