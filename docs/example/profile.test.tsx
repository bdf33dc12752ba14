import { mockFetch, renderAndWait } from 'furrow/dom';

import { Profile, Toast } from './profile';

test('loads a user, edits the name, saves it and shows a toast', async () => {
  const server = mockFetch('/users/1', { name: 'Ada' }).post('/users/1', 204);
  const { root, debug } = await renderAndWait(<Profile id={1} />);
  expect(root.findOne('input')).toHaveValue('Ada');

  root.findOne('input').dispatch('onChange', { target: { value: 'Grace' } });
  await root.findOne('form').dispatchAndWait('onSubmit');

  expect(server.callHistory.lastCall()?.options.body).toBe('{"name":"Grace"}');
  expect(root.findOne(Toast)).toContainNode('Saved');
  debug();
});

test('says so when the server refuses', async () => {
  mockFetch('/users/1', { name: 'Ada' }).post('/users/1', 500);
  const { root } = await renderAndWait(<Profile id={1} />);

  await root.findOne('form').dispatchAndWait('onSubmit');

  expect(root).toContainNode('Could not save');
});
