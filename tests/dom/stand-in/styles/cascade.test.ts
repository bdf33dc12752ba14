import { mockDocument } from 'furrow/dom';

import { CASES, HTML } from './cases';

mockDocument();
afterEach(() => document.body.replaceChildren());

test.each(Object.entries(CASES))('the cascade: %s', (_name, [css, property, value]) => {
  document.body.innerHTML = `<style>${css}</style>${HTML}`;
  expect(getComputedStyle(document.getElementById('it')!).getPropertyValue(property)).toBe(value);
});
