import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { EditorContent, useEditor } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';

// The editor measures its selection, and jsdom has no layout.
beforeAll(() => {
  document.elementFromPoint = () => null;
  Range.prototype.getClientRects = () => [] as never;
  Range.prototype.getBoundingClientRect = () => document.body.getBoundingClientRect();
});

function Editor({ content }) {
  const editor = useEditor({ extensions: [StarterKit], content });
  return (
    <>
      <button onClick={() => editor.chain().selectAll().toggleBold().run()}>Bold</button>
      <EditorContent editor={editor} />
    </>
  );
}

test('the editor shows its content, and a command makes it bold', async () => {
  render(<Editor content="<h2>Minutes</h2>" />);
  expect(await screen.findByRole('heading', { level: 2 })).toHaveTextContent('Minutes');
  await userEvent.click(screen.getByRole('button', { name: 'Bold' }));
  expect(screen.getByRole('strong')).toHaveTextContent('Minutes');
});

test('the user types into the editor', async () => {
  const user = userEvent.setup();
  render(<Editor content="" />);
  await user.click(await screen.findByRole('paragraph'));
  expect(screen.getByRole('textbox')).toHaveFocus();
  await user.keyboard('Hello');
  await waitFor(() => expect(screen.getByRole('paragraph')).toHaveTextContent('Hello'));
});
