const assert = require('node:assert/strict');

const { window } = new (require('jsdom').JSDOM)('');
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;

const Enzyme = require('enzyme');
const { default: Adapter } = require('furrow/compat/enzyme');
const { createElement, useState } = require('react');

Enzyme.configure({ adapter: new Adapter() });

function Counter() {
  const [count, setCount] = useState(0);
  return createElement('button', { onClick: () => setCount(count + 1) }, count);
}

for (const mode of ['mount', 'shallow']) {
  it(`${mode} renders and updates`, () => {
    const wrapper = Enzyme[mode](createElement(Counter));
    wrapper.find('button').simulate('click');
    assert.equal(wrapper.html(), '<button>1</button>');
  });
}

it('render gives markup', () => {
  assert.equal(Enzyme.render(createElement(Counter)).text(), '0');
});

it('loads none of the rest of Furrow', () => {
  const files = Object.keys(require.cache).filter((file) => file.includes('node_modules/furrow/'));
  const size = files.reduce((sum, file) => sum + require('node:fs').statSync(file).size, 0);
  assert.ok(size > 0 && size < 80_000, `${size} bytes in ${files.join(', ')}`);
});
