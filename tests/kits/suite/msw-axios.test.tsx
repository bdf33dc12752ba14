/**
 * `msw/node` has no build for browsers.
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import axios from 'axios';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';

const server = setupServer(
  http.post('/api/notes', async ({ request }) => {
    const { text } = (await request.json()) as { text: string };
    return text
      ? HttpResponse.json({ id: 7, text })
      : HttpResponse.json({ reason: 'Write something' }, { status: 422 });
  }),
);

// A request that no handler takes is refused, and never leaves the process.
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

function Notes() {
  const [text, setText] = useState('');
  const [answer, setAnswer] = useState('');
  const save = () =>
    axios.post('/api/notes', { text }).then(
      ({ data }) => setAnswer(`Note ${data.id}: ${data.text}`),
      (error) => setAnswer(error.response?.data.reason ?? error.message),
    );
  return (
    <>
      <input aria-label="Note" value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={save}>Save</button>
      {answer && <output>{answer}</output>}
    </>
  );
}

test('a note is posted to a relative address', async () => {
  const user = userEvent.setup();
  render(<Notes />);
  await user.type(screen.getByLabelText('Note'), 'Crème');
  await user.click(screen.getByRole('button'));
  expect(await screen.findByRole('status')).toHaveTextContent('Note 7: Crème');
});

test("the server's refusal is shown", async () => {
  render(<Notes />);
  await userEvent.click(screen.getByRole('button'));
  expect(await screen.findByRole('status')).toHaveTextContent('Write something');
});
