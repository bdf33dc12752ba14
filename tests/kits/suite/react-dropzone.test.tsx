import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useDropzone } from 'react-dropzone';

function Photos() {
  const zone = useDropzone({ accept: { 'image/png': ['.png'] } });
  return (
    <div {...zone.getRootProps()} data-testid="zone">
      <input {...zone.getInputProps()} aria-label="Photos" />
      {zone.isDragActive && <p>Let go</p>}
      <output>{zone.acceptedFiles.map((file) => file.name).join()}</output>
      <p role="alert">{zone.fileRejections.map(({ file }) => file.name).join()}</p>
    </div>
  );
}

const photo = () => new File(['…'], 'café.png', { type: 'image/png' });

test('a file is picked', async () => {
  render(<Photos />);
  await userEvent.upload(screen.getByLabelText('Photos'), photo());
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('café.png'));
});

test('dropped files are sorted by type', async () => {
  render(<Photos />);
  const files = [photo(), new File(['…'], 'notes.txt', { type: 'text/plain' })];
  const items = files.map((file) => ({ kind: 'file', type: file.type, getAsFile: () => file }));
  const dataTransfer = { files, items, types: ['Files'] };
  fireEvent.dragEnter(screen.getByTestId('zone'), { dataTransfer });
  expect(await screen.findByText('Let go')).toBeVisible();
  fireEvent.drop(screen.getByTestId('zone'), { dataTransfer });
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent(/^café.png$/));
  expect(screen.getByRole('alert')).toHaveTextContent(/^notes.txt$/);
});
