/** @jest-environment jsdom */
/** Each entry has every name that the module it stands for has. What is the face's alone is listed. */
import * as dom from '@testing-library/dom';
import * as jestDom from '@testing-library/jest-dom/matchers';
import * as pure from '@testing-library/react/pure';
import * as react from '@testing-library/react';
import * as userEvent from '@testing-library/user-event';
import * as faceReact from 'furrow/compat/rtl';
import * as faceDom from 'furrow/compat/rtl/dom';
import * as faceMatchers from 'furrow/compat/rtl/matchers';
import * as facePure from 'furrow/compat/rtl/pure';
import * as faceUserEvent from 'furrow/compat/user-event';
import * as furrowMatchers from 'furrow/matchers';

/** Babel adds a `default` to the namespace of a CommonJS module that is not marked as an ES one. */
const namesOf = (value: object) => Object.keys(value).filter((name) => name !== 'default');

function compare(real: object, face: object) {
  const [theirs, ours] = [namesOf(real), namesOf(face)];
  expect(theirs).not.toEqual([]);
  const kindOf = (owner: object, name: string) => typeof Reflect.get(owner, name);
  return {
    missing: theirs.filter(
      (name) => !ours.includes(name) || kindOf(real, name) !== kindOf(face, name),
    ),
    added: ours.filter((name) => !theirs.includes(name)),
  };
}

const rendered = (library: typeof pure) => library.render(null);

test.each<[string, () => [object, object], string[]]>([
  ['@testing-library/react', () => [react, faceReact], ['elementOf']],
  ['@testing-library/react/pure', () => [pure, facePure], ['elementOf']],
  ['@testing-library/dom', () => [dom, faceDom], ['elementOf']],
  ['@testing-library/jest-dom/matchers', () => [jestDom, faceMatchers], []],
  ['@testing-library/user-event', () => [userEvent, faceUserEvent], ['specialChars']],
  ['userEvent', () => [userEvent.default, faceUserEvent.default], []],
  ['userEvent.setup()', () => [userEvent.default.setup(), faceUserEvent.default.setup()], []],
  ['queries', () => [dom.queries, faceDom.queries], []],
  ['queryHelpers', () => [dom.queryHelpers, faceDom.queryHelpers], []],
  ['screen', () => [dom.screen, faceDom.screen], []],
  ['fireEvent', () => [react.fireEvent, faceReact.fireEvent], []],
  ['createEvent', () => [dom.createEvent, faceDom.createEvent], []],
  ['prettyFormat', () => [dom.prettyFormat, faceDom.prettyFormat], []],
  ['a render result', () => [rendered(pure), rendered(facePure as never)], []],
])('%s', (_, pair, added) => {
  expect(compare(...pair())).toEqual({ missing: [], added });
});

test("getConfig() has Furrow's options too", () => {
  expect(faceReact.getConfig()).toMatchObject({ ...react.getConfig(), skipIdleTime: false });
});

test("furrow/matchers has each of jest-dom's", () => {
  expect(compare(jestDom, furrowMatchers).missing).toEqual([]);
});
