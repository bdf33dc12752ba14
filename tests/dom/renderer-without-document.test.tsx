import { fireEvent, mockDocument, render } from 'furrow/dom';

describe("`renderer: 'react-dom'` in the node environment", () => {
  it('brings the document that React DOM needs', () => {
    const onChange = jest.fn();
    const { root } = render(<input onChange={onChange} />, { renderer: 'react-dom' });
    fireEvent.input(root, { target: { value: 'a' } });
    expect(onChange).toHaveBeenCalledTimes(1);
    expect(document.querySelector('input')).toBe(root.domNode);
  });

  it('refuses a React DOM that was loaded with none', () => {
    mockDocument().restore();
    jest.resetModules();
    require('react-dom/client');
    const fresh = require('furrow/dom') as { render: typeof render };
    expect(() => fresh.render(<p />, { renderer: 'react-dom' })).toThrow(
      'React DOM was imported before there was a document',
    );
  });
});
