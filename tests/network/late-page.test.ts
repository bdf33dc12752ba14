import { configure, mockDocument } from 'furrow/dom';

import { serve } from './server';

configure({ network: false });
const { seen, url } = serve();

it('guards a page that comes after the option', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => {});
  mockDocument();
  const xhr = new XMLHttpRequest();
  xhr.open('GET', url('/a'));
  await new Promise((resolve) => {
    xhr.addEventListener('loadend', resolve);
    xhr.send();
  });
  expect(seen.requests).toEqual([]);
  expect(String(logged.mock.calls)).toContain('Refused GET');
});
