import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useCallback, useState } from 'react';
import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  MouseSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
} from '@dnd-kit/sortable';

function Row({ id, index }) {
  const { attributes, listeners, setNodeRef } = useSortable({ id });
  // No page here lays anything out, so each row says where it is.
  const place = (node: HTMLElement | null) => {
    const top = index * 50;
    const box = {
      x: 0,
      y: top,
      top,
      left: 0,
      width: 100,
      height: 50,
      right: 100,
      bottom: top + 50,
    };
    if (node) node.getBoundingClientRect = () => box as DOMRect;
    setNodeRef(node);
  };
  return (
    <li ref={useCallback(place, [index, setNodeRef])} {...attributes} {...listeners}>
      {id}
    </li>
  );
}

function Chores() {
  const [ids, setIds] = useState(['Wash', 'Cook', 'Shop']);
  const sensors = useSensors(
    useSensor(MouseSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const reorder = ({ active, over }) =>
    setIds(arrayMove(ids, ids.indexOf(active.id), ids.indexOf(over.id)));
  return (
    <DndContext sensors={sensors} collisionDetection={closestCenter} onDragEnd={reorder}>
      <SortableContext items={ids}>
        <ul>
          {ids.map((id, index) => (
            <Row key={id} id={id} index={index} />
          ))}
        </ul>
      </SortableContext>
    </DndContext>
  );
}

const order = () => screen.getAllByRole('button').map((row) => row.textContent);

test('a row is moved by keyboard', async () => {
  const user = userEvent.setup();
  render(<Chores />);
  await user.tab();
  await user.keyboard(' ');
  await waitFor(() =>
    expect(screen.getByRole('status')).toHaveTextContent('over droppable area Wash'),
  );
  await user.keyboard('{ArrowDown}');
  await waitFor(() =>
    expect(screen.getByRole('status')).toHaveTextContent('over droppable area Cook'),
  );
  await user.keyboard(' ');
  expect(order()).toEqual(['Cook', 'Wash', 'Shop']);
});

test('Escape cancels a drag', async () => {
  const user = userEvent.setup();
  render(<Chores />);
  await user.tab();
  await user.keyboard(' ');
  await waitFor(() => expect(screen.getByText('Wash')).toHaveAttribute('aria-pressed', 'true'));
  await user.keyboard('{Escape}');
  expect(screen.getByRole('status')).toHaveTextContent('Dragging was cancelled');
});

test('a row is dragged by pointer', async () => {
  const user = userEvent.setup();
  render(<Chores />);
  await user.pointer({
    keys: '[MouseLeft>]',
    target: screen.getByText('Wash'),
    coords: { clientX: 10, clientY: 10 },
  });
  await user.pointer({ target: screen.getByText('Shop'), coords: { clientX: 10, clientY: 110 } });
  await user.pointer('[/MouseLeft]');
  expect(order()).toEqual(['Cook', 'Shop', 'Wash']);
});
