/** A compiler for an older target leaves no `async` function. Furrow must know one all the same. */
import { transformSync as babel } from '@babel/core';
import { transformSync as esbuild } from 'esbuild';
import { render, renderAndWait } from 'furrow/dom';
import { Component, createElement, useState } from 'react';

const FORMS = [
  'async function Page({ id }) { return load(id); } exports.Page = Page;',
  'exports.Page = async function ({ id = 0 }) { return load(id); };',
  'const Page = async (props) => load(props.id); exports.Page = Page;',
  'exports.Page = async () => load(1);',
];

const withBabel = (presets: unknown[]) => (code: string) =>
  babel(code, { configFile: false, filename: 'page.js', presets } as never)!.code!;

const COMPILERS: Record<string, (code: string) => string> = {
  'Babel for ES5': withBabel(['@babel/preset-env']),
  'Babel for ES2016': withBabel([['@babel/preset-env', { targets: { chrome: 54 } }]]),
  'Babel for React Native': withBabel(['@react-native/babel-preset']),
  esbuild: (code) => esbuild(code, { target: 'es2016' }).code,
};

function evaluate(code: string, load?: unknown) {
  const exports: any = {};
  // oxlint-disable-next-line typescript/no-implied-eval -- The compiler's output is what is tested.
  new Function('exports', 'require', 'load', code)(exports, require, load);
  return exports.Page;
}

describe.each(Object.keys(COMPILERS))('compiled by %s', (name) => {
  it.each(FORMS)('`%s` runs once', async (form) => {
    const load = jest.fn(async (id) => `seed ${id}`);
    const Page = evaluate(COMPILERS[name]!(form), load);
    const Client = () => <Page id={1} />;
    expect((await renderAndWait(<Client />)).root).toHaveTextContent('seed 1');
    expect(load).toHaveBeenCalledTimes(1);
  });
});

it('knows one that unpacks its props first, as SWC and TypeScript write for ES5', async () => {
  const load = jest.fn(async (id) => `seed ${id}`);
  const Page = evaluate(
    `const _async_to_generator = (body) => body;
    exports.Page = function Page(param) {
      var id = param.id;
      return _async_to_generator(function () { return load(id); })();
    };`,
    load,
  );
  expect((await renderAndWait(<Page id={1} />)).root).toHaveTextContent('seed 1');
  expect(load).toHaveBeenCalledTimes(1);
});

describe('what only looks like one renders at once, with its hooks', () => {
  const useText = () => useState('plain')[0];

  it.each([
    [
      'an async handler',
      'exports.Page = function () { const save = async () => {}; return load(); };',
    ],
    [
      'a wrapper',
      'const _inner = load; exports.Page = function Page() { return _inner.apply(this, arguments); };',
    ],
  ])('%s', (_, code) => {
    for (const compile of Object.values(COMPILERS)) {
      expect(render(createElement(evaluate(compile(code), useText))).root).toHaveTextContent(
        'plain',
      );
    }
  });

  it('a class that Babel compiled in loose mode', () => {
    const compile = withBabel([['@babel/preset-env', { loose: true }]]);
    const code = compile(
      'exports.Page = class Page extends load { render() { return "plain"; } };',
    );
    expect(render(createElement(evaluate(code, Component))).root).toHaveTextContent('plain');
  });
});
