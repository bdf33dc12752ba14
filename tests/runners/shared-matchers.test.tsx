import { render } from 'furrow/dom';

const theirs = jest.fn(() => ({ pass: true, message: () => 'Their message' }));

// As an import of RNTL does: after `furrow/jest`, and before the first test.
expect.extend({ toBeDisabled: theirs });

beforeEach(() => void theirs.mockClear());

describe('a matcher name that another library has too', () => {
  it.each([null, 'text', { props: {} }])('leaves the subject %j to that library', (subject) => {
    expect(() => expect(subject).not.toBeDisabled()).toThrow('Their message');
    expect(theirs.mock.calls).toEqual([[subject]]);
    expect(theirs.mock.contexts).toEqual([expect.objectContaining({ isNot: true })]);
  });

  it("keeps Furrow's elements, and the hint for a result", () => {
    const Field = (_props: { disabled: boolean }) => <input />;
    const result = render(<Field disabled={false} />);

    expect(result.root).not.toBeDisabled();
    expect(() => expect(result).toBeDisabled()).toThrow('Pass its `root`');
    expect(theirs).not.toHaveBeenCalled();
  });
});

it('explains a foreign subject itself where no other library has the name', () => {
  expect(() => expect('text').toBeEnabled()).toThrow('expects a Furrow element');
});
