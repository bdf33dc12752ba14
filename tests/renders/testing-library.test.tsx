/** @jest-environment jsdom */
// The real library, with no preset: Furrow neither makes these roots nor schedules their work.
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { recordRenders } from 'furrow/dom';
import { useState } from 'react';
import { createPortal } from 'react-dom';

import { expectedLogs, forbidWarnings } from '../conformance/components/platform';

forbidWarnings();

let add: () => void;
function Counter() {
  const [count, setCount] = useState(0);
  add = () => setCount(count + 1);
  return <button onClick={add}>{count}</button>;
}

it("records a user's action", async () => {
  render(<Counter />);
  const record = await recordRenders(() => userEvent.dblClick(screen.getByRole('button')));
  expect(record.commits.map(({ text }) => text)).toEqual(['1', '2']);
});

it('waits for an update outside `act`, of which React still warns', async () => {
  render(<Counter />);
  expect(await recordRenders(() => add())).toHaveRenderedTimes(Counter, 1);
  expect(expectedLogs()).toContain('not wrapped in act');
});

it('refuses to end while an open `act` holds the updates back', async () => {
  render(<Counter />);
  await act(() => expect(recordRenders(() => add())).rejects.toThrow('put `act` inside it'));
});

it('reads all of the body, less its styles', async () => {
  render(<p dangerouslySetInnerHTML={{ __html: '<b>old</b> ' }} />);
  const tree = [<style key="a">{'p {}'}</style>, createPortal(' far', document.body), 'near'];
  const record = await recordRenders(() => render(<>{tree}</>));
  expect(record.commits[0]!.text).toBe('old near far');
});

it("leaves React's shared state as plain as it found it", async () => {
  const internals = Object.entries(require('react')).find(([key]) => /INTERNALS/.test(key))![1];
  const accessors = () =>
    Object.entries(Object.getOwnPropertyDescriptors(internals)).filter(([, { get }]) => get);
  const before = accessors();
  await recordRenders(() => expect(accessors()).not.toEqual(before));
  await expect(recordRenders(() => Promise.reject(new Error('mine')))).rejects.toThrow('mine');
  expect(accessors()).toEqual(before);
});

describe('with a second copy of React', () => {
  let other: typeof import('@testing-library/react');
  let Label: () => string;
  beforeAll(() =>
    jest.isolateModules(() => {
      other = require('@testing-library/react/pure');
      Label = () => 'label';
    }),
  );
  afterEach(() => other.cleanup());

  it('records a tree that was there before', async () => {
    const { rerender } = other.render(<Label />);
    expect(await recordRenders(() => rerender(<Label />))).not.toHaveNoWastedRenders();
  });

  it('refuses a tree that it could not hear', async () => {
    await expect(recordRenders(() => other.render(<Label />))).rejects.toThrow('another copy');
  });
});
