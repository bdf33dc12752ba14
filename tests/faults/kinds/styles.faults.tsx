import type { CSSProperties } from 'react';

import { compare } from '../compare';
import { note } from '../outcome';
import { $, show, verdicts, wrong } from '../parts';

const styled = (style: unknown) => <p style={wrong(style)} />;

const hasStyle =
  (style: CSSProperties, ...asked: (string | Record<string, unknown>)[]) =>
  () => {
    show(styled(style));
    for (const each of asked)
      note(
        each,
        verdicts($('p'), (it) => it.toHaveStyle(each)),
      );
  };

const underSheet = (css: string, asked: string) => () => {
  show(
    <div>
      <style>{css}</style>
      <p className="a">Hi</p>
    </div>,
  );
  note(
    verdicts($('p'), (it) => it.toHaveStyle(asked)),
    verdicts($('p'), (it) => it.toBeVisible()),
  );
};

compare({
  'a string for a style': () => show(styled('color: red')),
  'a hyphenated property': () => show(styled({ 'font-size': 12 })),
  'a vendor prefix in lower case': () => show(styled({ webkitTransform: 'none' })),
  'a semicolon in a value': () => show(styled({ color: 'red;' })),
  'NaN for a length': () => show(styled({ width: NaN })),
  'Infinity for a length': () => show(styled({ height: Infinity })),
  'a length with no unit': () => show(styled({ width: '10' })),
  'undefined in a template': () => show(styled({ top: `${wrong(undefined) as string}px` })),
  'important in a value': () => show(styled({ color: 'red !important' })),
  'a shorthand that overwrites a longhand': () =>
    show(styled({ margin: 1, marginTop: 5 }), styled({ margin: 2, marginTop: 5 })),
  'a longhand removed beside its shorthand': () =>
    show(styled({ padding: 1, paddingTop: 5 }), styled({ padding: 1 })),
  'an invalid value after a valid one': () =>
    show(styled({ color: 'red' }), styled({ color: 'rde' })),
  'a style that is changed after the render': () => {
    const style = { color: 'red' };
    show(styled(style));
    style.color = 'blue';
  },
  'toHaveStyle: a colour by name': hasStyle(
    { color: 'red' },
    { color: 'red' },
    { color: 'rgb(255, 0, 0)' },
    { color: 'blue' },
  ),
  'toHaveStyle: a colour in hex': hasStyle(
    { backgroundColor: '#f00' },
    'background-color: #ff0000',
    'background: red',
  ),
  'toHaveStyle: a number for a length': hasStyle(
    { width: 10 },
    { width: 10 },
    { width: 11 },
    { width: '10px' },
  ),
  'toHaveStyle: zero': hasStyle({ padding: 0 }, 'padding: 0', 'padding: 0px', 'padding-top: 1px'),
  'toHaveStyle: a property that is not set': hasStyle(
    {},
    'margin: 0',
    'display: block',
    'opacity: 1',
  ),
  'toHaveStyle: a misspelt property or value': hasStyle(
    { color: 'red' },
    { colour: 'red' },
    { color: 'rde' },
  ),
  'toHaveStyle: a border': hasStyle(
    { border: '1px solid red' },
    'border-width: 1px',
    'border: none',
    'border: 2px solid red',
  ),
  'toHaveStyle: a custom property': hasStyle(wrong({ '--gap': 4 }), '--gap: 4', '--gap: 4px'),
  'a sheet that hides by class': underSheet('.a { display: none }', 'display: none'),
  'a sheet that hides the parent': underSheet('div { visibility: hidden }', 'visibility: hidden'),
  'a sheet with a rule for hover': underSheet('.a:hover { opacity: 0 }', 'opacity: 0'),
  'a sheet with a rule for print': underSheet(
    '@media print { .a { display: none } }',
    'display: none',
  ),
});
