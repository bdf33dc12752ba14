import { closestCenter, DndContext, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { arrayMove, SortableContext, useSortable } from '@dnd-kit/sortable';
import { render, screen } from '@testing-library/react';
import { mockLayout, userEvent } from 'furrow/dom';
import { useState } from 'react';
import { DndProvider, useDrag, useDrop } from 'react-dnd';
import { HTML5Backend } from 'react-dnd-html5-backend';

import './quiet';

function Row({ id }) {
  const { attributes, listeners, setNodeRef } = useSortable({ id });
  return (
    <li ref={setNodeRef}>
      <span {...attributes} {...listeners}>
        {id}
      </span>
    </li>
  );
}

function Chores() {
  const [ids, setIds] = useState(['Wash', 'Cook', 'Shop']);
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 8 } }));
  const reorder = ({ active, over }) =>
    setIds(arrayMove(ids, ids.indexOf(active.id), ids.indexOf(over.id)));
  return (
    <DndContext sensors={sensors} collisionDetection={closestCenter} onDragEnd={reorder}>
      <SortableContext items={ids}>
        <ul>
          {ids.map((id) => (
            <Row key={id} id={id} />
          ))}
        </ul>
      </SortableContext>
    </DndContext>
  );
}

test("dnd-kit's sortable list is reordered by its handles", async () => {
  const order = () => screen.getAllByRole('listitem').map((row) => row.textContent);
  mockLayout({
    li: { width: 200, height: 50 },
    'li:nth-child(2)': { y: 50 },
    'li:nth-child(3)': { y: 100 },
  });
  render(<Chores />);
  await userEvent.drag(screen.getByText('Wash'), screen.getByText('Shop'));
  expect(order()).toEqual(['Cook', 'Shop', 'Wash']);
  await userEvent.drag(screen.getByText('Shop'), screen.getByText('Cook'));
  expect(order()).toEqual(['Shop', 'Cook', 'Wash']);
});

function Litter({ type }) {
  const [fate, setFate] = useState('lies about');
  const [, ref] = useDrag({
    type,
    item: { type },
    end: (_, monitor) => setFate(monitor.didDrop() ? 'is gone' : 'came back'),
  });
  return <p ref={(node) => void ref(node)}>{`${type} ${fate}`}</p>;
}

function Bin() {
  const [held, setHeld] = useState('nothing');
  const [, ref] = useDrop({ accept: 'Paper', drop: ({ type }) => setHeld(type) });
  return <output ref={(node) => void ref(node)}>{held}</output>;
}

test('react-dnd drops only what the target accepts', async () => {
  render(
    <DndProvider backend={HTML5Backend}>
      <Litter type="Glass" />
      <Litter type="Paper" />
      <Bin />
    </DndProvider>,
  );
  await userEvent.drag(screen.getByText(/^Glass/), screen.getByRole('status'));
  expect(screen.getByText(/^Glass/)).toHaveTextContent('came back');
  expect(screen.getByRole('status')).toHaveTextContent('nothing');
  await userEvent.drag(screen.getByText(/^Paper l/), screen.getByRole('status'));
  expect(screen.getByText(/^Paper ./)).toHaveTextContent('is gone');
  expect(screen.getByRole('status')).toHaveTextContent('Paper');
});
